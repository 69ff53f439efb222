import { GovernanceError } from '../../base/errors.js';
import { pathMatcher } from '../../base/glob.js';
import { type Env, serverUrl } from '../../base/host.js';
import { editText } from '../../base/text.js';
import { type FileChange, planWrite } from '../../changes/change.js';
import { parseData } from '../../formats/data.js';
import { WORKFLOW_FOLDER } from '../../project/workflows.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import { type AllowList, allowListOf, describeAllowList } from './allow-list.js';
import { withoutAnchors } from './anchors.js';
import { type AppForm, appFormsFor, describeApps } from './apps.js';
import type { InitPlan } from './repository.js';
import { PLACEHOLDER_SUITE, suiteCalledBy } from './starters.js';
import {
  absoluteRefsIn,
  hasGhesArtifacts,
  SUITE_NAME,
  withAbsoluteRefs,
  withGhesArtifacts,
  withOwner,
} from './suite-references.js';

const OWNER = /^[a-z\d][\w-]{0,38}$/i;
/** Not the code, whose bundle would go stale, nor the tests. */
const NAMES_THE_OWNER = ['workflows', 'action-templates', 'docs', '.github', '*.md', '*.yml', '.pre-commit-*.yaml'];

export interface OrganizationRequest {
  /** By default, the owner that an earlier run wrote. */
  org?: string;
  absoluteRefs?: boolean;
  ghes?: boolean;
}

/** What an administrator enters on GitHub. */
export interface OrganizationSetup {
  apps: AppForm[];
  allowList: AllowList;
}

export const describeSetup = ({ apps, allowList }: OrganizationSetup): string[] => [
  '',
  ...describeApps(apps),
  '',
  ...describeAllowList(allowList),
];

/** Plans the edits that make a copy of the suite an organization's own. */
export async function planOrganization(
  snapshot: Snapshot,
  env: Env,
  request: OrganizationRequest,
): Promise<InitPlan & { setup: OrganizationSetup }> {
  const current = await currentOwner(snapshot);
  const owner = chooseOwner(request.org, current);
  const tag = `v${await versionOf(snapshot)}`;
  const isCovered = pathMatcher(NAMES_THE_OWNER);
  const files = snapshot.files.filter(({ path, kind }) => kind === 'file' && isCovered(path) && !/\.png$/.test(path));
  // An upgrade of the suite adds lines, which get the same edits as the old ones.
  const wasAbsolute = absoluteRefsIn((await snapshot.text(`${WORKFLOW_FOLDER}/qa.yml`)) ?? '').length > 0;
  const ghes = request.ghes === true || hasGhesArtifacts((await snapshot.text(`${WORKFLOW_FOLDER}/release.yml`)) ?? '');
  const absolute = request.absoluteRefs === true || ghes || wasAbsolute;

  const rewrite = (path: string, text: string): string => {
    const isWorkflow = /\.ya?ml$/.test(path);
    const owned = withOwner(withOwner(text, current, owner), PLACEHOLDER_OWNER, owner);
    const isOwnWorkflow = isWorkflow && path.startsWith(`${WORKFLOW_FOLDER}/`);
    const resolved = absolute && isOwnWorkflow ? withAbsoluteRefs(owned, owner, tag) : owned;
    if (!ghes || !isWorkflow) return resolved;
    // The server's workflow parser may be older than YAML anchors.
    return withGhesArtifacts(isOwnWorkflow && /[:-] \*\w/.test(resolved) ? withoutAnchors(resolved) : resolved);
  };
  const changes: FileChange[] = [];
  for (const file of files) {
    const bytes = editText(await snapshot.content(file), (text) => rewrite(file.path, text));
    changes.push(...(await planWrite(snapshot, file.path, bytes)));
  }
  const server = serverUrl(env);
  const allowList = await allowListOf(snapshot, [current, PLACEHOLDER_OWNER]);
  const nextSteps = remainingSteps({ server, owner, tag, absolute, ghes });
  return { changes, kept: [], nextSteps, setup: { apps: appFormsFor(server, owner), allowList } };
}

const ownerOf = (repository: string): string => repository.slice(0, repository.indexOf('/'));
const PLACEHOLDER_OWNER = ownerOf(PLACEHOLDER_SUITE.repository);

async function currentOwner(snapshot: Snapshot): Promise<string> {
  const suite = suiteCalledBy((await snapshot.text('workflows/qa.yml')) ?? '');
  if (suite && snapshot.has('actions/ci-passed/action.yml')) return ownerOf(suite.repository);
  throw new GovernanceError('This is not a copy of the suite, which --org, --absolute-refs and --ghes set up.', {
    hint: 'Run them in your copy. To adopt the suite here, run `governance init --suite OWNER/governance`.',
  });
}

function chooseOwner(given: string | undefined, current: string): string {
  if (given === undefined && current === PLACEHOLDER_OWNER)
    throw new GovernanceError('This copy has no owner yet.', { hint: 'Add --org with the name of your organization.' });
  if (given === undefined || OWNER.test(given)) return given ?? current;
  throw new GovernanceError(`"${given}" is not the name of an organization or user.`, {
    hint: 'Give the name alone, as in `--org acme`.',
  });
}

async function versionOf(snapshot: Snapshot): Promise<string> {
  const path = 'package.json';
  const version = (await parseData((await snapshot.text(path)) ?? '{}', path)).get('version')?.text;
  if (version !== undefined && /^\d+\.\d+\.\d+(-[\w.-]+)?$/.test(version)) return version;
  throw new GovernanceError('It names no version.', { place: { path }, hint: 'Set `version`, as in `1.0.0`.' });
}

interface Copy {
  server: string;
  owner: string;
  tag: string;
  absolute: boolean;
  ghes: boolean;
}

function remainingSteps({ server, owner, tag, absolute, ghes }: Copy): string[] {
  const copy = `${owner}/${SUITE_NAME}`;
  const major = tag.replace(/\..*/, '');
  const host = /^https?:\/\/(?!github\.com$)([^/]+)/.exec(server)?.[1];
  // Without --repo, gh prefers the remote `upstream` to `origin`.
  const repository = host === undefined ? copy : `${host}/${copy}`;
  const start = (workflow: string): string => `\`gh workflow run ${workflow} --repo ${repository}\``;
  return [
    ghes &&
      server === 'https://github.com' &&
      'These commands and links are for github.com. Set GITHUB_SERVER_URL to your server, and run this again.',
    `Commit, and push to ${copy}, as docs/quickstart.md shows. Your rules go in policy.yml.`,
    'Unless the copy is public, open it to your repositories: Settings > Actions > General > Access.',
    ghes && 'Make the actions listed below available on your server, and give `runs-on` your runner label.',
    `Release it with ${start('release.yml')}, which tags ${tag} and ${major}. Then try it with ${start('smoke.yml')}.`,
    absolute &&
      `The workflows run the actions of ${tag}, and fail until it exists. After each change of version, run \`governance init --absolute-refs\` again.`,
    // npm 12 refuses a git address without --allow-git.
    `Install the command with \`npm install --global --allow-git=root "git+${server}/${copy}#${major}"\`, and run \`governance init\` in each repository.`,
    `Create the team @${copy}-maintainers with write access, or name others in .github/CODEOWNERS.`,
    'Turn on private vulnerability reporting, or name your own contact in SECURITY.md.',
    'For pull requests without an App, allow GitHub Actions to create them: Settings > Actions > General.',
    `To offer the starters under "New workflow", copy workflows/ to workflow-templates/ in ${owner}/.github.`,
  ].filter((step) => typeof step === 'string');
}
