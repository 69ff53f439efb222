import picomatch from 'picomatch/posix.js';
import { fullName, type RepositoryName } from './repository-name.js';

export type Matcher = (value: string) => boolean;

const GLOB_SYNTAX = /[*?[\]{}]/;

/**
 * Matches repository paths. Globs start at the root, see dot files, and cover everything below a folder that they
 * match unless `below` is false. A later `!glob` takes matches back. An empty list matches nothing.
 */
export function pathMatcher(globs: readonly string[], { below = true } = {}): Matcher {
  const tests = globs.map((glob) => {
    const negated = glob.startsWith('!');
    return { negated, matches: onePathMatcher(glob.slice(negated ? 1 : 0).replace(/^\.?\/|\/$/g, ''), below) };
  });
  return (path) => tests.findLast(({ matches }) => matches(path))?.negated === false;
}

function onePathMatcher(glob: string, below: boolean): Matcher {
  const literally: Matcher = (path) => path === glob || (below && path.startsWith(`${glob}/`));
  if (glob === '') return () => false;
  if (!GLOB_SYNTAX.test(glob)) return literally;
  // Parentheses are part of many folder names and never a group here.
  const escaped = glob.replace(/(?<!\\)[()]/g, '\\$&');
  const expressions = (below ? [escaped, `${escaped}/**/*`] : [escaped]).map((form) =>
    picomatch.makeRe(form, { dot: true, noextglob: true, nonegate: true, posix: true, flags: 's' }),
  );
  return (path) => literally(path) || expressions.some((expression) => expression.test(path));
}

/** Matches names that are not paths, such as jobs, rules and repositories: `*` is any text and `?` one character. */
export function nameMatcher(patterns: readonly string[], { ignoreCase = false } = {}): Matcher {
  const fold = (text: string): string => (ignoreCase ? text.toLowerCase() : text);
  const folded = patterns.map(fold);
  return (name) => folded.some((pattern) => matchesWildcards(pattern, fold(name)));
}

/** A glob with a slash is held against `OWNER/REPO`, any other against `REPO`. Case is ignored, as GitHub does. */
export function repositoryMatcher(globs: readonly string[]): (name: RepositoryName) => boolean {
  const matches = nameMatcher(
    globs.map((glob) => (glob.includes('/') ? glob : `*/${glob}`)),
    { ignoreCase: true },
  );
  return (name) => matches(fullName(name));
}

// Keeps one point to go back to, where a regular expression could take exponential time.
function matchesWildcards(pattern: string, name: string): boolean {
  let inPattern = 0;
  let inName = 0;
  let star: { inPattern: number; inName: number } | undefined;
  while (inName < name.length) {
    const wanted = pattern[inPattern];
    if (wanted === '*') star = { inPattern: ++inPattern, inName };
    else if (wanted === '?' || wanted === name[inName]) [inPattern, inName] = [inPattern + 1, inName + 1];
    else if (star) [inPattern, inName] = [star.inPattern, ++star.inName];
    else return false;
  }
  return /^\**$/.test(pattern.slice(inPattern));
}
