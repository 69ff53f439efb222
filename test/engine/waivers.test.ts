import { describe, expect, test } from '@jest/globals';
import { parseInlineIgnores } from '../../src/engine/inline-ignores.js';
import { CODEOWNERS_RULES } from '../../src/rules/ownership/codeowners.js';
import { check, healthyRepository, POLICY } from '../support/check.js';
import { runRules } from '../support/rules.js';

const RULE = 'ownership/dead-patterns';
const outcome = async (text, policy = '') => {
  const { findings } = await runRules(CODEOWNERS_RULES, { CODEOWNERS: text }, { policy, now: '2027-03-01T23:00:00Z' });
  return findings.map(({ rule, line, status }) => `${rule}:${line} ${status}`);
};

test.each([
  [`{rule: ${RULE}, reason: Soon}`, [`${RULE}:1 waived`]],
  ['{rule: ownership/*, path: [a, "CODE*"], reason: Soon, expires: 2027-03-01}', [`${RULE}:1 waived`]],
  [`{rule: ${RULE}, reason: Soon, expires: 2027-02-28}`, [`${RULE}:1 new`, 'policy/expired-waiver:2 new']],
  [`{rule: ${RULE}, path: docs, reason: Soon}`, [`${RULE}:1 new`, 'policy/unused-waiver:2 new']],
  ['{rule: ownership/*, path: docs, reason: An audit may need it}', [`${RULE}:1 new`]],
  ['{rule: community/readme, reason: Its rule did not run}', [`${RULE}:1 new`]],
])('the waiver %s', async (waiver, expected) => {
  expect(await outcome('/old/ @a', `waivers:\n  - ${waiver}`)).toEqual(expected);
});

describe('an inline comment', () => {
  test.each([
    [`/old/ @a # governance-ignore: ${RULE} soon\n/older/ @a`, ['waived', 'new']],
    [`# governance-ignore: a/b, ${RULE} soon\n# governance-ignore: c/d why\n/old/ @a\n/older/ @a`, ['waived', 'new']],
    ['# governance-ignore: community/readme soon\n/old/ @a', ['new']],
    [`# governance-ignore: ${RULE}\n/old/ @a`, ['new']],
  ])('%j', async (text, expected) => {
    expect((await outcome(text)).map((finding) => finding.split(' ')[1])).toEqual(expected);
  });

  test.each([
    '// governance-ignore: a/b it is so',
    '/* governance-ignore: a/b -- it is so */',
    '<!-- governance-ignore: a/b it is so -->',
    '-- governance-ignore: a/b it is so',
  ])('%s', (comment) => {
    expect(parseInlineIgnores(comment)).toMatchObject([{ rules: ['a/b'], reason: 'it is so' }]);
  });
});

test('waived findings are in the report with their reason, and do not fail', async () => {
  const repository = healthyRepository({
    'README.md': null,
    '.github/CODEOWNERS': `* @a\n/old/ @b # governance-ignore: ${RULE} moves in May\n/older/ @b # governance-ignore: ${RULE}`,
    [POLICY]: 'waivers: [{rule: community/readme, reason: In the wiki}]',
  });
  const { code, of } = await check(repository);
  expect(code).toBe(0);
  expect(of('community/readme')).toMatchObject([{ status: 'waived', reason: 'In the wiki' }]);
  expect(of(RULE)).toMatchObject([
    { reason: 'moves in May' },
    { status: 'new', fix: expect.stringContaining('needs a reason') },
  ]);
});

test.each([
  ['ran to the end', () => undefined, ['policy/unused-waiver']],
  ['could not look', ({ unknown }) => unknown('no access'), []],
])('a waiver of a family whose second rule %s', async (_, check, expected) => {
  const [, model] = CODEOWNERS_RULES;
  const rules = [
    { ...model, id: 'layout/required', check: () => undefined },
    { ...model, id: 'layout/root-files', check },
  ];
  const { findings } = await runRules(rules, { 'a.txt': '' }, { policy: 'waivers: [{rule: layout/*, reason: Old}]' });
  expect(findings.map(({ rule }) => rule)).toEqual(expected);
});
