import { type Schema, shape } from '../../../formats/schema.js';
import { OUTCOMES } from './step.js';

const standing = shape.shortOrLong(
  { type: 'null' },
  shape.object(
    {
      role: shape.text(),
      level: shape.text('For a custom role, the built-in one that it amounts to.'),
      invitation: shape.integer('The id of the invitation, while it has not been accepted.'),
      expired: shape.flag(),
      atMost: shape.flag('The role may have been lower.'),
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
    ...{ note: shape.text(), remains: shape.text(), link: shape.text() },
    ...{ refused: shape.flag(), endsAccess: shape.flag(), uncertain: shape.flag() },
  },
  { required: ['place', 'kind', 'name', 'before', 'after', 'outcome'] },
);

export const schema: Schema = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'governance access log',
  ...shape.object(
    {
      version: { enum: [1] },
      operation: shape.choice(['grant', 'revoke', 'apply', 'undo']),
      startedAt: shape.text(),
      api: shape.text('The server that was written to.'),
      callers: shape.texts(),
      steps: shape.list(step),
    },
    { required: ['version', 'api', 'steps'] },
  ),
};
