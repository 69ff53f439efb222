import { levels, type Problem, type RuleInfo } from '../../engine/rule.js';

/** An organization's own settings, by the request that brings them and under GitHub's names. */
export interface OrganizationSettings {
  profile: { two_factor_requirement_enabled?: boolean | null; members_can_create_public_repositories?: boolean };
  actions: { enabled_repositories?: string; allowed_actions?: string };
  token: { default_workflow_permissions?: string; can_approve_pull_request_reviews?: boolean };
}

export interface OrganizationRule extends RuleInfo {
  reads: keyof OrganizationSettings;
  /** `told` gives a setting, and ends the rule as unknown if GitHub left it out. */
  check(told: (key: string) => unknown, report: (problem: Problem) => void): void;
}

function organizationRule<Part extends keyof OrganizationSettings>(
  rule: Omit<RuleInfo, 'levels'> & {
    reads: Part;
    check(told: (key: keyof OrganizationSettings[Part] & string) => unknown, report: (problem: Problem) => void): void;
  },
): OrganizationRule {
  const when =
    "It runs in `governance health --owner`, once the policy of the repository that runs the audit gives it a level, and needs the organization's Administration: read.";
  return { ...rule, explanation: `${rule.explanation} ${when}`, levels: levels('off', 'off', 'off') };
}

export const ORGANIZATION_RULES = [
  organizationRule({
    id: 'organization/two-factor',
    summary: 'The organization requires two-factor authentication',
    explanation: 'Without it, one stolen password is enough to push.',
    fix: "Require it under the organization's Settings → Authentication security. `governance access audit` lists who lacks it.",
    reads: 'profile',
    check(told, report) {
      if (!told('two_factor_requirement_enabled')) report({ message: 'Two-factor authentication is not required' });
    },
  }),
  organizationRule({
    id: 'organization/public-repositories',
    summary: 'Only owners can create public repositories',
    explanation: 'Otherwise any member can publish code by mistake.',
    fix: "Clear Public under the organization's Settings → Member privileges → Repository creation.",
    reads: 'profile',
    check(told, report) {
      if (told('members_can_create_public_repositories'))
        report({ message: 'Every member can create public repositories' });
    },
  }),
  organizationRule({
    id: 'organization/actions-policy',
    summary: 'The organization limits which actions may run',
    explanation: "An action runs with the job's token and secrets, and no repository can allow more than this policy.",
    fix: "Allow only selected actions under the organization's Settings → Actions → General.",
    reads: 'actions',
    check(told, report) {
      if (told('enabled_repositories') !== 'none' && told('allowed_actions') === 'all')
        report({ message: "Workflows may use anyone's actions" });
    },
  }),
  organizationRule({
    id: 'organization/default-token',
    summary: "The organization's default workflow token can only read",
    explanation:
      'A workflow without `permissions` gets the default. That Actions may approve pull requests is info, as the same switch lets them open one.',
    fix: "Change Workflow permissions under the organization's Settings → Actions → General.",
    reads: 'token',
    check(told, report) {
      if (told('default_workflow_permissions') === 'write')
        report({ subject: 'write', message: 'The default workflow token can write' });
      if (told('can_approve_pull_request_reviews'))
        report({ subject: 'approve', message: 'Actions may approve pull requests', atMost: 'info' });
    },
  }),
];
