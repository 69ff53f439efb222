import { GHES_ARTIFACT_ACTIONS } from '../../../src/features/init/suite-references.js';

const words = (text: string) => text.split(' ').filter(Boolean);

function pin(sha: string, version: string, inputs = '', outputs = '') {
  return { sha, version, inputs: words(inputs), outputs: words(outputs) };
}

/** The third-party actions that we may use. Check a new commit, input or output against the action's repository. */
export const PINS: Record<string, ReturnType<typeof pin>> = {
  'actions/checkout': pin(
    '3d3c42e5aac5ba805825da76410c181273ba90b1',
    'v7.0.1',
    'repository ref token path fetch-depth fetch-tags persist-credentials sparse-checkout filter submodules lfs',
    'ref commit',
  ),
  'actions/setup-node': pin(
    '820762786026740c76f36085b0efc47a31fe5020',
    'v7.0.0',
    'node-version node-version-file cache cache-dependency-path package-manager-cache registry-url',
  ),
  'actions/setup-python': pin(
    '5fda3b95a4ea91299a34e894583c3862153e4b97',
    'v7.0.0',
    'python-version python-version-file cache cache-dependency-path allow-prereleases',
  ),
  'actions/setup-go': pin(
    'b7ad1dad31e06c5925ef5d2fc7ad053ef454303e',
    'v7.0.0',
    'go-version go-version-file cache cache-dependency-path',
  ),
  'actions/setup-dotnet': pin(
    'a98b56852c35b8e3190ac28c8c2271da59106c68',
    'v6.0.0',
    'dotnet-version global-json-file cache cache-dependency-path',
  ),
  'actions/setup-java': pin('b6effb05e454b25005698d916606bdc6ffcbf961', 'v5.7.0', 'distribution java-version'),
  'ruby/setup-ruby': pin('0dafeac902942906541bc140009cdbf32665b601', 'v1.315.0', 'ruby-version'),
  'shivammathur/setup-php': pin('f3e473d116dcccaddc5834248c87452386958240', '2.37.2', 'php-version'),
  'hashicorp/setup-terraform': pin(
    'dfe3c3f87815947d99a8997f908cb6525fc44e9e',
    'v4.0.1',
    'terraform_version terraform_wrapper',
  ),
  'actions/upload-artifact': pin(
    '043fb46d1a93c77aae656e7c1c64a875d1fc6a0a',
    'v7.0.1',
    'name path if-no-files-found retention-days overwrite include-hidden-files archive',
  ),
  'actions/download-artifact': pin(
    '3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c',
    'v8.0.1',
    'name path pattern merge-multiple github-token run-id',
    'download-path',
  ),
  'actions/cache/restore': pin(
    '27d5ce7f107fe9357f9df03efb73ab90386fccae',
    'v5.0.5',
    'path key',
    'cache-hit cache-primary-key',
  ),
  'actions/cache/save': pin('27d5ce7f107fe9357f9df03efb73ab90386fccae', 'v5.0.5', 'path key'),
  'actions/attest': pin('1e69f48acb82d1966a394da916b4c1698aa569d6', 'v4.2.2', 'subject-path sbom-path', 'bundle-path'),
  'actions/create-github-app-token': pin(
    'bcd2ba49218906704ab6c1aa796996da409d3eb1',
    'v3.2.0',
    'client-id private-key owner repositories permission-contents permission-pull-requests permission-workflows permission-administration permission-members permission-checks permission-discussions permission-issues permission-statuses permission-vulnerability-alerts permission-organization-administration permission-organization-custom-org-roles permission-organization-custom-properties',
    'token app-slug',
  ),
  'actions/dependency-review-action': pin(
    'a1d282b36b6f3519aa1f3fc636f609c47dddb294',
    'v5.0.0',
    'fail-on-severity fail-on-scopes allow-licenses config-file comment-summary-in-pr warn-only base-ref head-ref',
  ),
  'github/codeql-action/init': pin(
    'ff2f1c621b7f889edc0d3c761ac2e6a3f8cdb0dd',
    'v4.37.7',
    'languages build-mode queries config-file',
  ),
  'github/codeql-action/analyze': pin('ff2f1c621b7f889edc0d3c761ac2e6a3f8cdb0dd', 'v4.37.7', 'category upload'),
  'github/codeql-action/upload-sarif': pin(
    'ff2f1c621b7f889edc0d3c761ac2e6a3f8cdb0dd',
    'v4.37.7',
    'sarif_file category',
  ),
  'googleapis/release-please-action': pin(
    '45996ed1f6d02564a971a2fa1b5860e934307cf7',
    'v5.0.0',
    'token release-type target-branch github-api-url github-graphql-url changelog-host',
    'release_created tag_name',
  ),
  'trufflesecurity/trufflehog': pin(
    'bcfcf73aaf4759d4dadc2783177c245a02792318',
    'v3.97.0',
    'path base head extra_args version',
  ),
  'Swatinem/rust-cache': pin('c19371144df3bb44fab255c43d04cbc2ab54d1c4', 'v2.9.1', 'cache-on-failure'),
  'actions-rust-lang/setup-rust-toolchain': pin(
    '166cdcfd11aee3cb47222f9ddb555ce30ddb9659',
    'v1.17.0',
    'toolchain components target cache rustflags',
  ),
};

/** In a copy that `init --ghes` has rewritten, the artifact actions are at older commits. */
export function pinOf(uses: string) {
  const [name = '', ref] = uses.split('@');
  const older = GHES_ARTIFACT_ACTIONS[name];
  const latest = PINS[name];
  if (!latest || !older || older.sha !== ref) return latest;
  return { ...latest, ...older, inputs: latest.inputs.filter((input) => !older.lacks.includes(input)) };
}

/** The name of a third-party step's action. Throws unless its commit and inputs are known. */
export function checkPin(uses: string, inputs: string[]) {
  const [name = '', ref] = uses.split('@');
  const known = pinOf(uses);
  if (!known) throw new Error(`${name} is not a known action; see test/support/workflow/pins.ts.`);
  if (ref !== known.sha) throw new Error(`${name} must be pinned to ${known.sha} (${known.version}), not ${ref}.`);
  const unknown = inputs.filter((input) => !known.inputs.includes(input));
  if (unknown.length > 0) throw new Error(`${name} has no input ${unknown.join(', ')}.`);
  return name;
}
