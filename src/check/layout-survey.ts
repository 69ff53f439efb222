import type { Host } from '../base/host.js';
import { LAYOUT_RULES } from '../conventions/layout/rules.js';
import { NAMING_RULES } from '../conventions/naming/rules.js';
import { isNew } from '../findings/finding.js';
import type { Survey } from '../layout/review/review.js';
import { PolicyLoader } from '../policy/load.js';
import { readAuthority } from '../rules/authority.js';
import { projectOf } from '../rules/evaluate.js';
import { judge } from '../rules/judge.js';
import type { Checkout } from '../snapshot/checkout.js';

/** What the layout and naming rules find under the repository's policy, so that a plan never argues with `check`. */
export async function surveyLayout(checkout: Checkout, host: Host, sourceToken?: string): Promise<Survey> {
  const { snapshot, facts } = checkout;
  const { policy, marks } = await readAuthority(snapshot, new PolicyLoader(host, sourceToken));
  const subject = { snapshot, facts, policy, marks, now: host.now };
  const { outcomes } = await judge([...LAYOUT_RULES, ...NAMING_RULES], subject);
  return {
    checkout,
    now: host.now,
    findings: outcomes.flatMap(({ findings }) => findings).filter(isNew),
    pullRequest: policy.merged('pullRequest'),
    projectOf: (files) => projectOf(files === snapshot ? subject : { ...subject, snapshot: files }),
  };
}
