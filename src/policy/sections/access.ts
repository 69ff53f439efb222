import { shape, type TypeOf } from '../../formats/schema.js';

const terms = {
  role: shape.matching(
    '^(read|pull|triage|write|push|maintain|admin|custom:.+)$',
    'read (or pull), triage, write (or push), maintain, admin or custom:NAME',
    'The role to have. The default is `read`.',
  ),
  expires: shape.date('The last day of the access, in UTC.'),
};
const team = shape.matching('^\\w[\\w.:-]*$', "a team's slug", 'The team.');
const login = shape.matching('^@?\\w[\\w-]*$', 'a login', 'The person.');

const lists = shape.object({
  teams: shape.list(
    shape.shortOrLong(team, shape.object({ team, ...terms }, { required: ['team'] })),
    'The teams that should have access. A name alone means `read`.',
  ),
  collaborators: shape.list(
    shape.shortOrLong(login, shape.object({ login, ...terms }, { required: ['login'] })),
    'The people who should have access of their own, not through a team.',
  ),
});

export const ACCESS_SCHEMA = shape.object(
  {
    pruneLimit: {
      ...shape.integer('The percentage of grants that one `--prune` may remove. The default is 25.'),
      maximum: 100,
    },
    repositories: shape.record(
      lists,
      'The access for each glob of repository names. A list that is left out is not managed; an empty one means nobody.',
    ),
  },
  { description: 'Who should have access. Read only from the policy of the repository that runs the job.' },
);

export type DeclaredLists = TypeOf<typeof lists>;
export type AccessSection = TypeOf<typeof ACCESS_SCHEMA>;
