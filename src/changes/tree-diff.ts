import { compareText } from '../base/collections.js';
import type { FileIndex } from '../snapshot/file-index.js';
import type { FileEntry } from '../snapshot/file-reader.js';

export interface TreeDifference {
  path: string;
  before: FileEntry | undefined;
  after: FileEntry | undefined;
}

export const isSameEntry = (a: FileEntry | undefined, b: FileEntry | undefined): boolean =>
  a?.oid === b?.oid && a?.kind === b?.kind;

/** The paths at which two trees differ, sorted. No content is read. */
export function diffTrees(from: FileIndex, to: FileIndex): TreeDifference[] {
  const added = to.files.filter(({ path }) => !from.has(path));
  return [
    ...from.files.map((before) => ({ path: before.path, before, after: to.file(before.path) })),
    ...added.map((after) => ({ path: after.path, before: undefined, after })),
  ]
    .filter(({ before, after }) => !isSameEntry(before, after))
    .sort((a, b) => compareText(a.path, b.path));
}
