import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { stringify } from 'yaml';
import { parseData } from '../../src/formats/data.js';
import { DataSyntaxError } from '../../src/formats/syntax-error.js';

const written = (node) => `${node.at.line}:${node.source.text.slice(node.start, node.end)}`;

describe('YAML', () => {
  test('keeps scalars as written, with anchors and merge keys', async () => {
    const root = await parseData('base: &b\n  ref: 1.10\n  on: off\nuse:\n  <<: *b\n  on: "true"\n', 'a.yml');
    expect(root.get('use').toJSON()).toEqual({ ref: 1.1, on: 'true' });
    expect(written(root.get('use', 'ref'))).toBe('2:1.10');
  });

  test('accepts the loose indentation that GitHub accepts, with true positions', async () => {
    const root = await parseData('job:\n  needs: [\n  a,\n  ]\n  if: "b &&\n  c"\n  uses: d\n', 'a.yml');
    expect(root.toJSON()).toEqual({ job: { needs: ['a'], if: 'b && c', uses: 'd' } });
    expect([root.get('job', 'needs', 0), root.get('job', 'uses')].map(written)).toEqual(['3:a', '7:d']);
  });

  test('reads back whatever another library writes', async () => {
    const asyncProperty = fc.asyncProperty(fc.jsonValue({ maxDepth: 3 }), async (value) => {
      expect(JSON.stringify(await parseData(stringify(value), 'a.yml'))).toBe(JSON.stringify(value));
    });
    await fc.assert(asyncProperty, { seed: 1, numRuns: 300 });
  });
});

test('JSON may have comments and trailing commas', async () => {
  expect(written((await parseData('// a\n{"a": [1,\n"b",],}', 'a.json')).get('a', 1))).toBe('3:b');
});

test('TOML values are found below their own table', async () => {
  const root = await parseData(
    '[dev]\nserde = "1"\n\n[deps]\n# serde = "0"\nserde = "*"\nlist = [\n"a",\n"a"]\n',
    'a.toml',
  );
  expect([root.get('deps', 'serde'), root.get('deps', 'list', 1)].map(written)).toEqual(['6:*', '9:a']);
});

test('an unquoted TOML version is kept as written', async () => {
  expect(written((await parseData('[mypy]\npython_version = 3.10\n', 'a.toml')).get('mypy', 'python_version'))).toBe(
    '2:3.10',
  );
});

test.each(['a.yml', 'a.json', 'a.toml'])('any text as %s gives data, or an error at one of its lines', async (path) => {
  const unit = fc.constantFrom(
    ...'a1 \n\t"\'[]{},:=#.-|>?!\\',
    ': ',
    '- ',
    '&a ',
    '*a',
    '<<: ',
    '---\n',
    'a = ',
    '__proto__',
  );
  const property = fc.asyncProperty(fc.string({ unit, maxLength: 16 }), (text) =>
    parseData(text, path).then(
      (root) => JSON.stringify(root) !== undefined && root.end <= text.length,
      (error) => error instanceof DataSyntaxError && error.place.line <= text.split('\n').length,
    ),
  );
  await fc.assert(property, { seed: 1, numRuns: 1000 });
});

const aliasBomb = Array.from(
  { length: 12 },
  (_, level) => `a${level}: &a${level} [${Array(9).fill(level ? `*a${level - 1}` : 'x')}]`,
).join('\n');

const aliasChain = Array.from({ length: 200 }, (_, level) => `- &a${level} [${level ? `*a${level - 1}` : ''}]`).join(
  '\n',
);

test.each([
  ['a.yml', 'a: 1\n\tb: 2', 2, 'tab'],
  ['a.yml', 'a: [1,\nb: 2\n', 2, 'not closed'],
  ['a.yml', aliasBomb, 7, 'over a million'],
  ['a.yml', '['.repeat(5000), 1, 'nesting'],
  ['a.json', '{\n"a" 1}', 2, 'colon expected'],
  ['a.json', '', 1, 'empty'],
  ['a.json', '['.repeat(100_000), 1, '100 levels'],
  ['a.json', '['.repeat(200) + ']'.repeat(200), 1, '100 levels'],
  ['a.toml', `${'a.'.repeat(20_000)}a = 1`, 1, '100 levels'],
  ['a.yml', aliasChain, 101, '100 levels'],
  ['a.yml', `a: &a ${'x'.repeat(100_000)}\nb: [${'*a,'.repeat(1000)}]`, 2, '64 MiB'],
  ['a.json', ' '.repeat(5 * 1024 * 1024), 1, 'over 4 MiB'],
  ['a.yml', '```yaml\na: 1\n```\n', 1, 'Markdown code block'],
  ['a.yml', 'a: 1\nb\0:\0 \x002\0', 2, 'UTF-16'],
  ['a.json', '{\n<<<<<<< HEAD\n"a": 1\n=======\n>>>>>>> b\n}', 2, 'merge conflict'],
  ['a.toml', 'a\u00a0= 1', 1, 'no-break space'],
  ['a.toml', 'a = 1\nb = ', 2, 'TOML'],
])('a broken %s is refused with its line (%#)', async (path, text, line, reason) => {
  await expect(parseData(text, path)).rejects.toMatchObject({
    place: { path, line },
    message: expect.stringContaining(reason),
  });
});
