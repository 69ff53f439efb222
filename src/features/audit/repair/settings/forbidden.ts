import { getOrCreate, memoize } from '../../../../base/collections.js';
import type { GitHubClient } from '../../../../github/client.js';
import { asFactOrStop, endsRun, refusalOf } from '../../../../github/errors.js';
import type { ListedRepository } from '../../../../github/selection.js';
import { isOn, isWeaker } from '../../../../policy/repository-settings.js';
import type { SettingKey } from '../../../../policy/sections/settings.js';
import type { SettingDrift } from '../../../../rules/settings/drift.js';
import type { OrganizationSettings } from '../../../../rules/settings/organization.js';
import { readOrganization } from '../../read/organization.js';
import type { RepairTools } from '../kind.js';

// A write that is refused or ignored leaves the drift, so every run would send it again. These reads foresee that.
// Where one of them fails, the write is sent and GitHub decides.

/** Outside public repositories these need a paid plan. */
export const PAID = /^(allow_auto_merge|has_wiki|advanced_security|code_security|secret_scanning)/;

/** The organization's settings beyond which a repository cannot go. */
const CEILINGS: Partial<Record<SettingKey, [part: keyof OrganizationSettings, field: string]>> = {
  allow_forking: ['profile', 'members_can_fork_private_repositories'],
  has_projects: ['profile', 'has_repository_projects'],
  default_workflow_permissions: ['token', 'default_workflow_permissions'],
  can_approve_pull_request_reviews: ['token', 'can_approve_pull_request_reviews'],
  allowed_actions: ['actions', 'allowed_actions'],
  sha_pinning_required: ['actions', 'sha_pinning_required'],
};

/** The settings that a security configuration can hold, under its names for them. */
const CONFIGURED: Partial<Record<SettingKey, string>> = {
  vulnerability_alerts: 'dependabot_alerts',
  automated_security_fixes: 'dependabot_security_updates',
  private_vulnerability_reporting: 'private_vulnerability_reporting',
  advanced_security: 'advanced_security',
  secret_scanning: 'secret_scanning',
  secret_scanning_push_protection: 'secret_scanning_push_protection',
  secret_scanning_non_provider_patterns: 'secret_scanning_non_provider_patterns',
  secret_scanning_ai_detection: 'secret_scanning_generic_secrets',
  secret_scanning_delegated_alert_dismissal: 'secret_scanning_delegated_alert_dismissal',
  secret_scanning_delegated_bypass: 'secret_scanning_delegated_bypass',
};

/** Why GitHub would not make a change, for those of `changes` of which that can be read. */
export async function forbiddenAmong(
  changes: readonly SettingDrift[],
  listed: ListedRepository,
  { client, apply }: Pick<RepairTools, 'client' | 'apply'>,
): Promise<Map<SettingKey, string>> {
  const reasons = new Map<SettingKey, string>();
  // A preview spends no request on each repository.
  const mayBeEnforced = apply && listed.inOrganization && changes.some(({ key }) => key in CONFIGURED);
  const enforced = mayBeEnforced ? await enforcedConfiguration(client, listed) : {};
  for (const change of changes) {
    const { key, to } = change;
    if (listed.visibility !== 'public' && PAID.test(key) && isOn(to) && (await isOnFreePlan(client, listed)))
      reasons.set(key, "The owner's plan has it only for public repositories.");
    else if (await exceedsOrganization(client, listed, change)) reasons.set(key, 'The organization does not allow it.');
    else if (enforced[CONFIGURED[key] ?? key] === (isOn(to) ? 'disabled' : 'enabled'))
      reasons.set(key, 'An enforced security configuration does not allow it.');
  }
  return reasons;
}

const answersBy = memoize<GitHubClient, Map<string, Promise<unknown>>>(() => new Map());

const askOnce = <Answer>(client: GitHubClient, question: string, ask: () => Promise<Answer>): Promise<Answer> =>
  getOrCreate(answersBy(client), question, ask) as Promise<Answer>;

/** Reading the plan takes a permission of its own, but a free one also refuses to list a private repository's rulesets. */
const isOnFreePlan = (client: GitHubClient, { owner, repo }: ListedRepository): Promise<boolean> =>
  askOnce(client, `plan of ${owner}`, async () => {
    const refusal = await refusalOf(client.request('GET /repos/{owner}/{repo}/rulesets', { owner, repo }));
    if (refusal && endsRun(refusal)) throw refusal;
    return refusal?.kind === 'plan';
  });

async function exceedsOrganization(
  client: GitHubClient,
  { owner, inOrganization }: ListedRepository,
  { key, from, to }: SettingDrift,
): Promise<boolean> {
  const exceeds = (limit: unknown): boolean =>
    key === 'has_projects' ? limit === false : limit !== undefined && isWeaker(key, to, limit as typeof to);
  const [part, field] = CEILINGS[key] ?? [];
  if (!inOrganization || !part || !field || !exceeds(from)) return false;
  const above = await askOnce(client, `${part} of ${owner}`, () => readOrganization(client, owner, part));
  return above.known && exceeds(above.value[field]);
}

async function enforcedConfiguration(
  client: GitHubClient,
  { owner, repo }: ListedRepository,
): Promise<Record<string, unknown>> {
  const reply = await asFactOrStop(
    client.request('GET /repos/{owner}/{repo}/code-security-configuration', { owner, repo }),
  );
  // Without a configuration the answer has no body.
  const isEnforced = reply.known && reply.value.status === 200 && reply.value.data.status === 'enforced';
  return isEnforced ? { ...reply.value.data.configuration } : {};
}
