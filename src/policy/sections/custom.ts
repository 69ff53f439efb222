import type { Scalar } from '../../formats/data-node.js';
import { type Schema, shape, type TypeOf } from '../../formats/schema.js';
import { IMPORT_STYLES, NAME_CASES } from '../../stacks/vocabulary.js';
import { LEVELS } from '../levels.js';

/** The checks that go through `files`. */
export const FILE_CHECK_KEYS = [
  'forbid',
  'require',
  'value',
  'schema',
  'case',
  'path',
  'companion',
  'maxLines',
  'maxBytes',
  'imports',
] as const;
export const CHECK_KEYS = ['exists', 'absent', ...FILE_CHECK_KEYS] as const;

export const CUSTOM_ID = '^[A-Za-z0-9][\\w.-]*$';

export const customRuleId = ({ id }: CustomRuleDeclaration): string => `custom/${id}`;

const globs = (description: string): Schema<string | string[]> => ({ ...shape.textOrTexts(description), minItems: 1 });
const scalar: Schema<Scalar> = { type: ['string', 'number', 'boolean', 'null'] };
const jsonSchema: Schema<Schema> = { type: 'object', description: 'A JSON Schema for each JSON, YAML or TOML file.' };

export const DECLARATION_SCHEMA = shape.object(
  {
    id: shape.matching(
      CUSTOM_ID,
      'a name of letters, digits and dashes',
      'Unique in this file. The rule is named `custom/ID`.',
    ),
    level: shape.choice(LEVELS, 'The level of its findings. The default is `error`.'),
    message: shape.text('What a finding says first.'),
    fix: shape.text('What to do about a finding.'),
    sensitive: shape.flag('Keep the lines and values that it finds out of every report.'),
    when: globs('The rule applies only if one of these paths exists.'),
    files: globs('Globs of the files to judge.'),
    exclude: globs('Globs of files to leave out.'),
    exists: globs('A path or glob that must exist. Of a list, one is enough. It does not use `files`.'),
    absent: globs('Paths or globs that must not exist. It does not use `files`.'),
    forbid: shape.text('A regular expression (RE2) that no file may match. Each match is a finding.'),
    require: shape.text('A regular expression (RE2) that each file must match.'),
    in: shape.choice(
      ['text', 'code', 'code-and-strings'],
      'What `forbid` and `require` search. `code` leaves out comments and strings, and `code-and-strings` only comments. The default is `text`.',
    ),
    value: shape.object(
      {
        path: globs('Keys joined by dots, or a list of keys. `*` is every key or item.'),
        present: shape.flag('`false` forbids the key.'),
        optional: shape.flag('Let the key be absent. Otherwise it must be set.'),
        equals: { description: 'The one allowed value.' },
        oneOf: { ...shape.list(scalar, 'The allowed values.'), minItems: 1 },
        matches: shape.text('A regular expression (RE2) that the value must match.'),
        minimum: shape.number('The lowest allowed number.'),
        maximum: shape.number('The highest allowed number.'),
      },
      { required: ['path'], description: 'Checks one value in each JSON, YAML or TOML file.' },
    ),
    schema: jsonSchema,
    case: shape.oneOrMore(shape.choice(NAME_CASES), "The case of each file's name, up to its first dot."),
    path: globs("Globs, one of which each file's path must match."),
    companion: globs(
      'A file that must exist for each file, such as `{dir}/{name}.test.{ext}`. It may also use `{subdir}`. Of a list, one is enough.',
    ),
    maxLines: shape.integer('The most lines in a file.', 1),
    maxBytes: shape.integer('The largest size of a file.'),
    imports: {
      ...shape.object({
        deny: globs('Packages and repository paths that may not be imported.'),
        allow: globs('The only repository paths that may be imported.'),
        style: shape.choice(IMPORT_STYLES, 'How imports must be written.'),
      }),
      minProperties: 1,
      description: 'What the files may import, in TypeScript, JavaScript, Python and Go.',
    },
  },
  { required: ['id'] },
);

export const CUSTOM_SCHEMA = shape.list(
  {
    ...DECLARATION_SCHEMA,
    properties: {
      ...(DECLARATION_SCHEMA.properties as Record<string, Schema>),
      // The loader replaces a path with the schema in that file.
      schema: {
        type: ['object', 'string'],
        description:
          'A JSON Schema that each JSON, YAML or TOML file must fit: written here, or a path as in `extends`.',
      },
    },
  },
  'Rules of your own. The lists of all layers add up, and a later rule replaces one with its `id`.',
);

/** A rule as data. It makes at least one of `CHECK_KEYS`, and all that it makes must hold. */
export type CustomRuleDeclaration = TypeOf<typeof DECLARATION_SCHEMA>;
export type ValueCheck = NonNullable<CustomRuleDeclaration['value']>;
