import { isDeepStrictEqual } from 'node:util';
import { isCollection, isMap, isNode, isScalar, parseDocument, stringify } from 'yaml';
import { isRecord } from '../base/collections.js';
import { GovernanceError } from '../base/errors.js';

// The `yaml` package is heavy. Load this module with `import()`.

/** Keys of maps, and indexes of lists. The index after a list's last item adds one. */
export type KeyPath = readonly (string | number)[];

const LAYOUT = { lineWidth: 0, singleQuote: true, aliasDuplicateObjects: false } as const;

/**
 * `text`, which has `\n` line ends, with `value` at `keys`. In block style no other line changes; a flow collection
 * is laid out afresh, with its comments. Throws if the edit would change anything else, as through an anchor.
 */
export function setInYaml(text: string, keys: KeyPath, value: unknown, path: string): string {
  const whole = text === '' || text.endsWith('\n') ? text : `${text}\n`;
  const expected = withValue(dataOf(whole), keys, value);
  for (const edit of [splice, rewrite]) {
    const edited = edit(whole, keys, value);
    if (edited !== undefined && isDeepStrictEqual(dataOf(edited), expected)) return edited;
  }
  throw new GovernanceError(`\`${keys.join('.')}\` cannot be set without changing something else.`, {
    place: { path },
    hint: 'Write that part of the file without anchors and aliases, or make the change by hand.',
  });
}

function dataOf(text: string): unknown {
  const document = parseDocument(text, { merge: true });
  return document.errors.length > 0 ? undefined : document.toJS();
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

function splice(text: string, keys: KeyPath, value: unknown): string | undefined {
  const document = parseDocument(text);
  let depth = keys.length;
  while (depth > 0 && !document.hasIn(keys.slice(0, depth))) depth--;
  const node = document.getIn(keys.slice(0, depth), true);
  const addition = stringify(withValue(undefined, keys.slice(depth), value), LAYOUT);
  if (depth === 0 && !isMap(node)) return text + addition;
  if (!isNode(node) || !node.range) return undefined;
  const [start, end] = node.range;
  if (isScalar(node) && depth === keys.length) return text.slice(0, start) + addition.trimEnd() + text.slice(end);
  if (!isCollection(node) || node.flow) return undefined;
  const indent = ' '.repeat(start - text.lastIndexOf('\n', start - 1) - 1);
  const at = depth === 0 ? text.length : text.indexOf('\n', text.slice(0, end).trimEnd().length) + 1;
  return text.slice(0, at) + addition.replace(/^(?=.)/gm, indent) + text.slice(at);
}

function rewrite(text: string, keys: KeyPath, value: unknown): string | undefined {
  const document = parseDocument(text);
  let depth = keys.length - 1;
  while (depth > 0 && !isCollection(document.getIn(keys.slice(0, depth)))) depth--;
  const [parent, place] = [document.getIn(keys.slice(0, depth)), keys.slice(0, depth + 1)];
  if (isCollection(parent) && parent.items.length === 0) parent.flow = false;
  const replaced = document.getIn(place, true);
  if (isNode(replaced) && (!isScalar(replaced) || replaced.anchor)) return undefined;
  const node = document.createNode(withValue(undefined, keys.slice(depth + 1), value), LAYOUT);
  if (isScalar(replaced)) node.commentBefore = [replaced.commentBefore, replaced.comment].filter(Boolean).join('\n');
  document.setIn(place, node);
  return document.toString({ ...LAYOUT, singleQuote: null });
}
