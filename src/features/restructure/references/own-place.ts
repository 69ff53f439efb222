import { baseName, folderOf, joinPath, resolveInside } from '../../../base/paths.js';
import { blankComments } from '../../../formats/code/spans.js';
import { scriptAt } from '../../../project/import-targets.js';
import { isAtOrBelow, pathAfter } from '../change.js';
import { isInert, isProgram, isScript } from './file-kinds.js';
import { type ReferringFile, type PathReference, relativePath, styledLike } from './reference.js';

const SELF_LOCATION =
  /\b(?:dirname|realpath|readlink)\b.{0,80}\$\{?0|\$\{0[%:]|BASH_SOURCE|%~dp0|\$PSScriptRoot|\$MyInvocation|\b__(?:dirname|filename|file__)\b|import\.meta\.(?:url|dirname|filename)/gi;
/** A path that starts with `./` or `../`, a string that starts so with a backslash, and `'..'`. */
const RELATIVE_PATH =
  /(?<![\w./\\$})-])\.\.?\/[\p{L}\w./@*-]*|(?<=["'`])\.\.?\\+(?![nrt]\b)[\p{L}\w][\p{L}\w.\\-]*|(?<=["'`])\.\.(?=["'`])/gu;
/** `'.'` as what a plain function, which may load modules, is called with. */
const OWN_FOLDER = /(?<=(?<![\w.])\w{1,40}\(\s?["'`])\.(?=["'`])/g;
/** A name with an ending or a folder, which is a path only if there is such a file. */
const BARE_PATH = /(?<![^\s"'`=[,(])[\p{L}\w][\p{L}\w@-]*[./][\p{L}\w./@-]*/gu;

/** What a file that changes folder assumes about where it is. */
export function ownPlace(reading: ReferringFile): PathReference[] {
  const { move, path, newPath, text } = reading;
  if (folderOf(path) === folderOf(newPath) || isInert(path)) return [];
  // Renaming its whole folder leaves its relative paths as they were.
  if (path !== move.from && folderOf(move.from) === folderOf(move.to)) return [];
  if (path.endsWith('.ipynb')) return neighboursOfNotebook(reading);
  const code = blankComments(text, path);
  const located = [...code.matchAll(SELF_LOCATION)].map(({ 0: written, index }) => ({
    start: index,
    end: index + written.length,
    obstacle: 'finds other files from its own place',
  }));
  // A script's relative paths start where it is called from, which does not change.
  return isScript(path, text) ? located : [...located, ...relativePaths(code, reading), ...barePaths(code, reading)];
}

/** Whatever uses such a path may take it from the file's folder, so none that would change its meaning is left. */
function relativePaths(code: string, { project: { snapshot }, move, path, newPath }: ReferringFile): PathReference[] {
  const hasIndex = scriptAt(snapshot, joinPath(folderOf(path), 'index')) !== undefined;
  const found = [...code.matchAll(RELATIVE_PATH), ...(hasIndex ? code.matchAll(OWN_FOLDER) : [])];
  return found.flatMap(({ 0: written, index }): PathReference[] => {
    const plain = written.replace(/\\+/g, '/');
    const [target, later] = [resolveInside(folderOf(path), plain), resolveInside(folderOf(newPath), plain)];
    const wanted = target === undefined ? undefined : pathAfter(move, target);
    if (wanted === undefined ? later === undefined && depthOf(path) === depthOf(newPath) : later === wanted) return [];
    const exists = target !== undefined && (snapshot.exists(target) || scriptAt(snapshot, target) !== undefined);
    // It starts where the program is run from.
    const fromRoot = resolveInside('', plain);
    if (!exists && fromRoot && snapshot.exists(fromRoot)) return [];
    const place = { start: index, end: index + written.length };
    return wanted === undefined || isProgram(path) || plain !== written || !(exists || written.startsWith('..'))
      ? [{ ...place, obstacle: mayStartHere(written) }]
      : [{ ...place, rewritten: styledLike(written, relativePath(folderOf(newPath), wanted)) }];
  });
}

/** Names of files beside it, such as `fixtures/a.json`. */
function barePaths(code: string, { project: { snapshot }, move, path }: ReferringFile): PathReference[] {
  return [...code.matchAll(BARE_PATH)].flatMap(({ 0: written, index }) => {
    const target = resolveInside(folderOf(path), written);
    if (!target || !snapshot.exists(target) || isAtOrBelow(target, move.from)) return [];
    // In a program only a string is a path, and one that is valid from the root starts where the program is run from.
    if (isProgram(path) && (!/["'`]/.test(code.charAt(index - 1)) || snapshot.exists(written))) return [];
    return { start: index, end: index + written.length, obstacle: mayStartHere(written) };
  });
}

const depthOf = (path: string): number => path.split('/').length;

const mayStartHere = (written: string): string => `names "${written}", which may start at its own folder`;

/** A notebook runs in its own folder, so it opens and imports what lies beside it. */
function neighboursOfNotebook({ project: { snapshot }, move, path, text }: ReferringFile): PathReference[] {
  const beside = [...snapshot.filesIn(folderOf(path)).map((file) => file.path), ...snapshot.foldersIn(folderOf(path))];
  const names = new Set(beside.filter((each) => !isAtOrBelow(each, move.from)).map(baseName));
  return [...text.matchAll(/(?<=(import |from )|['"/ ])[\w-]+(?:\.\w+)?/g)].flatMap(
    ({ 0: name, 1: isImport, index }) => {
      const isUsed = isImport
        ? [`${name}.py`, name.replace(/\..*/, '')].some((each) => names.has(each))
        : names.has(name) && (name.includes('.') || text.charAt(index + name.length) === '/');
      return isUsed ? { start: index, end: index + name.length, obstacle: `uses "${name}" from its own folder` } : [];
    },
  );
}
