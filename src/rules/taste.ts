import type { Rule } from '../engine/rule.js';
import { type Policy, selects } from '../policy/policy.js';

/** Whether a rule is to report its matters of taste too: under `strict`, or where a policy names it. */
export const wantsTaste = (policy: Policy, rule: string): boolean =>
  policy.profile === 'strict' ||
  policy.layers.some(({ data }) =>
    [...Object.keys(data.rules ?? {}), ...(data.locked ?? [])].some((selector) => selects(selector, rule)),
  );

/** The rule as an audit runs it. */
export const forSurvey = (rule: Rule): Rule =>
  rule.surveyed ? { ...rule, levels: { ...rule.levels, standard: 'info' } } : rule;
