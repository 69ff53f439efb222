import type { Host } from '../../base/host.js';
import { readAuthority } from '../../engine/authority.js';
import { judge } from '../../engine/judge.js';
import { isNew } from '../../findings/finding.js';
import type { PolicyLayer } from '../../policy/document.js';
import { PolicyLoader } from '../../policy/load.js';
import { Policy } from '../../policy/policy.js';
import { LAYOUT_RULES } from '../../rules/layout/rules.js';
import { NAMING_RULES } from '../../rules/naming/rules.js';
import type { Checkout } from '../../snapshot/checkout.js';
import type { LayoutSurvey } from './review/review.js';

const RULES = [...LAYOUT_RULES, ...NAMING_RULES];
const ORIGIN = 'layout review';

/** To ask for a review is to ask for the matters of taste, which naming a rule brings. Any later layer can decline. */
const WITH_TASTE: PolicyLayer = {
  origin: ORIGIN,
  local: false,
  data: { rules: Object.fromEntries(RULES.map(({ id }) => [id, {}])) },
  placeOf: () => ({ path: ORIGIN }),
};

/** What the layout and naming rules find under the repository's policy, matters of taste included. */
export async function surveyLayout(checkout: Checkout, host: Host, sourceToken?: string): Promise<LayoutSurvey> {
  const { snapshot, facts } = checkout;
  const { policy, marks } = await readAuthority(snapshot, new PolicyLoader(host, sourceToken));
  const subject = { snapshot, facts, policy, marks, now: host.now };
  const reviewing = policy.profile === 'standard' ? new Policy([WITH_TASTE, ...policy.layers], host.now) : policy;
  const { outcomes } = await judge(RULES, { ...subject, policy: reviewing });
  return {
    checkout,
    subject,
    findings: outcomes.flatMap(({ findings }) => findings).filter(isNew),
    pullRequest: policy.merged('pullRequest'),
  };
}
