import { FILE_MODES } from '../../../changes/template/file-rules.js';
import { type Schema, shape } from '../../../formats/schema.js';

const commit = shape.matching('^([0-9a-f]{40}|[0-9a-f]{64})$', 'a full commit id');
const vars = shape.record({ type: 'string' }, 'The variables that were filled in.');

const file = shape.object(
  {
    path: shape.text(),
    mode: shape.choice(FILE_MODES),
    src: shape.text('Its path in the template, if that is another.'),
    hash: shape.text('Of the last synced version, with LF line ends and no header.'),
    executable: shape.flag(),
    regions: shape.record(shape.text(), 'The hash of each marker region.'),
    pending: shape.flag('A conflict, or a token that may not write it, has kept the file at an older version.'),
    tolerated: shape.flag('A conflict was settled against the template, which holds until it next changes the file.'),
    origin: shape.object(
      { repository: shape.text(), commit, vars },
      { required: ['repository', 'commit'], description: 'Where the older version of a pending file is.' },
    ),
  },
  { required: ['path', 'mode'] },
);

const excluded = shape.object(
  {
    path: shape.text(),
    hash: shape.text("Of the template's version."),
    since: shape.text("Of the template's version when it was excluded, if that is another."),
  },
  { required: ['path', 'hash'] },
);

export const schema: Schema = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'governance sync lock',
  ...shape.object(
    {
      version: { enum: [1] },
      templates: shape.list(
        shape.object(
          {
            repository: shape.text(),
            ref: shape.text(),
            tag: shape.text(),
            commit,
            settings: shape.text('A hash of the settings that chose the files.'),
            vars,
            files: shape.list(file),
            excluded: shape.list(excluded),
          },
          { required: ['repository', 'ref', 'commit', 'files'] },
        ),
      ),
    },
    { required: ['version', 'templates'] },
  ),
};
