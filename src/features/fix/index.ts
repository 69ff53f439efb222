export { fixMarkdown } from './describe.js';
export { type FixPlan, fixableRules, NOT_CHECKED, type RulePlanner, rulePlanner } from './plan.js';
