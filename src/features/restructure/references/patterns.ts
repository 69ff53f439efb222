import { attempt } from '../../../base/attempt.js';
import { GovernanceError } from '../../../base/errors.js';
import { type Matcher, pathMatcher } from '../../../base/glob.js';
import { folderOf, resolveInside } from '../../../base/paths.js';
import { SourceText } from '../../../base/source-text.js';
import { blankComments } from '../../../formats/code/spans.js';
import { isAtOrBelow, type PathMove } from '../change.js';
import { isInert, isLockfile, isPatternList } from './file-kinds.js';

/** A way to name files without spelling them out. */
export interface FilePattern {
  path: string;
  line: number;
  written: string;
  /** From the root. */
  glob: string;
  /** The program picks the file while it runs. */
  computed: boolean;
  matches: Matcher;
}

const GLOB = /(?<![^\s"'`=[,(])[\w./{},-]{0,120}\*[\w./{},*-]{0,120}/g;
const TEMPLATE_IMPORT = /\b(?:import|require)\s*\(\s*`(\.\.?\/[^`$]*)\$\{(?:[^`\n]*\}([\w./-]*)`)?/g;
const JOINED_IMPORT =
  /\b(?:import|require)\s*\(\s*["'](\.\.?\/[^"']*)["']\s*\+(?:[^()\n]*\+\s*["']([\w./-]*)["']\s*\))?/g;
const FOLDER_LOADER = /\brequire\.context\(\s*["']([^"']+)|\breaddir(?:Sync)?\(\s*__dirname\s*[,)]|\biter_modules\(/g;
const PYTHON_LOADER = /\b(?:import_module|__import__)\(\s*f?["'](\w[\w.]*)\.(?:\{|%s|["']\s*\+)/g;

export function patternsIn(path: string, text: string): FilePattern[] {
  if (isInert(path) || isLockfile(path)) return [];
  if (!/\*[./]|\/\*|\w\*|\$\{|require|readdir|iter_modules|import[_(]/.test(text)) return [];
  const code = blankComments(text, path);
  const source = new SourceText(text);
  const pattern = (
    { 0: written, index }: RegExpExecArray,
    glob: string | undefined,
    computed: boolean,
  ): FilePattern[] => {
    if (glob === undefined) return [];
    let matcher: Matcher | undefined;
    const matches: Matcher = (file) => (matcher ??= matcherOf(glob, computed))(file);
    return [{ path, line: source.positionAt(index).line, written, glob, computed, matches }];
  };
  const isSpecific = (glob: string): boolean =>
    /[a-z]/i.test(glob) && /[./]/.test(glob) && (glob.includes('/') || !isPatternList(path));
  // In `"@/*": ["src/*"]`, the star takes folders too, and the imports themselves are followed.
  const isAliasTarget = (index: number): boolean =>
    /[jt]sconfig[^/]*$/.test(path) && /\*"\s*:\s*\[[^\]]*$/.test(code.slice(Math.max(0, index - 200), index));
  const [own, globBase] = [folderOf(path), path.startsWith('.github/') ? '' : folderOf(path)];
  return [
    ...[...code.matchAll(GLOB)]
      .filter(({ 0: glob, index }) => isSpecific(glob) && !isAliasTarget(index))
      .flatMap((match) => pattern(match, resolveInside(globBase, match[0].replace(/^\/|,$/g, '')), false)),
    ...[...code.matchAll(TEMPLATE_IMPORT), ...code.matchAll(JOINED_IMPORT)].flatMap((match) =>
      pattern(match, resolveInside(own, computedGlob(match[1] ?? '', match[2] ?? '')), true),
    ),
    ...[...code.matchAll(PYTHON_LOADER)].flatMap((match) =>
      pattern(match, `**/${match[1]?.replaceAll('.', '/') ?? ''}/*`, true),
    ),
    ...[...code.matchAll(FOLDER_LOADER)].flatMap((match) =>
      pattern(match, resolveInside(own, `${match[1] ?? '.'}/*`), true),
    ),
  ];
}

/** Text that only looks like a glob may be past the limits for one, which is no reason to stop. */
function matcherOf(glob: string, below: boolean): Matcher {
  const matcher = attempt(() => pathMatcher([glob], { below }), GovernanceError);
  return matcher instanceof GovernanceError ? () => false : matcher;
}

/** The computed part may hold folders, and the ending may be left out or be that of the compiled file. */
function computedGlob(start: string, end: string): string {
  const name = /\/([^/]+)$/.exec(end)?.[1];
  return name === undefined ? `${start}*` : `${start}*/**/${name.replace(/\.[cm]?js$/, '')}{,.*}`;
}

/** The patterns that find a file today and would not afterwards. Those that spell out what moves are rewritten instead. */
export function lostPatterns(
  patterns: readonly FilePattern[],
  move: PathMove,
  files: readonly PathMove[],
): FilePattern[] {
  return patterns.filter(({ path, glob, computed, matches }) => {
    if (isAtOrBelow(glob, move.from) && !computed) return false;
    // A loader that moves together with what it loads still finds it.
    if (computed && isAtOrBelow(path, move.from) && isAtOrBelow(glob, move.from)) return false;
    return files.some(({ from, to }) => matches(from) && (computed ? !isInert(from) : !matches(to)));
  });
}
