import type { Schema } from '../../formats/schema.js';
import { DECLARATION_SCHEMA } from '../../policy/sections/custom.js';

/** A custom rule whose id comes from its place in a convention. */
export const schema: Schema = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'governance block',
  ...DECLARATION_SCHEMA,
  required: [],
};
