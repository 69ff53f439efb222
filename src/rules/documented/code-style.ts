import { shape, type TypeOf } from '../../formats/schema.js';

// Naming and formatting as a `governance` block states them, in no one tool's words.

const IDENTIFIER_CASES = ['camelCase', 'PascalCase', 'snake_case', 'UPPER_CASE'] as const;
export type IdentifierCase = (typeof IDENTIFIER_CASES)[number];

const naming = shape.object({
  ...shape.each(['variables', 'functions', 'types', 'constants'], shape.oneOrMore(shape.choice(IDENTIFIER_CASES))),
  booleanPrefixes: { ...shape.list(shape.matching('^[a-z]+$', 'a word in lower case, such as is')), minItems: 1 },
});

const formatting = shape.object({
  indent: shape.choice(['tab', 1, 2, 3, 4, 5, 6, 7, 8]),
  // Ruff takes no more.
  lineLength: { ...shape.integer(undefined, 1), maximum: 320 },
  quotes: shape.choice(['single', 'double']),
  lineEndings: shape.choice(['lf', 'crlf']),
  ...shape.each(['semicolons', 'trailingCommas', 'finalNewline'], shape.flag()),
});

export const STYLE_PROPERTIES = {
  naming: { ...naming, minProperties: 1 },
  formatting: { ...formatting, minProperties: 1 },
};

export type StatedStyle = TypeOf<typeof naming> & TypeOf<typeof formatting>;
export type StyleKey = keyof StatedStyle;
export interface StyleBlock {
  naming?: TypeOf<typeof naming>;
  formatting?: TypeOf<typeof formatting>;
}

export const NAMING_KEYS = ['variables', 'functions', 'types', 'constants', 'booleanPrefixes'] as const;
export type NamingKey = (typeof NAMING_KEYS)[number];

export const describeStyle = (key: string, value: StatedStyle[StyleKey]): string =>
  `\`${key}: ${[value].flat().join(' or ')}\``;
