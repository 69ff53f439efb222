import { GovernanceError } from './errors.js';
import { globExpression, MAX_GLOB_LENGTH } from './glob-pattern.js';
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
  // `**.js` is how GitHub's own filters say "in any folder".
  const forms = expandBraces(glob).map((form) => form.replace(/^\*\*(?=\.)/, '**/*'));
  if (forms.join('').length > MAX_EXPANDED_LENGTH) {
    refuse(glob, `expands to more than ${count(MAX_EXPANDED_LENGTH, 'character')}`);
  }
  const expression = globExpression(forms, { below, literalBrackets: true });
  return (path) => expression.test(path) || literally(path);
}

function refuse(glob: string, fault: string): never {
  throw new GovernanceError(`The glob "${truncate(glob, MAX_QUOTED)}" ${fault}.`, {
    hint: 'Use `*` for the part that varies, or write several shorter globs.',
  });
}

function expandBraces(glob: string): string[] {
  const expanded: string[] = [];
  const waiting = [glob];
  for (let next = waiting.pop(); next !== undefined; next = waiting.pop()) {
    const forms = expandOnce(next);
    if (forms) waiting.push(...forms);
    else expanded.push(next);
    if (expanded.length + waiting.length > MAX_ALTERNATIVES) {
      refuse(glob, `has more than ${MAX_ALTERNATIVES} alternatives`);
    }
  }
  return expanded;
}

/** One form for each choice of an outermost `{a,b}` or `{1..3}`. Any other brace is text. */
function expandOnce(glob: string): string[] | undefined {
  const open: number[][] = [];
  let outermost: { start: number; end: number; choices: string[] } | undefined;
  for (const { 0: mark, index } of glob.matchAll(/\\.|[{},]/gs)) {
    if (mark === '{') open.push([index]);
    else if (mark === ',') open.at(-1)?.push(index);
    else if (mark === '}') {
      const cuts = open.pop() ?? [];
      const parts = cuts.map((cut, at) => glob.slice(cut + 1, cuts[at + 1] ?? index));
      const choices = parts.length > 1 ? parts : rangeOf(parts[0] ?? '');
      if (choices) outermost = { start: cuts[0] ?? 0, end: index + 1, choices };
    }
  }
  if (!outermost) return undefined;
  const { start, end, choices } = outermost;
  return choices.map((choice) => glob.slice(0, start) + choice + glob.slice(end));
}

function rangeOf(text: string): string[] | undefined {
  if (/^[a-z]\.\.[a-z]$/i.test(text)) return [`[${text.replace('..', '-')}]`];
  const [, from, to] = /^(\d+)\.\.(\d+)$/.exec(text) ?? [];
  if (from === undefined || Number(to) < Number(from)) return undefined;
  const length = Math.min(Number(to) - Number(from), MAX_ALTERNATIVES) + 1;
  return Array.from({ length }, (_, step) => String(Number(from) + step).padStart(from.length, '0'));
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
