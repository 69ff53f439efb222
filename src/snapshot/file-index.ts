import { groupBy, lazy } from '../base/collections.js';
import { baseName } from '../base/paths.js';
import type { FileEntry } from './file-reader.js';
import { PathSearch, sortByPath } from './path-search.js';

interface Children {
  files: FileEntry[];
  /** Of the files. */
  names: string[];
  folders: string[];
  /** The position after the last file at any depth. */
  end: number;
}

const SMALL_FOLDER = 32;

/** A repository's paths, with look-ups that do not walk the whole list. */
export class FileIndex {
  /** Sorted by path. Folders have no entry. */
  readonly files: readonly FileEntry[];
  readonly #search: PathSearch;
  readonly #children = new Map<string, Children>();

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

  /** Their names. */
  namesIn(folder: string): readonly string[] {
    return this.#childrenOf(folder).names;
  }

  /** Whether a file directly in `folder` has such a name. */
  holds(folder: string, name: RegExp): boolean {
    return this.namesIn(folder).some((each) => name.test(each));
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

  #childrenOf(folder: string): Children {
    return this.#children.get(folder) ?? this.#list(folder, folder === '' ? 0 : this.#search.firstFrom(`${folder}/`));
  }

  /** Also lists the small folders in it, as finding the end of one takes longer than that. */
  #list(folder: string, start: number): Children {
    const children: Children = { files: [], names: [], folders: [], end: start };
    const prefix = folder === '' ? '' : `${folder}/`;
    for (let file = this.files[start]; file?.path.startsWith(prefix); file = this.files[children.end]) {
      const slash = file.path.indexOf('/', prefix.length);
      if (slash < 0) {
        children.files.push(file);
        children.names.push(file.path.slice(prefix.length));
        children.end++;
      } else {
        const child = file.path.slice(0, slash);
        const isSmall = !this.files[children.end + SMALL_FOLDER]?.path.startsWith(child);
        children.folders.push(child);
        children.end = isSmall
          ? (this.#children.get(child) ?? this.#list(child, children.end)).end
          : this.#endOf(child);
      }
    }
    this.#children.set(folder, children);
    return children;
  }

  // `0` is the character after `/`.
  #endOf(folder: string): number {
    return this.#search.firstFrom(`${folder}0`);
  }
}
