import type { Rule } from '../engine/rule.js';
import { asideTestOf } from '../project/periphery.js';

/** The rule as an audit or a repair runs it. */
export function forSurvey(rule: Rule): Rule {
  if (!rule.surveyed) return rule;
  const { standard } = rule.levels;
  return { ...rule, levels: { ...rule.levels, standard: standard === 'off' ? 'info' : standard }, withTaste: true };
}

/** The rule with its level kept for the product. A policy that names or locks it gets that level everywhere. */
export const forProduct = (rule: Rule): Rule => ({
  ...rule,
  explanation: `${rule.explanation} In a folder that is not part of the product, such as \`tools/\`, a template, a demo client or a copy of another owner's package, a finding is \`info\` unless the policy is \`strict\` or names the rule.`,
  async check(context) {
    if (context.wantsTaste) return rule.check(context);
    const isAside = await asideTestOf(context.project);
    return rule.check({
      ...context,
      report(problem) {
        context.report(isAside(problem.path ?? '') ? { ...problem, atMost: 'info' } : problem);
      },
    });
  },
});
