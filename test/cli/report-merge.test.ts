import { describe, expect, test } from '@jest/globals';
import { readAudits } from '../../src/features/audit/report/stored.js';
import { mergeAudits } from '../../src/features/audit/review/merge.js';
import { auditOf, finding, repo } from '../support/audits.js';
import { writtenIssuesOf } from '../support/github/areas/tracking-issues.js';
import { startGitHub } from '../support/github/index.js';
import { governanceInProcess } from '../support/in-process.js';
import { governance } from '../support/process.js';
import { TestFolder } from '../support/repository.js';

const folderOf = (files) =>
  new TestFolder().write(
    Object.fromEntries(
      Object.entries(files).map(([path, data]) => [path, typeof data === 'string' ? data : JSON.stringify(data)]),
    ),
  );
const shard = (index, total, ...names) =>
  auditOf(
    names.map((name) => repo(name)),
    { shard: { index, total } },
  );
const broken = (name, fields?) => repo(name, [finding('community/readme')], fields);

test.each([
  [{ 'a.json': shard(1, 2), 'b.json': shard(1, 2) }, 'Shard 1/2 of acme is doubled: a.json and b.json'],
  [{ 'a.json': shard(1, 2), 'b.json': shard(2, 3) }, 'a.json in 2, and b.json in 3'],
  [{ 'a.json': shard(1, 2, 'acme/a'), 'b.json': shard(2, 2, 'acme/a') }, 'acme/a is in both a.json and b.json'],
  [
    { 'a.json': shard(1, 2), 'b.json': { ...shard(2, 2), scoring: { ...shard(1, 2).scoring, partial: 1 } } },
    'different policies',
  ],
  [{ 'a.json': '{"schemaVersion": 1, "repos": [' }, 'a.json is not JSON, or was cut short'],
  [{ 'a.json': { schemaVersion: 2 } }, 'schema version 2; this release reads up to 1'],
  [{ 'a.json': { schemaVersion: 1, repos: [] } }, 'is not one of `governance health`'],
  [{ 'a.json': auditOf([{ ...repo('acme/a'), score: 'high' }]) }, '/repos/0/score must be'],
  [{ 'a.json': auditOf([], { generatedAt: '2026-12-39T99:00:00Z' }) }, '/generatedAt'],
  [{ 'a.txt': '' }, 'has no JSON report'],
])('bad input %# is refused with its cause', (files, message) => {
  expect(() => mergeAudits(readAudits(['.'], folderOf(files).root))).toThrow(message);
});

test('a missing shard or owner is named in a partial report', async () => {
  const { root } = folderOf({ 'one/r.json': shard(1, 3, 'acme/a'), 'three/r.json': shard(3, 3, 'acme/c') });
  const { code, json } = await governance(['report', 'merge', '.', '--owner', 'Acme,labs', '--format', 'json'], {
    cwd: root,
  });
  expect(code).toBe(2);
  expect(json.repos).toHaveLength(2);
  expect(json.notRead).toEqual([
    { name: 'acme/*', reason: 'shard 2/3 is missing' },
    { name: 'labs/*', reason: 'no report of this owner was given' },
  ]);
});

test('weekly shows and fails for changes only, and for everything without a previous report', async () => {
  const { root } = folderOf({
    'then.json': auditOf([broken('acme/mended'), broken('acme/same')]),
    'now.json': auditOf([repo('acme/mended'), broken('acme/same')]),
  });
  const weekly = (...args) =>
    governanceInProcess(['report', 'merge', 'now.json', '--mode', 'weekly', ...args], { cwd: root });
  const [compared, first, mistyped] = await Promise.all([
    weekly('--previous', 'then.json'),
    weekly(),
    weekly('--previous', 'than.json'),
  ]);
  expect(compared).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/Recovered[^]*acme\/mended[^]*Decision: no change/),
  });
  expect(compared.stdout).not.toContain('acme/same');
  expect(first).toMatchObject({ code: 1, stdout: expect.stringMatching(/acme\/same[^]*no previous report/) });
  expect(mistyped).toMatchObject({ code: 2, stderr: expect.stringContaining('than.json does not exist') });
});

describe('the tracking issue', () => {
  async function setUp(visibility = 'private') {
    const github = await startGitHub();
    const issues = writtenIssuesOf(github.addMemoryRepository('acme/governance', () => ({ a: '' }), { visibility }));
    const track = (repos, env = {}) =>
      governance(['report', 'merge', 'r.json', '--issue', 'acme/governance', '--fail-on', 'never'], {
        cwd: folderOf({ 'r.json': auditOf(repos) }).root,
        env: { ...github.env, ...env },
      });
    return { github, issues, track };
  }

  test("is opened once and updated in place, around people's text", async () => {
    const { github, issues, track } = await setUp();
    expect((await track([repo('acme/a')])).stderr).toContain('not needed');
    github.faults.add({ on: 'POST /repos/{owner}/{repo}/issues', status: 502, applied: true, times: 1 });
    expect((await track([broken('acme/a')])).stderr).toContain('opened');
    expect((await track([broken('acme/a')])).stderr).toContain('unchanged');
    issues.push({ ...issues[0], number: 2, labels: [] });
    Object.assign(issues[0], { state: 'closed', body: `Read this first.\n${issues[0].body}\nOur notes.` });
    expect((await track([broken('acme/b')])).stderr).toContain('reopened');
    expect(issues.map(({ state, body }) => [state, body.includes('acme/a')])).toEqual([
      ['open', false],
      ['open', true],
    ]);
    expect(issues[0].body).toMatch(/^Read this first\.\n[^]*acme\/b[^]*\nOur notes\.$/);
  });

  test('in a public repository names no private one, wherever the command runs', async () => {
    const { issues, track } = await setUp('public');
    const { stdout } = await track([broken('acme/a'), broken('acme/merger', { visibility: 'internal' })]);
    expect(stdout).toContain('acme/merger');
    expect(issues[0].body).toContain('1 private repository');
    expect(JSON.stringify(issues)).not.toContain('merger');
  });

  test('that is refused costs the exit code, and not the report', async () => {
    const { github, track } = await setUp();
    const token = github.addToken({ permissions: { metadata: 'read', issues: 'read' } });
    expect(await track([broken('acme/a')], { GITHUB_TOKEN: token })).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('acme/a'),
      stderr: expect.stringMatching(/not updated.*issues: write/),
    });
  });
});
