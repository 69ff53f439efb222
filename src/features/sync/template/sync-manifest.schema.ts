import { FILE_MODES, fileRulesSchema } from '../../../changes/template/file-rules.js';
import { type Schema, shape } from '../../../formats/schema.js';
import { VARIABLE_NAME } from '../../../policy/sections/sync.js';

const header = shape.flag('Say in a comment where the file comes from.');
const files = fileRulesSchema(FILE_MODES, {
  header,
  substitute: shape.flag('`false` leaves `{{NAME}}` and `$default-branch` as they are.'),
});

export const schema: Schema = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'governance sync manifest',
  ...shape.object({
    $schema: shape.text(),
    version: { enum: [1], description: 'The format of this file.' },
    description: shape.text(),
    header,
    vars: {
      ...shape.record(
        shape.object({ description: shape.text(), default: { type: 'string' } }),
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
};
