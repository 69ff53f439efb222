import { readdirSync, readFileSync, rmdirSync } from 'node:fs';
import { join } from 'node:path';
import { unique } from '../../../base/collections.js';
import { baseName, folderOf, foldersUpFrom } from '../../../base/paths.js';
import type { FileState } from '../../../changes/change.js';
import { blobId } from '../../../git/blob-id.js';
import type { Git } from '../../../git/git.js';
import { kindOnDisk, statEntry } from '../../../snapshot/disk-reader.js';

export interface DiskFile extends FileState {
  mode: number;
}

/** The file under exactly this spelling. A link or a device is `other`; a folder is no file. */
export function fileOnDisk(root: string, path: string): DiskFile | 'other' | undefined {
  const stats = statEntry(join(root, path));
  if (!stats || stats.isDirectory() || isOtherSpelling(root, path)) return undefined;
  const kind = kindOnDisk(stats);
  if (kind !== 'file' && kind !== 'executable') return 'other';
  return { kind, bytes: readFileSync(join(root, path)), mode: stats.mode & 0o7777 };
}

function isOtherSpelling(root: string, path: string): boolean {
  const names = readdirSync(join(root, folderOf(path)));
  return !names.some((name) => name.normalize() === baseName(path).normalize());
}

export const stateId = ({ kind, bytes }: FileState): string => `${kind} ${blobId(bytes)}`;

/** Inner folders first, without the root. */
export const foldersAbove = (paths: readonly string[]): string[] =>
  unique(paths.flatMap((path) => foldersUpFrom(folderOf(path)).slice(0, -1))).sort((a, b) => b.length - a.length);

export function removeIfEmpty(root: string, folder: string): void {
  const path = join(root, folder);
  if (statEntry(path)?.isDirectory() && readdirSync(path).length === 0) rmdirSync(path);
}

export interface IndexState {
  /** `MODE OID` by path. */
  staged: Map<string, string>;
  /** The tracked files that differ from their entry. */
  unstaged: Set<string>;
}

export async function readIndex(git: Git): Promise<IndexState> {
  const state: IndexState = { staged: new Map(), unstaged: new Set() };
  // A record is `TAG MODE OID STAGE\tPATH`. A file that differs has a second one, tagged C.
  for (const record of await git.records(['ls-files', '-z', '-t', '--stage', '--modified'])) {
    const tab = record.indexOf('\t');
    if (record.startsWith('C')) state.unstaged.add(record.slice(tab + 1));
    else state.staged.set(record.slice(tab + 1), record.slice(2, tab - 2));
  }
  return state;
}
