import { readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { join } from 'node:path';
import { EXIT, GovernanceError } from '../../base/errors.js';
import { baseName, folderOf, foldersUpFrom } from '../../base/paths.js';
import { kindOnDisk, statEntry } from '../../snapshot/disk-reader.js';
import type { FileChange } from '../change.js';
import { notAFolder, refusal } from '../destinations.js';

/** Throws unless the disk, ignored files included, is as the planner saw it and every destination is a plain path. */
export function checkDisk(root: string, changes: readonly FileChange[]): void {
  const deleted = new Set(changes.filter(({ op }) => op === 'delete').map(({ path }) => path));
  for (const change of changes) {
    const { path } = change;
    const stats = isReachable(root, change, deleted) ? statEntry(join(root, path)) : undefined;
    if (stats?.isDirectory()) {
      if (change.before || !isEmptiedBy(root, path, deleted)) throw refusal(path, 'it is a folder');
    } else if (stats && !kindOnDisk(stats)) throw refusal(path, 'it is not a regular file');
    else if (!stats) checkUnchanged(change, undefined);
    else if (change.before || !isOtherSpelling(root, path, deleted)) {
      const read = stats.isSymbolicLink() ? linkTarget : readFileSync;
      checkUnchanged(change, read(join(root, path)));
    }
  }
}

const linkTarget = (path: string): Buffer => Buffer.from(readlinkSync(path).replaceAll('\\', '/'));

/** False if a folder above the path does not exist yet. */
function isReachable(root: string, { op, path }: FileChange, deleted: ReadonlySet<string>): boolean {
  for (const folder of foldersUpFrom(folderOf(path)).reverse().slice(1)) {
    const stats = statEntry(join(root, folder));
    if (!stats || (op === 'write' && deleted.has(folder))) return false;
    if (!stats.isDirectory()) throw refusal(path, notAFolder(folder, kindOnDisk(stats) ?? 'device'));
    if (statEntry(join(root, folder, '.git'))) throw refusal(path, notAFolder(folder, 'submodule'));
  }
  return true;
}

function isEmptiedBy(root: string, folder: string, deleted: ReadonlySet<string>): boolean {
  const entries = readdirSync(join(root, folder), { withFileTypes: true });
  return (
    entries.length > 0 &&
    entries.every((entry) => {
      const path = `${folder}/${entry.name}`;
      return entry.isDirectory() ? isEmptiedBy(root, path, deleted) : deleted.has(path);
    })
  );
}

/** Where case is ignored, the new name of a file that only changes case seems to be taken. */
function isOtherSpelling(root: string, path: string, deleted: ReadonlySet<string>): boolean {
  const old = [...deleted].find((other) => other.toLowerCase() === path.toLowerCase());
  if (old === undefined) return false;
  const isListed = (part: string): boolean =>
    part === '' || readdirSync(join(root, folderOf(part))).includes(baseName(part));
  return !foldersUpFrom(path).every(isListed);
}

// Bytes only: not every file system keeps the executable bit or symlinks.
function checkUnchanged(change: FileChange, found: Buffer | undefined): void {
  const { path, before } = change;
  if (before ? found?.equals(before.bytes) : !found || (change.op === 'write' && found.equals(change.bytes))) return;
  const cause = before ? 'changed after this change was planned' : 'is in the way: git ignores it, or it is new';
  throw new GovernanceError(`${path} ${cause}.`, {
    hint: `Nothing was written. ${before ? 'Run' : 'Move it away or add it to git, then run'} the command again.`,
    exitCode: EXIT.failed,
  });
}
