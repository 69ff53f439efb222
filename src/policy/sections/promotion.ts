import { shape } from '../../formats/schema.js';

export const PROMOTION_SCHEMA = shape.object(
  {
    threshold: shape.integer('How many pull requests must break an advisory rule; 3, if left out.', 1),
    commits: shape.integer('How many of the latest commits of the branch are read; 100, if left out.', 1),
    exclude: shape.texts('Rules that stay advisory, by id or as family/*.'),
  },
  { description: 'When `conventions promote` proposes to raise a rule to error.' },
);
