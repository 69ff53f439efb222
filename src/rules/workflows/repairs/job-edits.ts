import { isDeepStrictEqual } from 'node:util';
import type { DataNode } from '../../../formats/data-node.js';
import { DataSyntaxError } from '../../../formats/syntax-error.js';
import { parseYaml } from '../../../formats/yaml.js';

// Edits of one key of one job that touch no other character. Each gives undefined if the YAML does not allow that.

export interface JobPlace {
  path: string;
  id: string;
}

export function addNeeds(text: string, place: JobPlace, ids: readonly string[]): string | undefined {
  const root = parseYaml(text, place.path);
  const needs = root.get('jobs', place.id, 'needs');
  const all = [...(needs?.texts ?? []), ...ids];
  const edited = needs ? appended(needs, ids) : withKey(root, place.id, `needs: [${ids.join(', ')}]`);
  return ifOnlyChange(root, edited, { ...place, key: 'needs', value: all });
}

export function setCondition(text: string, place: JobPlace, condition: string): string | undefined {
  const root = parseYaml(text, place.path);
  const old = root.get('jobs', place.id, 'if');
  const edited = old ? replaced(old, condition) : withKey(root, place.id, `if: ${condition}`);
  return ifOnlyChange(root, edited, { ...place, key: 'if', value: condition });
}

const splice = ({ source: { text } }: DataNode, start: number, end: number, insert: string): string =>
  text.slice(0, start) + insert + text.slice(end);

const quoteOf = ({ source, start }: DataNode): string => /["']/.exec(source.text.charAt(start - 1))?.[0] ?? '';

const beforeOnLine = (node: DataNode): string => node.source.line(node.at.line).slice(0, node.at.column - 1);

function endOfLine({ source: { text }, end }: DataNode): number {
  const next = text.indexOf('\n', end);
  return next < 0 ? text.length : next;
}

function replaced(node: DataNode, value: string): string {
  const written = node.source.text.slice(node.start, node.end);
  // A block scalar's range takes in its indentation and last line end.
  if (/^\s/.test(written)) {
    const [indent] = /^\s*/.exec(written) ?? [''];
    return splice(
      node,
      node.start,
      node.start + written.trimEnd().length,
      indent + value.trim().replaceAll('\n', `\n${indent}`),
    );
  }
  return splice(node, node.start, node.end, quoteOf(node) === "'" ? value.replaceAll("'", "''") : value);
}

function appended(needs: DataNode, ids: readonly string[]): string {
  const last = needs.oneOrMany.at(-1);
  if (!last) return needs.kind === 'list' ? splice(needs, needs.start + 1, needs.start + 1, ids.join(', ')) : '';
  const quote = quoteOf(last);
  const [start, end] = [last.start - quote.length, last.end + quote.length];
  const items = ids.map((id) => quote + id + quote);
  if (last === needs) return splice(last, start, end, `[${[last.source.text.slice(start, end), ...items].join(', ')}]`);
  const prefix = beforeOnLine(last).replace(/["']$/, '');
  const lineEnd = endOfLine(last);
  const comma = /^\s+$/.test(prefix) && /^,\s*(#.*)?$/.test(last.source.text.slice(end, lineEnd)) ? ',' : '';
  return comma || /^\s*-\s+$/.test(prefix)
    ? splice(last, lineEnd, lineEnd, items.map((item) => `\n${prefix}${item}${comma}`).join(''))
    : splice(last, end, end, items.map((item) => `, ${item}`).join(''));
}

function withKey(root: DataNode, id: string, line: string): string {
  const job = root.get('jobs')?.entry(id);
  const [first] = job?.value.entries ?? [];
  if (!job || !first) return '';
  const prefix = beforeOnLine(first.key).replace(/["']$/, '');
  const start = first.key.start - quoteOf(first.key).length;
  if (root.source.text[job.value.start] === '{') return splice(root, start, start, `${line}, `);
  const isOneLineName = first.name === 'name' && first.value.at.line === first.key.at.line;
  const at = endOfLine(isOneLineName ? first.value : job.key);
  return splice(root, at, at, `\n${prefix}${line}`);
}

/** An anchor, for one, would carry the edit to other jobs. */
function ifOnlyChange(
  root: DataNode,
  edited: string,
  { path, id, key, value }: JobPlace & { key: string; value: unknown },
): string | undefined {
  const expected = root.toJSON() as { jobs: Record<string, object> };
  expected.jobs[id] = { ...expected.jobs[id], [key]: value };
  try {
    return isDeepStrictEqual(parseYaml(edited, path).toJSON(), expected) ? edited : undefined;
  } catch (error) {
    if (error instanceof DataSyntaxError) return undefined;
    throw error;
  }
}
