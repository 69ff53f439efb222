import { baseName, folderOf, isInside, resolveInside } from '../../../base/paths.js';
import type { Import } from '../../../formats/code/imports.js';
import { blankComments } from '../../../formats/code/spans.js';
import { blankOut } from '../../../formats/markdown.js';
import { scriptAt } from '../../../project/import-targets.js';
import { isAtOrBelow, pathAfter } from '../change.js';
import { type PathReference, type ReferringFile, relativePath, withDot } from './reference.js';

/** Calls that resolve their argument as an import does. */
const LIKE_IMPORT =
  /\b(?:(?:jest|vi)\.\w*(?:[mM]ock|Actual)\w*|require\.resolve|import\.meta\.resolve)(?:<[^\n;]{0,200}?>)?\(\s*["']([^"'\n]+)["']/dg;

/** Comments that the compiler reads. */
const IN_COMMENT = /(?:[{<|]\s*(?:typeof )?import\(|@import .*? from |<reference path=)["'](\.[^"'\n]*)["']/dg;

const MDX_IMPORT = /^(?:import|export) (?:[^"'\n]* from )?["']([^"'\n]+)["']/dgm;

const importOf = ({ 1: specifier = '', indices }: RegExpExecArray): Import => ({
  syntax: 'javascript',
  specifier,
  start: indices?.[1]?.[0] ?? 0,
});

export const importLikeCalls = ({ text, path }: ReferringFile): Import[] =>
  [...blankComments(text, path).matchAll(LIKE_IMPORT), ...text.matchAll(IN_COMMENT)].map(importOf);

/** Those in code blocks are examples. */
export const importsOfMdx = (text: string): Import[] =>
  [...blankOut(text, { code: true }).matchAll(MDX_IMPORT)].map(importOf);

/** Undefined unless the import is relative. */
export function scriptImport(reading: ReferringFile, imported: Import): PathReference | undefined {
  const { move, path, newPath, resolveBefore, resolveAfter } = reading;
  const target = resolveBefore(path, imported);
  if (target === undefined) return undefined;
  const wanted = pathAfter(move, target);
  const [bare = '', query = ''] = imported.specifier.split(/(?=\?)/);
  const place = { start: imported.start, end: imported.start + imported.specifier.length };
  const leadsThere = (specifier: string): boolean => resolveAfter(newPath, { ...imported, specifier }) === wanted;
  if (leadsThere(bare)) return place;
  const specifier = spellingsOf(wanted, target, resolveInside(folderOf(path), bare) ?? target)
    .map((spelling) => withDot(relativePath(folderOf(newPath), spelling)))
    .find(leadsThere);
  return specifier === undefined || /["'`]/.test(specifier)
    ? { ...place, obstacle: `imports "${bare}", which would lead to another file` }
    : { ...place, rewritten: specifier + query };
}

/** In the style in which the old target was `written`: by its folder, with no ending, or as `.js` for `.ts`. */
export function spellingsOf(wanted: string, target: string, written: string): string[] {
  const withoutEnding = (path: string): string => path.replace(/(\.d)?\.\w+$/, '');
  const stem = withoutEnding(wanted);
  if (written === target) return [wanted];
  if (written === folderOf(target)) return baseName(stem) === 'index' ? [folderOf(wanted), stem] : [stem];
  return [stem + written.slice(withoutEnding(target).length), wanted];
}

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
