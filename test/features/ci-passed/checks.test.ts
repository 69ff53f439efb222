import { describe, expect, test } from '@jest/globals';
import { awaitChecks } from '../../../src/features/ci-passed/await-checks.js';
import { DEFAULT_PATIENCE } from '../../../src/features/ci-passed/wait.js';
import { addCheckRun } from '../../support/github/areas/checks.js';
import { addStatus } from '../../support/github/areas/statuses.js';
import { addJob, addWorkflowRun } from '../../support/github/areas/workflow-runs.js';
import { createFakeClock, startGitHub } from '../../support/github/index.js';

const progressOf = (word) =>
  ['queued', 'in_progress', 'waiting'].includes(word)
    ? { status: word, conclusion: null }
    : { status: 'completed', conclusion: word };
const finish = (result, ...items) => items.forEach((item) => Object.assign(item, progressOf(result)));

async function commit(add = 'addMemoryRepository') {
  const clock = createFakeClock();
  const github = await startGitHub({ clock });
  const repository = github[add]('acme/api', { 'a.txt': 'a' });
  const job = (run, name, result, more = {}) => addJob(repository, run, { name, ...progressOf(result), ...more });
  return {
    ...{ clock, github, repository, job },
    workflow(name, result, jobs = {}, more = {}) {
      const run = addWorkflowRun(repository, { name, ...progressOf(result), ...more });
      for (const [id, outcome] of Object.entries(jobs)) job(run, id, outcome);
      return run;
    },
    /** Makes a change before the first request at or after `seconds`. */
    after(seconds, change) {
      let done = false;
      github.faults.add({
        on() {
          if (!done && clock.elapsed >= seconds * 1000) [done] = [true, change()];
          return false;
        },
      });
    },
    async gate({ self = undefined, branch = undefined, token = github.token, ...options } = {}) {
      const target = { repository: { owner: 'acme', repo: 'api' }, ref: repository.head, token, self, branch };
      const selection = { include: [], ignore: [], allowedFailures: [], allowedSkips: [], ...options };
      const patience = { ...DEFAULT_PATIENCE, timeoutSeconds: 180, ...options };
      const verdict = await awaitChecks(target, { selection, patience, clock }, { env: github.env, progress() {} });
      return { ...verdict, seen: verdict.rows.map(({ verdict, name }) => `${verdict} ${name}`) };
    },
  };
}

describe('what counts', () => {
  test.each([
    ['ci.yml / test', 'queued', true],
    ['ci.yml / test*', 'queued', false],
    ['ci.yml / test*', 'waiting', true],
    ['ci.yml / smoke*', 'waiting', false],
  ])('with %s included and a later job %s, the gate passes: %s', async (pattern, deploy, passed) => {
    const { workflow, gate } = await commit();
    workflow('CI', 'in_progress', { test: 'success', deploy }, { path: '.github/workflows/ci.yml' });
    expect(await gate({ include: [pattern] })).toMatchObject({ passed });
  });

  test.each(['CI', 'CI / test', '.github/workflows/ci.yml', 'ci.yml / *', 'Build of *'])(
    'a workflow with a `run-name` is included as %s',
    async (name) => {
      const { workflow, gate } = await commit();
      workflow('CI', 'failure', { test: 'failure' }, { runName: 'Build of main' });
      workflow('Lint', 'success', { lint: 'success' });
      expect((await gate({ include: [name, 'Lint'] })).seen).toEqual(['fail CI / test', 'pass Lint / lint']);
    },
  );

  test('a title excuses no run, and a workflow whose name is not told may be the included one', async () => {
    const { github, workflow, gate } = await commit();
    const run = workflow('CI', 'failure', { test: 'failure' }, { runName: 'Preview' });
    workflow('Lint', 'success', { lint: 'success' });
    expect((await gate({ ignore: ['CI'] })).passed).toBe(true);
    expect(github.requestsTo('GET /repos/{owner}/{repo}/actions/workflows/{workflow_id}')).toHaveLength(2);
    expect((await gate({ ignore: ['Preview'] })).passed).toBe(false);
    run.foreign = true;
    expect((await gate({ include: ['CI', 'Lint'] })).passed).toBe(false);
    expect((await gate({ include: ['Lint'] })).passed).toBe(true);
  });

  test('all pages are read', async () => {
    const { workflow, gate } = await commit();
    const jobs = Array.from({ length: 150 }, (_, index) => [`job ${index}`, index === 0 ? 'failure' : 'success']);
    workflow('CI', 'failure', Object.fromEntries(jobs));
    expect((await gate()).message).toBe('1 of 150 checks did not pass: CI / job 0.');
  });

  test('one name counts each time: in two workflows, for two events, and twice in one run', async () => {
    const { workflow, job, gate } = await commit();
    workflow('A', 'failure', { test: 'failure' });
    workflow('A', 'success', { test: 'success' }, { event: 'pull_request' });
    job(workflow('B', 'failure', { test: 'failure' }), 'test', 'success');
    expect((await gate()).seen.sort()).toEqual(['fail A / test', 'fail B / test', 'pass A / test', 'pass B / test']);
  });

  test('only the latest attempt, run, check and status count', async () => {
    const { workflow, job, repository, gate } = await commit();
    const again = { run_attempt: 2, run_started_at: '2026-01-02T00:00:00Z' };
    const rerun = workflow('A', 'success', { lint: 'success', test: 'failure' }, again);
    job(rerun, 'test', 'success', { started_at: '2026-01-02T00:00:05Z' });
    workflow('B', 'cancelled', { old: 'cancelled' });
    workflow('B', 'success', { test: 'success' });
    for (const state of ['failure', 'success'] as const) {
      addCheckRun(repository, { name: 'scan', conclusion: state, app: { id: 7, slug: 'scanner' } });
      addStatus(repository, { context: 'deploy', state });
    }
    expect((await gate()).seen).toEqual([
      'pass A / lint',
      'pass A / test',
      'pass B / test',
      'pass deploy',
      'pass scan',
    ]);
  });

  test('every conclusion has a verdict', async () => {
    const { workflow, repository, gate } = await commit();
    const results = ['success', 'neutral', 'skipped', 'failure', 'cancelled', 'timed_out', 'action_required'];
    workflow('CI', 'failure', Object.fromEntries(results.map((result) => [result, result])));
    addStatus(repository, { context: 'outside', state: 'error' });
    const passing = (await gate()).rows.filter(({ verdict }) => verdict === 'pass').map(({ result }) => result);
    expect(passing).toEqual(['neutral', 'skipped', 'success']);
    expect((await gate({ allowedFailures: ['CI', 'out*'] })).passed).toBe(true);
  });

  test('a workflow that could not start fails the gate', async () => {
    const { workflow, gate } = await commit();
    workflow('CI', 'success', { test: 'success' });
    workflow('Broken', 'startup_failure');
    expect((await gate()).seen).toEqual(['fail Broken', 'pass CI / test']);
    expect((await gate({ ignore: ['Broken / *'] })).passed).toBe(true);
    expect((await gate({ include: ['CI / *'] })).passed).toBe(true);
  });

  test('`include` does not hide the failure that skipped an included job', async () => {
    const { workflow, gate } = await commit();
    workflow('CI', 'failure', { build: 'failure', e2e: 'skipped' });
    expect(await gate({ include: ['e2e', 'biuld'] })).toMatchObject({
      seen: ['fail CI / e2e'],
      warnings: ['"biuld" in include matches no check. Did you mean "build"?'],
    });
    expect((await gate({ include: ['e2e'], allowedSkips: ['e2e'] })).passed).toBe(true);
  });

  test.each([
    ['its check run id', 'All green', true, 'in_progress'],
    ['its job id', 'outer / gate', false, 'in_progress'],
    ['being the last to run', 'All green', false, 'success'],
  ])('the gate knows itself by %s, and still counts its neighbours', async (_, name, knowsId, neighbour) => {
    const { workflow, job, after, gate } = await commit();
    workflow('Gate', 'in_progress', { [name]: 'in_progress' }, { event: 'pull_request' });
    const own = workflow('Gate', 'in_progress', { [name]: 'failure' });
    const [lint, itself] = [job(own, 'lint', neighbour), job(own, name, 'in_progress')];
    after(30, () => finish('success', lint));
    const self = { runId: own.id, job: 'gate', checkRunId: knowsId ? itself.id : undefined };
    expect((await gate({ self })).seen).toEqual(['pass Gate / lint']);
  });
});

describe('waiting', () => {
  test('with no check it waits, then fails unless that is allowed', async () => {
    const { clock, gate } = await commit();
    expect(await gate()).toMatchObject({ passed: false, message: expect.stringContaining('No check appeared') });
    expect(Math.round(clock.elapsed / 1000)).toBe(120);
    expect((await gate({ allowNoChecks: true })).passed).toBe(true);
  });

  test.each([[[]], [['test']], [['CI / t*']]])(
    'it waits for a job that is not yet queued, including %j',
    async (include) => {
      const { workflow, job, after, gate } = await commit();
      const run = workflow('CI', 'in_progress', { tidy: 'success' });
      workflow('Other', 'success', { test: 'success' });
      after(150, () => job(run, 'test', 'failure'));
      expect((await gate({ include })).message).toContain('did not pass: CI / test.');
    },
  );

  test('it waits for the rerun of an old failure', async () => {
    const { workflow, job, after, gate } = await commit();
    const run = workflow(
      'CI',
      'queued',
      { test: 'failure' },
      { run_attempt: 2, run_started_at: '2026-01-02T00:00:00Z' },
    );
    after(60, () => finish('success', run, job(run, 'test', 'queued', { started_at: '2026-01-02T00:01:00Z' })));
    expect((await gate()).seen).toEqual(['pass CI / test']);
  });

  test('rerun on its own, it does not wait for a neighbour that will not run again', async () => {
    const { workflow, job, gate } = await commit();
    const own = workflow(
      'CI',
      'in_progress',
      { flaky: 'failure' },
      { run_attempt: 2, run_started_at: '2026-01-02T00:00:00Z' },
    );
    const self = { runId: own.id, job: 'gate', checkRunId: job(own, 'gate', 'in_progress').id };
    expect((await gate({ self, allowedFailures: ['flaky'] })).seen).toEqual(['pass CI / flaky']);
  });

  test('it catches a status that arrives just after the rest passed', async () => {
    const { workflow, repository, after, gate } = await commit();
    workflow('CI', 'success', { test: 'success' });
    after(10, () => addStatus(repository, { context: 'coverage', state: 'failure' }));
    expect((await gate()).passed).toBe(false);
  });

  test.each([{ ignore: ['deploy'] }, { ignore: ['Preview'] }, { include: ['CI'] }])(
    '%j is not held up by a slow job',
    async (options) => {
      const { workflow, gate } = await commit();
      workflow('CI', 'success', { test: 'success' });
      workflow('Preview', 'in_progress', { deploy: 'in_progress' });
      expect((await gate(options)).seen).toEqual(['pass CI / test']);
    },
  );

  test('it names what timed out, and only the first look uses the rate limit', async () => {
    const { workflow, github, gate } = await commit();
    workflow('CI', 'in_progress', { lint: 'success', test: 'in_progress' });
    expect((await gate()).message).toBe('1 of 2 checks did not finish in time: CI / test.');
    expect(github.requests.length).toBeGreaterThan(30);
    expect(github.requests.reduce((sum, { cost }) => sum + cost, 0)).toBe(4);
  });

  test('it outlasts an outage, but not one that lasts until the timeout', async () => {
    const { workflow, github, gate } = await commit();
    workflow('CI', 'success', { test: 'success' });
    github.faults.add({ status: 502, times: 10 });
    expect((await gate()).passed).toBe(true);
    github.faults.add({ status: 502, times: Infinity });
    await expect(gate({ timeoutSeconds: 30 })).rejects.toMatchObject({ kind: 'unavailable' });
  });
});

test("an App's name brings its checks in, and excuses none", async () => {
  const { repository, gate } = await commit();
  addCheckRun(repository, {
    name: 'api (Build)',
    app: { id: 7, slug: 'pipelines', name: 'pipelines' },
    ...progressOf('failure'),
  });
  const { seen } = await gate({ include: ['pipelines'], allowedFailures: ['pipelines'] });
  expect(seen).toEqual(['fail api (Build)']);
});

test('a push that a path filter passes over does not excuse the failure of an earlier one', async () => {
  const { repository, workflow, gate } = await commit('addRepository');
  workflow('CI', 'failure', { test: 'failure' }, { head_branch: 'topic' });
  repository.git.commit({ 'README.md': '# A' });
  const terms = { include: ['ci.yml / test'], allowNoChecks: true };
  expect(await gate({ ...terms, branch: 'topic' })).toMatchObject({ passed: false, seen: ['fail CI / test'] });
  expect(await gate({ ...terms, branch: 'other' })).toMatchObject({ passed: true, seen: [] });
});

test('waits for a stage that an outside service has yet to start', async () => {
  const { repository, after, gate } = await commit();
  const app = { id: 7, slug: 'pipelines', name: 'pipelines' };
  addCheckRun(repository, { name: 'all', ...progressOf('in_progress'), app });
  addCheckRun(repository, { name: 'scan', conclusion: 'success', app });
  after(100, () => addCheckRun(repository, { name: 'test', conclusion: 'failure', app }));
  expect((await gate({ include: ['pipelines / scan', 'pipelines / test'] })).seen).toContain('fail test');
});

test.each([
  ['ci/circleci: image', false],
  ['ci/circleci: release/hold', true],
])('while the status %s is pending, a job that has none yet is passed over: %s', async (context, passed) => {
  const { repository, gate } = await commit();
  addStatus(repository, { context: 'ci/circleci: lint', state: 'success' });
  addStatus(repository, { context, state: 'pending' });
  expect(await gate({ include: ['ci/circleci*: lint*', 'ci/circleci*: test*'] })).toMatchObject({ passed });
});

test.each([
  [{ setup: 'success' }, [], false],
  [{ setup: 'failure', test: 'skipped' }, [], false],
  [{ setup: 'failure', test: 'skipped' }, ['setup'], true],
])('an included job has no check in a run that failed with %j, ignoring %j: %s', async (jobs, ignore, passed) => {
  const { workflow, gate } = await commit();
  workflow('CI', 'failure', jobs);
  workflow('Lint', 'success', { lint: 'success' });
  expect(await gate({ include: ['Lint / lint', 'CI / test *'], ignore })).toMatchObject({ passed });
});
