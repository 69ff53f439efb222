import { pathMatcher } from '../../base/glob.js';
import { baseName, joinPath } from '../../base/paths.js';
import { defineRule, levels } from '../../engine/rule.js';
import { shape } from '../../formats/schema.js';
import { ruleOption } from '../../policy/rule-options.js';
import { detectionOf, type LayoutFolder } from '../../project/detection.js';
import { type LayoutPart, LAYOUTS } from '../../project/layouts.js';
import type { Project } from '../../project/project.js';
import { LAYOUT_IDS, type LayoutId } from '../../stacks/vocabulary.js';

export const required = defineRule({
  id: 'layout/required',
  summary: 'Each package has the files and folders of its layout',
  explanation:
    'docs/guides/detection.md lists what each layout has. A part without which the package does not work is reported at the level of the rule, and the others are `info` and a matter of taste. In a monorepo each package is held to its own layout.',
  fix: 'Add it, or correct the layout under `detect:` in the policy.',
  levels: levels('info', 'warning', 'error'),
  needs: 'tree',
  options: {
    paths: ruleOption.of<Partial<Record<LayoutId, string[]>>>(
      shape.object(Object.fromEntries(LAYOUT_IDS.map((id) => [id, shape.texts()])), {
        description: 'More files and folders that a layout must have, as globs from the folder of the package.',
      }),
      {},
    ),
  },
  async check({ project, options, report, notApplicable }) {
    const { placements } = await detectionOf(project);
    if (placements.length === 0) notApplicable();
    for (const placement of placements) {
      const { title, parts } = LAYOUTS[placement.layout];
      const added = (options.paths[placement.layout] ?? []).map((glob): LayoutPart => ({
        anyOf: [glob],
        purpose: 'is required by the policy',
        essential: true,
      }));
      for (const { anyOf, purpose, essential } of [...parts.filter((part) => applies(part, placement)), ...added]) {
        if (anyOf.some((glob) => exists(project, placement.folder, glob))) continue;
        const wanted = joinPath(placement.folder, anyOf[0]);
        report({
          path: placement.package?.manifest,
          subject: anyOf[0],
          message: `The ${title} has no \`${wanted}\`, which ${purpose}`,
          atMost: essential ? undefined : 'info',
          taste: !essential,
        });
      }
    }
  },
});

function applies({ when, anyOf }: LayoutPart, { folder, package: own }: LayoutFolder): boolean {
  // community/readme reports the root's README.
  if (folder === '' && anyOf[0] === 'README.md') return false;
  if (when === 'published') return own?.published ?? false;
  return when !== 'code' || (own?.data?.get('main') ?? own?.data?.get('browser')) !== undefined;
}

function exists({ snapshot, facts }: Project, folder: string, glob: string): boolean {
  const wanted = glob.replace('{name}', facts.name?.repo ?? '{name}').replace(/\/$/, '');
  if (snapshot.exists(joinPath(folder, wanted))) return true;
  if (!/[*?[{]/.test(wanted)) return false;
  const matches = pathMatcher([wanted]);
  if (wanted.includes('/'))
    return snapshot.filesBelow(folder).some(({ path }) => matches(path.slice(joinPath(folder, '').length)));
  return [...snapshot.filesIn(folder).map(({ path }) => path), ...snapshot.foldersIn(folder)]
    .map(baseName)
    .some(matches);
}
