import { tryJson } from './attempt.js';
/**
 * A list as people write it in an input or flag: a JSON array, or items split by commas or newlines.
 * Commas inside brackets, as in `test (linux, 20)` or `*.{js,ts}`, belong to the item.
 */
export function parseList(text: string): string[] {
  const items = jsonItems(text) ?? text.split(/\r?\n/).flatMap(splitOnCommas);
  return items.map((item) => item.trim()).filter((item) => item !== '');
}

function jsonItems(text: string): string[] | undefined {
  const value = tryJson(text);
  if (value === null) return [];
  if (typeof value === 'string') return [value];
  if (!Array.isArray(value)) return undefined;
  return value.filter((item) => item !== null).map((item) => (typeof item === 'string' ? item : JSON.stringify(item)));
}

function splitOnCommas(line: string): string[] {
  const items: string[] = [];
  let depth = 0;
  let start = 0;
  for (const { 0: mark, index } of line.matchAll(/[(){},]/g)) {
    if (mark === '(' || mark === '{') depth++;
    else if (mark !== ',') depth = Math.max(0, depth - 1);
    else if (depth === 0) {
      items.push(line.slice(start, index));
      start = index + 1;
    }
  }
  return depth === 0 ? [...items, line.slice(start)] : line.split(',');
}
