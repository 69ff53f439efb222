import { baseName } from '../../base/paths.js';
import { defineRule, levels } from '../../engine/rule.js';
import { blankComments } from '../../formats/code/spans.js';
import { automationOf } from '../../project/automation/files.js';
import type { Project } from '../../project/project.js';
import type { Ecosystem } from '../../stacks/ecosystem.js';
import { STACKS } from '../../stacks/stacks.js';

type Unlisted = NonNullable<Ecosystem['unlisted']>;

const MOST_ENTRIES = 20;

/** An image or a script that installs packages by name is a list too, if a poor one. */
async function installsByName(project: Project, { install }: Unlisted): Promise<boolean> {
  const images = project.ownCodeAndData.filter(({ path }) => /dockerfile/i.test(baseName(path)));
  const texts = await Promise.all(images.map(({ path }) => project.snapshot.text(path)));
  const tasks = (await automationOf(project)).flatMap(({ part, text }) => (part === 'ci' ? [] : text));
  return [...texts, ...tasks].some((text = '') => install.test(text));
}

export const manifest = defineRule({
  id: 'deps/manifest',
  summary: "An app's dependencies are listed",
  explanation:
    'Without a list, nobody can install what the app needs, and no tool can audit or update it. This reports Python and Node.js code that starts a web framework such as Django or Express, in a repository with no manifest for it.',
  fix: 'List the packages that are installed today, with their versions.',
  levels: levels('info', 'warning', 'error'),
  needs: 'tree',
  async check({ project, snapshot, report, notApplicable }) {
    let isNeeded = false;
    for (const { id, unlisted } of Object.values(STACKS).flatMap(({ ecosystems = [] }) => ecosystems)) {
      if (!unlisted) continue;
      const entries = project.ownSource.filter(({ path }) => unlisted.entry.test(path));
      isNeeded ||= entries.length > 0;
      if (entries.length === 0 || project.ownCodeAndData.some(({ path }) => unlisted.lists.test(path))) continue;
      for (const { path } of entries.slice(0, MOST_ENTRIES)) {
        const text = (await snapshot.text(path)) ?? '';
        const framework = unlisted.framework.exec(blankComments(text, path))?.[1];
        // A Python script can carry its own list.
        if (framework === undefined || text.includes('# /// script')) continue;
        if (!(await installsByName(project, unlisted))) {
          report({
            path,
            subject: id,
            message: `This app needs \`${framework}\`, and no file lists its dependencies`,
            fix: `List them, with their versions, in ${unlisted.usualList}.`,
          });
        }
        break;
      }
    }
    if (!isNeeded) notApplicable();
  },
});
