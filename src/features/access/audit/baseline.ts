import { type BaselineUpdate, updateBaseline } from '../../../changes/baseline.js';
import { applyBaseline, type Authority } from '../../../engine/authority.js';
import { entryOf } from '../../../findings/baseline.js';
import { familyOf } from '../../../findings/finding.js';
import type { Policy } from '../../../policy/policy.js';
import { sameName } from '../../../rules/access/model/model.js';
import type { Checkout } from '../../../snapshot/checkout.js';
import { type AccessReport, findingsOf } from './report.js';

/** An access entry names a repository or an organization, so it is never matched to another as a renamed file would be. */
const NEVER_RENAMED = { exists: () => true };

export const markBaselined = (report: AccessReport, authority: Pick<Authority, 'baseline' | 'policy'>): Promise<void> =>
  applyBaseline(findingsOf(report), authority, NEVER_RENAMED);

/** Accepts the audit's findings. Entries about what it did not cover stay. `owners` are those that it audited whole. */
export async function acceptFindings(
  report: AccessReport,
  { checkout, policy, owners }: { checkout: Checkout; policy: Policy; owners: readonly string[] },
): Promise<BaselineUpdate> {
  const whole = report.owners.filter(({ login }) => owners.some((owner) => sameName(owner, login)));
  const unknownIn = new Map([
    ...whole.map(({ login, unknown }) => [login, unknown] as const),
    ...report.repos.map(({ name, unknown }) => [name, unknown] as const),
  ]);
  const findings = findingsOf(report).filter(({ rule }) => familyOf(rule) === 'access');
  const update = await updateBaseline(checkout, {
    findings,
    policy,
    files: NEVER_RENAMED,
    wasJudged: ({ rule, path }) =>
      report.user === undefined &&
      familyOf(rule) === 'access' &&
      unknownIn.get(path)?.every((each) => each.rule !== rule) === true,
    grow: true,
    dryRun: false,
  });
  await markBaselined(report, { policy, baseline: findings.map(entryOf) });
  return update;
}
