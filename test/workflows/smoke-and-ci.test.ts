import { describe, expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { ACTIONS } from '../../src/actions/actions.js';
import { parseRepositoryName } from '../../src/base/repository-name.js';
import { probePlatform } from '../../src/features/smoke/probes.js';
import { judgeSteps } from '../../src/features/smoke/report.js';
import { createGitHubClient } from '../../src/github/client.js';
import { runAction } from '../support/action.js';
import { addCheckRun } from '../support/github/areas/checks.js';
import { addJob, addWorkflowRun } from '../support/github/areas/workflow-runs.js';
import { startGitHub } from '../support/github/index.js';
import { governance } from '../support/process.js';
import { nameOf } from '../support/workflow/events.js';
import { branchEvent, idle, ourWorkflow, runWorkflow, starter } from '../support/workflow/index.js';
import { suite } from '../support/workflow/suite-files.js';
import { addCaller, onServer } from './setup.js';

const github = await startGitHub();

function repositoryWith(files = {}, jobName = 'smoke / names (one, 1)') {
  const repository = addCaller(github, files);
  const run = addWorkflowRun(repository, { name: 'Smoke' });
  addJob(repository, run, { name: jobName });
  return { name: nameOf(repository.git), repository, runId: run.id };
}

function smoke(files = {}, options = {}, yaml = starter('smoke')) {
  const { repository, runId } = repositoryWith(files);
  return runWorkflow(yaml, {
    repository: repository.git,
    event: branchEvent(repository.git, 'workflow_dispatch'),
    ...onServer(github, { GITHUB_ACTION_REPOSITORY: 'acme/governance' }),
    runId,
    ...options,
  });
}

describe('smoke.yml', () => {
  test('has a step for every action', () => {
    const steps = parse(suite.read('.github/workflows/smoke.yml')).jobs.smoke.steps;
    const used = steps.map(({ uses = '' }) => /\/actions\/([\w-]+)/.exec(uses)?.[1]);
    expect(Object.keys(ACTIONS).filter((name) => !used.includes(name))).toEqual([]);
  });

  test('passes in a repository with faults, sees failures if asked, and writes nothing', async () => {
    const before = github.requests.length;
    const done = await smoke(
      { 'README.md': '# API\n\n[a](gone.md)\n', '.DS_Store': 'x' },
      { timeOutAt: { job: 'smoke / timeout' } },
      `${starter('smoke')}    with: { failures: true }\n`,
    );
    const job = done.job('smoke / smoke');
    expect(job.steps.filter(({ outcome }) => outcome === 'failure').map(({ log }) => log)).toEqual([]);
    expect(job.result).toBe('success');
    expect(job.steps.at(-1).summary.match(/✅ holds/g)).toHaveLength(7);
    expect(done.checks).toMatchObject({ 'smoke / qa-workflow / ci-passed': 'success' });
    expect(job.steps.find(({ label }) => label === 'template-sync').outputs.changed).toBe('true');
    expect(job.steps.at(-1).summary).toContain('| `artifact-is-whole` | ✅ |');
    expect(job.workspace.exists('.DS_Store')).toBe(true);
    const writes = github.requests.slice(before).filter(({ route }) => !/^GET |graphql/i.test(route));
    expect(writes).toEqual([]);
  });

  test('fails when an action cannot do its job, or the App has no key', async () => {
    const done = await smoke(
      { '.github/governance.yml': 'profile: none\n' },
      {
        vars: { GOVERNANCE_APP_CLIENT_ID: 'id' },
        standIns: idle(
          ...Object.keys(ACTIONS).filter((name) => !['health-audit', 'hygiene', 'qa', 'smoke-report'].includes(name)),
        ),
      },
    );
    const { annotations, summary } = done.job('smoke / smoke').steps.at(-1);
    expect(done.result).toBe('failure');
    expect(annotations.map(({ title }) => title)).toEqual(
      expect.arrayContaining(['app', 'health-audit', 'hygiene', 'qa.yml runs here']),
    );
    expect(summary).toContain('Start the workflow with `failures` on');
  });
});

test('smoke-report fails for each assumption that does not hold', async () => {
  const { name, repository, runId } = repositoryWith({}, 'names');
  const sha = repository.git.git('rev-parse', 'HEAD');
  addCheckRun(repository, { name: 'build', head_sha: sha, app: { id: 4, slug: 'github-actions' } });
  const needs = { 'failing-matrix': { result: 'success' }, timeout: { result: 'success' } };
  const { code, annotations } = await runAction('smoke-report', {
    inputs: { steps: '{"a": {"outcome": "success"}}', needs: JSON.stringify(needs), token: github.env.GITHUB_TOKEN },
    env: { ...github.env, GITHUB_REPOSITORY: name, GITHUB_SHA: sha, GITHUB_RUN_ID: String(runId) },
  });
  expect(code).toBe(1);
  expect(annotations.map(({ title }) => title).join('\n')).toMatch(
    /matrix fails.*\n.*out of time.*\n.*check name.*\n.*15368/,
  );
});

describe('the verdict on qa.yml', () => {
  const { jobs } = parse(suite.read('.github/workflows/qa.yml'));
  const gates = jobs.tests.steps.find(({ id }) => id === 'gates').name;
  const { name, repository } = repositoryWith();
  const sha = repository.git.git('rev-parse', 'HEAD');
  const TESTS = 'tests (Ruby 3.4, ubuntu-latest)';

  test.each([
    ['success', {}, 'holds', 'It passed, with `plan`.'],
    ['failure', { [TESTS]: gates }, 'seen', `this repository did not pass: \`${TESTS}\` failed`],
    ['failure', { [TESTS]: gates, policy: 'Set up job' }, 'broken', '`policy` failed at `Set up job`'],
    ['cancelled', { [TESTS]: undefined }, 'broken', 'did not finish'],
    ['failure', {}, 'broken', 'Its result was `failure`'],
  ])('after %s, with failures at %j, is %s', async (result, failures, status, detail) => {
    const run = addWorkflowRun(repository, { name: 'Smoke' });
    const add = (name, conclusion, step = undefined) =>
      addJob(repository, run, {
        ...{ name: `smoke / qa-workflow / ${name}`, conclusion },
        steps: step ? [{ name: step, number: 1, status: 'completed', conclusion }] : [],
      });
    add('plan', 'success');
    add('lint', 'skipped');
    add('ci-passed', result, 'Run ci-passed');
    for (const [name, step] of Object.entries(failures)) add(name, result, step);
    const [answer] = await probePlatform({
      ...{ repository: parseRepositoryName(name), sha, runId: run.id, actionRepository: undefined },
      results: { 'qa-workflow': result },
      client: createGitHubClient({ env: github.env, token: github.env.GITHUB_TOKEN }),
    });
    expect(answer).toMatchObject({ status, detail: expect.stringContaining(detail) });
  });
});

test.each([
  [{ outcome: 'failure', outputs: { result: 'failed' } }, true],
  [{ outcome: 'failure', outputs: {} }, false],
  [{ outcome: 'success', outputs: { result: 'error' } }, false],
  [{ outcome: 'cancelled' }, false],
])('the step %j has worked: %s', (step, works) => expect(judgeSteps([['a', step]])).toMatchObject([{ works }]));

describe("this repository's own CI", () => {
  // Each of the workflows that it calls has tests of its own.
  const standIns = {
    ...idle('health-audit', 'conventions-check', 'hygiene', 'trufflesecurity/trufflehog'),
    qa: () => ({ outputs: { jobs: '{}', skipped: '*' } }),
    'security-plan': () => ({ outputs: { scans: '["trufflehog"]' } }),
  };

  test.each([
    [0, 'success'],
    [1, 'failure'],
  ])('when .ci/run exits %i, ci.yml ends in %s', async (code, result) => {
    const repository = addCaller(github, { '.ci/run': `#!/bin/sh\nexit ${code}\n` }).git;
    const done = await runWorkflow(ourWorkflow('ci'), { repository, ...onServer(github), standIns });
    expect(done.checks).toMatchObject({
      build: result,
      'qa / ci-passed': 'success',
      'hygiene / lint': 'success',
      'security / ci-passed': 'success',
      'ci-passed': result,
    });
  });

  test('a release waits for as long as the build may take', () => {
    const minutes = parse(suite.read('.github/workflows/ci.yml')).jobs.build['timeout-minutes'];
    const { prepare } = parse(suite.read('.github/workflows/release.yml')).jobs;
    expect(prepare.steps.find((step) => step.with?.include === 'build').with['timeout-seconds']).toBe(minutes * 60);
    expect(prepare['timeout-minutes']).toBeGreaterThan(minutes);
  });

  test('this repository scores 90 or more under strict', async () => {
    expect(suite.read('.github/governance.yml')).toMatch(/^profile: strict$/m);
    const { stdout } = await governance(['check', '--format', 'json'], { cwd: suite.root });
    expect(JSON.parse(stdout).repos[0].score).toBeGreaterThanOrEqual(90);
  });
});
