import * as fs from 'node:fs';
import { join } from 'node:path';
import { folderOf, foldersUpFrom } from '../../base/paths.js';
import { statEntry } from '../../snapshot/disk-reader.js';
import type { FileWrite } from '../change.js';

const HOLDING_PREFIX = '.governance-';

/** The holding folders in `root`: those of running transactions, and those that a killed one left. */
export function holdingFolders(root: string): string[] {
  const isHeld = (name: string): boolean => /^(\d+|\.gitignore)$/.test(name);
  return fs
    .readdirSync(root, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name.slice(0, -6) === HOLDING_PREFIX)
    .map(({ name }) => name)
    .filter((name) => fs.readdirSync(join(root, name)).every(isHeld));
}

/** Edits of a folder that can be undone: old files are set aside, not destroyed, until `finish`. */
export class Transaction {
  /** Inside the root, because a rename cannot cross file systems. */
  readonly holding: string;
  readonly #undo: (() => void)[] = [];
  #held = 0;

  constructor(
    private readonly root: string,
    private readonly hasSymlinks: boolean,
  ) {
    this.holding = fs.mkdtempSync(join(root, HOLDING_PREFIX));
    fs.writeFileSync(join(this.holding, '.gitignore'), '*\n');
  }

  delete(path: string): void {
    this.#move(join(this.root, path), this.#spareName());
  }

  /** Removes the folders above `path` that are now empty. */
  prune(path: string): void {
    for (const folder of foldersUpFrom(folderOf(path)).slice(0, -1)) {
      const target = join(this.root, folder);
      if (!statEntry(target)) continue;
      if (fs.readdirSync(target).length > 0) return;
      this.#move(target, this.#spareName());
    }
  }

  write({ path, bytes, kind }: FileWrite): void {
    const [target, fresh] = [join(this.root, path), this.#spareName()];
    const old = statEntry(target);
    if (kind === 'symlink' && this.hasSymlinks) fs.symlinkSync(bytes, fresh);
    else {
      fs.writeFileSync(fresh, bytes, { mode: kind === 'executable' ? 0o777 : 0o666 });
      if (old?.isFile()) fs.chmodSync(fresh, permissionsFor(old.mode, kind === 'executable'));
    }
    if (old) this.delete(path);
    else this.#makeFolder(folderOf(path));
    this.#move(fresh, target);
  }

  /** If this throws, the holding folder stays, with the files that could not be put back. */
  rollBack(): void {
    for (const step of this.#undo.toReversed()) step();
    this.finish();
  }

  finish(): void {
    fs.rmSync(this.holding, { recursive: true, force: true });
  }

  #makeFolder(folder: string): void {
    const target = join(this.root, folder);
    if (statEntry(target)) return;
    this.#makeFolder(folderOf(folder));
    fs.mkdirSync(target);
    this.#undo.push(() => {
      fs.rmdirSync(target);
    });
  }

  #move(from: string, to: string): void {
    fs.renameSync(from, to);
    this.#undo.push(() => {
      fs.renameSync(to, from);
    });
  }

  #spareName(): string {
    return join(this.holding, String(this.#held++));
  }
}

/** A private file stays private; whoever may read an executable may run it. */
function permissionsFor(old: number, isExecutable: boolean): number {
  return (old & 0o666) | (isExecutable ? (old & 0o444) >> 2 : 0);
}
