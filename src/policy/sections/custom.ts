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
    id: shape.matching(CUSTOM_ID, 'a name of letters, digits and dashes', 'The rule is custom/ID.'),
    level: shape.choice(LEVELS, 'error, if left out.'),
    message: shape.text('What a finding says first.'),
    fix: shape.text('What to do about a finding.'),
    sensitive: shape.flag('Keep the lines that it finds out of every report.'),
    when: globs('The rule applies only if one of these paths exists.'),
    files: globs('Globs of the files to judge.'),
    exclude: globs('Globs of files to leave out.'),
    exists: globs('A path or glob that must exist; of a list, any one.'),
    absent: globs('Paths or globs that must not exist.'),
    forbid: shape.text('An RE2 pattern that no file may hold.'),
    require: shape.text('An RE2 pattern that each file must hold.'),
    in: shape.choice(['text', 'code', 'code-and-strings'], 'What patterns see. code leaves out comments and strings.'),
    value: shape.object(
      {
        path: globs('Keys joined by dots, or a list of keys; * is every key or item.'),
        present: shape.flag('false forbids the key.'),
        optional: shape.flag('Judge the value only where it is set.'),
        equals: { description: 'The one allowed value.' },
        oneOf: { ...shape.list(scalar, 'The allowed values.'), minItems: 1 },
        matches: shape.text('An RE2 pattern.'),
        minimum: shape.number(),
        maximum: shape.number(),
      },
      { required: ['path'], description: 'A value in each JSON, YAML or TOML file.' },
    ),
    schema: jsonSchema,
    case: shape.oneOrMore(shape.choice(NAME_CASES), 'How file names are cased.'),
    path: globs('Globs of where the files belong and what they are called.'),
    companion: globs('A path that each file needs, from {dir}, {subdir}, {name} and {ext}; of a list, any one.'),
    maxLines: shape.integer('The most lines in a file.', 1),
    maxBytes: shape.integer('The largest size of a file.'),
    imports: {
      ...shape.object({
        deny: globs('Packages and repository paths that may not be imported.'),
        allow: globs('The only repository paths that may be imported.'),
        style: shape.choice(IMPORT_STYLES, 'How imports are written.'),
      }),
      minProperties: 1,
      description: 'An import boundary, for TypeScript, JavaScript, Python and Go.',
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
        description: 'A JSON Schema for each JSON, YAML or TOML file, or its file, named as in `extends`.',
      },
    },
  },
  'Rules of your own.',
);

/** A rule as data. It makes at least one of `CHECK_KEYS`, and all that it makes must hold. */
export type CustomRuleDeclaration = TypeOf<typeof DECLARATION_SCHEMA>;
export type ValueCheck = NonNullable<CustomRuleDeclaration['value']>;
