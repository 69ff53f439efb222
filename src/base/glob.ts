import { braceExpand } from 'minimatch';
import { GovernanceError } from './errors.js';
import { globMatcher, MAX_GLOB_LENGTH } from './glob-pattern.js';
import { fullName, type RepositoryName } from './repository-name.js';
import { count, truncate } from './words.js';

export type Matcher = (value: string) => boolean;

const GLOB_SYNTAX = /[*?[\]{}]/;
const MAX_ALTERNATIVES = 256;
const MAX_EXPANDED_LENGTH = 16_384;
const MAX_QUOTED = 60;

/**
 * Matches repository paths. Globs start at the root, see dot files, and cover everything below a folder that they
 * match unless `below` is false. A later `!glob` takes matches back. An empty list matches nothing.
 * Throws a `GovernanceError` for a glob that is too large.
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
  if (glob.length > MAX_GLOB_LENGTH) refuse(glob, `is longer than ${count(MAX_GLOB_LENGTH, 'character')}`);
  const expanded = braceExpand(glob, { braceExpandMax: MAX_ALTERNATIVES + 1 });
  if (expanded.length > MAX_ALTERNATIVES) refuse(glob, `has more than ${MAX_ALTERNATIVES} alternatives`);
  // `**.js` is how GitHub's own filters say "in any folder".
  const forms = expanded.map((form) => form.replace(/^\*\*(?=\.)/, '**/*'));
  if (forms.join('').length > MAX_EXPANDED_LENGTH) {
    refuse(glob, `expands to more than ${count(MAX_EXPANDED_LENGTH, 'character')}`);
  }
  const matchers = forms.map((form) => globMatcher(form, { below, literalBrackets: true }));
  return (path) => matchers.some((matches) => matches(path)) || literally(path);
}

function refuse(glob: string, fault: string): never {
  throw new GovernanceError(`The glob "${truncate(glob, MAX_QUOTED)}" ${fault}.`, {
    hint: 'Use `*` for the part that varies, or write several shorter globs.',
  });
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

// Not minimatch, as a name's `/`, `[` and `{` are text. It keeps one point to go back to, and so is never exponential.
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
