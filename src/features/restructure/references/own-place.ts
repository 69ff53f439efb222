import { baseName, folderOf, resolveInside } from '../../../base/paths.js';
import { blankComments } from '../../../formats/code/spans.js';
import { isAtOrBelow, pathAfter } from '../change.js';
import { isInert, isProgram, isScript } from './file-kinds.js';
import { type ReferringFile, type PathReference, relativePath, styledLike } from './reference.js';

const SELF_LOCATION =
  /\b(?:dirname|realpath|readlink)\b.{0,80}\$\{?0|\$\{0[%:]|BASH_SOURCE|%~dp0|\$PSScriptRoot|\$MyInvocation|\b__(?:dirname|filename|file__)\b|import\.meta\.(?:url|dirname|filename)/gi;
const RELATIVE_PATH = /(?<![\w./$})-])\.\.?\/[\w./@*-]*/g;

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
  return isScript(path, text) ? located : [...located, ...relativePaths(code, reading)];
}

function relativePaths(code: string, { project, move, path, newPath }: ReferringFile): PathReference[] {
  return [...code.matchAll(RELATIVE_PATH)].flatMap(({ 0: written, index }): PathReference[] => {
    const target = resolveInside(folderOf(path), written);
    if (target === undefined || !(written.startsWith('..') || project.snapshot.exists(target))) return [];
    const wanted = pathAfter(move, target);
    if (resolveInside(folderOf(newPath), written) === wanted) return [];
    const place = { start: index, end: index + written.length };
    return isProgram(path)
      ? [{ ...place, obstacle: `names "${written}", which may start at its own folder` }]
      : [{ ...place, rewritten: styledLike(written, relativePath(folderOf(newPath), wanted)) }];
  });
}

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
