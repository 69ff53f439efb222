import type { ErrorObject, SchemaObject } from 'ajv';

export type Schema = SchemaObject;

export interface Validator {
  (data: unknown): boolean;
  errors?: ErrorObject[] | null;
}

/** Shorthand for the JSON Schemas of the files that we define. */
export const shape = {
  text: (description?: string): Schema => ({ type: 'string', minLength: 1, description }),
  flag: (description?: string): Schema => ({ type: 'boolean', description }),
  integer: (description?: string, minimum = 0): Schema => ({ type: 'integer', minimum, description }),
  choice: (choices: readonly string[], description?: string): Schema => ({ enum: choices, description }),
  list: (items: Schema, description?: string): Schema => ({ type: 'array', items, description }),
  texts: (description?: string): Schema => shape.list(shape.text(), description),
  textOrTexts: (description?: string): Schema => ({
    ...shape.texts(description),
    type: ['string', 'array'],
    minLength: 1,
  }),
  /** `expected` completes "must be …" in the error message. */
  matching: (pattern: string, expected: string, description?: string): Schema => ({
    type: 'string',
    pattern,
    title: expected,
    description,
  }),
  date: (description?: string): Schema =>
    shape.matching('^\\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\\d|3[01])$', 'a date written as YYYY-MM-DD', description),
  /** Any keys, all with values of one shape. */
  record: (values: Schema, description?: string): Schema => ({
    type: 'object',
    additionalProperties: values,
    description,
  }),
  /** These keys and no others. */
  object: (properties: Record<string, Schema>, extra: { required?: string[]; description?: string } = {}): Schema => ({
    type: 'object',
    properties,
    additionalProperties: false,
    ...extra,
  }),
  /** For what we read back: later releases may add keys, so others are let through. */
  having: (required: Record<string, Schema>, optional: Record<string, Schema> = {}): Schema => ({
    type: 'object',
    properties: { ...required, ...optional },
    required: Object.keys(required),
  }),
  /** A short form for scalars and a long one for maps, with clearer errors than `oneOf` gives. */
  shortOrLong: (short: Schema, long: Schema, description?: string): Schema => ({
    if: { type: 'object' },
    then: long,
    else: short,
    description,
  }),
};
