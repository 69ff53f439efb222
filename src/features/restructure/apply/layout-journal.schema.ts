import { shape, type TypeOf } from '../../../formats/schema.js';

const blob = shape.matching('^[0-9a-f]{40}$', 'a content id');
const path = shape.matching('^(?!/)(?!(.*/)?\\.\\.(/|$)).', 'a path inside the repository');

const file = shape.object(
  {
    path,
    before: shape.object({ blob, mode: shape.integer() }, { required: ['blob', 'mode'] }),
    staged: shape.matching('^\\d{6} [0-9a-f]+$', 'a mode and an object id', "Its entry in git's index."),
    later: shape.texts('Each state that the step gives it.'),
  },
  { required: ['path', 'later'] },
);

const folder = shape.object({ path, mode: shape.integer('Absent if it did not exist.') }, { required: ['path'] });

const step = shape.object(
  { id: shape.text(), summary: shape.text(), files: shape.list(file), folders: shape.list(folder) },
  { required: ['id', 'summary', 'files', 'folders'] },
);

export const schema = shape.file(
  'governance layout journal',
  shape.object(
    {
      version: shape.choice([1]),
      startedAt: shape.text(),
      writing: shape.flag('Files were being written, by apply or by rollback, and may be half way.'),
      foreign: shape.texts("The holding folders that were there before, and are not this run's to remove."),
      steps: shape.list(step),
    },
    { required: ['version', 'startedAt', 'writing', 'foreign', 'steps'] },
  ),
);

export type JournalFile = TypeOf<typeof schema>;
export type StepRecord = TypeOf<typeof step>;
export type FileRecord = TypeOf<typeof file>;
