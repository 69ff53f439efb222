import { folderOf, foldersUpFrom, joinPath } from '../../base/paths.js';
import { attributeMatcher, parseGitAttributes } from '../../formats/gitattributes.js';
import type { Project } from '../../project/project.js';
import type { Snapshot } from '../../snapshot/snapshot.js';

/** The largest pointer that Git LFS writes. */
const MAX_POINTER_BYTES = 1024;

/** An attribute alone does not move a file there. */
async function isStoredWhole(path: string, snapshot: Snapshot): Promise<boolean> {
  const file = snapshot.file(path);
  const stored = file && (await snapshot.reader.storedSizes?.([file]));
  return file?.tracked === true && (!stored || (stored.get(path) ?? 0) > MAX_POINTER_BYTES);
}

export async function isInLfs(path: string, { snapshot, lock }: Project): Promise<boolean> {
  if (lock && (await isStoredWhole(path, snapshot))) return false;
  for (const folder of foldersUpFrom(folderOf(path))) {
    const lines = parseGitAttributes((await snapshot.text(joinPath(folder, '.gitattributes'))) ?? '');
    const last = lines.findLast(
      (line) => line.attributes.has('filter') && attributeMatcher(folder, line.pattern)(path),
    );
    if (last) return last.attributes.get('filter') === 'lfs';
  }
  return false;
}
