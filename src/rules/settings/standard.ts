import type { Policy } from '../../policy/policy.js';
import type { Tier } from '../../policy/sections/health.js';
import type { HealthSettings, LabelPolicy, RulesetPolicy, TierPolicy } from '../../policy/sections/health.js';

export interface TierStandard extends TierPolicy {
  stale: Required<NonNullable<TierPolicy['stale']>>;
  suggestClosing: number | false;
}

/** What the auditor expects of one repository, with nothing left to look up. */
export interface Standard extends HealthSettings {
  tier: Tier;
  tiers: Record<Tier, TierStandard>;
  labels: LabelPolicy[];
  ruleset: RulesetPolicy;
}

/** For rules that need `settings`: an audit makes the standard the only `health` section of their policy. */
export const standardOf = (policy: Policy): Standard => policy.last('health')?.value as Standard;
