import ignore, { type Ignore } from 'ignore';
import { folderOf, foldersUpFrom } from '../base/paths.js';

/** The .gitignore files of a tree, each applying below its own folder as in git. */
export class IgnoreRules {
  readonly #byFolder = new Map<string, Ignore>();

  add(folder: string, text: string): this {
    this.#byFolder.set(folder, ignore({ ignorecase: false, allowRelativePaths: true }).add(text));
    return this;
  }

  /** End a folder's path with `/`. */
  ignores(path: string): boolean {
    for (const folder of foldersUpFrom(folderOf(path.replace(/\/$/, '')))) {
      const verdict = this.#byFolder.get(folder)?.test(folder === '' ? path : path.slice(folder.length + 1));
      if (verdict?.ignored || verdict?.unignored) return verdict.ignored;
    }
    return false;
  }
}
