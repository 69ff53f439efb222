import { isRecord } from '../../../src/base/collections.js';

type Schema = Record<string, any>;

const TEXT_OF_FORMAT: Record<string, string> = {
  uri: 'https://example.com/',
  'date-time': '2024-01-01T00:00:00Z',
  date: '2024-01-01',
  email: 'dev-1@example.com',
};

/** Adds the required fields that `value` lacks, so that a route states only what has meaning. It changes none. */
export function complete(value: unknown, schema: Schema, defs: Record<string, Schema>): unknown {
  if (value === null) return null;
  if (schema.$ref) return complete(value, resolve(schema, defs), defs);
  if (value === undefined && (schema.nullable || schema.type === 'null')) return null;
  const union: Schema[] | undefined = schema.oneOf ?? schema.anyOf;
  const parts: Schema[] = [...(schema.allOf ?? []), ...(union ? [closest(value, union, defs)] : [])];
  const merged = parts.reduce<unknown>((result, part) => complete(result, part, defs), value);
  if (merged === null) return null;
  const result = merged ?? placeholder(schema);
  if (Array.isArray(result)) return result.map((item) => complete(item, schema.items ?? {}, defs));
  if (!isRecord(result)) return result;
  const filled = { ...result };
  for (const [name, property] of Object.entries<Schema>(schema.properties ?? {})) {
    if (filled[name] !== undefined || schema.required?.includes(name))
      filled[name] = complete(filled[name], property, defs);
  }
  return filled;
}

const resolve = (schema: Schema, defs: Record<string, Schema>): Schema =>
  schema.$ref ? resolve(defs[schema.$ref.replace('#/$defs/', '')] ?? {}, defs) : schema;

/** The alternative that fits most of what `value` already says. */
function closest(value: unknown, union: Schema[], defs: Record<string, Schema>): Schema {
  const scores = union.map((option) => (value === undefined ? 0 : fit(value, resolve(option, defs), defs)));
  return union[scores.indexOf(Math.max(...scores))] ?? {};
}

function fit(value: unknown, schema: Schema, defs: Record<string, Schema>): number {
  const type = Array.isArray(value) ? 'array' : typeof value;
  if (schema.type && schema.type.replace('integer', 'number') !== type) return -Infinity;
  if (!isRecord(value)) return 0;
  const parts: Schema[] = [schema, ...(schema.allOf ?? []).map((part: Schema) => resolve(part, defs))];
  const properties = Object.assign({}, ...parts.map((part) => part.properties));
  if (Object.entries(value).some(([name, field]) => properties[name]?.enum?.includes(field) === false))
    return -Infinity;
  return Object.keys(value).filter((name) => name in properties).length;
}

function placeholder({ type, format, enum: choices, minimum = 0, properties }: Schema): unknown {
  if (choices) return choices[0];
  if (type === 'object' || properties) return {};
  return (
    { array: [], boolean: false, integer: minimum, number: minimum, string: TEXT_OF_FORMAT[format] ?? '' }[
      type as string
    ] ?? null
  );
}
