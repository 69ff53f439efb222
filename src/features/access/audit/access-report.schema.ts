import { type Schema, shape } from '../../../formats/schema.js';

const text: Schema = { type: 'string' };
const texts = shape.list(text);
const gaps = shape.record(text);
const grants = shape.list(shape.having({ name: text, role: text }, { level: text }));

const owner = shape.having(
  {
    login: text,
    type: shape.choice(['organization', 'user']),
    owners: texts,
    members: texts,
    teams: shape.list(shape.having({ slug: text, members: texts }, { parent: text })),
    roles: shape.list(shape.having({ name: text, role: text, users: texts, teams: texts })),
    gaps,
  },
  { baseRole: text },
);

const repo = shape.having({
  name: text,
  collaborators: grants,
  teams: grants,
  unexplained: grants,
  deployKeys: shape.list(shape.having({ id: shape.integer(), title: text, readOnly: shape.flag() })),
  gaps,
});

export const schema: Schema = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'governance access report',
  description: 'The parts of a report that are read back for --previous.',
  ...shape.having(
    { schemaVersion: { enum: [1] }, generatedAt: text, owners: shape.list(owner), repos: shape.list(repo) },
    { user: text },
  ),
};
