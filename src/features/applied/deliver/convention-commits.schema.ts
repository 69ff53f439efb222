import { shape, type TypeOf } from '../../../formats/schema.js';

const state = shape.object(
  { kind: shape.choice(['file', 'executable', 'symlink']), base64: shape.textOrEmpty() },
  { required: ['kind', 'base64'] },
);
const change = shape.object({ path: shape.text(), before: state, after: state }, { required: ['path'] });

export const schema = shape.file(
  'governance convention commits',
  shape.having({
    version: shape.choice([1]),
    start: shape.text('The commit that the conventions ran on.'),
    plan: shape.texts('Every convention, with the commit of a remote one.'),
    changed: shape.list(shape.integer(), 'The places in `plan` of those that committed.'),
    commits: shape.list(shape.having({ message: shape.textOrEmpty(), changes: shape.list(change) })),
  }),
);

export type StoredCommits = TypeOf<typeof schema>;
export type StoredState = TypeOf<typeof state>;
