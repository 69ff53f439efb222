import { type Schema, shape, type TypeOf } from '../../formats/schema.js';

const { flag, choice } = shape;

const feature = shape.object(
  { status: choice(['enabled', 'disabled'], 'Whether it is on.') },
  { required: ['status'], description: 'A map with its `status`.' },
);

const FEATURES = [
  'advanced_security',
  'code_security',
  'secret_scanning',
  'secret_scanning_push_protection',
  'secret_scanning_non_provider_patterns',
  'secret_scanning_ai_detection',
  'secret_scanning_delegated_alert_dismissal',
  'secret_scanning_delegated_bypass',
] as const;

const keys = {
  allow_merge_commit: flag('Allow merge commits.'),
  allow_squash_merge: flag('Allow squash merges.'),
  allow_rebase_merge: flag('Allow rebase merges.'),
  merge_commit_title: choice(['PR_TITLE', 'MERGE_MESSAGE'], 'The default title of a merge commit.'),
  merge_commit_message: choice(['PR_BODY', 'PR_TITLE', 'BLANK'], 'The default message of a merge commit.'),
  squash_merge_commit_title: choice(['PR_TITLE', 'COMMIT_OR_PR_TITLE'], 'The default title of a squashed commit.'),
  squash_merge_commit_message: choice(
    ['PR_BODY', 'COMMIT_MESSAGES', 'BLANK'],
    'The default message of a squashed commit.',
  ),
  delete_branch_on_merge: flag("Delete a pull request's branch once it is merged."),
  allow_auto_merge: flag('Allow auto-merge.'),
  allow_update_branch: flag("Always offer to update a pull request's branch that is behind its base."),
  web_commit_signoff_required: flag('Require a sign-off on commits that are made on the web.'),
  allow_forking: flag("Allow forks. It exists only in an organization's private and internal repositories."),
  has_issues: flag('Turn issues on.'),
  has_projects: flag('Turn projects on.'),
  has_wiki: flag('Turn the wiki on.'),
  has_discussions: flag('Turn discussions on.'),
  has_pull_requests: flag('Turn pull requests on.'),
  pull_request_creation_policy: choice(['all', 'collaborators_only'], 'Who can open a pull request.'),
  is_template: flag('Offer it as a template repository.'),
  description: shape.textOrEmpty("The repository's description."),
  homepage: shape.textOrEmpty('The address of its website.'),
  vulnerability_alerts: flag('Dependabot alerts.'),
  automated_security_fixes: flag('Dependabot security updates.'),
  private_vulnerability_reporting: flag(
    'Let anyone report a vulnerability privately. It exists only in public repositories, and reading it takes a request for each.',
  ),
  default_workflow_permissions: choice(
    ['read', 'write'],
    'What `GITHUB_TOKEN` may do in a workflow without `permissions`. Reading it takes a request for each repository.',
  ),
  can_approve_pull_request_reviews: flag(
    'Whether Actions may open and approve pull requests. It is read together with `default_workflow_permissions`.',
  ),
  allowed_actions: choice(
    ['all', 'selected', 'local_only'],
    'Which actions workflows may use. Reading it takes a request for each repository.',
  ),
  sha_pinning_required: flag('Whether actions must be pinned to a commit. It is read together with `allowed_actions`.'),
  github_owned_allowed: flag("With `allowed_actions: selected`, allow GitHub's own actions."),
  verified_allowed: flag('With `allowed_actions: selected`, allow the actions of verified creators.'),
  patterns_allowed: shape.texts(
    'With `allowed_actions: selected`, the other actions to allow. Reading it takes a request for each repository.',
  ),
};

const neverChanged: Schema<never> = { not: {}, title: 'left out, as no repair ever changes it' };

export const SETTINGS_SCHEMA: Schema<SettingsPolicy> = {
  ...shape.object({
    ...keys,
    security_and_analysis: shape.object(shape.each(FEATURES, feature), {
      description: "Secret scanning and GitHub's other security features.",
    }),
  }),
  patternProperties: { '^(name|private|visibility|default_branch|archived)$': neverChanged },
  description: "Repository settings, under the names of GitHub's REST API. Only those that are here are compared.",
};

type Plain = { [Key in keyof typeof keys]?: TypeOf<(typeof keys)[Key]> };
export type SecurityFeature = (typeof FEATURES)[number];

/** `health.settings`. */
export interface SettingsPolicy extends Plain {
  security_and_analysis?: Partial<Record<SecurityFeature, TypeOf<typeof feature>>>;
}

/** A feature of `security_and_analysis` goes by its own name, and its value is its status. */
export type SettingKey = keyof Plain | SecurityFeature;
export type SettingValue = boolean | string | string[];
export type SettingValues = Partial<Record<SettingKey, SettingValue>>;
