import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { nameMatcher, pathMatcher } from '../../src/base/glob.js';
import { parseList } from '../../src/base/list-input.js';
import { repositoryNameOfUrl } from '../../src/base/repository-name.js';
import { decodeText, editText, encodeText } from '../../src/base/text.js';

test.each([
  [[], []],
  [['src'], ['src/a.ts', 'src/(b)/c.ts', 'src/.d/e.js']],
  [
    ['./src/', '!**/*.js'],
    ['src/a.ts', 'src/(b)/c.ts'],
  ],
  [['*.ts'], ['a.ts']],
  [['src/(b)/*'], ['src/(b)/c.ts']],
  [['**/*.{js,md}'], ['src/.d/e.js', 'src2/a\n.md']],
])('the globs %j', (globs, matching) => {
  expect(['a.ts', 'src/a.ts', 'src/(b)/c.ts', 'src/.d/e.js', 'src2/a\n.md'].filter(pathMatcher(globs))).toEqual(
    matching,
  );
});

test('name patterns agree with the regular expression that they stand for', () => {
  const text = (letters) => fc.string({ unit: fc.constantFrom(...letters), maxLength: 8 });
  const property = fc.property(text('ab*?'), text('ab'), (pattern, name) => {
    expect(nameMatcher([pattern])(name)).toBe(
      new RegExp(`^${pattern.replaceAll('*', '.*').replaceAll('?', '.')}$`).test(name),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test.each([
  ['a, b\n c,,', ['a', 'b', 'c']],
  ['["a", 1, null]', ['a', '1']],
  ['test (linux, 20), *.{js,ts}', ['test (linux, 20)', '*.{js,ts}']],
  ['null', []],
])('the list %j', (text, items) => {
  expect(parseList(text)).toEqual(items);
});

test('any bytes survive decoding and encoding', () => {
  const property = fc.property(
    fc.constantFrom([], [0xff, 0xfe], [0xfe, 0xff], [0xef, 0xbb, 0xbf]),
    fc.uint8Array(),
    (mark, body) => {
      const bytes = Buffer.from([...mark, ...body]);
      expect(encodeText(decodeText(bytes)).equals(bytes)).toBe(true);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("an edit keeps the encoding and each line's ending", () => {
  const edited = editText(Buffer.from('\uFEFFa\r\nb\nc\r\n', 'utf16le'), (text) => text.replace('b\n', 'b\nnew\n'));
  expect(edited.toString('utf16le')).toBe('\uFEFFa\r\nb\nnew\r\nc\r\n');
});

test.each([
  'https://github.com/acme/a.b.git',
  'git@github.com:acme/a.b',
  'ssh://git@host:22/acme/a.b.git/',
  'file:///srv/acme/a.b',
])('%s names acme/a.b', (url) => {
  expect(repositoryNameOfUrl(url)).toEqual({ owner: 'acme', repo: 'a.b' });
});
