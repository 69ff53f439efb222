import { expect, test } from '@jest/globals';
import { policyChanges } from '../../src/features/check/policy-changes.js';
import { levelText } from '../../src/policy/levels.js';
import { parseLayer } from '../../src/policy/parse.js';
import { Policy } from '../../src/policy/policy.js';
import { POLICY } from '../support/check.js';
import { HEALTHY_FILES } from '../support/fixtures.js';
import { governanceInProcess } from '../support/in-process.js';
import { governance } from '../support/process.js';
import { TestFolder } from '../support/repository.js';

const RULE = { id: 'community/license', levels: { light: 'off', standard: 'off', strict: 'off' } };
const set = (entry, id = RULE.id) => `rules: {${id}: ${entry}}\n`;
const from = (day, id?) => set(`{level: error, from: ${day}}`, id);
const LOCK = `locked: [${RULE.id}]`;
const policyOf = async (...texts) =>
  new Policy(
    await Promise.all(texts.map((text, at) => parseLayer(text, `${at}.yml`, true))),
    new Date('2027-03-01T00:00:00Z'),
  );

test.each([
  ['the day before', [from('2027-03-02')], 'warning (error from 2027-03-02)'],
  ['the day itself', [from('2027-03-01')], 'error'],
  ['a family', [from('2027-06-01', 'community/*')], 'warning (error from 2027-06-01)'],
  ['a later level drops the date', [from('2027-06-01'), set('error')], 'error'],
  ['later options keep it', [from('2027-06-01'), set('{}')], 'warning (error from 2027-06-01)'],
  [
    'a lock keeps it from being put off',
    [from('2027-06-01') + LOCK, from('2028-01-01')],
    'warning (error from 2027-06-01)',
  ],
  ['or dropped', [from('2027-06-01') + LOCK, set('off')], 'warning (error from 2027-06-01)'],
  ['but not from coming sooner', [from('2027-06-01') + LOCK, from('2027-04-01')], 'warning (error from 2027-04-01)'],
  ['a locked error gets no grace', [set('error') + LOCK, from('2028-01-01')], 'error'],
])('%s', async (_, layers, level) => {
  expect(levelText((await policyOf(...layers)).settingFor(RULE))).toBe(level);
});

test.each([
  [set('{level: warning, from: 2027-06-01}'), 'so it needs that level'],
  [from('2027-02-30'), 'There is no day 2027-02-30'],
  [from('soon'), 'YYYY-MM-DD'],
  [`health: {repositories: [{match: a, ${set('{from: 2027-06-01}').trim()}}]}`, 'so it needs that level'],
])('refuses %s', (text, message) => expect(policyOf(text)).rejects.toThrow(message));

test('a change that puts the date off is shown as loosening', async () => {
  const [early, late] = await Promise.all(
    ['2027-06-01', '2028-01-01'].map(async (day) => ({
      policy: await policyOf(from(day)),
      rules: [],
      marks: [],
      baseline: [],
    })),
  );
  expect([...policyChanges(early, late), ...policyChanges(late, early)].map(({ loosens }) => loosens)).toEqual([
    true,
    false,
  ]);
});

test('check warns, with the date, and then fails', async () => {
  const folder = new TestFolder().write({ ...HEALTHY_FILES, LICENSE: null, [POLICY]: from('2999-01-01') });
  const options = { cwd: folder.root };
  expect(await governance(['check'], options)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('(an error from 2999-01-01)'),
  });
  expect((await governanceInProcess(['explain', RULE.id], options)).stdout).toContain(
    'warning (error from 2999-01-01)',
  );
  folder.write({ [POLICY]: from('2020-01-01') });
  const due = await governanceInProcess(['check'], options);
  expect([due.code, due.stdout]).toEqual([1, expect.not.stringContaining('2020')]);
});
