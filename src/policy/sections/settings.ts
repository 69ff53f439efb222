import { type Schema, shape, type TypeOf } from '../../formats/schema.js';

const { flag, choice } = shape;

const feature = shape.object({ status: choice(['enabled', 'disabled']) }, { required: ['status'] });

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
  allow_merge_commit: flag(),
  allow_squash_merge: flag(),
  allow_rebase_merge: flag(),
  merge_commit_title: choice(['PR_TITLE', 'MERGE_MESSAGE']),
  merge_commit_message: choice(['PR_BODY', 'PR_TITLE', 'BLANK']),
  squash_merge_commit_title: choice(['PR_TITLE', 'COMMIT_OR_PR_TITLE']),
  squash_merge_commit_message: choice(['PR_BODY', 'COMMIT_MESSAGES', 'BLANK']),
  delete_branch_on_merge: flag(),
  allow_auto_merge: flag(),
  allow_update_branch: flag(),
  web_commit_signoff_required: flag(),
  allow_forking: flag("For an organization's private and internal repositories."),
  has_issues: flag(),
  has_projects: flag(),
  has_wiki: flag(),
  has_discussions: flag(),
  has_pull_requests: flag(),
  pull_request_creation_policy: choice(['all', 'collaborators_only']),
  is_template: flag(),
  description: shape.textOrEmpty(),
  homepage: shape.textOrEmpty(),
  vulnerability_alerts: flag('Dependabot alerts.'),
  automated_security_fixes: flag('Dependabot security updates.'),
  private_vulnerability_reporting: flag('For public repositories. It costs a request for each.'),
  default_workflow_permissions: choice(['read', 'write'], 'The default token. It costs a request for each repository.'),
  can_approve_pull_request_reviews: flag('Whether Actions may open and approve pull requests. It shares that request.'),
  allowed_actions: choice(['all', 'selected', 'local_only'], 'It costs a request for each repository.'),
  sha_pinning_required: flag('Whether actions must be pinned to a commit. It shares the request of allowed_actions.'),
  github_owned_allowed: flag('With `allowed_actions: selected`.'),
  verified_allowed: flag('With `allowed_actions: selected`.'),
  patterns_allowed: shape.texts('With `allowed_actions: selected`. The list costs a request for each repository.'),
};

const neverChanged: Schema<never> = { not: {}, title: 'left out, as no repair ever changes it' };

export const SETTINGS_SCHEMA: Schema<SettingsPolicy> = {
  ...shape.object({ ...keys, security_and_analysis: shape.object(shape.each(FEATURES, feature)) }),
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
