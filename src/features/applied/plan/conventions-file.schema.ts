import { FILE_RULE_KEYS, fileRulesSchema } from '../../../changes/template/file-rules.js';
import { MODES_WITHOUT_HISTORY } from '../../../changes/template/plan-files.js';
import { shape, type TypeOf } from '../../../formats/schema.js';
import { MERGE_METHODS } from '../../../policy/pull-request.js';

const commit = shape.having({}, { message: shape.textOrEmpty('The message of the automatic commit.') });

const pullRequest = shape.having(
  {},
  {
    labels: shape.texts(),
    reviewers: shape.texts(),
    assignees: shape.texts(),
    draft: shape.flag(),
    'auto-merge': shape.flag(),
    'merge-method': shape.choice(MERGE_METHODS),
  },
);

const reference = shape.having(
  { path: shape.text('./folder, ../folder, /folder, builtin:NAME or OWNER/REPO[/folder][@ref].') },
  { settings: { description: 'Anything; the convention says what it reads.' }, commit, 'pull-request': pullRequest },
);

// Unknown keys are let through, as RepoConventions ignores them.
export const schema = shape.file(
  'conventions.yml and convention.yml',
  shape.having(
    {},
    {
      conventions: shape.list(reference, 'The conventions to apply, in order.'),
      files: fileRulesSchema({ ...FILE_RULE_KEYS, mode: { ...FILE_RULE_KEYS.mode, enum: MODES_WITHOUT_HISTORY } }),
      commit,
      'pull-request': pullRequest,
    },
  ),
);

export type ConventionsFile = TypeOf<typeof schema>;
export type ConventionReference = TypeOf<typeof reference>;
export type PullRequestWishes = TypeOf<typeof pullRequest>;
