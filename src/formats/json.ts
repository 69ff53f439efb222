import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { SourceText } from '../base/source-text.js';
import { DataNode, type Scalar } from './data-node.js';
import { MAX_DEPTH, syntaxError } from './syntax-error.js';

/** Accepts comments and trailing commas, as most tools' JSON settings do. Throws `DataSyntaxError`. */
export function parseJson(text: string, path: string): DataNode {
  const source = new SourceText(text);
  const errors: ParseError[] = [];
  try {
    const tree = parseTree(text, errors, { allowTrailingComma: true });
    if (tree && errors.length === 0) return convert(tree, source, 0);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw syntaxError('JSON', `it is nested more than ${MAX_DEPTH} levels deep`, { path, line: 1 }, text);
  }
  const [problem] = errors;
  const reason =
    problem && text.trim() !== '' ? printParseErrorCode(problem.error).replace(/\B[A-Z]/g, ' $&') : 'the file is empty';
  throw syntaxError('JSON', reason.toLowerCase(), { path, ...source.positionAt(problem?.offset ?? 0) }, text);
}

function convert({ type, offset, length, value, children = [] }: Node, source: SourceText, depth: number): DataNode {
  // The parser throws the same when it runs out of stack.
  if (depth > MAX_DEPTH) throw new RangeError('Nested too deeply');
  const node = new DataNode(type === 'object' ? 'map' : type === 'array' ? 'list' : 'scalar', source);
  node.start = node.end = offset;
  if (type === 'array') for (const child of children) node.items.push(convert(child, source, depth + 1));
  else if (type === 'object') {
    for (const { children: [key, member] = [] } of children) {
      if (key && member)
        node.set({
          name: String(key.value),
          key: convert(key, source, depth),
          value: convert(member, source, depth + 1),
        });
    }
  } else {
    const quote = type === 'string' ? 1 : 0;
    node.start = offset + quote;
    node.end = offset + length - quote;
    node.scalar = value as Scalar;
    if (type !== 'null') node.text = type === 'string' ? String(value) : source.text.slice(node.start, node.end);
  }
  return node;
}
