import { tryJson } from '../../../base/attempt.js';
import { escapeRegExp } from '../../../base/words.js';
import { blankCommentsAndStrings } from '../../../formats/code/spans.js';
import type { SettingValue } from './tool.js';

// Settings that are code are never run. Only a literal that the file exports is read, and edited.

/** The offsets of an opening bracket and of the one that closes it. */
export interface Brackets {
  open: number;
  close: number;
}

export const codeOf = (text: string): string => blankCommentsAndStrings(text, 'settings.js');

export function bracketsAt(code: string, open: number): Brackets | undefined {
  let depth = 0;
  for (const { 0: bracket, index } of code.slice(open).matchAll(/[()[\]{}]/g)) {
    depth += '([{'.includes(bracket) ? 1 : -1;
    if (depth === 0) return { open, close: open + index };
  }
  return undefined;
}

/** The exported value, directly or through a variable, if it starts with `opening`, which ends at a bracket. */
export function exportedLiteral(code: string, opening: RegExp): Brackets | undefined {
  const after = (pattern: RegExp): number | undefined => {
    const match = pattern.exec(code);
    return match ? match.index + match[0].length : undefined;
  };
  const exported = after(/^(?:export\s+default|module\.exports\s*=)\s*/m);
  if (exported === undefined) return undefined;
  const name = /^([\w$]+)[ \t]*(?:;|\n|$)/.exec(code.slice(exported))?.[1];
  const start = name
    ? after(new RegExp(`^(?:export )?(?:const|let|var) ${escapeRegExp(name)}(?::[^=]+|\\s*)=\\s*`, 'm'))
    : exported;
  const head = start === undefined ? null : opening.exec(code.slice(start));
  const brackets = start !== undefined && head ? bracketsAt(code, start + head[0].length - 1) : undefined;
  // What follows, as in `[…].map(…)`, could change it.
  return brackets && !/^[\s)]*\./.test(code.slice(brackets.close + 1)) ? brackets : undefined;
}

/** `text` with `lines` as the last item between the brackets. They end in a comma if the item before them did. */
export function withLastItem(text: string, { open, close }: Brackets, linesOf: (comma: string) => string[]): string {
  const code = codeOf(text);
  const end = code.slice(0, close).trimEnd().length;
  const hasComma = end === open + 1 || code[end - 1] === ',';
  const outer = /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', open) + 1))?.[0] ?? '';
  const indent = /\n([ \t]+)[^\s)\]}]/.exec(code.slice(open, close))?.[1] ?? `${outer}  `;
  const before = text.slice(0, end) + (hasComma ? '' : ',') + text.slice(end, close).trimEnd();
  const lines = linesOf(hasComma ? ',' : '').map((line) => indent + line);
  return [before, ...lines, outer + text.slice(close)].join('\n');
}

/** Writes values as code, in the quotes that `text` mostly uses. */
export function literalsIn(text: string): (value: SettingValue) => string {
  const code = codeOf(text);
  const prefersDouble = code.split('"').length > code.split("'").length;
  return (value) => {
    const json = JSON.stringify(value);
    if (typeof value !== 'string' || prefersDouble) return json;
    return `'${json.slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
  };
}

/** Where the value of one of an object's own keys is written, and what it is if it is a literal. */
export function propertyOf(
  text: string,
  { open, close }: Brackets,
  key: string,
): { start: number; end: number; value?: unknown } | undefined {
  const code = codeOf(text);
  for (let at = open + 1; at < close; at++) {
    if ('([{'.includes(code.charAt(at))) at = bracketsAt(code, at)?.close ?? close;
    if (code[at] !== ':' || !new RegExp(`(^|[\\s,{])["']?${key}["']?\\s*$`).test(text.slice(open, at))) continue;
    const [whole = '', written = ''] = /^:\s*([^\s,}]+)/.exec(text.slice(at)) ?? [];
    const end = at + whole.length;
    const isWhole = /^\s*[,}]/.test(code.slice(end));
    return { start: end - written.length, end, value: isWhole ? tryJson(written.replaceAll("'", '"')) : undefined };
  }
  return undefined;
}
