import type { ErrorObject, SchemaObject } from 'ajv';
import type { Scalar } from './data-node.js';

declare const data: unique symbol;

/** A JSON Schema that accepts `Data`. The key for that exists only in the type. */
export interface Schema<Data = unknown> extends SchemaObject {
  readonly [data]?: Data;
}

/** The type of what a schema accepts. */
export type TypeOf<Of> = Of extends { readonly [data]?: infer Data } ? Data : unknown;

type Schemas = Record<string, Schema>;
/** The type of an object with these properties. */
export type Fields<Of extends Schemas, Needed extends keyof Of = never> = { [Key in Needed]: TypeOf<Of[Key]> } & {
  [Key in Exclude<keyof Of, Needed>]?: TypeOf<Of[Key]>;
};

export interface Validator {
  (data: unknown): boolean;
  errors?: ErrorObject[] | null;
}

/** Builds the JSON Schemas of the files that we define, and with `TypeOf` their types. */
export const shape = {
  /** A whole file, as schema/ publishes it. */
  file: <Of extends Schema>(title: string, root: Of, description?: string): Of => ({
    $schema: 'http://json-schema.org/draft-07/schema#',
    title,
    ...root,
    ...(description && { description }),
  }),
  text: (description?: string): Schema<string> => ({ type: 'string', minLength: 1, description }),
  textOrEmpty: (description?: string): Schema<string> => ({ type: 'string', description }),
  flag: (description?: string): Schema<boolean> => ({ type: 'boolean', description }),
  integer: (description?: string, minimum = 0): Schema<number> => ({ type: 'integer', minimum, description }),
  number: (description?: string): Schema<number> => ({ type: 'number', description }),
  choice: <const Choice extends Scalar>(choices: readonly Choice[], description?: string): Schema<NoInfer<Choice>> => ({
    enum: choices,
    description,
  }),
  list: <Item extends Schema>(items: Item, description?: string): Schema<TypeOf<Item>[]> => ({
    type: 'array',
    items,
    description,
  }),
  texts: (description?: string): Schema<string[]> => shape.list(shape.text(), description),
  textOrTexts: (description?: string): Schema<string | string[]> => ({
    ...shape.texts(description),
    type: ['string', 'array'],
    minLength: 1,
  }),
  oneOrMore: <Item extends Schema>(item: Item, description?: string): Schema<TypeOf<Item> | TypeOf<Item>[]> => ({
    if: { type: 'array' },
    then: { ...shape.list(item), minItems: 1 },
    else: item,
    description,
  }),
  /** `expected` completes "must be …" in the error message. */
  matching: (pattern: string, expected: string, description?: string): Schema<string> => ({
    type: 'string',
    pattern,
    title: expected,
    description,
  }),
  date: (description?: string): Schema<string> =>
    shape.matching('^\\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\\d|3[01])$', 'a date written as YYYY-MM-DD', description),
  /** Any keys, all with values of one shape. */
  record: <Value extends Schema>(values: Value, description?: string): Schema<Record<string, TypeOf<Value>>> => ({
    type: 'object',
    additionalProperties: values,
    description,
  }),
  /** These keys and no others. */
  object: <Keys extends Schemas, Needed extends keyof Keys = never>(
    properties: Keys,
    extra: { required?: Needed[]; description?: string } = {},
  ): Schema<Fields<Keys, NoInfer<Needed>>> => ({ type: 'object', properties, additionalProperties: false, ...extra }),
  /** For what we read back: later releases may add keys, so others are let through. */
  having: <Needed extends Schemas, Optional extends Schemas = Needed>(
    required: Needed,
    optional?: Optional,
  ): Schema<Fields<Needed & Optional, keyof Needed>> => ({
    type: 'object',
    properties: { ...required, ...optional },
    required: Object.keys(required),
  }),
  /** A short form for scalars and a long one for maps, with clearer errors than `oneOf` gives. */
  shortOrLong: <Short extends Schema, Long extends Schema>(
    short: Short,
    long: Long,
  ): Schema<TypeOf<Short> | TypeOf<Long>> => ({
    if: { type: 'object' },
    then: long,
    else: short,
  }),
  /** The properties of an object whose keys all have one shape. */
  each: <const Key extends string | number, Value extends Schema>(
    keys: readonly Key[],
    value: Value | ((key: Key) => Value),
  ): Record<NoInfer<Key>, Value> =>
    Object.fromEntries(keys.map((key) => [key, typeof value === 'function' ? value(key) : value])) as Record<
      Key,
      Value
    >,
  /** One of the file's `definitions`. */
  ref: <Data>(name: string): Schema<Data> => ({ $ref: `#/definitions/${name}` }),
};
