import { getOrCreate } from '../base/collections.js';
import type { Matcher } from '../base/glob.js';
import { folderOf, foldersUpFrom } from '../base/paths.js';
import { gitPatternMatcher } from './git-pattern.js';

interface IgnoreLine {
  negated: boolean;
  foldersOnly: boolean;
  matches: Matcher;
}

/** The .gitignore files of a tree, each applying below its own folder as in git. */
export class IgnoreRules {
  readonly #byFolder = new Map<string, IgnoreLine[]>();
  readonly #ignoredFolders = new Map<string, boolean>();

  add(folder: string, text: string): this {
    this.#byFolder.set(folder, text.split('\n').flatMap(parseLine));
    this.#ignoredFolders.clear();
    return this;
  }

  /** End a folder's path with `/`. */
  ignores(path: string): boolean {
    return path.endsWith('/') ? this.#ignoresFolder(path.slice(0, -1)) : this.#decide(path, false);
  }

  #ignoresFolder(folder: string): boolean {
    return folder !== '' && getOrCreate(this.#ignoredFolders, folder, () => this.#decide(folder, true));
  }

  #decide(path: string, isFolder: boolean): boolean {
    // Git never looks inside an ignored folder, so nothing there can be taken back.
    if (this.#ignoresFolder(folderOf(path))) return true;
    for (const folder of foldersUpFrom(folderOf(path))) {
      const relative = folder === '' ? path : path.slice(folder.length + 1);
      const line = this.#byFolder
        .get(folder)
        ?.findLast(({ foldersOnly, matches }) => (isFolder || !foldersOnly) && matches(relative));
      if (line) return !line.negated;
    }
    return false;
  }
}

function parseLine(content: string): IgnoreLine[] {
  let end = content.length - (content.endsWith('\r') ? 1 : 0);
  while (content[end - 1] === ' ' && content[end - 2] !== '\\') end--;
  if (end === 0 || content.startsWith('#')) return [];
  const [negated, foldersOnly] = [content.startsWith('!'), content[end - 1] === '/'];
  const pattern = content.slice(negated ? 1 : 0, foldersOnly ? end - 1 : end);
  return [{ negated, foldersOnly, matches: gitPatternMatcher(pattern) }];
}
