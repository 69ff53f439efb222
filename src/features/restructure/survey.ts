import type { Host } from '../../base/host.js';
import { readAuthority } from '../../engine/authority.js';
import { judge } from '../../engine/judge.js';
import { isNew } from '../../findings/finding.js';
import { PolicyLoader } from '../../policy/load.js';
import { LAYOUT_RULES } from '../../rules/layout/rules.js';
import { NAMING_RULES } from '../../rules/naming/rules.js';
import type { Checkout } from '../../snapshot/checkout.js';
import type { LayoutSurvey } from './review/review.js';

/** What the layout and naming rules find under the repository's policy, so that a plan agrees with `check`. */
export async function surveyLayout(checkout: Checkout, host: Host, sourceToken?: string): Promise<LayoutSurvey> {
  const { snapshot, facts } = checkout;
  const { policy, marks } = await readAuthority(snapshot, new PolicyLoader(host, sourceToken));
  const subject = { snapshot, facts, policy, marks, now: host.now };
  const { outcomes } = await judge([...LAYOUT_RULES, ...NAMING_RULES], subject);
  return {
    checkout,
    subject,
    findings: outcomes.flatMap(({ findings }) => findings).filter(isNew),
    pullRequest: policy.merged('pullRequest'),
  };
}
