import { shape } from '../../formats/schema.js';
import { DECLARATION_SCHEMA } from '../../policy/sections/custom.js';

/** A custom rule whose id comes from its place in a convention. */
export const schema = shape.file('governance block', { ...DECLARATION_SCHEMA, required: [] });
