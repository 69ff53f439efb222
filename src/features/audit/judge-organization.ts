import { getOrCreate } from '../../base/collections.js';
import { UnknownFact, valueOf } from '../../base/fact.js';
import { enabledRules, evaluateFacts } from '../../engine/evaluate.js';
import { applyWaivers } from '../../engine/waivers.js';
import { compareFindings } from '../../findings/finding.js';
import { type RepositoryListing, selectedOwners } from '../../github/list-repositories.js';
import type { RepositorySelection } from '../../github/selection.js';
import { ORGANIZATION_RULES } from '../../rules/settings/organization.js';
import type { AuditedOrganization } from './audit-report.js';
import type { AuditContext } from './judge-repository.js';
import { cannotSee } from './read/answer.js';
import { readOrganization } from './read/organization.js';

/** Those that the run names as owners, if the auditor's policy turns a rule for them on. Of shards, the first does it. */
export async function judgeOrganizations(
  selection: RepositorySelection,
  { all }: RepositoryListing,
  context: AuditContext,
): Promise<AuditedOrganization[] | undefined> {
  if (enabledRules(ORGANIZATION_RULES, context.auditor).length === 0 || (selection.shard?.index ?? 1) > 1)
    return undefined;
  const isUser = (login: string): boolean =>
    all.some(({ owner, inOrganization }) => !inOrganization && owner.toLowerCase() === login.toLowerCase());
  const logins = selectedOwners(selection).filter((login) => !isUser(login));
  return Promise.all(logins.map((login) => judgeOrganization(login, context)));
}

async function judgeOrganization(name: string, { client, auditor, host }: AuditContext): Promise<AuditedOrganization> {
  const parts = new Map<string, ReturnType<typeof readOrganization>>();
  const judged = enabledRules(ORGANIZATION_RULES, auditor).map(async (enabled) => {
    const { rule } = enabled;
    const part = await getOrCreate(parts, rule.reads, () => readOrganization(client, name, rule.reads));
    // GitHub leaves out, or gives as null, what only an owner may see.
    const told = (key: string): unknown => {
      const value = valueOf(part)[key] ?? undefined;
      if (value === undefined) throw new UnknownFact(cannotSee('organization'));
      return value;
    };
    return evaluateFacts(enabled, (report) => {
      rule.check(told, report);
    });
  });
  const outcomes = await Promise.all(judged);
  const findings = outcomes.flatMap((outcome) => outcome.findings).sort(compareFindings);
  applyWaivers(findings, auditor, host.now);
  const checked = outcomes.filter(({ unknown }) => unknown.length === 0);
  return {
    name,
    findings,
    unknown: outcomes.flatMap(({ rule, unknown }) => unknown.map((reason) => ({ rule: rule.id, reason }))),
    checked: Object.fromEntries(checked.map(({ rule, severity }) => [rule.id, severity])),
  };
}
