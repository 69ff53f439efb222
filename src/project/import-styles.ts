import { memoize } from '../base/collections.js';
import { baseName, folderOf, foldersUpFrom, isInside, joinPath } from '../base/paths.js';
import type { Import } from '../formats/code/imports.js';
import { isJavaScript } from '../formats/code/languages.js';
import type { FileIndex } from '../snapshot/file-index.js';
import type { ImportStyle } from '../stacks/vocabulary.js';
import { detectionOf } from './detection.js';
import { aliasExpanderOf } from './import-aliases.js';
import { type ImportResolver, importResolverOf, scriptAt } from './import-targets.js';
import type { Project } from './project.js';

/** One choice that the author of an import made. */
interface Choice {
  aspect: 'path' | 'barrel' | 'extension' | 'grouping';
  style: ImportStyle | 'ungrouped';
  /** Other styles that it is in keeping with. */
  alsoFits?: ImportStyle[];
}

export type StyleUse = Choice & Pick<Import, 'specifier' | 'start'>;
export type ImportStyleReader = (path: string, text: string, imports: readonly Import[]) => StyleUse[];

const ASPECTS: Record<ImportStyle, Choice['aspect']> = {
  relative: 'path',
  alias: 'path',
  absolute: 'path',
  barrel: 'barrel',
  direct: 'barrel',
  'with-extension': 'extension',
  'without-extension': 'extension',
  grouped: 'grouping',
};

const INDEX = /^index\.[cm]?[jt]sx?$/;
/** No package can have such a name, so it is an alias even where only a bundler's settings say so. */
const EVIDENT_ALIAS = /^([@~]\/|#|\$lib(\/|$))/;

export const breaksStyle = ({ aspect, style, alsoFits }: StyleUse, wanted: ImportStyle): boolean =>
  aspect === ASPECTS[wanted] && style !== wanted && !alsoFits?.includes(wanted);

/** Tells how a file's imports are written. Those that left their author no choice have no style. */
export const importStylesOf = memoize(async (project: Project): Promise<ImportStyleReader> => {
  const { snapshot } = project;
  const [resolve, aliasTarget] = await Promise.all([importResolverOf(project), aliasResolver(project)]);
  return (path, text, imports) =>
    imports.flatMap((imported, index) => {
      const { syntax, specifier, start } = imported;
      const previous = imports[index - 1];
      const choicesIn = {
        javascript: () =>
          scriptChoices(snapshot, path, specifier, resolve(path, imported) ?? aliasTarget(path, specifier)),
        python: () => (previous?.start === start ? [] : pythonChoices(snapshot, path, imported, resolve)),
        go: () => (previous ? goChoices(text, [previous, imported], (each) => resolve(path, each)) : []),
      };
      return choicesIn[syntax]().map((choice) => ({ ...choice, specifier, start }));
    });
});

/** A workspace's packages are often listed under `paths` too, but are imported by name and not by choice. */
async function aliasResolver(project: Project): Promise<(from: string, specifier: string) => string | undefined> {
  const [expand, { packages, packageOf }] = await Promise.all([aliasExpanderOf(project), detectionOf(project)]);
  const names = new Set(packages.map(({ name }) => name));
  const homeOf = (path: string): unknown => packageOf(folderOf(path), 'node');
  return (from, specifier) => {
    if (foldersUpFrom(specifier).some((name) => names.has(name))) return undefined;
    return expand(from, specifier)
      .map((path) => scriptAt(project.snapshot, path))
      .find((target) => target !== undefined && homeOf(target) === homeOf(from));
  };
}

function scriptChoices(files: FileIndex, from: string, specifier: string, target: string | undefined): Choice[] {
  if (target === undefined) return EVIDENT_ALIAS.test(specifier) ? [{ aspect: 'path', style: 'alias' }] : [];
  const choices: Choice[] = [
    specifier.startsWith('.')
      ? // Code that uses aliases still imports its neighbours as `./x`.
        { aspect: 'path', style: 'relative', alsoFits: specifier.startsWith('..') ? undefined : ['alias'] }
      : { aspect: 'path', style: 'alias' },
  ];
  if (!isJavaScript(target) || !files.has(target) || specifier.includes('?')) return choices;
  choices.push({ aspect: 'extension', style: isJavaScript(specifier) ? 'with-extension' : 'without-extension' });
  const folder = folderOf(target);
  if (!isInside(from, folder) && files.holds(folder, INDEX))
    choices.push({ aspect: 'barrel', style: INDEX.test(baseName(target)) ? 'barrel' : 'direct' });
  return choices;
}

/** Only within one top-level package can an import be either. */
function pythonChoices(files: FileIndex, from: string, imported: Import, resolve: ImportResolver): Choice[] {
  if (imported.specifier.startsWith('.')) return [{ aspect: 'path', style: 'relative' }];
  const top = foldersUpFrom(folderOf(from)).findLast((folder) => files.has(joinPath(folder, '__init__.py')));
  const target = top === undefined ? undefined : resolve(from, imported);
  return target !== undefined && isInside(target, top ?? '') ? [{ aspect: 'path', style: 'absolute' }] : [];
}

/** Where standard packages meet others, a blank line parts them or does not. */
function goChoices(text: string, pair: [Import, Import], resolve: (each: Import) => string | undefined): Choice[] {
  const [first, second] = pair.map((each) => !/^[^/]*\./.test(each.specifier) && resolve(each) === undefined);
  if (first === second) return [];
  const isParted = /\n[ \t]*\n/.test(text.slice(pair[0].start, pair[1].start));
  return [{ aspect: 'grouping', style: isParted ? 'grouped' : 'ungrouped' }];
}
