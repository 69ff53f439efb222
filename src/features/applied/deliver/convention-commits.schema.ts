import { type Schema, shape } from '../../../formats/schema.js';

const state = shape.object(
  { kind: shape.choice(['file', 'executable', 'symlink']), base64: { type: 'string' } },
  { required: ['kind', 'base64'] },
);
const change = shape.object({ path: shape.text(), before: state, after: state }, { required: ['path'] });

export const schema: Schema = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'governance convention commits',
  ...shape.having({
    version: { enum: [1] },
    start: shape.text('The commit that the conventions ran on.'),
    plan: shape.texts('Every convention, with the commit of a remote one.'),
    changed: shape.list(shape.integer(), 'The places in `plan` of those that committed.'),
    commits: shape.list(shape.having({ message: { type: 'string' }, changes: shape.list(change) })),
  }),
};
