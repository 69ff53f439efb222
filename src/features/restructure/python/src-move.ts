import { baseName, folderOf, joinPath } from '../../../base/paths.js';
import type { FileIndex } from '../../../snapshot/file-index.js';
import type { PathMove } from '../change.js';

/** Whether it takes an import package from beside its manifest to `src/`, where it is imported by the same name. */
export function isSrcMove(files: FileIndex, { from, to }: PathMove): boolean {
  const home = folderOf(from);
  return (
    to === joinPath(home, `src/${baseName(from)}`) &&
    files.has(`${from}/__init__.py`) &&
    ['pyproject.toml', 'setup.py'].some((name) => files.has(joinPath(home, name)))
  );
}
