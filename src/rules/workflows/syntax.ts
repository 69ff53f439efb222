import { defineRule, levels } from '../../engine/rule.js';

export const workflowSyntax = defineRule({
  id: 'workflows/syntax',
  summary: 'GitHub accepts every workflow and action',
  explanation:
    "`governance hygiene` runs it, with GitHub's own parser. A fault in an `action.yml` is a warning at most, as the runner lets unknown keys pass, and so is an unknown key or activity type among an event's settings.",
  fix: 'Correct it: GitHub does not start an invalid workflow.',
  levels: levels('error', 'error', 'error'),
  needs: 'tree',
  check: async (context) => (await import('./parser-errors.js')).checkSyntax(context),
});
