import { type Schema, shape } from '../../formats/schema.js';
import { OPS } from './change.js';

const path: Schema = { type: ['string', 'null'], minLength: 1 };

const change = shape.having(
  { op: shape.choice(OPS) },
  { id: shape.text(), from: path, to: path, reason: shape.text(), content: { type: 'string' } },
);

export const schema: Schema = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'governance layout plan',
  ...shape.having({ changes: shape.list(change) }, { schemaVersion: { enum: [1] } }),
};
