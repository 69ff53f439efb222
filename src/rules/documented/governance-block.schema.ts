import { shape } from '../../formats/schema.js';
import { DECLARATION_SCHEMA } from '../../policy/sections/custom.js';
import { STYLE_PROPERTIES } from './code-style.js';

/** A custom rule whose id comes from its place in a convention, or naming and formatting for the tools. */
export const schema = shape.file('governance block', {
  ...DECLARATION_SCHEMA,
  properties: { ...(DECLARATION_SCHEMA.properties as object), ...STYLE_PROPERTIES },
  required: [],
});
