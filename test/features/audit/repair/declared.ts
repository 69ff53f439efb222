import { README } from '../read/setup.js';
import { setUp } from './setup.js';

export const enabled = { status: 'enabled' };
export const OPTIONS = {
  ...{ allow_merge_commit: false, allow_rebase_merge: false, allow_auto_merge: true, allow_update_branch: true },
  ...{ squash_merge_commit_title: 'PR_TITLE', squash_merge_commit_message: 'PR_BODY', delete_branch_on_merge: true },
  ...{ has_issues: false, has_projects: false, has_wiki: false, has_pull_requests: false, is_template: true },
  ...{ pull_request_creation_policy: 'collaborators_only', web_commit_signoff_required: true },
  ...{ description: 'Billing', homepage: 'https://acme.dev' },
};
export const TOKEN = { default_workflow_permissions: 'read', can_approve_pull_request_reviews: false };
export const LIST = { github_owned_allowed: false, verified_allowed: true, patterns_allowed: ['docker/*'] };
export const EVERYTHING = {
  ...{ ...OPTIONS, ...TOKEN, ...LIST, has_discussions: true, allowed_actions: 'selected', sha_pinning_required: true },
  ...{ automated_security_fixes: true, vulnerability_alerts: true, private_vulnerability_reporting: true },
  security_and_analysis: { secret_scanning_push_protection: enabled, secret_scanning: enabled },
};

export async function withRepository(settings = {}) {
  const { github, repair } = await setUp('settings');
  return { github, repair, api: github.addMemoryRepository('acme/api', README, settings) };
}
