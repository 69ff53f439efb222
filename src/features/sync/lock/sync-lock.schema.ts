import { FILE_MODES } from '../../../changes/template/file-rules.js';
import { shape, type TypeOf } from '../../../formats/schema.js';

const commit = shape.matching('^([0-9a-f]{40}|[0-9a-f]{64})$', 'a full commit id');
const vars = shape.record(shape.textOrEmpty(), 'The variables that were filled in.');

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

const template = shape.object(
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
);

export const schema = shape.file(
  'governance sync lock',
  shape.object(
    {
      version: shape.choice([1]),
      templates: shape.list(template),
    },
    { required: ['version', 'templates'] },
  ),
);

export type LockFile = TypeOf<typeof schema>;
export type StoredTemplate = TypeOf<typeof template>;
export type LockedFile = TypeOf<typeof file>;
export type ExcludedFile = TypeOf<typeof excluded>;
/** All that is needed to produce a synced file again. */
export type TemplateOrigin = NonNullable<LockedFile['origin']>;
