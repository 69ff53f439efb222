import { isDefined, memoize } from '../base/collections.js';
import { folderOf, foldersUpFrom, joinPath, resolveInside } from '../base/paths.js';
import { joinPresent } from '../base/words.js';
import type { Import } from '../formats/code/imports.js';
import type { FileIndex } from '../snapshot/file-index.js';
import type { Project } from './project.js';

/** The file of the repository that an import in `from` leads to; for Go, one file of the package. */
export type ImportResolver = (from: string, imported: Import) => string | undefined;

const SCRIPT_ENDINGS = ['.ts', '.tsx', '.js', '.jsx', '.mts', '.cts', '.mjs', '.cjs', '.d.ts', '.json', '.vue'];

/** Packages, and aliases such as those of tsconfig.json, lead to no file. */
export const importResolverOf = memoize(async ({ snapshot }: Project): Promise<ImportResolver> => {
  const modules = await Promise.all(
    snapshot.named('go.mod').map(async ({ path }) => {
      const name = /^[ \t]*module\s+"?([^\s"]+)/m.exec((await snapshot.text(path)) ?? '')?.[1];
      return name === undefined ? undefined : { name, folder: folderOf(path) };
    }),
  );
  const longestFirst = modules.filter(isDefined).sort((a, b) => b.name.length - a.name.length);
  return (from, imported) => {
    if (imported.syntax === 'javascript') return scriptTarget(snapshot, from, imported.specifier);
    if (imported.syntax === 'python') return pythonTarget(snapshot, from, imported);
    const home = longestFirst.find(({ name }) => `${imported.specifier}/`.startsWith(`${name}/`));
    const folder = home && resolveInside(home.folder, `.${imported.specifier.slice(home.name.length)}`);
    return folder === undefined
      ? undefined
      : (snapshot.filesIn(folder).find(({ path }) => path.endsWith('.go'))?.path ?? folder);
  };
});

function scriptTarget(files: FileIndex, from: string, specifier: string): string | undefined {
  const path = /^\.\.?(\/|$)/.test(specifier)
    ? resolveInside(folderOf(from), specifier.replace(/\?.*/, ''))
    : undefined;
  return path === undefined ? undefined : (scriptAt(files, path) ?? path);
}

/** The file that a script means by `path`, which may lack its ending or name a folder. */
export function scriptAt(files: FileIndex, path: string): string | undefined {
  const stems = [path.replace(/\.[cm]?jsx?$/, ''), joinPath(path, 'index')];
  const candidates = [path, ...stems.flatMap((stem) => SCRIPT_ENDINGS.map((ending) => stem + ending))];
  return candidates.find((candidate) => files.has(candidate));
}

function pythonTarget(files: FileIndex, from: string, { specifier, member }: Import): string | undefined {
  const name = specifier.replace(/^\.+/, '');
  const dots = specifier.length - name.length;
  const above = foldersUpFrom(folderOf(from));
  // An absolute import starts outside every package.
  const roots =
    dots > 0
      ? above.slice(dots - 1, dots)
      : [...above.filter((folder) => !files.has(joinPath(folder, '__init__.py'))), 'src'];
  const modules = [member === undefined ? undefined : `${name}.${member}`, name].filter(isDefined);
  const stems = roots.flatMap((root) => modules.map((module) => joinPresent('/', [root, ...module.split('.')])));
  const found = stems.flatMap((stem) => [`${stem}.py`, joinPath(stem, '__init__.py')]).find((path) => files.has(path));
  return found ?? (dots > 0 ? stems.at(-1) : undefined);
}
