import { nameMatcher } from '../../base/glob.js';
import { defineRule, levels } from '../../engine/rule.js';
import { ruleOption } from '../../policy/rule-options.js';
import { strayRootFiles } from '../../project/root-files.js';

export const rootFiles = defineRule({
  id: 'layout/root-files',
  summary: 'The root holds only what a tool or a platform needs there',
  explanation:
    'The root is the first thing that a visitor reads. This looks for guides, pictures, scripts, data and notebooks, and for JavaScript, TypeScript, Python, Ruby and PHP files beside a folder that holds the rest of the source. It leaves alone community files, configuration, entry scripts such as `install.sh`, files that a manifest or a Makefile names, and sites and documentation repositories.',
  fix: 'Move it into a folder.',
  levels: levels('off', 'off', 'info'),
  taste: true,
  needs: 'tree',
  options: { allow: ruleOption.texts('Names that may stay at the root; `*` is any text.') },
  async check({ project, options, report }) {
    const isAllowed = nameMatcher(options.allow);
    for (const { path, destination } of await strayRootFiles(project)) {
      if (!isAllowed(path))
        report({
          path,
          message: `No tool needs \`${path}\` at the root`,
          fix: `Move it to \`${destination}/\`.`,
          moveTo: `${destination}/${path}`,
        });
    }
  },
});
