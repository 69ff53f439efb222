// Glob libraries give regular expressions that retry every split between stars, in exponential time. Here each star
// but the last keeps the first place where the text after it fits, which loses no match.

export const MAX_GLOB_LENGTH = 1024;

export interface GlobOptions {
  /** Also matches everything below a folder that it matches. */
  below?: boolean;
  /** `[slug]` also matches itself, as frameworks name folders so. */
  literalBrackets?: boolean;
}

const TOKEN = /\*+|\[[!^]?(?:\]|(?!\]))(?:\[:[a-z]+:\]|\\.|(?!\[:[a-z]+:\])[^\]\\])*\]|\\?./gsu;
const CLASS_MEMBER = /\[:([a-z]+):\]|\\?(.)(?:-\\?(.))?/gsu;
const NAMED_CLASSES = new Map([
  ['alnum', 'a-zA-Z0-9'],
  ['alpha', 'a-zA-Z'],
  ['blank', ' \\t'],
  ['cntrl', '\\0-\\x1f\\x7f'],
  ['digit', '0-9'],
  ['graph', '!-~'],
  ['lower', 'a-z'],
  ['print', ' -~'],
  ['punct', '!-/:-@\\[-`{-~'],
  ['space', ' \\t-\\r'],
  ['upper', 'A-Z'],
  ['xdigit', '0-9a-fA-F'],
]);

/** Matches what any of `globs` does. They know `*`, `**`, `?`, `[a-z]` and `\`; `a/**` matches `a` too. */
export function globExpression(globs: readonly string[], { below, literalBrackets }: GlobOptions = {}): RegExp {
  let groups = 0;
  /** `parts` with a `gap` between each two. A lookahead is never re-entered, so what it captured is final. */
  const joined = (parts: string[], gap: string): string =>
    parts.reduce((source, part, index) =>
      index === parts.length - 1
        ? `${source}${gap}${part}`
        : `${source}(?=(?<g${++groups}>${gap}?${part}))\\k<g${groups}>`,
    );
  const segmentSource = (segment: string): string => {
    const parts = splitAt(segment.match(TOKEN) ?? [], (token) => token.startsWith('*'));
    const pieces = parts.map((tokens) => tokens.map((token) => tokenSource(token, literalBrackets)).join(''));
    return `(?=[^/])${joined(pieces, '[^/]*')}(?:/|$)`;
  };
  const sources = globs.map((glob) => {
    const segments = glob.split('/').filter((segment) => segment !== '');
    const runs = splitAt(segments, (segment) => /^\*{2,}$/.test(segment)).map((run) => run.map(segmentSource).join(''));
    const isOpen = below === true || runs.at(-1) === '';
    const source = joined(
      runs.filter((run, index) => index === 0 || run !== ''),
      '(?:[^/]*/)*',
    );
    return isOpen ? source : `${source}$`;
  });
  return new RegExp(`^(?:${sources.join('|')})`, 'u');
}

function splitAt(items: string[], isSeparator: (item: string) => boolean): string[][] {
  const groups: string[][] = [[]];
  for (const item of items) {
    if (isSeparator(item)) groups.push([]);
    else groups.at(-1)?.push(item);
  }
  return groups;
}

function tokenSource(token: string, literalBrackets = false): string {
  if (token === '?') return '[^/]';
  if (token.length === 1 || !token.startsWith('[')) return escaped(token.replace(/^\\(?=.)/su, ''));
  const isNegated = /^\[[!^]/.test(token);
  const members = [...token.slice(isNegated ? 2 : 1, -1).matchAll(CLASS_MEMBER)].map(([, name, from = '', to]) => {
    if (name !== undefined) return NAMED_CLASSES.get(name) ?? '';
    const isRange = to !== undefined && (from.codePointAt(0) ?? 0) < (to.codePointAt(0) ?? 0);
    return isRange ? `${escaped(from)}-${escaped(to)}` : escaped(from);
  });
  const set = `[${isNegated ? '^' : ''}${members.join('')}]`;
  // The two choices start differently, so that only one is ever tried.
  return literalBrackets ? `(?:${escaped(token)}|(?!${escaped(token)}|/)${set})` : `(?!/)${set}`;
}

const escaped = (text: string): string =>
  text.replace(/\W/gu, (mark) => `\\u{${mark.codePointAt(0)?.toString(16) ?? ''}}`);
