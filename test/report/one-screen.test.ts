import { expect, test } from '@jest/globals';
import { PLAIN } from '../../src/report/style.js';
import { renderSummary } from '../../src/report/summary.js';
import { renderTerminal } from '../../src/report/terminal.js';
import { finding } from '../support/audits.js';
import { healthyRepository } from '../support/check.js';
import { startGitHub } from '../support/github/index.js';
import { governanceInProcess } from '../support/in-process.js';

const BARE = { 'SUPPORT.md': null, 'CODE_OF_CONDUCT.md': null, 'CONTRIBUTING.md': null };
const reportOf = (findings) => ({ name: 'api', score: 1, files: {}, findings, unknown: [], areas: {}, notes: [] });
const lastLine = (text: string) => text.trimEnd().split('\n').at(-1);

test('info is folded until --verbose opens it or --fail-on needs it, and JSON keeps it', async () => {
  const { root } = healthyRepository({ ...BARE, '.gitattributes': null, 'notes.sh': 'a\r\n' });
  const check = (...args) => governanceInProcess(['check', ...args], { cwd: root });
  const { stdout } = await check();
  expect(stdout).toMatch(/^info: \d+ suggestions?, which --verbose opens\n {2}.*artifacts\/line-endings/);
  expect(stdout).not.toContain('info[');
  expect(lastLine(stdout)).toBe('Next: `governance check --verbose` opens the suggestions.');
  for (const args of [['--verbose'], ['--fail-on', 'info']])
    expect((await check(...args)).stdout).toContain('info[artifacts/line-endings]');
  expect((await check('--format', 'json')).stdout).toContain('"rule": "artifacts/line-endings"');
  expect((await check('--format', 'markdown')).stdout).toMatch(/ℹ️ \d+ suggestions?[^#]*line-endings/);
});

test('any number of suggestions takes five lines', () => {
  const findings = Array.from({ length: 80 }, (_, index) => finding(`custom/rule-${index}`, 'info'));
  const [folded] = renderTerminal(reportOf(findings), { style: PLAIN, failOn: 'error' }).split('\n\n');
  expect(folded.split('\n')).toHaveLength(5);
  expect(folded).toMatch(/, and \d+ more$/);
  expect(renderSummary(reportOf(findings), { title: 'Check', failOn: 'error' })).toContain(
    '<summary>ℹ️ 80 suggestions',
  );
});

test('a family with nothing to judge gets no tick, and stays in JSON', async () => {
  const { root } = healthyRepository({ '.github/workflows/build.yml': null, 'AGENTS.md': null });
  const { stdout } = await governanceInProcess(['check', root]);
  expect(stdout).toContain('✓ community');
  expect(stdout).not.toMatch(/[✓!✗] (agents|workflows|documented|branches)/);
  const [report] = JSON.parse((await governanceInProcess(['check', root, '--format', 'json'])).stdout).repos;
  expect(report).toMatchObject({ areas: { agents: 'green' }, checked: { 'agents/instructions': 'none' } });
});

const PIN = finding('workflows/pinned-actions', 'error', { fix: 'Run `governance fix`, which pins it.' });
const NO_CI = finding('standards/ci', 'warning', { fix: 'Run `governance init`.' });

test.each([
  [[finding('community/readme'), PIN, NO_CI], '`governance fix`'],
  [[finding('artifacts/credentials'), PIN], '`governance explain artifacts/credentials`'],
  [[finding('community/license', 'warning'), NO_CI, { ...PIN, status: 'baselined' }], '`governance init`'],
  [
    [finding('community/license', 'warning'), finding('deps/lockfile', 'warning')],
    '`governance explain deps/lockfile`',
  ],
])('both reports end with the command that helps most: %#', (findings, command) => {
  expect(lastLine(renderTerminal(reportOf(findings), { style: PLAIN, failOn: 'error' }))).toContain(command);
  expect(lastLine(renderSummary(reportOf(findings), { title: 'Check', failOn: 'error' }))).toContain(command);
});

test('the command names a checkout that is elsewhere', async () => {
  const { root } = healthyRepository({ LICENSE: null });
  expect(lastLine((await governanceInProcess(['check', root])).stdout)).toContain(`community/license ${root}\``);
});

test('a lost connection is told once', async () => {
  const github = await startGitHub();
  const env = { ...github.env, GITHUB_SERVER_URL: github.url };
  await github.close();
  const repository = healthyRepository({
    'SECURITY.md': null,
    'SUPPORT.md': null,
    'CONTRIBUTING.md': '# Contributing\n\nOpen a pull request against the `master` branch.\n',
    '.github/workflows/build.yml':
      'on: push\npermissions: {}\njobs:\n  a:\n    steps:\n      - uses: other/a@v1\n      - uses: other/b@v1\n',
  });
  repository.git('remote', 'add', 'origin', `${github.url}/acme/api`);
  const run = async (line) => (await governanceInProcess([...line.split(' '), repository.root], { env })).stdout;
  for (const line of ['check --online', 'check --online --format markdown', 'fix --dry-run --only community'])
    expect((await run(line)).match(/ECONNREFUSED/g)).toHaveLength(1);
  expect((await run('fix --dry-run --only workflows')).match(/.*Failed to connect/g)).toEqual([
    expect.stringContaining('`other/a@v1` and `other/b@v1` could not be resolved'),
  ]);
});

test.each([
  ['a\r\nb\r\n', true],
  ['a\nb\n', false],
  ['\0\r\n', false],
])('with %j committed, the repair of line endings asks for renormalizing: %s', async (text, isNeeded) => {
  const { root } = healthyRepository({ '.gitattributes': '*.bat -text\n', 'run.bat': 'a\r\n', 'notes.txt': text });
  const { stdout } = await governanceInProcess(['fix', '--dry-run', '--only', 'artifacts', root]);
  expect(stdout).toContain('Normalize line endings');
  expect(stdout.includes('Run `git add --renormalize .`, or CRLF line ends stay in `notes.txt`\n')).toBe(isNeeded);
});
