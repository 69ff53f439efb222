import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { runAction } from '../support/action.js';
import { healthyRepository, POLICY } from '../support/check.js';
import { HEALTHY_FILES } from '../support/fixtures.js';
import { startGitHub } from '../support/github/index.js';

const workflow = (uses) =>
  `on: push\npermissions: {}\njobs:\n  a:\n    runs-on: ubuntu-latest\n    steps:\n      - uses: ${uses}\n`;

test("health-audit annotates, summarises, and reads the owner's defaults", async () => {
  const github = await startGitHub();
  github.addMemoryRepository('acme/.github', { 'SECURITY.md': 'text' });
  const repository = github.addRepository('acme/api', {
    ...HEALTHY_FILES,
    'SECURITY.md': null,
    '.github/CODEOWNERS': '* @a\n!x @a\n',
  });
  const result = await runAction('health-audit', {
    cwd: repository.git.clone().root,
    inputs: { token: github.env.GITHUB_TOKEN },
    env: { ...github.env, GITHUB_REPOSITORY: 'acme/api' },
  });
  expect(result).toMatchObject({ code: 1, outputs: { result: 'failed', errors: '1', warnings: '0' } });
  expect(result.annotations).toMatchObject([
    { command: 'error', title: 'ownership/codeowners-syntax', file: '.github/CODEOWNERS', line: '2' },
  ]);
  expect(result.summary).toMatch(/^## ❌ Health audit: 1 error[^]*`.github\/CODEOWNERS:2`/);
  expect(JSON.parse(readFileSync(result.outputs['report-file'], 'utf8')).repos[0].files.security.status).toBe(
    'inherited',
  );
});

test.each([
  [
    'pull_request',
    (sha) => ({ pull_request: { title: 'Add', base: { sha }, head: { sha: 'f'.repeat(40), ref: 'feature' } } }),
  ],
  ['merge_group', (sha) => ({ merge_group: { base_sha: sha } })],
])('on a shallow checkout, a %s fails only for what it adds', async (eventName, eventOf) => {
  const origin = healthyRepository({ '.github/workflows/old.yml': workflow('other/old@v1') });
  const event = eventOf(origin.git('rev-parse', 'HEAD'));
  const runOn = (inputs = {}) =>
    runAction('conventions-check', { cwd: origin.clone('--depth=1').root, eventName, event, inputs });
  origin.commit({ 'docs/guide.md': 'Text' });
  expect(await runOn()).toMatchObject({ code: 0, outputs: { result: 'passed' } });
  expect((await runOn({ base: 'none' })).code).toBe(1);
  origin.commit({ '.github/workflows/new.yml': workflow('other/new@v1') });
  expect((await runOn()).annotations.filter(({ command }) => command === 'error')).toMatchObject([
    { file: '.github/workflows/new.yml', line: '7' },
  ]);
});

test('a bad policy or input still gives a summary, outputs and an annotation', async () => {
  const cwd = healthyRepository({ [POLICY]: '\nprofil: strict' }).root;
  expect(await runAction('conventions-check', { cwd })).toMatchObject({
    code: 2,
    outputs: { result: 'error' },
    summary: expect.stringContaining('Did you mean "profile"?'),
    annotations: [{ command: 'error', file: POLICY, line: '2' }],
  });
  expect(await runAction('conventions-check', { cwd, inputs: { 'fail-on': 'warn' } })).toMatchObject({
    code: 2,
    summary: expect.stringContaining('"warning"'),
  });
});

test('file names and lines stay text in the log, the annotations and the summary', async () => {
  const name = '.github/ISSUE_TEMPLATE/a\n::warning::x ##[error]y \u001b[31m|<script>.yml';
  const cwd = healthyRepository({
    [name.replace('\n', '\t')]: '::notice::z: 1',
    '.github/CODEOWNERS': '* @a\n::add-mask::[x] @dev-1\n',
  }).root;
  const { commands, stdout, summary } = await runAction('health-audit', { cwd });
  expect(commands.map(({ command, title }) => `${command} ${title}`)).toEqual([
    'error community/valid-templates',
    'error ownership/codeowners-syntax',
  ]);
  expect(stdout).not.toMatch(/##\[/);
  expect(stdout + summary).not.toContain('\u001b');
  expect(summary).toContain('\\|<script>.yml:1`');
});
