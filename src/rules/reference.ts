import { POLICY_RULES } from '../engine/policy-rules.js';
import type { RuleInfo } from '../engine/rule.js';
import { ACCESS_RULES } from './access/rules.js';
import { CONVENTION_RULES } from './convention-rules.js';
import { HEALTH_RULES } from './health-rules.js';
import { SETTINGS_RULES } from './settings/rules.js';

/** Every built-in rule, for `explain`, the rule reference and the policy schema. */
export const ALL_RULES: readonly RuleInfo[] = [
  ...HEALTH_RULES,
  ...SETTINGS_RULES,
  ...CONVENTION_RULES,
  ...ACCESS_RULES,
  ...POLICY_RULES,
];
