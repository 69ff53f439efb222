import { SourceText } from '../base/source-text.js';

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
        .replace(/(\*\/\}?|-->)\s*$/, '')
        .replace(/^[\s:–—-]+/, '')
        .trim(),
      line,
      standsAlone: !/\w/.test(source.line(line).slice(0, column - 1)),
    };
  });
}

/** The comments that apply to `line`, or to the whole file if there is no line. */
export function ignoresFor(ignores: readonly InlineIgnore[], line: number | undefined): InlineIgnore[] {
  if (line === undefined) return ignores.filter((ignore) => ignore.line <= HEADER_LINES);
  let top = line;
  while (ignores.some((ignore) => ignore.standsAlone && ignore.line === top - 1)) top--;
  return ignores.filter((ignore) => ignore.line >= top && ignore.line <= line);
}
