import { getOrCreate, groupBy, memoize } from '../../base/collections.js';
import { baseName, extensionOf, folderOf } from '../../base/paths.js';
import { count, listOfNames } from '../../base/words.js';
import { defineRule, levels } from '../../engine/rule.js';
import { ruleOption } from '../../policy/rule-options.js';
import { toCase } from '../../project/name-cases.js';
import type { Project } from '../../project/project.js';
import { isCode, stackOfFile } from '../../stacks/stacks.js';

const sourcesByFolder = memoize((project: Project) =>
  groupBy(project.ownSource.map(({ path }) => path).filter(isCode), folderOf),
);

export const testFolders = defineRule({
  id: 'layout/test-folders',
  summary: 'Tests are in `test/` or in `tests/`, not in both',
  explanation:
    'With two folders, a runner that is set up for one skips the other, and nobody knows where a new test goes. A folder that holds only test data does not count, and two that hold different languages are `info`, and a matter of taste.',
  fix: 'Move the tests into one of them.',
  levels: levels('info', 'warning', 'warning'),
  needs: 'tree',
  check({ project, snapshot, report }) {
    const languagesIn = (folder: string): string[] =>
      snapshot
        .filesBelow(folder)
        .filter(({ path }) => isCode(path) && project.roles.ofFile(path) === 'test')
        .map(({ path }) => stackOfFile(path) ?? extensionOf(path));
    for (const folder of project.ownFolders.filter((path) => baseName(path) === 'test')) {
      const plural = new Set(languagesIn(`${folder}s`));
      const singular = plural.size === 0 ? [] : languagesIn(folder);
      if (singular.length === 0) continue;
      const isOneLanguage = singular.some((language) => plural.has(language));
      report({
        path: folder,
        message: `Both \`${folder}/\` and \`${folder}s/\` hold tests`,
        moveTo: isOneLanguage ? `${folder}s` : undefined,
        atMost: isOneLanguage ? undefined : 'info',
        taste: !isOneLanguage,
      });
    }
  },
});

/** Folders that are lists by nature, and that their tools want flat. */
const FLAT =
  /(^|\/)(\.[^/]*|\w*migrat\w+|initializers|versions|locales?|i18n|lang(uages)?|translations|icons|rules|scripts?|bin|libexec)(\/|$)/i;

export const largeFolders = defineRule({
  id: 'layout/large-folders',
  summary: 'A source folder holds at most 15 files',
  explanation:
    'A long list of files hides which of them belong together. Tests beside the source are not counted. Go is left alone, since a folder is a package there, and so are folders that are lists by nature, such as migrations and locales.',
  fix: 'Group the files into subfolders by feature.',
  levels: levels('off', 'off', 'info'),
  taste: true,
  needs: 'tree',
  options: { max: ruleOption.integer('The most source files directly in one folder.', 15) },
  check({ project, options: { max }, report }) {
    for (const [folder, paths] of sourcesByFolder(project)) {
      if (paths.length <= max || FLAT.test(folder)) continue;
      const size = paths.filter((path) => !/\.go$|\.config\.\w+$|\.d\.ts$|\.h(pp)?$|(^|\/)\./.test(path)).length;
      const where = folder === '' ? 'The root' : `\`${folder}/\``;
      if (size > max)
        report({ path: folder || undefined, message: `${where} holds ${count(size, 'source file')}, over ${max}` });
    }
  },
});

const TYPE_FOLDER = /^(controller|service|model|route|handler|repositorie|reducer|action|validator|schema|dto|view)s$/i;
const TYPE_WORD = /-(controller|service|model|router?|handler|repository|reducer|action|validator|schema|dto|view)s?$/;
/** Rails, Laravel and ASP.NET MVC find their classes by these folders. */
const FRAMEWORK_BOUND = /\.(rb|php|cshtml)$|Controller\.cs$/;
const MIN_SPREAD = 3;

export const groupedByType = defineRule({
  id: 'layout/grouped-by-type',
  summary: 'Source is grouped by feature, not by type',
  explanation:
    'With `controllers/`, `services/` and `models/` side by side, a change to one feature touches every folder. It is reported when at least three features are spread over three such folders, unless the framework dictates them, as Rails, Laravel and ASP.NET MVC do.',
  fix: 'Give each feature one folder that holds all of its parts.',
  levels: levels('off', 'off', 'info'),
  taste: true,
  needs: 'tree',
  check({ project, report }) {
    const typed = [...sourcesByFolder(project)].filter(([folder]) => TYPE_FOLDER.test(baseName(folder)));
    for (const [parent, folders] of groupBy(typed, ([folder]) => folderOf(folder))) {
      const paths = folders.flatMap(([, files]) => files);
      if (folders.length < MIN_SPREAD || paths.some((path) => FRAMEWORK_BOUND.test(path))) continue;
      const features = spreadFeatures(paths);
      if (features.length < MIN_SPREAD) continue;
      const names = folders.map(([folder]) => `${baseName(folder)}/`);
      report({
        path: parent || undefined,
        message: `${listOfNames(features, { limit: 3 })} are each spread over ${listOfNames(names, { limit: 4 })}`,
      });
    }
  },
});

function spreadFeatures(paths: readonly string[]): string[] {
  const folders = new Map<string, Set<string>>();
  for (const path of paths) {
    const feature = toCase(baseName(path).replace(/\..*/, ''), 'kebab-case').replace(TYPE_WORD, '').replace(/s$/, '');
    if (!/^(index|init|mod|base|)$/.test(feature)) getOrCreate(folders, feature, () => new Set()).add(folderOf(path));
  }
  return [...folders].filter(([, homes]) => homes.size > 1).map(([feature]) => feature);
}
