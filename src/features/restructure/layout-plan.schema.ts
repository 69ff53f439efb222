import { type Schema, shape, type TypeOf } from '../../formats/schema.js';
import { OPS } from './change.js';

const path: Schema<string | null> = { type: ['string', 'null'], minLength: 1 };

const change = shape.having(
  { op: shape.choice(OPS) },
  { id: shape.text(), from: path, to: path, reason: shape.text(), content: shape.textOrEmpty() },
);

export const schema = shape.file(
  'governance layout plan',
  shape.having({ changes: shape.list(change) }, { schemaVersion: shape.choice([1]) }),
);

export type PlanFile = TypeOf<typeof schema>;
export type WrittenChange = TypeOf<typeof change>;
