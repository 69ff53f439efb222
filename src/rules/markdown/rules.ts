import { defineRule, levels } from '../../engine/rule.js';

export const markdownlint = defineRule({
  id: 'markdown/*',
  codes: /^markdown\/MD\d{3}$/,
  summary: 'Markdown passes markdownlint',
  explanation:
    "`governance hygiene` runs it, with the nearest markdownlint configuration. Without one, it only warns of what renders wrongly: reversed links, empty links and table rows of the wrong length. Each finding has markdownlint's code, such as `markdown/MD011`. A code that the policy gives a level or locks is checked whatever the configuration says, and under a lock markdownlint's ignore lists and comments have no effect.",
  fix: "Follow markdownlint's page for the code.",
  levels: levels('error', 'error', 'error'),
  needs: 'tree',
  check: async (context) => (await import('./lint.js')).lintMarkdown(context),
});
