import { getOrCreate, groupBy, lazy } from '../base/collections.js';
import { baseName } from '../base/paths.js';
import type { FileEntry } from './file-reader.js';
import { PathSearch, sortByPath } from './path-search.js';

/** A repository's paths, with look-ups that do not walk the whole list. */
export class FileIndex {
  /** Sorted by path. Folders have no entry. */
  readonly files: readonly FileEntry[];
  readonly #search: PathSearch;
  readonly #children = new Map<string, { files: FileEntry[]; folders: string[] }>();

  constructor(files: FileEntry[]) {
    this.files = sortByPath(files);
    this.#search = new PathSearch(this.files);
  }

  file(path: string): FileEntry | undefined {
    const found = this.files[this.#search.firstFrom(path)];
    return found?.path === path ? found : undefined;
  }

  has(path: string): boolean {
    return this.file(path) !== undefined;
  }

  hasFolder(folder: string): boolean {
    return folder === '' || (this.files[this.#search.firstFrom(`${folder}/`)]?.path.startsWith(`${folder}/`) ?? false);
  }

  /** As a file or as a folder. */
  exists(path: string): boolean {
    return this.has(path) || this.hasFolder(path);
  }

  /** The files directly in `folder`. */
  filesIn(folder: string): readonly FileEntry[] {
    return this.#childrenOf(folder).files;
  }

  /** Whether a file directly in `folder` has such a name. */
  holds(folder: string, name: RegExp): boolean {
    return this.filesIn(folder).some(({ path }) => name.test(baseName(path)));
  }

  /** The paths of the folders directly in `folder`. */
  foldersIn(folder: string): readonly string[] {
    return this.#childrenOf(folder).folders;
  }

  /** The files in `folder` at any depth. */
  filesBelow(folder: string): readonly FileEntry[] {
    return folder === '' ? this.files : this.files.slice(this.#search.firstFrom(`${folder}/`), this.#endOf(folder));
  }

  /** The files with exactly this name, in any folder. */
  named(name: string): readonly FileEntry[] {
    return this.#byName().get(name) ?? [];
  }

  readonly #byName = lazy(() => groupBy(this.files, ({ path }) => baseName(path)));

  #childrenOf(folder: string): { files: FileEntry[]; folders: string[] } {
    return getOrCreate(this.#children, folder, () => {
      const children = { files: [] as FileEntry[], folders: [] as string[] };
      const prefix = folder === '' ? '' : `${folder}/`;
      let index = this.#search.firstFrom(prefix);
      for (let file = this.files[index]; file?.path.startsWith(prefix); file = this.files[index]) {
        const slash = file.path.indexOf('/', prefix.length);
        if (slash < 0) {
          children.files.push(file);
          index++;
        } else {
          const child = file.path.slice(0, slash);
          children.folders.push(child);
          index = this.#endOf(child);
        }
      }
      return children;
    });
  }

  // `0` is the character after `/`.
  #endOf(folder: string): number {
    return this.#search.firstFrom(`${folder}0`);
  }
}
