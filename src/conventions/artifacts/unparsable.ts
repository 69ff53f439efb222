import { defineRule, levels } from '../../rules/rule.js';

export const unparsable = defineRule({
  id: 'artifacts/unparsable',
  summary: 'The files that the rules read can be parsed',
  explanation:
    'A workflow, manifest or settings file with a syntax error fails for its own tool too, and the other rules have to pass over it.',
  fix: 'Correct the syntax at that line.',
  levels: levels('warning', 'warning', 'error'),
  needs: 'top-level',
  last: true,
  async check({ project, report }) {
    for (const { place, message } of await project.syntaxErrors()) {
      report({ ...place, subject: 'syntax', message: `${message} The rules that read this file passed over it` });
    }
  },
});
