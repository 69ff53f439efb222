import { execFileSync } from 'node:child_process';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { minimatch } from 'minimatch';
import { pathMatcher } from '../../src/base/glob.js';
import { ownersOf, parseCodeowners } from '../../src/formats/codeowners.js';
import { attributeMatcher, parseGitAttributes } from '../../src/formats/gitattributes.js';
import { IgnoreRules } from '../../src/formats/gitignore.js';
import { createRepository } from '../support/repository.js';

const textOf = (units, maxLength, minLength = 0) =>
  fc.string({ unit: fc.constantFrom(...units), minLength, maxLength });
const joined = (segment) => fc.array(segment, { minLength: 1, maxLength: 4 }).map((segments) => segments.join('/'));
const globOf = (units) =>
  joined(
    fc.oneof(fc.constant('**'), ...Array(3).fill(textOf(units, 4, 1).filter((segment) => !segment.includes('**')))),
  );
const NAMES = ['a', 'b', 'ab', 'ba', 'aab', 'a b', '{a}'];
const PATHS = NAMES.flatMap((a) => [a, ...NAMES.flatMap((b) => [`${a}/${b}`, `${a}/${b}/a`, `${a}/b/${b}/ab`])]);
const NOISE = [...'ab*?[]{}()!^-,/\\ .@#\n\t$|+é😀\ud800', '**', '[:alpha:]', '..', '1'];

describe('globs', () => {
  test('lose no match of minimatch to their shortcuts, and add only the folder of `a/**`', () => {
    const glob = globOf(['a', 'b', '*', '*', '?', '[ab]', '[!a]', '{a,ba}']);
    const property = fc.property(glob, (pattern) => {
      const forms = [pattern, pattern.replace(/(\/\*\*)+$/, '')];
      expect(PATHS.filter(pathMatcher([pattern], { below: false })).join()).toBe(
        PATHS.filter((path) => forms.some((form) => minimatch(path, form))).join(),
      );
    });
    fc.assert(property, { seed: 1, numRuns: 400 });
  });

  test('of any characters compile, and match the path that spells them', () => {
    const property = fc.property(textOf(NOISE, 12), (text) => pathMatcher([`x${text}x`])(`x${text}x`));
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  test.each([
    ['app/[slug]/*.ts', 'app/[slug]/a.ts', 'app/slug/a.ts'],
    ['app/[[...slug]]/*.ts', 'app/[[...slug]]/a.ts', 'app/slug/a.ts'],
    ['app/(shop)/[id]/v[0-9]*', 'app/(shop)/[id]/v1', 'app/shop/[id]/v1'],
    ['*(a|b)', 'x(a|b)', 'a'],
    ['**.js', 'a/b.js', 'a/b.jsx'],
    ['{a,b/{c,d}}/*', 'b/d/e', 'b/e'],
    ['v{08..11}', 'v09', 'v12'],
    ['{x..z}?', 'y😀', 'a1'],
    ['a\\*[[:digit:]]', 'a*1', 'ab1'],
  ])('%s matches %s and not %s', (glob, yes, no) => {
    expect([yes, no].map(pathMatcher([glob]))).toEqual([true, false]);
  });

  test.each([
    ['{a,b}'.repeat(40), 'more than 256 alternatives'],
    ['{1..99999999999}', 'more than 256 alternatives'],
    ['*a'.repeat(600), 'longer than 1,024 characters'],
    ['{a,b}'.repeat(8) + 'a'.repeat(100), 'more than 16,384 characters'],
  ])('past a limit are refused (%#)', (glob, message) => {
    expect(() => pathMatcher([glob])).toThrow(message);
  });
});

// Matched by backtracking, each of these would take years.
test.each([
  [`${'*a'.repeat(60)}*b*`, 'a'.repeat(250), `${'a'.repeat(250)}b`],
  [`${'**/a/'.repeat(60)}**/b*`, `${'a/'.repeat(250)}c`, `${'a/'.repeat(250)}b`],
])('a pattern with many stars is decided in every format (%#)', (pattern, miss, hit) => {
  const [ignored, owned] = [new IgnoreRules().add('', pattern), parseCodeowners(`${pattern} @a`)];
  const matchers = [
    pathMatcher([pattern]),
    attributeMatcher('', pattern),
    (path) => ignored.ignores(path),
    (path) => ownersOf(owned, path).length > 0,
  ];
  expect(matchers.map((matches) => [matches(miss), matches(hit)])).toEqual(Array(4).fill([false, true]));
});

describe('agreement with git', () => {
  const pattern = fc
    .tuple(
      fc.constantFrom('', '', '!', '/'),
      globOf(['a', 'b', '*', '*', '?', '[a-b]', '[!a]', '{a}', '\\ ', '\\a']),
      fc.constantFrom('', '', '/', ' '),
    )
    .map((parts) => parts.join(''));
  const samples = fc.sample(fc.array(pattern, { minLength: 1, maxLength: 4 }), { seed: 1, numRuns: 80 });
  const paths = samples.flatMap((_, folder) => PATHS.map((path) => `${folder}/${path}`));
  const ask = (files, ...args) =>
    execFileSync('git', [...args, '--stdin', '-z'], {
      cwd: createRepository().write(Object.fromEntries(files)).root,
      input: paths.join('\0'),
      encoding: 'utf8',
      stdio: 'pipe',
    }).split('\0');

  test('.gitignore, with a nested one', () => {
    const files = samples.flatMap((lines, folder) => [
      [`${folder}`, lines.join('\n')],
      [`${folder}/ab`, samples.at(-folder).join('\n')],
    ]);
    const rules = files.reduce((all, [folder, text]) => all.add(folder, text), new IgnoreRules());
    const expected = ask(
      files.map(([folder, text]) => [`${folder}/.gitignore`, text]),
      'check-ignore',
    ).slice(0, -1);
    // Git sees on the disk that `ab` is a folder.
    expect(paths.filter((path) => rules.ignores(/^\d+\/ab$/.test(path) ? `${path}/` : path))).toEqual(expected);
  });

  test('.gitattributes', () => {
    const texts = samples.map((lines) => lines.map((line) => `${line.replaceAll('\\ ', '?')} mark`).join('\n'));
    const answers = ask(
      texts.map((text, folder) => [`${folder}/.gitattributes`, text]),
      'check-attr',
      'mark',
    );
    const marked = texts.flatMap((text, folder) => {
      const matchers = parseGitAttributes(text).map((line) => attributeMatcher(`${folder}`, line.pattern));
      return PATHS.map((path) => `${folder}/${path}`).filter((path) => matchers.some((matches) => matches(path)));
    });
    expect(marked).toEqual(paths.filter((_, index) => answers[index * 3 + 2] === 'set'));
  });
});

describe('CODEOWNERS', () => {
  test('gives each line that is not a comment one rule or one error, at its true place', () => {
    const property = fc.property(textOf([...NOISE, ' @a', ' @a/b', ' a@b.c'], 30), (text) => {
      const lines = text.split('\n');
      const { rules, errors } = parseCodeowners(text);
      expect([...rules, ...errors].map(({ line }) => line).sort((a, b) => a - b)).toEqual(
        lines.flatMap((line, index) => (/^\s*[^\s#]/.test(line) ? index + 1 : [])),
      );
      return rules.every(({ line, column, pattern }) => lines[line - 1].startsWith(pattern, column - 1));
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test("matches nothing outside a rule's folder", () => {
    const pattern = fc.tuple(fc.constantFrom('', '/'), globOf(['a', 'b', '*', '?', '\\ ']), fc.constantFrom('', '/'));
    const property = fc.property(pattern, (parts) => {
      const [{ matches, folder }] = parseCodeowners(`${parts.join('')} @a`).rules;
      return PATHS.filter(matches).every((path) => folder === '' || `${path}/`.startsWith(`${folder}/`));
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});
