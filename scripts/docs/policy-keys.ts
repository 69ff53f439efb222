import { groupBy, isRecord, unique } from '../../src/base/collections.js';
import { listOf, listOfNames } from '../../src/base/words.js';
import type { Schema } from '../../src/formats/schema.js';

/** The keywords that the policy's schema uses to say what a key takes. */
interface Node {
  $ref?: string;
  type?: string | string[];
  enum?: unknown[];
  title?: string;
  description?: string;
  default?: unknown;
  required?: string[];
  properties?: Record<string, Node>;
  additionalProperties?: Node | boolean;
  items?: Node;
  then?: Node;
  else?: Node;
}

/** Each field is Markdown. */
export interface KeyRow {
  key: string;
  value: string;
  meaning: string;
}

/** What a reference stands for. The rules have a page of their own, so their ids and options are not listed. */
const REFERENCES: Partial<Record<string, string>> = {
  '#/definitions/ruleId': 'rule id or `family/*`',
  '#/definitions/level': '`off`, `info`, `warning` or `error`',
  '#/definitions/plainRule': 'level or options',
  '#/properties/rules': 'map (each: level or options)',
};

const TYPE_NAMES: Partial<Record<string, string>> = { string: 'text', integer: 'number', object: 'map' };

/** The row of each key at the top of `schema`, with the rows of all keys below it. Throws where one is not described. */
export function keysOf(schema: Schema): { name: string; row: KeyRow; nested: KeyRow[] }[] {
  const firstPaths = new Map<Node, string>();

  const rowsOf = (path: string, node: Node, lead: string): [KeyRow, ...KeyRow[]] => {
    if (!node.description) throw new Error(`The policy key ${path} needs a description in its schema.`);
    firstPaths.set(node, path);
    const [mapPath, map] = innerMap(path, node) ?? [path];
    const sameAs = map === node ? undefined : map && firstPaths.get(map);
    const meaning = [
      lead,
      node.description,
      node.default === undefined ? '' : `The default is ${JSON.stringify(node.default)}.`,
      sameAs ? `It takes the keys of \`${sameAs}\`.` : '',
    ];
    const row = { key: `\`${path}\``, value: valueOf(node), meaning: meaning.filter(Boolean).join(' ') };
    return map && !sameAs ? [row, ...rowsBelow(mapPath, map)] : [row];
  };

  const rowsBelow = (path: string, map: Node): KeyRow[] => {
    firstPaths.set(map, path);
    const groups = [...groupBy(Object.entries(map.properties ?? {}), ([, node]) => node)];
    const repeated: string[] = [];
    const origins: string[] = [];
    const rows = groups.flatMap(([node, entries]) => {
      const names = entries.map(([name]) => name);
      const origin = firstPaths.get(node);
      if (origin) {
        repeated.push(...names);
        origins.push(origin.slice(0, origin.lastIndexOf('.')));
        return [];
      }
      if (names.length > 1) return rowsOf(`${path}.*`, node, `\`*\` is ${listOfNames(names, { conjunction: 'or' })}.`);
      return rowsOf(`${path}.${names.join()}`, node, map.required?.includes(names.join()) ? '**Required.**' : '');
    });
    const meaning = `${listOfNames(repeated)}, as under ${listOfNames(unique(origins))}.`;
    return repeated.length > 0 ? [...rows, { key: `\`${path}.…\``, value: '', meaning }] : rows;
  };

  return Object.entries((schema as Node).properties ?? {}).map(([name, node]) => {
    const [row, ...nested] = rowsOf(name, node, '');
    return { name, row, nested };
  });
}

/** The map with fixed keys that a value is or holds, and its path. */
function innerMap(path: string, node: Node | undefined): [string, Node] | undefined {
  if (!node) return undefined;
  if (node.properties) return [path, node];
  if (isRecord(node.additionalProperties)) return innerMap(`${path}.*`, node.additionalProperties);
  return innerMap(`${path}[]`, node.items) ?? innerMap(path, node.then);
}

function valueOf(node: Node): string {
  if (node.$ref) {
    const known = REFERENCES[node.$ref];
    if (!known) throw new Error(`Say in REFERENCES what ${node.$ref} takes.`);
    return known;
  }
  if (node.enum) return node.title ?? listOfNames(node.enum.map(String), { conjunction: 'or' });
  if (node.then && node.else) {
    return `${valueOf(node.else)} or ${node.then.items === node.else ? 'a list of these' : valueOf(node.then)}`;
  }
  if (node.title) return node.title.replaceAll('*', '\\*');
  if (isRecord(node.additionalProperties)) return `map (each: ${valueOf(node.additionalProperties)})`;
  const types = [node.type ?? 'any'].flat().map((type) => {
    if (type !== 'array' || !node.items) return TYPE_NAMES[type] ?? type;
    const item = valueOf(node.items);
    return item === 'text' ? 'list' : `list (each: ${item})`;
  });
  return listOf(types, { conjunction: 'or' });
}
