import { isDeepStrictEqual } from 'node:util';
import {
  Document,
  isCollection,
  isMap,
  isNode,
  isScalar,
  isSeq,
  type Node,
  type Pair,
  parseDocument,
  Scalar,
  visit,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml';
import { quietly } from '../base/attempt.js';
import { isRecord } from '../base/collections.js';
import { GovernanceError } from '../base/errors.js';

// The one editor of YAML. It changes only the characters that it must, and then checks that nothing else changed its
// meaning, as through an anchor. Texts have `\n` line ends. The `yaml` package is heavy: load this with `import()`.

/** Keys of maps, and indexes of lists. The index after a list's last item adds one. */
export type KeyPath = readonly (string | number)[];

export interface YamlLayout {
  /** Writes a new list of plain values in brackets. */
  brackets?: boolean;
  /** How many of its map's keys stand before a new key; all by default. */
  position?: number;
  /** The lines for a new key of a map in block style, with the key itself and any comments. They must mean the value. */
  lines?: string;
}

/** `text` with `value` at `keys`. Throws if that cannot be done without changing something else. */
export function setInYaml(text: string, keys: KeyPath, value: unknown, path: string): string {
  const edited = trySetInYaml(text, keys, value);
  if (edited !== undefined) return edited;
  throw new GovernanceError(`\`${keys.join('.')}\` cannot be set without changing something else.`, {
    place: { path },
    hint: 'Write that part of the file without anchors and aliases, or make the change by hand.',
  });
}

/** As `setInYaml`, with a layout. It gives undefined where that throws. */
export function trySetInYaml(text: string, keys: KeyPath, value: unknown, layout: YamlLayout = {}): string | undefined {
  const whole = text === '' || text.endsWith('\n') ? text : `${text}\n`;
  const edited = splice(whole, keys, value, layout);
  // A copy, as the comparison would also tell prototypes apart.
  const expected = withValue(dataOf(whole), keys, structuredClone(value));
  return edited !== undefined && isDeepStrictEqual(dataOf(edited), expected) ? edited : undefined;
}

/** `text` with more items in the list at `keys`, which need not exist. Undefined where `setInYaml` would throw. */
export function appendInYaml(
  text: string,
  keys: KeyPath,
  items: readonly unknown[],
  layout?: YamlLayout,
): string | undefined {
  const list =
    keys.reduce((data, key) => (data as Record<string, unknown> | null | undefined)?.[key], dataOf(text)) ?? [];
  if (!Array.isArray(list)) return undefined;
  return items.reduce<string | undefined>(
    (sofar, item, index) =>
      sofar === undefined ? sofar : trySetInYaml(sofar, [...keys, list.length + index], item, layout),
    text,
  );
}

/** `text` without an item of the list at `keys`, other than its first. Undefined where `setInYaml` would throw. */
export function removeInYaml(text: string, keys: KeyPath, index: number): string | undefined {
  const whole = text.endsWith('\n') ? text : `${text}\n`;
  const list = parseDocument(whole).getIn(keys, true);
  if (!isSeq(list) || index < 1 || index >= list.items.length) return undefined;
  const [start = 0, end = 0] = [index - 1, index]
    .map((at) => endOfItem(list.items[at]))
    .map((offset) => (list.flow ? offset : nextLine(whole, offset)));
  const edited = replace(whole, start, end, '');
  const expected = withValue(dataOf(whole), keys, list.toJSON().toSpliced(index, 1));
  return isDeepStrictEqual(dataOf(edited), expected) ? edited : undefined;
}

function dataOf(text: string): unknown {
  const document = parseDocument(text, { merge: true });
  // It throws for an alias without its anchor, or too many of them.
  return document.errors.length > 0 ? undefined : quietly((): unknown => document.toJS());
}

function withValue(data: unknown, [key, ...rest]: KeyPath, value: unknown): unknown {
  if (key === undefined) return value;
  if (typeof key === 'string') {
    const map = isRecord(data) ? data : {};
    return { ...map, [key]: withValue(map[key], rest, value) };
  }
  const list: unknown[] = Array.isArray(data) ? data : [];
  return list.toSpliced(key, 1, withValue(list[key], rest, value));
}

interface Style extends YamlLayout {
  flow?: boolean;
  quote?: Scalar.Type;
}

const startOf = (node: unknown): number => (isNode(node) ? (node.range?.[0] ?? 0) : 0);
const endOf = (node: unknown): number => (isNode(node) ? (node.range?.[1] ?? 0) : 0);
const endOfItem = (item: unknown): number =>
  isNode(item) ? endOf(item) : endOf((item as Pair).value ?? (item as Pair).key);
const lineStart = (text: string, offset: number): number => text.slice(0, offset).lastIndexOf('\n') + 1;
/** The start of the line after the last character before `offset`. */
const nextLine = (text: string, offset: number): number =>
  text.indexOf('\n', text.slice(0, offset).trimEnd().length) + 1;
const indentAt = (text: string, offset: number): string => ' '.repeat(offset - lineStart(text, offset));
const indented = (lines: string, indent: string): string => lines.replace(/^(?=.)/gm, indent);
const replace = (text: string, start: number, end: number, part: string): string =>
  text.slice(0, start) + part + text.slice(end);

function splice(text: string, keys: KeyPath, value: unknown, layout: YamlLayout): string | undefined {
  const document = parseDocument(text);
  let depth = keys.length;
  while (depth > 0 && !document.hasIn(keys.slice(0, depth))) depth--;
  const [parent, node] = [depth - 1, depth].map((length) => document.getIn(keys.slice(0, length), true));
  const added = withValue(undefined, keys.slice(depth), value);
  if (depth === 0 && !isMap(node)) return text + (layout.lines ?? written(added, layout));
  if (!isNode(node)) return undefined;
  const inBlock = depth > 0 && isCollection(parent) && !parent.flow;
  const isEmpty = isCollection(node) ? node.items.length === 0 : isScalar(node) && node.value === null;
  const isShort = typeof added !== 'object' || (layout.brackets && Array.isArray(added) && !added.some(isRecord));
  if (isEmpty && inBlock && !isShort) {
    const lineEnd = text.indexOf('\n', endOf(node));
    const comment = text.slice(endOf(node), lineEnd).trim();
    const block = indented(layout.lines ?? written(added, layout), `${indentAt(text, startOf(parent))}  `);
    return replace(
      text,
      text.slice(0, startOf(node)).trimEnd().length,
      lineEnd + 1,
      `${comment && ` ${comment}`}\n${block}`,
    );
  }
  if (isEmpty || (isScalar(node) && depth === keys.length)) return replaceValue(text, node, added, inBlock);
  if (!isCollection(node) || depth === keys.length) return undefined;
  const style = { ...layout, quote: isSeq(node) ? quoteOf(node.items.at(-1)) : undefined };
  if (node.flow)
    return addToFlow(
      text,
      node,
      written(added, { ...style, flow: true })
        .trim()
        .slice(1, -1),
    );
  return isSeq(node)
    ? addItem(text, node, written(added, style))
    : addKey(text, node, layout.lines ?? written(added, style), layout.position);
}

function written(value: unknown, { brackets, flow, quote = Scalar.PLAIN }: Style): string {
  const document = new Document(value, { aliasDuplicateObjects: false, flow });
  visit(document, {
    Seq(key, list) {
      if (brackets && key !== null && list.items.every(isScalar)) list.flow = true;
    },
  });
  const options = { lineWidth: 0, singleQuote: quote === Scalar.PLAIN ? true : null, flowCollectionPadding: false };
  return document.toString({ ...options, defaultStringType: quote, defaultKeyType: Scalar.PLAIN });
}

/** The quotes of a value, or of a map's first. */
function quoteOf(node: unknown): Scalar.Type | undefined {
  const first = isMap(node) ? node.items[0]?.value : node;
  return isScalar(first) && first.type?.startsWith('QUOTE') ? first.type : undefined;
}

function replaceValue(text: string, node: Node, value: unknown, inBlock: boolean): string {
  const [start, end] = [startOf(node), endOf(node)];
  if (isScalar(node) && node.type?.startsWith('BLOCK') && typeof value === 'string') {
    const body = text.indexOf('\n', start) + 1;
    const indent = /^\n*( *)/.exec(text.slice(body))?.[1] ?? '';
    return replace(text, body, text.slice(0, end).trimEnd().length, indented(value.trimEnd(), indent));
  }
  const quote = quoteOf(node);
  const asItem = (): string => written([value], { flow: true, quote }).trim().slice(1, -1);
  const inline = inBlock && typeof value !== 'object' ? written(value, { quote }).trim() : asItem();
  const part = inline.includes('\n') ? JSON.stringify(value) : inline;
  // An absent value has no spaces around it.
  return replace(
    text,
    start,
    end,
    `${text[start - 1] === ':' && start === end ? ' ' : ''}${part}${text[end] === '#' ? ' ' : ''}`,
  );
}

function addToFlow(text: string, { items }: YAMLMap | YAMLSeq, item: string): string {
  const end = endOfItem(items.at(-1));
  const [start, next] = [lineStart(text, end), nextLine(text, end)];
  const indent = /^ +(?=[^:[{]*$)/.exec(text.slice(start, end))?.[0];
  const hasOwnLine = indent !== undefined && /^,\s*(#.*)?\n$/.test(text.slice(end, next));
  return hasOwnLine ? replace(text, next, next, `${indent}${item},\n`) : replace(text, end, end, `, ${item}`);
}

/** With the indentation and the blank lines of the items before it. */
function addItem(text: string, list: YAMLSeq, item: string): string {
  const dash = /^- +(?=[^\s#])/.exec(text.slice(startOf(list)))?.[0] ?? '- ';
  const lines = item.replace(/^(- | {2})/gm, (mark) => (mark === '- ' ? dash : ' '.repeat(dash.length)));
  const isSpaced = list.items.some((each) => isNode(each) && each.spaceBefore === true);
  const at = nextLine(text, endOf(list));
  return replace(text, at, at, (isSpaced ? '\n' : '') + indented(lines, indentAt(text, startOf(list))));
}

function addKey(text: string, map: YAMLMap, lines: string, position = map.items.length): string {
  const indent = indentAt(text, startOf(map));
  let at = position === 0 ? lineStart(text, startOf(map)) : nextLine(text, endOfItem(map.items[position - 1]));
  // Comments at the top and the end are about the file; any other above a key stays with that key.
  if (indent === '' && position === map.items.length) at = text.length;
  else if (indent !== '' && position === 0)
    while (/^ *#/.test(text.slice(lineStart(text, at - 1), at))) at = lineStart(text, at - 1);
  return replace(text, at, at, indented(lines, indent));
}
