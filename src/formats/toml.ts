import { parse, TomlError } from 'smol-toml';
import { isRecord } from '../base/collections.js';
import { SourceText } from '../base/source-text.js';
import { DataNode, type Scalar } from './data-node.js';
import { MAX_DEPTH, syntaxError } from './syntax-error.js';

/** Searching can take quadratic time. Past this many characters, what is left stands where its table does. */
const MAX_SEARCHED = 200_000_000;
/** What looking closely at one match costs, in characters searched. */
const MATCH_COST = 400;
const FLOAT = /["']?\s*=\s*([-+]?\d[\d_]*\.\d+)(?![\w.])/y;

/** The parser gives no positions, so each key and value is searched for below its table. Throws `DataSyntaxError`. */
export function parseToml(text: string, path: string): DataNode {
  try {
    const document = parse(text, { maxDepth: MAX_DEPTH, integersAsBigInt: 'asNeeded' });
    const searchable = text.replace(/^[ \t]*#.*/gm, (comment) => ' '.repeat(comment.length));
    return convert(document, 0, { source: new SourceText(text), searchable, allowance: MAX_SEARCHED }, 0);
  } catch (error) {
    if (error instanceof RangeError)
      throw syntaxError('TOML', `it is nested more than ${MAX_DEPTH} levels deep`, { path, line: 1 }, text);
    if (!(error instanceof TomlError)) throw error;
    const reason = error.message.split('\n')[0]?.replace('Invalid TOML document: ', '') ?? '';
    throw syntaxError('TOML', reason, { path, line: error.line, column: error.column }, text);
  }
}

interface Document {
  source: SourceText;
  /** The text with its comment lines blanked. */
  searchable: string;
  /** What is left of `MAX_SEARCHED`. */
  allowance: number;
}

function convert(value: unknown, from: number, document: Document, depth: number): DataNode {
  // The parser's own limit leaves out dotted keys.
  if (depth > MAX_DEPTH) throw new RangeError('Nested too deeply');
  if (value instanceof Date) return convert(value.toISOString(), from, document, depth);
  if (!Array.isArray(value) && !isRecord(value)) {
    const scalar = typeof value === 'bigint' ? Number(value) : (value as Scalar);
    // An unquoted `3.10` is a version more often than a number.
    FLOAT.lastIndex = from;
    const text = (typeof value === 'number' ? FLOAT.exec(document.searchable)?.[1] : undefined) ?? String(value);
    const found = search(text, from, document);
    return scalarNode(scalar, text, found < 0 ? from : found, document);
  }
  const node = new DataNode(Array.isArray(value) ? 'list' : 'map', document.source);
  node.start = node.end = from;
  if (Array.isArray(value)) {
    for (const item of value) {
      const previous = node.items.at(-1);
      const after = previous?.entries.at(-1)?.value.end ?? previous?.end ?? from;
      node.items.push(convert(item, after, document, depth + 1));
    }
    return node;
  }
  for (const [name, member] of Object.entries(value)) {
    const key = scalarNode(name, name, findKey(name, from, document), document);
    node.set({ name, key, value: convert(member, key.end, document, depth + 1) });
  }
  return node;
}

function scalarNode(scalar: Scalar, text: string, start: number, { source }: Document): DataNode {
  const node = new DataNode('scalar', source);
  node.scalar = scalar;
  node.text = text;
  node.start = start;
  node.end = start + (source.text.startsWith(node.text, start) ? node.text.length : 0);
  return node;
}

function search(wanted: string, from: number, document: Document): number {
  if (document.allowance < 0) return -1;
  const at = document.searchable.indexOf(wanted, from);
  document.allowance -= (at < 0 ? document.searchable.length : at) - from + MATCH_COST;
  return at;
}

function findKey(name: string, from: number, document: Document): number {
  const text = document.searchable;
  for (let at = search(name, from, document); at >= 0 && name !== ''; at = search(name, at + 1, document)) {
    const before =
      text
        .slice(Math.max(0, at - 80), at)
        .split('\n')
        .at(-1) ?? '';
    const after = text.slice(at + name.length, at + name.length + 80);
    if (/^["']?\s*[=.]/.test(after) && /(^|[[.{,])\s*["']?$/.test(before)) return at;
    if (/^["']?\s*\]/.test(after) && /^\s*\[(.*\.|\[)?\s*["']?$/.test(before)) return at;
  }
  return from;
}
