import { shape, type TypeOf } from '../../formats/schema.js';

const entry = shape.object(
  {
    rule: shape.text(),
    pullRequest: shape.integer('The number of the pull request that broke the rule.', 1),
    ref: shape.text('Its branch or commit, while the number is not known.'),
    source: shape.choice(['history', 'review'], 'Whether a merged change showed it, or a person noted it.'),
    note: shape.text('What was seen.'),
    pattern: shape.text('For a rule that does not exist yet: the RE2 pattern that it will forbid.'),
    files: shape.texts('With `pattern`: globs of the files that the rule will judge.'),
    spent: shape.flag('It has served a promotion, and counts towards no other.'),
  },
  { required: ['rule', 'source'] },
);

export const schema = shape.file(
  'governance promotion ledger',
  shape.object({ version: shape.choice([1]), entries: shape.list(entry) }, { required: ['version', 'entries'] }),
);

export type Ledger = TypeOf<typeof schema>;
/** One pull request that broke one rule. */
export type Breach = TypeOf<typeof entry>;
