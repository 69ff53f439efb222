import type { Need } from './needs.js';

export interface KnownAction {
  /** Beyond reading the repository. */
  needs?: Need[];
  /** What it needs more once an input is set, and not to `false`, `never` or `disabled`. */
  inputs?: Record<string, Need[] | 'unproven'>;
}

/** They take no token, or only read the repository and public releases with it. */
const READERS = `
  actions/cache actions/cache/restore actions/cache/save actions/checkout actions/upload-artifact
  actions/upload-artifact/merge actions/upload-pages-artifact actions/setup-dotnet actions/setup-go actions/setup-java
  actions/setup-node actions/setup-python actions-rs/toolchain actions-rust-lang/setup-rust-toolchain astral-sh/setup-uv
  aws-actions/amazon-ecr-login aws-actions/configure-aws-credentials azure/login azure/setup-helm azure/setup-kubectl
  azure/webapps-deploy codecov/codecov-action denoland/setup-deno docker/build-push-action docker/login-action
  docker/metadata-action docker/setup-buildx-action docker/setup-qemu-action dtolnay/rust-toolchain erlef/setup-beam
  google-github-actions/auth google-github-actions/setup-gcloud gradle/actions/wrapper-validation
  gradle/wrapper-validation-action hashicorp/setup-terraform ludeeus/action-shellcheck oven-sh/setup-bun
  pnpm/action-setup pypa/gh-action-pypi-publish ramsey/composer-install ruby/setup-ruby shivammathur/setup-php
  snok/install-poetry swatinem/rust-cache taiki-e/install-action terraform-linters/setup-tflint webfactory/ssh-agent`;

const CODE_SCANNING: KnownAction = { needs: ['actions: read', 'security-events: write'] };
const RELEASE: KnownAction = { needs: ['contents: write'] };
const GRADLE: KnownAction = {
  inputs: { arguments: 'unproven', 'dependency-graph': 'unproven', 'add-job-summary-as-pr-comment': 'unproven' },
};

/** By name in lower case, with what each one's documentation asks for in a private repository. */
export const KNOWN_ACTIONS = new Map<string, KnownAction>([
  ...READERS.trim()
    .split(/\s+/)
    .map((name): [string, KnownAction] => [name, {}]),
  ...Object.entries<KnownAction>({
    'actions/create-release': RELEASE,
    'actions/dependency-review-action': {
      inputs: { 'comment-summary-in-pr': ['pull-requests: write'], 'config-file': 'unproven' },
    },
    'actions/download-artifact': { inputs: { 'github-token': ['actions: read'] } },
    'actions/labeler': { needs: ['issues: write', 'pull-requests: write'] },
    'actions/stale': {
      needs: ['actions: write', 'issues: write', 'pull-requests: write'],
      inputs: { 'delete-branch': ['contents: write'] },
    },
    'actions/upload-release-asset': RELEASE,
    'dorny/paths-filter': { needs: ['pull-requests: read'] },
    'github/codeql-action/analyze': CODE_SCANNING,
    'github/codeql-action/autobuild': CODE_SCANNING,
    'github/codeql-action/init': { needs: ['actions: read', 'packages: read', 'security-events: write'] },
    'github/codeql-action/upload-sarif': CODE_SCANNING,
    'golangci/golangci-lint-action': { inputs: { 'only-new-issues': ['pull-requests: read'] } },
    'gradle/actions/setup-gradle': GRADLE,
    'gradle/gradle-build-action': GRADLE,
    'peter-evans/create-pull-request': {
      needs: ['contents: write', 'pull-requests: write'],
      inputs: { labels: ['issues: write'], assignees: ['issues: write'], milestone: ['issues: write'] },
    },
    'softprops/action-gh-release': { ...RELEASE, inputs: { discussion_category_name: 'unproven' } },
  }),
]);
