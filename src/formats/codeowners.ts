import type { Matcher } from '../base/glob.js';
import { folderOf } from '../base/paths.js';
import { gitPatternMatcher } from './git-pattern.js';

/** GitHub ignores a larger file. */
export const MAX_CODEOWNERS_BYTES = 3 * 1024 * 1024;

export interface CodeownersRule {
  line: number;
  column: number;
  pattern: string;
  /** Empty for a line that clears ownership. */
  owners: string[];
  matches: Matcher;
  /** Every path that it matches is this folder or below it. */
  folder: string;
}

export interface CodeownersError {
  line: number;
  column: number;
  length: number;
  message: string;
  fix: string;
}

export interface Codeowners {
  /** Without invalid lines, which GitHub skips. */
  rules: CodeownersRule[];
  errors: CodeownersError[];
}

const OWNER = /^(@[a-z\d][\w-]*(\/[\w.-]+)?|[^@\s,]+@[a-z\d-]+(\.[a-z\d-]+)+)$/i;

/** What .gitignore allows and CODEOWNERS does not. */
const PATTERN_FAULTS: [RegExp, message: string, fix: string][] = [
  [
    /^!/,
    'GitHub does not support negation with `!`',
    'To clear ownership, put the pattern on a later line with no owner.',
  ],
  [/^\\#/, 'GitHub does not support escaping `#`', 'Match the name with `?` or `*`.'],
  [
    /(?<!\\)[[\]]/,
    'GitHub supports neither `[ ]` ranges nor sections',
    'Write one line for each name, or use `?` or `*`.',
  ],
  [/^@[\w-]+(\/[\w-]+)?$/, 'The line has an owner but no pattern', 'Start the line with a pattern, such as `*`.'],
  [/\*{3}/, 'A pattern cannot have three stars in a row', 'Use `*` or `**`.'],
];

export function parseCodeowners(text: string): Codeowners {
  const parsed: Codeowners = { rules: [], errors: [] };
  text.split('\n').forEach((content, index) => {
    const words = [...content.matchAll(/(?:\\.|\S)+/g)].map(({ 0: word, index: offset }) => ({
      word,
      line: index + 1,
      column: offset + 1,
      length: word.length,
    }));
    const comment = words.findIndex(({ word }) => word.startsWith('#'));
    const [first, ...owners] = comment < 0 ? words : words.slice(0, comment);
    if (!first) return;
    const { word: pattern, ...at } = first;
    // `@types/node @acme/web` names a real folder.
    const [, message, fix] =
      PATTERN_FAULTS.find(([fault]) => fault.test(pattern) && !(pattern.startsWith('@') && owners.length > 0)) ?? [];
    const badOwner = owners.find(({ word }) => !OWNER.test(word));
    if (message !== undefined && fix !== undefined) parsed.errors.push({ ...at, message, fix });
    else if (badOwner) {
      const { word, ...where } = badOwner;
      parsed.errors.push({
        ...where,
        message: `\`${word}\` is not an owner`,
        fix: 'Write @user, @org/team or an email address, separated by spaces. Escape a space in the pattern as `\\ `.',
      });
    } else
      parsed.rules.push({
        line: at.line,
        column: at.column,
        pattern,
        owners: owners.map(({ word }) => word),
        ...compile(pattern),
      });
  });
  return parsed;
}

/** The last matching line decides. */
export const ownersOf = ({ rules }: Codeowners, path: string): string[] =>
  rules.findLast(({ matches }) => matches(path))?.owners ?? [];

function compile(pattern: string): Pick<CodeownersRule, 'matches' | 'folder'> {
  const body = pattern.replace(/^\/|\/$/g, '');
  if (body === '') return { matches: () => false, folder: '' };
  const isAnchored = pattern.startsWith('/') || body.includes('/');
  const glob = isAnchored ? body : `**/${body}`;
  const literalPart = glob.replace(/[*?\\].*/s, '');
  return {
    // `docs/*` stops at the files of `docs`, unlike in .gitignore; `docs/` needs something below it.
    matches: gitPatternMatcher(pattern.endsWith('/') ? `/${glob}/*` : `/${glob}`, { below: !pattern.endsWith('/*') }),
    folder: literalPart === glob ? glob : folderOf(literalPart),
  };
}
