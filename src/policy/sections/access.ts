import { type Schema, shape } from '../../formats/schema.js';

interface Terms {
  /** A built-in role in either vocabulary, or `custom:NAME`. */
  role?: string;
  /** The last day on which it holds, in UTC. */
  expires?: string;
}

/** An absent list is not managed; an empty one means nobody. */
export interface DeclaredLists {
  teams?: (string | ({ team: string } & Terms))[];
  collaborators?: (string | ({ login: string } & Terms))[];
}

export interface AccessSection {
  pruneLimit?: number;
  repositories?: Record<string, DeclaredLists>;
}

function grants(key: string, name: Schema, description: string): Schema {
  const role = shape.matching(
    '^(read|pull|triage|write|push|maintain|admin|custom:.+)$',
    'read (or pull), triage, write (or push), maintain, admin or custom:NAME',
    'The default is read.',
  );
  const expires = shape.date('The last day on which it holds, in UTC.');
  return shape.list(
    shape.shortOrLong(name, shape.object({ [key]: name, role, expires }, { required: [key] })),
    description,
  );
}

export const ACCESS_SCHEMA: Schema = shape.object(
  {
    pruneLimit: {
      ...shape.integer('The percentage of grants that one `--prune` may remove. The default is 25.'),
      maximum: 100,
    },
    repositories: shape.record(
      shape.object({
        teams: grants('team', shape.matching('^\\w[\\w.:-]*$', "a team's slug"), 'The teams that have access.'),
        collaborators: grants('login', shape.matching('^@?\\w[\\w-]*$', 'a login'), 'The people with a direct grant.'),
      }),
      'By a glob of repository names. A list that is left out is not managed; an empty one means nobody.',
    ),
  },
  { description: 'Who should have access. Read only from the policy of the repository that runs the job.' },
);
