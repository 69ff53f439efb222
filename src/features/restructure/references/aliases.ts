import { isInside } from '../../../base/paths.js';
import type { Import } from '../../../formats/code/imports.js';
import { scriptAt } from '../../../project/import-targets.js';
import { isAtOrBelow, pathAfter } from '../change.js';
import type { ReferringFile, PathReference } from './reference.js';
import { spellingsOf } from './script-imports.js';

/** An import through `paths` or `baseUrl` of tsconfig.json. It keeps its alias, so the file must stay within that. */
export function aliasedImport(reading: ReferringFile, { specifier, start }: Import): PathReference | undefined {
  const { project, after, move, path, newPath, expandAlias } = reading;
  if (specifier.startsWith('.')) return undefined;
  const written = expandAlias(path, specifier).find((each) => scriptAt(project.snapshot, each) !== undefined);
  const target = written === undefined ? undefined : scriptAt(project.snapshot, written);
  const place = { start, end: start + specifier.length };
  // No file imports itself, so `redis` in redis.js is a package.
  if (written === undefined || target === undefined) return path === move.from ? place : undefined;
  const wanted = pathAfter(move, target);
  const leadsThere = (each: string): boolean =>
    expandAlias(newPath, each)
      .map((expanded) => scriptAt(after, expanded))
      .find((file) => file !== undefined) === wanted;
  const { alias, folder } = splitAlias(specifier, written);
  // Where the alias itself names what moves, the settings are what needs the edit.
  if (leadsThere(specifier) || isAtOrBelow(folder, move.from)) return place;
  const rewritten = spellingsOf(wanted, target, written)
    .filter((spelling) => isInside(spelling, folder))
    .map((spelling) => [...alias, spelling.slice(folder === '' ? 0 : folder.length + 1)].join('/'))
    .find(leadsThere);
  return rewritten === undefined || /["'`]/.test(rewritten)
    ? { ...place, obstacle: `imports "${specifier}", and its alias would no longer reach the file` }
    : { ...place, rewritten };
}

/** What is left of each once the end that they share is taken off: `@` and `src`, of `@/db` and `src/db`. */
function splitAlias(specifier: string, path: string): { alias: string[]; folder: string } {
  const [alias, folder] = [specifier.split('/'), path.split('/')];
  while (alias.length > 0 && alias.at(-1) === folder.at(-1)) {
    alias.pop();
    folder.pop();
  }
  return { alias, folder: folder.join('/') };
}
