import { countLeading, getOrCreate, memoize } from '../../base/collections.js';
import { type Delimiter, type Language, languageOf } from './languages.js';

/** The inside of a comment or literal. The delimiters lie between `outerStart` and `start`, and `end` and `outerEnd`. */
export interface Span {
  kind: Delimiter['kind'];
  raw: boolean;
  outerStart: number;
  start: number;
  end: number;
  outerEnd: number;
}

const openersOf = memoize(({ delimiters }: Language) => {
  const any = delimiters.map(({ open }) => `(${open.source})`).join('|');
  return { plain: new RegExp(any, 'g'), withBraces: new RegExp(`${any}|[{}]`, 'g') };
});

/** The comments and literals of `text`, in order, found in one pass. It knows no shell heredocs and no JSX text. */
export function spansOf(text: string, language: Language): Span[] {
  const { plain, withBraces } = openersOf(language);
  const spans: Span[] = [];
  // For each open brace inside `${ }`, the literal that its closing brace resumes, if any.
  const braces: (Delimiter | undefined)[] = [];
  for (let at = 0; ;) {
    const openers = braces.length > 0 ? withBraces : plain;
    openers.lastIndex = at;
    const match = openers.exec(text);
    if (!match) return spans;
    at = openers.lastIndex;
    if (match[0] === '{') braces.push(undefined);
    const delimiter = match[0] === '}' ? braces.pop() : language.delimiters.find((_, index) => match[index + 1]);
    if (!delimiter) continue;
    const close = typeof delimiter.close === 'string' ? delimiter.close : delimiter.close(match[0]);
    const [end, closedBy] = findEnd(text, at, delimiter, close);
    const outerEnd = end + closedBy.length;
    spans.push({
      kind: delimiter.kind,
      raw: delimiter.raw ?? false,
      outerStart: match.index,
      start: at,
      end,
      outerEnd,
    });
    if (closedBy === '${') braces.push(delimiter);
    at = outerEnd;
  }
}

const plainRuns = new Map<string, RegExp>();

/** Matches up to the next character that could end or interrupt a span. */
function plainRunBefore(close: string): RegExp {
  const first = close.charCodeAt(0).toString(16).padStart(4, '0');
  return getOrCreate(plainRuns, first, () => new RegExp(`[^\\n\\\\$[\\]\\u${first}]*`, 'y'));
}

function findEnd(text: string, from: number, delimiter: Delimiter, close: string): [end: number, closedBy: string] {
  const plainRun = plainRunBefore(close);
  let inClass = false;
  for (let at = from; at < text.length; at++) {
    plainRun.lastIndex = at;
    plainRun.test(text);
    at = plainRun.lastIndex;
    const character = text[at];
    if (character === '\n' && !delimiter.multiline) return [at, ''];
    if (character === close[0] && !inClass && text.startsWith(close, at)) return [at, close];
    if (character === '\\' && !delimiter.raw) at++;
    else if (character === '$' && delimiter.interpolates && text[at + 1] === '{') return [at, '${'];
    else if (delimiter.kind === 'regex' && (character === '[' || character === ']')) inClass = character === '[';
  }
  return [text.length, ''];
}

/** The span that holds `offset`. */
export function spanAt(spans: readonly Span[], offset: number): Span | undefined {
  const span = spans[countLeading(spans.length, (index) => (spans[index]?.outerEnd ?? 0) <= offset)];
  return span && span.outerStart <= offset ? span : undefined;
}

/** `text` with spaces for its comments, so that offsets and lines stay. The language is told from `path`. */
export const blankComments = (text: string, path: string): string => blank(text, path, ['comment']);

/** As `blankComments`, and with nothing but spaces between quotes. */
export const blankCommentsAndStrings = (text: string, path: string): string =>
  blank(text, path, ['comment', 'string', 'regex']);

function blank(text: string, path: string, kinds: Span['kind'][]): string {
  const language = languageOf(path);
  let result = '';
  for (const span of language ? spansOf(text, language) : []) {
    if (!kinds.includes(span.kind)) continue;
    const [start, end] = span.kind === 'comment' ? [span.outerStart, span.outerEnd] : [span.start, span.end];
    result +=
      text.slice(result.length, start) + text.slice(start, end).replace(/[^\n]+/g, (run) => ' '.repeat(run.length));
  }
  return result + text.slice(result.length);
}
