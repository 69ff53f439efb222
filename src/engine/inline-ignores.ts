import { getOrCreate } from '../base/collections.js';
import { SourceText } from '../base/source-text.js';
import { selects } from '../policy/policy.js';

const MARKER = 'governance-ignore:';
/** A finding about a whole file is covered by a comment this near its top. */
const HEADER_LINES = 10;

export interface InlineIgnore {
  rules: string[];
  reason: string;
  line: number;
  /** The comment has its line to itself, and so applies to the next line that is not such a comment. */
  standsAlone: boolean;
}

const COMMENT = /(#|\/\/|\/\*|<!--|--|;|\*|')\s*governance-ignore:[ \t]*([^\s,]+(?:, ?[\w-]+\/[^\s,]+)*)(.*)/g;

/** The `governance-ignore: RULE[,RULE] reason` comments of a file, in any language's comment syntax. */
export function parseInlineIgnores(text: string): InlineIgnore[] {
  if (!text.includes(MARKER)) return [];
  const source = new SourceText(text);
  return [...text.matchAll(COMMENT)].map(({ 2: rules = '', 3: rest = '', index }) => {
    const { line, column } = source.positionAt(index);
    return {
      rules: rules.split(/, ?/),
      reason: rest
        .trimEnd()
        .replace(/(\*\/\}?|-->)$/, '')
        .replace(/^[\s:–—-]+/, '')
        .trim(),
      line,
      standsAlone: !/\w/.test(source.line(line).slice(0, column - 1)),
    };
  });
}

/** Finds the first comment that names a rule and applies to a line or, if there is no line, to the whole file. */
export type IgnoreFinder = (rule: string, line: number | undefined) => InlineIgnore | undefined;

export function ignoreFinder(ignores: readonly InlineIgnore[]): IgnoreFinder {
  const byLine = new Map(ignores.map((ignore) => [ignore.line, ignore]));
  const header = ignores.filter(({ line }) => line <= HEADER_LINES);
  const names = (rule: string, { rules }: InlineIgnore): boolean => rules.some((selector) => selects(selector, rule));
  // By rule and line: the first comment for the rule in the run of lone comments that ends on that line.
  const runs = new Map<string, Map<number, InlineIgnore>>();
  const runsFor = (rule: string): Map<number, InlineIgnore> =>
    getOrCreate(runs, rule, () => {
      const firsts = new Map<number, InlineIgnore>();
      for (const ignore of ignores.filter(({ standsAlone }) => standsAlone)) {
        const first = firsts.get(ignore.line - 1) ?? (names(rule, ignore) ? ignore : undefined);
        if (first) firsts.set(ignore.line, first);
      }
      return firsts;
    });
  return (rule, line) => {
    if (line === undefined) return header.find((ignore) => names(rule, ignore));
    const own = byLine.get(line);
    return runsFor(rule).get(line - 1) ?? (own && names(rule, own) ? own : undefined);
  };
}
