import { parse, TomlError } from 'smol-toml';
import { isRecord } from '../base/collections.js';
import { SourceText } from '../base/source-text.js';
import { DataNode, type Scalar } from './data-node.js';
import { DataSyntaxError, MAX_DEPTH } from './syntax-error.js';

/** The parser gives no positions, so each key and value is searched for below its table. Throws `DataSyntaxError`. */
export function parseToml(text: string, path: string): DataNode {
  try {
    const document = parse(text, { maxDepth: MAX_DEPTH, integersAsBigInt: 'asNeeded' });
    const searchable = text.replace(/^[ \t]*#.*/gm, (comment) => ' '.repeat(comment.length));
    return convert(document, 0, { source: new SourceText(text), searchable });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const reason = error.message.split('\n')[0]?.replace('Invalid TOML document: ', '') ?? '';
    throw new DataSyntaxError('TOML', reason, { path, line: error.line, column: error.column });
  }
}

interface Document {
  source: SourceText;
  /** The text with its comment lines blanked. */
  searchable: string;
}

function convert(value: unknown, from: number, document: Document): DataNode {
  if (value instanceof Date) return convert(value.toISOString(), from, document);
  if (!Array.isArray(value) && !isRecord(value)) {
    const scalar = typeof value === 'bigint' ? Number(value) : (value as Scalar);
    const found = document.searchable.indexOf(String(value), from);
    return scalarNode(scalar, found < 0 ? from : found, document);
  }
  const node = new DataNode(Array.isArray(value) ? 'list' : 'map', document.source);
  node.start = node.end = from;
  if (Array.isArray(value)) {
    for (const item of value) {
      const previous = node.items.at(-1);
      const after = previous?.entries.at(-1)?.value.end ?? previous?.end ?? from;
      node.items.push(convert(item, after, document));
    }
    return node;
  }
  for (const [name, member] of Object.entries(value)) {
    const key = scalarNode(name, findKey(name, from, document.searchable), document);
    node.set({ name, key, value: convert(member, key.end, document) });
  }
  return node;
}

function scalarNode(scalar: Scalar, start: number, { source }: Document): DataNode {
  const node = new DataNode('scalar', source);
  node.scalar = scalar;
  node.text = String(scalar);
  node.start = start;
  node.end = start + (source.text.startsWith(node.text, start) ? node.text.length : 0);
  return node;
}

function findKey(name: string, from: number, text: string): number {
  for (let at = text.indexOf(name, from); at >= 0 && name !== ''; at = text.indexOf(name, at + 1)) {
    const before = text.slice(text.lastIndexOf('\n', at) + 1, at).slice(-80);
    const after = text.slice(at + name.length, at + name.length + 80);
    if (/^["']?\s*[=.]/.test(after) && /(^|[[.{,])\s*["']?$/.test(before)) return at;
    if (/^["']?\s*\]/.test(after) && /^\s*\[(.*\.|\[)?\s*["']?$/.test(before)) return at;
  }
  return from;
}
