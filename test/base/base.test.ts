import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { nameMatcher, pathMatcher } from '../../src/base/glob.js';
import { parseList } from '../../src/base/list-input.js';
import { repositoryNameOfUrl } from '../../src/base/repository-name.js';
import { decodeText, editText, encodeText } from '../../src/base/text.js';
import { shellWord } from '../../src/base/words.js';
import { runSync } from '../support/shell.js';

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

test('a list reads the same as JSON, as lines and with commas', () => {
  const item = fc.stringMatching(/^[a-z*][a-z\d *./-]{0,6}( \(a, b\)|\{a,b\}|x)$/);
  const property = fc.property(fc.array(item), (items) => {
    const spellings = [JSON.stringify(items), items.join('\r\n'), items.join(' , '), `${items.join(',\n')},`];
    expect(spellings.map(parseList)).toEqual(Array(4).fill(items));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('a list that is not JSON loses nothing but separators', () => {
  const kept = (text) => text.replace(/[\s,]/g, '');
  const unit = fc.constantFrom(...'a(){}[]", \n');
  const property = fc.property(
    fc.string({ unit }),
    (text) => kept(parseList(`a${text}`).join('')) === kept(`a${text}`),
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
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

test('an edit that changes nothing gives the same bytes, whatever the line ends', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'é', '\n', '\r\n', '\r') });
  const encoding = fc.constantFrom('utf-8', 'utf-8-bom', 'utf-16le', 'utf-16be', 'latin1');
  const property = fc.property(fc.record({ text, encoding }), (decoded) =>
    editText(encodeText(decoded), (same) => same).equals(encodeText(decoded)),
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('an edit keeps line ends of CR alone, and refuses what a code page may not hold', () => {
  expect(editText(Buffer.from('a\rb\r'), (text) => text.replace(/^b$/m, 'b\nc')).toString()).toBe('a\rb\rc\r');
  expect(() => editText(Buffer.from('é', 'latin1'), (text) => `${text}→`, 'a.md')).toThrow('a.md is not UTF-8');
});

test.each([
  'https://github.com/acme/a.b.git',
  'git@github.com:acme/a.b',
  'ssh://git@host:22/acme/a.b.git/',
  'file:///srv/acme/a.b',
])('%s names acme/a.b', (url) => {
  expect(repositoryNameOfUrl(url)).toEqual({ owner: 'acme', repo: 'a.b' });
});

test.each(['origin/main', "dev's files", '$HOME *', ''])('a shell reads %j back as it was', (word) => {
  expect(String(runSync(['sh', '-c', `printf '[%s]' ${shellWord(word)}`], { cwd: '.' }))).toBe(`[${word}]`);
});
