import { describe, expect, test } from '@jest/globals';
import { ALL_RULES } from '../../src/rules/reference.js';
import { checkInProcess } from '../features/check/setup.js';
import { healthyRepository, POLICY } from '../support/check.js';
import { HEALTHY_FILES } from '../support/fixtures.js';
import { governanceInProcess } from '../support/in-process.js';
import { governance, run, STOCK_SUITE } from '../support/process.js';
import { createRepository, TestFolder } from '../support/repository.js';

const FAULTY = { '.github/CODEOWNERS': '* @acme/platform\n/old/ @a\n!docs @a\n/older/ @a\n' };

test('a healthy repository passes, as a plain folder too', async () => {
  for (const folder of [healthyRepository(), new TestFolder().write(HEALTHY_FILES)]) {
    expect((await checkInProcess(folder, ['--fail-on', 'warning'])).code).toBe(0);
  }
});

test("the JSON report has the Contract's fields", async () => {
  const repository = healthyRepository(FAULTY);
  repository.git('remote', 'add', 'origin', 'git@localhost:acme/api.git');
  const { json } = await governance(['check', '--format', 'json'], { cwd: repository.path('.github') });
  expect(json).toMatchObject({
    schemaVersion: 1,
    repos: [
      {
        name: 'acme/api',
        score: expect.any(Number),
        files: { security: { status: 'present', path: 'SECURITY.md' } },
        unknown: [],
        areas: { community: 'green', ownership: 'red' },
      },
    ],
  });
  expect(json.repos[0].findings[0]).toEqual({
    rule: 'ownership/codeowners-syntax',
    severity: 'error',
    status: 'new',
    path: '.github/CODEOWNERS',
    line: 3,
    column: 1,
    message: 'GitHub does not support negation with `!`',
    fix: 'To clear ownership, put the pattern on a later line with no owner.',
    fingerprint: expect.stringMatching(/^[0-9a-f]{16}$/),
  });
});

test('the terminal shows place, source line and fix, and groups repeats', async () => {
  const { code, stdout, stderr } = await governance(['check', healthyRepository(FAULTY).root]);
  expect([code, stderr]).toEqual([1, '']);
  expect(stdout).toContain(`error[ownership/codeowners-syntax]: GitHub does not support negation with \`!\`
 --> .github/CODEOWNERS:3:1
3 | !docs @a
  | ^^^^^
  = fix: To clear ownership, put the pattern on a later line with no owner.

warning[ownership/dead-patterns]: \`/old/\` matches no file
 --> .github/CODEOWNERS:2:1
2 | /old/ @a
  | ^^^^^
  = fix: Correct the pattern, or delete the line.
  = 1 more:
    .github/CODEOWNERS:4:1: \`/older/\` matches no file
`);
  expect(stdout).toMatch(/failed: 1 error, 2 warnings/);
});

(process.platform === 'linux' ? test : test.skip)('colour needs a terminal, and NO_COLOR turns it off', async () => {
  const command = `"${process.execPath}" "${STOCK_SUITE}/dist/index.js" check "${healthyRepository(FAULTY).root}"`;
  const onTerminal = async (env) =>
    (await run('script', ['-qec', command, '/dev/null'], { env: { TERM: 'xterm', ...env } })).stdout;
  expect(await onTerminal({})).toContain('\u001b[31m');
  const plain = await onTerminal({ NO_COLOR: '1' });
  expect(plain).toContain('error[');
  expect(plain).not.toContain('\u001b');
});

test.each([
  [{ 'README.md': null }, 'never', 0],
  [{ LICENSE: null }, 'error', 0],
  [{ LICENSE: null }, 'warning', 1],
  [{ 'SECURITY.md': null }, 'info', 1],
])('%j with --fail-on %s exits %i', async (files, failOn, code) => {
  expect((await checkInProcess(healthyRepository(files), ['--fail-on', failOn])).code).toBe(code);
});

test('`conventions check` leaves health out, and a file that does not parse is a finding', async () => {
  const repository = healthyRepository({ 'README.md': null, '.github/workflows/bad.yml': 'on: push\njobs: [\n' });
  const { code, json } = await governance(['conventions', 'check', repository.root, '--format', 'json']);
  expect(code).toBe(0);
  expect(json.repos[0].findings).toContainEqual(
    expect.objectContaining({ rule: 'artifacts/unparsable', path: '.github/workflows/bad.yml' }),
  );
});

test('no rule applies to a repository without files', async () => {
  expect(await checkInProcess(createRepository())).toMatchObject({
    code: 0,
    report: { findings: [], score: null, notes: [expect.stringContaining('no files')] },
  });
});

describe('explain', () => {
  test('tells of a rule and its level here', async () => {
    const repository = healthyRepository({
      [POLICY]: 'rules: {community/license: error}\nlocked: [community/license]',
    });
    const { stdout } = await governance(['explain', 'community/license', repository.root]);
    expect(stdout).toMatch(/There is a licence[^]*Fix: [^]*Here: +error, locked by .github\/governance.yml/);
  });

  test('lists every rule, each with its own id and full text', async () => {
    const { rules } = (await governanceInProcess(['explain', '--format', 'json'], { cwd: new TestFolder().root })).json;
    expect(new Set(rules.map(({ id }) => id)).size).toBe(ALL_RULES.length);
    for (const rule of rules) {
      expect(rule).toMatchObject({
        id: expect.stringMatching(/^[a-z]+\/([a-z\d-]+|\*)$/),
        explanation: expect.stringMatching(/\S{3}/),
        fix: expect.stringMatching(/\S{3}/),
      });
    }
  });
});
