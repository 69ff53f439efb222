import type { Rule } from '../engine/rule.js';
import { isPeripheral } from '../project/periphery.js';

/** The rule as an audit or a repair runs it. */
export function forSurvey(rule: Rule): Rule {
  if (!rule.surveyed) return rule;
  const { standard } = rule.levels;
  return { ...rule, levels: { ...rule.levels, standard: standard === 'off' ? 'info' : standard }, withTaste: true };
}

/** The rule with its level kept for the product. A policy that names or locks it gets that level everywhere. */
export const forProduct = (rule: Rule): Rule => ({
  ...rule,
  explanation: `${rule.explanation} In a folder that is not part of the product, such as \`tools/\`, a template or a demo client, a finding is \`info\` unless the policy is \`strict\` or names the rule.`,
  check: (context) =>
    rule.check({
      ...context,
      report(problem) {
        const isAside = !context.wantsTaste && isPeripheral(problem.path ?? '');
        context.report(isAside ? { ...problem, atMost: 'info' } : problem);
      },
    }),
});
