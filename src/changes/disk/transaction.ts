import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { folderOf, foldersUpFrom } from '../../base/paths.js';
import { makeFolders, setOwner, stageFile } from '../../base/replace-file.js';
import { blobId } from '../../git/blob-id.js';
import { statEntry } from '../../snapshot/disk-reader.js';
import type { FileWrite } from '../change.js';
import { closeHolding, heldFile, HOLDING_PREFIX, LOG, type LoggedStep, undoLogged } from './undo-log.js';

/** Edits of a folder that can be undone until `finish`: by this run, or after a kill by the next. */
export class Transaction {
  /** Inside the root, because a rename cannot cross file systems. */
  readonly holding: string;
  #steps = 0;

  constructor(
    private readonly root: string,
    private readonly hasSymlinks: boolean,
  ) {
    this.holding = fs.mkdtempSync(join(root, HOLDING_PREFIX));
  }

  begin(): void {
    setOwner(this.holding, this.root);
    stageFile(join(this.holding, '.gitignore'), '*\n', this.root, {});
    stageFile(join(this.holding, LOG), '', this.root, {});
  }

  delete(path: string): void {
    const old = heldFile(this.holding, 'old', this.#steps);
    this.#log({ op: 'remove', path });
    fs.renameSync(join(this.root, path), old);
  }

  /** Removes the folders above `path` that are now empty. */
  prune(path: string): void {
    for (const folder of foldersUpFrom(folderOf(path)).slice(0, -1)) {
      const target = join(this.root, folder);
      if (!statEntry(target)) continue;
      if (fs.readdirSync(target).length > 0) return;
      this.delete(folder);
    }
  }

  write(change: FileWrite): void {
    const { path, bytes, kind } = change;
    this.#makeFolder(folderOf(path));
    const [target, fresh] = [join(this.root, path), heldFile(this.holding, 'new', this.#steps)];
    const old = statEntry(target);
    if (kind === 'symlink' && this.hasSymlinks) {
      fs.symlinkSync(bytes, fresh);
      setOwner(fresh, dirname(target), old);
    } else {
      stageFile(fresh, bytes, dirname(target), {
        mode: kind === 'executable' ? 0o777 : 0o666,
        old: old?.isFile() ? { uid: old.uid, gid: old.gid, mode: modeAfter(old.mode, change) } : undefined,
      });
    }
    if (old) keepCopy(target, old, heldFile(this.holding, 'old', this.#steps));
    this.#log({ op: old ? 'replace' : 'add', path, blob: blobId(bytes) });
    fs.renameSync(fresh, target);
  }

  /** If this throws, the holding folder stays, with the files that could not be put back. */
  rollBack(): void {
    undoLogged(this.root, this.holding);
  }

  finish(): void {
    closeHolding(this.holding);
  }

  #makeFolder(folder: string): void {
    if (folder === '' || statEntry(join(this.root, folder))) return;
    this.#makeFolder(folderOf(folder));
    this.#log({ op: 'folder', path: folder });
    makeFolders(join(this.root, folder));
  }

  #log(step: LoggedStep): void {
    fs.appendFileSync(join(this.holding, LOG), `${JSON.stringify(step)}\n`);
    this.#steps++;
  }
}

/** The file stays in its place meanwhile, so that it is never absent. */
function keepCopy(path: string, old: fs.Stats, copy: string): void {
  if (old.isSymbolicLink()) {
    fs.symlinkSync(fs.readlinkSync(path, 'buffer'), copy);
    setOwner(copy, dirname(path), old);
    return;
  }
  try {
    fs.linkSync(path, copy);
  } catch {
    // Not every file system has hard links.
    stageFile(copy, fs.readFileSync(path), dirname(path), { old });
  }
}

/** The mode changes only where the change is about that. Whoever may read an executable may then run it. */
function modeAfter(mode: number, { kind, before }: FileWrite): number {
  const isExecutable = kind === 'executable';
  if (kind === before?.kind || isExecutable === ((mode & 0o100) !== 0)) return mode;
  return (mode & 0o666) | (isExecutable ? (mode & 0o444) >> 2 : 0);
}
