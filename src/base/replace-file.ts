import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { systemCodeOf } from './errors.js';

// How bytes reach the disk: whole, in one rename, and with the owner and mode that were there.

export type FileContent = Buffer | string | Iterable<string>;

export interface NewFile {
  /** For a file that replaces none. The umask applies. */
  mode?: number;
  /** What it replaces. */
  old?: Pick<fs.Stats, 'uid' | 'gid' | 'mode'> | undefined;
}

/** Writes a file that is to be renamed into `folder`. */
export function stageFile(path: string, content: FileContent, folder: string, { mode = 0o666, old }: NewFile): void {
  const file = fs.openSync(path, 'wx', old ? 0o600 : mode);
  try {
    const pieces = typeof content === 'string' || Buffer.isBuffer(content) ? [content] : content;
    for (const piece of pieces) fs.writeFileSync(file, piece);
    // Otherwise a power cut could leave an empty file in place of the old one.
    if (old) fs.fsyncSync(file);
  } finally {
    fs.closeSync(file);
  }
  setOwner(path, folder, old);
  if (old) fs.chmodSync(path, old.mode & 0o7777);
}

/** Gives `path` the owner of `old`, as far as this user may. What root creates goes to the owner of its `folder`. */
export function setOwner(path: string, folder: string, old?: NewFile['old']): void {
  const wanted = old ?? (process.getuid?.() === 0 ? fs.statSync(folder) : undefined);
  if (!wanted) return;
  const { uid, gid } = fs.lstatSync(path);
  if (uid === wanted.uid && gid === wanted.gid) return;
  for (const user of [wanted.uid, uid]) {
    try {
      fs.lchownSync(path, user, wanted.gid);
      return;
    } catch {
      // Only root can give a file away, but a member of the group can keep the group.
    }
  }
}

/** Makes `folder` and those above it. Returns the ones that were missing, innermost first. */
export function makeFolders(folder: string, mode?: number): string[] {
  if (fs.existsSync(folder)) return [];
  const above = makeFolders(dirname(folder), mode);
  fs.mkdirSync(folder, { recursive: true, mode });
  setOwner(folder, dirname(folder));
  return [folder, ...above];
}

/** Writes one file, and its folders. After a failure, all is as it was. `path` is not followed if it is a link. */
export function replaceFile(path: string, content: FileContent, mode?: number): void {
  const folder = dirname(path);
  const made = makeFolders(folder);
  const prefix = `.${basename(path).slice(0, 50)}.governance-`;
  const part = join(folder, `${prefix}${process.pid}`);
  try {
    // What killed runs left.
    for (const name of fs.readdirSync(folder)) {
      const pid = name.startsWith(prefix) ? Number(name.slice(prefix.length)) : 0;
      if (pid > 0 && (pid === process.pid || !isRunning(pid))) fs.rmSync(join(folder, name), { force: true });
    }
    const old = fs.lstatSync(path, { throwIfNoEntry: false });
    stageFile(part, content, folder, { mode, old: old?.isFile() ? old : undefined });
    moveOver(part, path);
  } catch (error) {
    fs.rmSync(part, { force: true });
    for (const each of made) fs.rmdirSync(each);
    throw error;
  }
}

function moveOver(part: string, path: string): void {
  try {
    fs.renameSync(part, path);
  } catch (error) {
    // A file that is mounted into a container by itself cannot be replaced.
    if (systemCodeOf(error) !== 'EBUSY') throw error;
    fs.copyFileSync(part, path);
    fs.rmSync(part);
  }
}

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return systemCodeOf(error) === 'EPERM';
  }
}
