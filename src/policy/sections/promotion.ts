import { shape } from '../../formats/schema.js';

export const PROMOTION_SCHEMA = shape.object(
  {
    threshold: shape.integer('How many pull requests must break a rule before it is raised. The default is 3.', 1),
    commits: shape.integer('How many of the latest commits of the branch are read. The default is 100.', 1),
    exclude: shape.texts('Rules that are never raised, by id or as `family/*`.'),
  },
  { description: 'When `conventions promote` proposes to raise a rule to `error`.' },
);
