import { readFileSync, rmSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { createProgressBar } from '../../../../src/cli/progress-bar.js';
import { runAction } from '../../../support/action.js';
import { startCacheService } from '../../../support/cache-service.js';
import { installApp } from '../../../support/github/app.js';
import { addTeam } from '../../../support/github/areas/access-state.js';
import { addArtifact } from '../../../support/github/areas/artifacts.js';
import { writtenIssuesOf } from '../../../support/github/areas/tracking-issues.js';
import { startGitHub } from '../../../support/github/index.js';
import { governanceInProcess } from '../../../support/in-process.js';
import { governance } from '../../../support/process.js';
import { TestFolder } from '../../../support/repository.js';
import { branchEvent, ourWorkflow, runWorkflow, starter } from '../../../support/workflow/index.js';
import { addMany, queriesNamed, README } from './setup.js';

const github = await startGitHub();
const cacheService = await startCacheService();
const [first] = addMany(github, 'acme', 5, { alerts: [] });
addMany(github, 'globex', 2, { visibility: 'private' });
github.addMemoryRepository('acme/fork', README, { fork: true });
const home = github.addRepository('acme/audits', {
  ...README,
  '.github/governance.yml': 'health: { repositories: [{ match: r000, tier: 1 }] }\n',
});
const envWith = (env = {}) => ({ ...github.env, XDG_CACHE_HOME: new TestFolder().root, ...env });
const health = (args, runner = governanceInProcess) =>
  runner(['health', ...args], { cwd: home.git.root, env: envWith() });

describe('governance health', () => {
  test("reports by the Contract, with the tiers of the directory's policy, and its shards add up", async () => {
    const both = ['--owner', 'acme', '--owner', 'globex', '--format', 'json'];
    const [whole, ...shards] = await Promise.all([
      health([...both, '--fail-on', 'warning'], governance),
      health([...both, '--shard', '1/2']),
      health([...both, '--shard', '2/2']),
    ]);
    expect(whole.code).toBe(1);
    expect(whole.json).toMatchObject({ schemaVersion: 1, owners: ['acme', 'globex'], skipped: { fork: 1 } });
    expect(whole.json.repos[1]).toMatchObject({
      name: 'acme/r000',
      tier: 1,
      score: expect.any(Number),
      files: { readme: { status: 'present' } },
      unknown: [],
    });
    const joined = shards.flatMap(({ json }) => json.repos).sort((a, b) => (a.name < b.name ? -1 : 1));
    expect(joined).toEqual(whole.json.repos);
    expect(shards.map(({ json }) => json.repos.length)).not.toContain(0);
    expect(shards[0].json.skipped.fork + shards[1].json.skipped.fork).toBe(1);
  });

  test('prints a partial report, and exits 2', async () => {
    const { code, stdout, stderr } = await health(['--repo', 'acme/r001', '--repo', 'acme/gone']);
    expect(stderr).toContain('error: The report is partial');
    expect([code, stdout]).toEqual([2, expect.stringMatching(/acme\/r001[^]*acme\/gone/)]);
  });

  test.each([
    [[], {}, '--owner OWNER'],
    [['--owner', 'acme', '--shard', '3/2'], {}, '"3/2" is not a shard'],
    [['--owner', 'acme/api'], {}, 'not the name of a user'],
    [['--owner', 'acme'], { GITHUB_TOKEN: 'stale' }, 'Bad credentials'],
    [['--owner', 'acme'], { GITHUB_TOKEN: '', GH_TOKEN: '', PATH: '' }, 'needs a token'],
  ])('refuses %j %j', async (args, env, message) => {
    const done = await governanceInProcess(['health', ...args], { cwd: new TestFolder().root, env: envWith(env) });
    expect(done).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
  });

  test('its progress bar tells the time left, on a terminal alone', () => {
    const drawn = [true, false].map((isTTY) => {
      const lines = [];
      let now = 0;
      const bar = createProgressBar({ isTTY, write: (text) => lines.push(text) }, () => now);
      bar.update(100, 400);
      now = 10_000;
      bar.update(200, 400);
      return lines.at(-1);
    });
    expect(drawn).toEqual([expect.stringMatching(/█{12}░{12} 200\/400 repositories, ETA 20 s$/), undefined]);
  });
});

test('the action keeps blobs in the Actions cache, and does without it when that fails', async () => {
  const folder = new TestFolder();
  const run = async () => {
    rmSync(folder.path('governance'), { recursive: true, force: true });
    github.requests.length = 0;
    const done = await runAction('health-audit', {
      inputs: { repo: 'globex/r000', token: github.token, 'fail-on': 'info' },
      event: { repository: { private: true } },
      env: envWith({ ...cacheService.env, XDG_CACHE_HOME: folder.root }),
      cwd: home.git.root,
    });
    expect(done).toMatchObject({ code: 1, outputs: { result: 'failed', repositories: '1', 'not-read': '0' } });
    expect(done.summary).toContain('globex/r000');
    expect(JSON.parse(readFileSync(done.outputs['report-file'], 'utf8')).repos).toHaveLength(1);
    return queriesNamed(github, 'Objects').length;
  };
  expect([await run(), await run()]).toEqual([1, 0]);
  cacheService.broken = true;
  expect(await run()).toBe(1);
}, 120_000);

describe('health-audit-org.yml', () => {
  const secrets = { 'app-private-key': 'PEM-1', GOVERNANCE_APP_PRIVATE_KEY: 'PEM-1' };
  const { minted, standIns } = installApp(github);
  const run = (workflow, event, options) =>
    runWorkflow(workflow, {
      repository: home.git,
      event: branchEvent(home.git, event),
      env: envWith(),
      secrets,
      standIns,
      token: (permissions) => github.addToken({ permissions }),
      ...options,
    });
  const call = (inputs, options = {}) =>
    run(ourWorkflow('health-audit-org'), 'workflow_call', {
      inputs: { 'app-client-id': 'id', ...inputs },
      visibility: 'private',
      ...options,
    });
  const reportOf = (done, name = 'health-report') => JSON.parse(done.artifacts[name]['report.json']);

  test('the starter is green; the next run fans out, finds its report and fails for what regressed', async () => {
    const before = await run(starter('health-audit-org'), 'schedule', {
      vars: { GOVERNANCE_APP_CLIENT_ID: 'id' },
      runId: 7,
    });
    expect(before.checks).toEqual({
      'health / plan': 'success',
      'health / read acme 1/1': 'success',
      'health / report': 'success',
    });
    expect(Object.keys(before.artifacts['health-report']).sort()).toEqual([
      'dashboard.html',
      'findings.csv',
      'report.json',
    ]);
    expect(new Set(Object.values(minted[0]))).toEqual(new Set(['read']));
    expect(reportOf(before).repos.flatMap(({ unknown }) => unknown)).toEqual([]);

    addArtifact(home, 'health-report', { run: 7 });
    for (const other of [{ fork: true }, { branch: 'topic' }, { expired: true }])
      addArtifact(home, 'health-report', { run: 8, ...other });
    first.settings.alerts = ['CRITICAL'];
    const wider = `on: workflow_dispatch
permissions: { contents: read, actions: read }
jobs:
  health:
    uses: org/governance/.github/workflows/health-audit-org.yml@v1
    with: { owner: 'acme, globex', shards: 2, app-client-id: id, mode: weekly, fail-on: warning }
    secrets: { app-private-key: '\${{ secrets.GOVERNANCE_APP_PRIVATE_KEY }}' }
`;
    const after = await run(wider, 'workflow_dispatch', { runId: 9, earlierRuns: { 7: before.artifacts } });
    expect(Object.values(after.checks)).toEqual([...Array(5).fill('success'), 'failure']);
    expect(after.job('health / report').outputs).toMatchObject({
      result: 'failed',
      repositories: '8',
      'not-read': '0',
    });
    expect(reportOf(after).history).toMatchObject([{ at: reportOf(before).generatedAt }]);
    expect(reportOf(after).review.trend.regressed).toMatchObject([{ repo: 'acme/r000', rule: 'security/open-alerts' }]);
  }, 120_000);

  test('an owner that fails leaves a partial report, which in public names nothing private', async () => {
    const done = await call({ owner: 'globex\ninitech', artifact: 'other' }, { visibility: 'public' });
    expect(done.result).toBe('failure');
    expect(done.outputs).toMatchObject({ result: 'error', 'not-read': '1' });
    expect(reportOf(done, 'other.partial').withheld.repos).toBe(2);
    const files = Object.values(done.artifacts).flatMap((artifact) => Object.values(artifact));
    expect([done.log, ...done.jobs.map(({ summary }) => summary), ...files].join()).not.toContain('globex/r00');
  }, 120_000);

  test('chooses by team and property, tells the owners, and gives badges and a digest', async () => {
    const [chosen, other] = addMany(github, 'hooli', 2, { properties: { class: 'gold' } });
    addTeam(github, chosen.owner, 'web').repositories.set(chosen, 'write');
    const wanted = { team: 'web', property: 'class=gold', 'read-properties': true };
    const done = await call({
      owner: 'hooli',
      ...wanted,
      'repository-issues': true,
      limit: 5,
      badges: true,
      'read-organization': true,
    });
    expect([done.result, done.outputs.digest]).toEqual(['success', expect.stringContaining('1 repository, average')]);
    expect([chosen, other].map((each) => writtenIssuesOf(each).length)).toEqual([1, 0]);
    expect(Object.keys(done.artifacts['health-report.badges'])).toEqual(['hooli/r000.svg']);
    const added = Object.entries(minted.at(-1)).filter(([name, level]) => minted[0][name] !== level);
    expect(Object.fromEntries(added)).toEqual({
      issues: 'write',
      'organization-administration': 'read',
      members: 'read',
      'organization-custom-properties': 'read',
    });
  }, 120_000);

  test('more jobs than GitHub allows are refused', async () => {
    const done = await runAction('audit-plan', { inputs: { owner: 'acme,globex', shards: 129 } });
    expect([done.code, done.summary]).toEqual([2, expect.stringContaining('at most 256 jobs')]);
  });
});
