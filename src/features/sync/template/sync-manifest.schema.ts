import { FILE_RULE_KEYS, fileRulesSchema } from '../../../changes/template/file-rules.js';
import { shape, type TypeOf } from '../../../formats/schema.js';
import { VARIABLE_NAME } from '../../../policy/sections/sync.js';

const header = shape.flag('Say in a comment where the file comes from.');
const files = fileRulesSchema({
  ...FILE_RULE_KEYS,
  header,
  substitute: shape.flag('`false` leaves `{{NAME}}` and `$default-branch` as they are.'),
  unless: shape.texts('For a seed: globs of files that do its job. A repository that has one does not get it.'),
});

export const schema = shape.file(
  'governance sync manifest',
  shape.object({
    $schema: shape.text(),
    version: shape.choice([1], 'The format of this file.'),
    description: shape.text(),
    header,
    vars: {
      ...shape.record(
        shape.object({ description: shape.text(), default: shape.textOrEmpty() }),
        'The `{{NAME}}` variables that the files use. One without a default must be set by each repository.',
      ),
      propertyNames: VARIABLE_NAME,
    },
    files,
    bundles: shape.record(
      shape.object({
        description: shape.text(),
        requires: shape.texts('Bundles that come with this one, and before it.'),
        required: shape.flag('Every repository gets it.'),
        files,
      }),
      'Named sets of files that a repository can choose.',
    ),
    downstream_repos: { description: 'Ignored. Manifests of NWarila/python-template may have it.' },
  }),
);

export type ManifestDocument = TypeOf<typeof schema>;
export type ManifestRule = Exclude<TypeOf<typeof files>[number], string>;
