import type { Rule } from '../engine/rule.js';

/** The rule as an audit or a repair runs it. */
export function forSurvey(rule: Rule): Rule {
  if (!rule.surveyed) return rule;
  const { standard } = rule.levels;
  return { ...rule, levels: { ...rule.levels, standard: standard === 'off' ? 'info' : standard }, withTaste: true };
}
