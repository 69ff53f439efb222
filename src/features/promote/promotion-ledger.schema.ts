import { type Schema, shape } from '../../formats/schema.js';

const entry = shape.object(
  {
    rule: shape.text(),
    pullRequest: shape.integer('The number of the pull request that broke the rule.', 1),
    ref: shape.text('Its branch or commit, while the number is not known.'),
    source: shape.choice(['history', 'review'], 'Whether a merged change showed it, or a person noted it.'),
    note: shape.text('What was seen.'),
    spent: shape.flag('It has served a promotion, and counts towards no other.'),
  },
  { required: ['rule', 'source'] },
);

export const schema: Schema = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'governance promotion ledger',
  ...shape.object({ version: { enum: [1] }, entries: shape.list(entry) }, { required: ['version', 'entries'] }),
};
