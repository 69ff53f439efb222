import type { Host } from '../../base/host.js';
import { type BaselineRequest, type BaselineUpdate, updateBaseline } from '../../changes/baseline.js';
import { familyOf } from '../../findings/finding.js';
import { selects } from '../../policy/policy.js';
import type { Checkout } from '../../snapshot/checkout.js';
import { check } from '../check/index.js';
import { runHygiene } from '../hygiene/index.js';

/** Records what `check` and `hygiene` find. */
export async function recordBaseline(
  checkout: Checkout,
  host: Host,
  options: Pick<BaselineRequest, 'grow' | 'dryRun'>,
): Promise<BaselineUpdate> {
  const [checked, linted] = await Promise.all([check(checkout, host, { survey: true }), runHygiene(checkout, host)]);
  for (const { name, status, reason = '' } of linted.report.checks)
    if (status === 'error')
      host.progress(`The hygiene check \`${name}\` could not run, so its entries stay. ${reason}`);
  const unknown = [...checked.judgement.unknown, ...linted.judgement.unknown];
  return updateBaseline(checkout, {
    ...options,
    findings: [...checked.judgement.findings, ...linted.judgement.findings],
    policy: checked.subject.policy,
    files: checkout.snapshot,
    wasJudged: (entry) => familyOf(entry.rule) !== 'access' && !unknown.some(({ rule }) => selects(rule, entry.rule)),
  });
}
