import { folderOf, foldersUpFrom, isInside, joinPath } from '../../../base/paths.js';
import type { Import } from '../../../formats/code/imports.js';
import { pathAfter } from '../change.js';
import { type ReferringFile, type PathReference, relativePath } from './reference.js';

/** Only the `X` of `from X import y` is rewritten: any other edit changes a name that the code goes on to use. */
export function pythonImport(reading: ReferringFile, imported: Import): PathReference | undefined {
  const { move, path, newPath, resolveBefore, resolveAfter } = reading;
  const target = resolveBefore(path, imported);
  if (target === undefined) return undefined;
  const wanted = pathAfter(move, target);
  const place = { start: imported.start, end: imported.start + imported.specifier.length };
  const leadsThere = (specifier: string): boolean => resolveAfter(newPath, { ...imported, specifier }) === wanted;
  if (leavesItsNeighbour(reading, imported, target))
    return { ...place, obstacle: `may be run as a script, which finds "${imported.specifier}" only in its own folder` };
  if (leadsThere(imported.specifier)) return place;
  const module = resolveBefore(path, { ...imported, member: undefined });
  const rewritten =
    imported.member === undefined || module === undefined
      ? undefined
      : namesOf(pathAfter(move, module), reading, imported).find(
          (name) => /^\.*([a-z_]\w*(\.[a-z_]\w*)*)?$/i.test(name) && leadsThere(name),
        );
  return rewritten === undefined
    ? { ...place, obstacle: `imports "${imported.specifier}" in a way that binds the module's name or place` }
    : { ...place, rewritten };
}

/** Python looks for a script's imports in the script's own folder, not in the one that it is run from. */
function leavesItsNeighbour(
  { project, move, path, newPath }: ReferringFile,
  { specifier }: Import,
  target: string,
): boolean {
  const isInPackage = project.snapshot.has(joinPath(folderOf(path), '__init__.py'));
  const top = joinPath(folderOf(path), specifier.replace(/\..*/, ''));
  if (isInPackage || specifier.startsWith('.') || !(target === `${top}.py` || isInside(target, top))) return false;
  return !isInside(pathAfter(move, target), folderOf(newPath));
}

function namesOf(file: string, { project, move, newPath }: ReferringFile, { specifier }: Import): string[] {
  const module = file.replace(/(\/__init__)?\.py$/, '');
  const dotted = (root: string): string => relativePath(root, module).replace(/^\.$/, '').replaceAll('/', '.');
  if (!specifier.startsWith('.')) return foldersUpFrom(folderOf(module)).map(dotted);
  const above = foldersUpFrom(folderOf(newPath));
  const depth = above.findIndex((folder) => module === folder || isInside(module, folder));
  const shared = above[depth] ?? '';
  // A relative import cannot climb out of the package.
  const marker = pathAfter({ from: move.to, to: move.from }, joinPath(shared, '__init__.py'));
  return project.snapshot.has(marker) ? ['.'.repeat(depth + 1) + dotted(shared)] : [];
}
