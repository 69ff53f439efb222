import { shape, type TypeOf } from '../../../formats/schema.js';

const text = shape.textOrEmpty();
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

export const schema = shape.file(
  'governance access report',
  shape.having(
    { schemaVersion: shape.choice([1]), generatedAt: text, owners: shape.list(owner), repos: shape.list(repo) },
    { user: text },
  ),
  'The parts of a report that are read back for --previous.',
);

export type AccessReportFile = TypeOf<typeof schema>;
