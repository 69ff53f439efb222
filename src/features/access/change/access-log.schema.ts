import { type Schema, shape, type TypeOf } from '../../../formats/schema.js';

export const OUTCOMES = ['planned', 'granted', 'invited', 'revoked', 'unchanged', 'skipped', 'failed'] as const;

const nothing: Schema<null> = { type: 'null' };
// Only `true` is ever written.
const mark = shape.flag as (description?: string) => Schema<true>;

const standing = shape.shortOrLong(
  nothing,
  shape.object(
    {
      role: shape.text(),
      level: shape.text('For a custom role, the built-in one that it amounts to.'),
      invitation: shape.integer('The id of the invitation, while it has not been accepted.'),
      expired: mark(),
      atMost: mark('The role may have been lower.'),
      teams: shape.texts(),
    },
    { required: ['role'] },
  ),
);

const step = shape.object(
  {
    place: shape.matching('^\\w[\\w.-]*(/[\\w.-]+)?$', 'OWNER/REPO or an organization'),
    kind: shape.choice(['user', 'team', 'member', 'email']),
    name: shape.matching('^(?!\\.+$)[^\\s/]+$', 'a login, a slug or an address'),
    before: standing,
    after: standing,
    outcome: shape.choice(OUTCOMES),
    note: shape.text(),
    remains: shape.text('How the person can still reach the repository.'),
    link: shape.text('Where to accept the invitation.'),
    refused: mark('It was skipped although it was asked for, which fails the run.'),
    endsAccess: mark('Removing it should end all access, so what remains fails the run.'),
    uncertain: mark('The write failed in a way that leaves open whether GitHub carried it out.'),
  },
  { required: ['place', 'kind', 'name', 'before', 'after', 'outcome'] },
);

export const schema = shape.file(
  'governance access log',
  shape.object(
    {
      version: shape.choice([1]),
      operation: shape.choice(['grant', 'revoke', 'apply', 'undo']),
      startedAt: shape.text(),
      api: shape.text('The server that was written to.'),
      callers: shape.texts(),
      steps: shape.list(step),
    },
    { required: ['version', 'api', 'steps'] },
  ),
);

export type AccessLog = TypeOf<typeof schema>;
export type LoggedStep = TypeOf<typeof step>;
