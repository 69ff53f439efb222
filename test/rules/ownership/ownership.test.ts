import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { ownersOf, parseCodeowners } from '../../../src/formats/codeowners.js';
import { CODEOWNERS_RULES } from '../../../src/rules/ownership/codeowners.js';
import { runRules } from '../../support/rules.js';

const findingsOf = async (rule, text, files = {}) =>
  (await runRules(CODEOWNERS_RULES, { '.github/CODEOWNERS': text, ...files })).findings.filter(
    (finding) => finding.rule === `ownership/${rule}`,
  );

test.each([
  ['*', ['a', '.github/workflows/ci.yml'], []],
  ['*.js', ['a.js', 'src/.b.js'], ['a.jsx', 'a.JS']],
  ['docs/*', ['docs/a.md'], ['docs/api/a.md', 'web/docs/a.md']],
  ['apps/', ['apps/a', 'web/apps/b/c'], ['apps', 'apps2/a']],
  ['/docs', ['docs', 'docs/a/b'], ['web/docs/a', 'Docs/a']],
  ['**/logs', ['logs/a', 'a/b/logs/c/d'], ['a/blogs/c']],
  ['/a/**/b', ['a/b', 'a/x/y/b/c'], ['x/a/b']],
  ['/my\\ docs/', ['my docs/a'], ['my/a']],
  ['/app/(shop)/*.ts', ['app/(shop)/a.ts'], ['app/shop/a.ts']],
  ['*.{js,ts}', [], ['a.js']],
])('%s matches as on GitHub', (pattern, matching, others) => {
  const codeowners = parseCodeowners(`${pattern} @dev-1`);
  expect([...matching, ...others].filter((path) => ownersOf(codeowners, path).length > 0)).toEqual(matching);
});

test('the last valid match wins, and a line with no owner clears', () => {
  const codeowners = parseCodeowners('* @a # everything\n/docs/ @acme/docs dev@acme.dev\n/docs/free\n/docs/ nobody');
  expect(['a', 'docs/a', 'docs/free'].map((path) => ownersOf(codeowners, path))).toEqual([
    ['@a'],
    ['@acme/docs', 'dev@acme.dev'],
    [],
  ]);
});

test.each([
  ['!docs/ @a', 1],
  ['\\#a @a', 1],
  ['*.[ch] @a', 1],
  ['[Backend]', 1],
  ['@acme/web', 1],
  ['* dev-1', 3],
  ['* @a, @b', 3],
])('%j is a syntax error at column %i', async (line, column) => {
  expect(await findingsOf('codeowners-syntax', `# Owners\n${line}`)).toMatchObject([
    { severity: 'error', line: 2, column },
  ]);
});

test('a second file and an oversized one are ignored by GitHub', async () => {
  expect(await findingsOf('codeowners-syntax', '* @a', { CODEOWNERS: '* @b' })).toMatchObject([{ path: 'CODEOWNERS' }]);
  expect(await findingsOf('codeowners-syntax', `# ${'x'.repeat(3 * 1024 * 1024)}`)).toMatchObject([
    { message: expect.stringContaining('3 MB') },
  ]);
});

test('dead patterns are found, with the right case where that is the fault', async () => {
  const text = '/src/ @a\n/old/ @a\n*.go @a\n/SRC/ @a\nsrc/a.ts @a\n*.ts @a\n/src/a.ts/ @a';
  const findings = await findingsOf('dead-patterns', text, { 'src/a.ts': '' });
  expect(findings.map(({ line }) => line)).toEqual([2, 3, 4, 7]);
  expect(findings[2].fix).toContain('`src`');
});

test.each([
  ['* @a', 0],
  ['/.github/ @a', 0],
  ['/.github/* @a', 1],
  ['* @a\n/.github/workflows/', 1],
])('workflows under %j: %i findings', async (text, findings) => {
  expect(await findingsOf('workflows', text, { '.github/workflows/ci.yml': '' })).toHaveLength(findings);
});

test('any text parses, each line as at most one rule or error', () => {
  const pieces = fc.constantFrom(...'*?/\\[]{}()!#@ .a+|^$', '**', '\n', ' @a');
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 30, size: 'max' }), (parts) => {
      const { rules, errors } = parseCodeowners(parts.join(''));
      const lines = [...rules, ...errors].map(({ line }) => line);
      expect(new Set(lines).size).toBe(lines.length);
      for (const rule of rules) expect(typeof rule.matches('a/a.a')).toBe('boolean');
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('a dead pattern with the owners of `*` is no finding', async () => {
  expect(await findingsOf('dead-patterns', '* @a\n/gone/ @a\n/lost/ @b\n/exempt/', { 'a.ts': '' })).toMatchObject([
    { line: 3 },
  ]);
});
