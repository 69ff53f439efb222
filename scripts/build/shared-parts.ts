import { isRecord } from '../../src/base/collections.js';
import type { Schema } from '../../src/formats/schema.js';

const SHORTEST_SHARED = 600;
const HOLDS_SCHEMAS = ['items', 'additionalProperties', 'then', 'else'];

type Node = Record<string, unknown>;

/** A copy of `node` with `change` applied to each schema directly inside it. */
function mapParts(node: Node, change: (part: Node) => Node): Node {
  const changed = (value: unknown): unknown => (isRecord(value) ? change(value) : value);
  return Object.fromEntries(
    Object.entries(node).map(([key, value]) => {
      if (key !== 'properties' || !isRecord(value)) return [key, HOLDS_SCHEMAS.includes(key) ? changed(value) : value];
      return [key, Object.fromEntries(Object.entries(value).map(([field, part]) => [field, changed(part)]))];
    }),
  );
}

/**
 * The same schema, with each long part that occurs several times under `definitions`. Written out, the settings of
 * every gate of every stack of every project make a validator of many megabytes.
 */
export function withSharedParts(schema: Schema): Schema {
  const counts = new Map<string, number>();
  const count = (part: Node): Node => {
    const text = JSON.stringify(part);
    counts.set(text, (counts.get(text) ?? 0) + 1);
    return counts.get(text) === 1 ? mapParts(part, count) : part;
  };
  count(schema);

  const names = new Map<string, string>();
  const definitions: Node = {};
  const share = (part: Node): Node => {
    const text = JSON.stringify(part);
    if (text.length < SHORTEST_SHARED || counts.get(text) === 1) return mapParts(part, share);
    let id = names.get(text);
    if (id === undefined) {
      id = `shared-${names.size + 1}`;
      names.set(text, id);
      definitions[id] = mapParts(part, share);
    }
    return { $ref: `#/definitions/${id}` };
  };
  const root = mapParts(schema, share);
  return { ...root, definitions: { ...(root.definitions as Node | undefined), ...definitions } };
}
