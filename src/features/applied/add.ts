import { isDeepStrictEqual } from 'node:util';
import { isSeq, parseDocument as parseEditable, stringify } from 'yaml';
import { unique } from '../../base/collections.js';
import { GovernanceError } from '../../base/errors.js';
import { baseName } from '../../base/paths.js';
import { editText, readableText } from '../../base/text.js';
import { parseYaml } from '../../formats/yaml.js';
import type { Config } from './plan/config.js';
import { parseDocument } from './plan/document.js';

export interface Addition {
  added: string[];
  present: string[];
  config: Config & { bytes: Buffer };
}

/** The top-level file with `paths` at the end of its list. Every other line stays as it is. */
export function planAddition(config: Config, paths: readonly string[]): Addition {
  const bytes = config.bytes ?? Buffer.alloc(0);
  const text = readableText(bytes);
  const { conventions = [] } = parseDocument(bytes, config.path);
  const wanted = unique(paths.map((path) => path.trim()));
  const present = wanted.filter((path) => conventions.some((reference) => reference.path === path));
  const added = wanted.filter((path) => !present.includes(path));
  if (added.length === 0) return { added, present, config: { ...config, bytes } };

  const edited = withPaths(text, added);
  const before = (dataOf(text) ?? {}) as { conventions?: unknown[] | null };
  const expected = { ...before, conventions: [...(before.conventions ?? []), ...added.map((path) => ({ path }))] };
  if (!isDeepStrictEqual(dataOf(edited), expected)) {
    throw new GovernanceError('The list of conventions is written in a way that cannot be added to safely.', {
      place: { path: config.path },
      hint: 'Add the path by hand.',
    });
  }
  return { added, present, config: { ...config, bytes: editText(bytes, () => edited) } };
}

function dataOf(text: string): unknown {
  try {
    return parseYaml(text, '').toJSON();
  } catch {
    return undefined;
  }
}

function withPaths(text: string, paths: readonly string[]): string {
  const lines = (indent: string): string =>
    paths.map((path) => `${indent}- ${stringify({ path }, { lineWidth: 0 })}`).join('');
  const whole = text === '' || text.endsWith('\n') ? text : `${text}\n`;
  const document = parseEditable(whole);
  const list = document.get('conventions', true);
  if (list === undefined) return `${whole}conventions:\n${lines('  ')}`;
  const [start = 0, end = 0] = (list as { range?: number[] }).range ?? [];
  const lineEnd = whole.indexOf('\n', end - 1) + 1;
  if (isSeq(list) && !list.flow) {
    return (
      whole.slice(0, lineEnd) + lines(whole.slice(whole.lastIndexOf('\n', start) + 1, start)) + whole.slice(lineEnd)
    );
  }
  if (isSeq(list) && list.items.length > 0) {
    const items = paths.map((path) => `, { path: ${JSON.stringify(path)} }`).join('');
    const [, lastEnd = 0] = (list.items.at(-1) as { range?: number[] }).range ?? [];
    return whole.slice(0, lastEnd) + items + whole.slice(lastEnd);
  }
  // Nothing, or `[]`.
  const rest = whole.slice(end, lineEnd).trim();
  return `${whole.slice(0, start).trimEnd()}${rest && ` ${rest}`}\n${lines('  ')}${whole.slice(lineEnd)}`;
}

/** An addition gets a branch of its own, as the scheduled run would replace it on the usual one. */
export function describeAddition({ added }: Addition): { message: string; purpose?: string } {
  const names = added.map((path) => baseName(path.replace(/\/*(@[^@]*)?$/, '')).replace(/\W+/g, '-'));
  return {
    message: added.length === 1 ? `Add convention ${added.join()}` : 'Add repository conventions',
    ...(added.length > 0 && { purpose: `add-${names.join('-').slice(0, 60)}` }),
  };
}
