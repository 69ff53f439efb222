import type { ObjectReader } from '@actions/workflow-parser/templates/object-reader';
import {
  BooleanToken,
  LiteralToken,
  MappingToken,
  NullToken,
  NumberToken,
  SequenceToken,
  StringToken,
} from '@actions/workflow-parser/templates/tokens/index';
import type { TokenRange } from '@actions/workflow-parser/templates/tokens/token-range';
import type { DataNode } from '../../formats/data-node.js';

type Item = LiteralToken | MappingToken | SequenceToken | 'end';

/**
 * Hands GitHub's parser a file as we have read it. Its own reader refuses YAML that GitHub takes: a number as a key,
 * a loosely indented list in brackets, and an escaped quote in an expression that spans lines.
 */
export function readerOf(root: DataNode): ObjectReader {
  const items = [...itemsOf(root)];
  let next = 0;
  const take = <Wanted>(kind: abstract new (...args: never[]) => Wanted): Wanted | undefined =>
    items[next] instanceof kind ? (items[next++] as Wanted) : undefined;
  const takeEnd = (): boolean => items[next] === 'end' && ++next > 0;
  return {
    allowLiteral: () => take(LiteralToken),
    allowSequenceStart: () => take(SequenceToken),
    allowMappingStart: () => take(MappingToken),
    allowSequenceEnd: takeEnd,
    allowMappingEnd: takeEnd,
    validateStart: () => undefined,
    validateEnd: () => undefined,
  };
}

function* itemsOf(node: DataNode): Generator<Item> {
  if (node.kind === 'scalar') {
    yield literalOf(node);
    return;
  }
  yield new (node.kind === 'list' ? SequenceToken : MappingToken)(undefined, rangeOf(node), undefined);
  for (const item of node.items) yield* itemsOf(item);
  // A key from further up came through `<<`, which GitHub does not know.
  const own = node.entries.filter(({ key }) => key.start >= node.start || !node.source.text.includes('<<'));
  for (const { name, key, value } of own) {
    yield new StringToken(undefined, rangeOf(key), name, undefined);
    yield* itemsOf(value);
  }
  if (own.length < node.entries.length) {
    const range = rangeOf(node, node.source.text.indexOf('<<', node.start));
    yield* [new StringToken(undefined, range, '<<', undefined), new MappingToken(undefined, range, undefined)];
    yield 'end';
  }
  yield 'end';
}

function literalOf(node: DataNode): LiteralToken {
  const { scalar, source } = node;
  const range = rangeOf(node);
  if (scalar === null) return new NullToken(undefined, range, undefined);
  if (typeof scalar === 'number') return new NumberToken(undefined, range, scalar, undefined);
  if (typeof scalar === 'boolean') return new BooleanToken(undefined, range, scalar, undefined);
  // The parser counts the lines of a block from its `|`, which is on the line before its text.
  const isBlock = source.text[node.start - 1] === '\n';
  const place = isBlock ? { start: source.positionAt(node.start - 1), end: range.end } : range;
  return new StringToken(undefined, place, scalar, undefined);
}

function rangeOf({ source, start }: DataNode, offset = start): TokenRange {
  const position = source.positionAt(offset);
  return { start: position, end: position };
}
