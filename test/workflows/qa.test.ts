import { describe, expect, test } from '@jest/globals';
import { GATES } from '../../src/stacks/vocabulary.js';
import { manifest, PYPROJECT } from '../features/qa/files.js';
import { HEALTHY_FILES } from '../support/fixtures.js';
import { addJob, addWorkflowRun } from '../support/github/areas/workflow-runs.js';
import { startGitHub } from '../support/github/index.js';
import { governanceInProcess } from '../support/in-process.js';
import { TestFolder } from '../support/repository.js';
import {
  branchEvent,
  idle,
  mergeGroup,
  ourWorkflow,
  pullRequest,
  runWorkflow,
  starter,
} from '../support/workflow/index.js';
import { addCaller, onServer } from './setup.js';

const github = await startGitHub();
const BUILD = HEALTHY_FILES['.github/workflows/build.yml'];
const unpinned = (name) => ({
  [`.github/workflows/${name}.yml`]: `${BUILD.replaceAll(/build/gi, name)}      - uses: vendor/${name}@main\n`,
});
const POLICY = '.github/governance.yml';
const NO_README = { 'README.md': null };
const NO_GATES = {
  'qa / plan': 'success',
  ...Object.fromEntries([...GATES, 'prerelease', 'optional'].map((job) => [`qa / ${job}`, 'skipped'])),
};
const GREEN = { ...NO_GATES, 'qa / policy': 'success', 'qa / ci-passed': 'success' };
const RED = { ...NO_GATES, 'qa / policy': 'failure', 'qa / ci-passed': 'failure' };

const repositoryWith = (files = {}, change = undefined) => addCaller(github, files, change).git;
const run = (yaml, repository, options = {}) => runWorkflow(yaml, { repository, ...onServer(github), ...options });
/** What the plan of a repository without code comes to, as the first tests show. */
const EMPTY_PLAN = { qa: () => ({ outputs: { jobs: '{}', skipped: GATES.join() } }) };

const errorsOf = ({ annotations }) => annotations.filter(({ command }) => command === 'error');

describe('qa.yml', () => {
  const qa = starter('qa');

  test('a clean repository goes green, with nothing but contents: read', async () => {
    const installed = qa.replace(/[\w-]+\/governance/, 'acme/governance').replace('$default-branch', 'main');
    const done = await run(installed, repositoryWith({ '.github/workflows/qa.yml': installed }));
    expect(done.checks).toEqual(GREEN);
    expect(done.annotations).toEqual([]);
    expect(done.jobs.flatMap((job) => job.permissions ?? [])).toEqual(Array(3).fill({ contents: 'read' }));
    expect(done.job('qa / policy').summary).toMatch(/Health audit[^]*Conventions/);
    expect(done.job('qa / policy').workspace.read('.git/config')).not.toContain('credentials');
  });

  const faulty = repositoryWith({ ...NO_README, ...unpinned('old') });

  test('a faulty one goes red, and hears from both checks', async () => {
    const done = await run(qa, faulty, { standIns: EMPTY_PLAN });
    expect(done.checks).toEqual(RED);
    expect(errorsOf(done)).toMatchObject([
      { title: expect.stringMatching(/^community\//) },
      { title: 'workflows/pinned-actions', file: '.github/workflows/old.yml', line: '10' },
      { title: 'CI did not pass' },
    ]);
  });

  test('the caller chooses what fails, and a plan that cannot be made goes red', async () => {
    const done = await run(`${qa}    with: { fail-on: never, tier: most }\n`, faulty);
    expect(done.checks).toEqual({ ...GREEN, 'qa / plan': 'failure', 'qa / ci-passed': 'failure' });
  });

  test.each(['cancelAt', 'timeOutAt'])('a job that is cut short (%s) goes red', async (how) => {
    const standIns = { ...EMPTY_PLAN, ...idle('health-audit', 'conventions-check') };
    const done = await run(qa, faulty, { [how]: { job: 'qa / policy', step: 'Health audit' }, standIns });
    expect(done.checks).toMatchObject({ 'qa / policy': 'cancelled', 'qa / ci-passed': 'failure' });
  });

  describe('a change to a repository with old findings', () => {
    const OLD = { ...NO_README, ...unpinned('old'), [POLICY]: 'profile: standard\n' };
    const worse = repositoryWith(OLD, { ...unpinned('new'), [POLICY]: 'rules:\n  workflows/pinned-actions: off\n' });

    test('passes if it adds none', async () => {
      const repository = repositoryWith(OLD, { 'docs/guide.md': '# Guide\n' });
      expect(
        (await run(qa, repository, { event: mergeGroup(repository, { head: 'topic' }), standIns: EMPTY_PLAN })).checks,
      ).toEqual(GREEN);
    });

    test.each([
      ['a fork', () => pullRequest(worse, { head: 'topic', author: 'dev-2', fork: true }), {}],
      ['Dependabot', () => pullRequest(worse, { head: 'topic', author: 'dependabot[bot]' }), idle('health-audit')],
      ['a merge group', () => mergeGroup(worse, { head: 'topic' }), idle('health-audit')],
    ])('from %s fails only for its new one, even if it turns the rule off', async (_, eventOf, others) => {
      const done = await run(qa, worse, { event: eventOf(), standIns: { ...EMPTY_PLAN, ...others } });
      expect(done.checks).toEqual(RED);
      expect(done.job('qa / policy').steps.map(({ outcome }) => outcome)).toEqual(['success', 'success', 'failure']);
      expect(errorsOf(done.job('qa / policy'))).toMatchObject([{ file: '.github/workflows/new.yml' }]);
    });
  });
});

describe('the gates of qa.yml', () => {
  const commandsOf = (gates) =>
    JSON.stringify({ qa: { gates: Object.fromEntries(Object.entries(gates).map(([gate, run]) => [gate, { run }])) } });

  /** Whatever this machine has installed, no tool may reach for its registry. npm only runs scripts. */
  const IDLE_TOOLS = new TestFolder().write({
    ...Object.fromEntries(['uv', 'go', 'cargo', 'dotnet'].map((name) => [name, { executable: '#!/bin/sh\n' }])),
    npm: {
      executable: `#!/bin/sh\n[ "$1" != run ] || eval "$(sed -n "s/^ *\\"$2\\": \\"\\(.*\\)\\".*/\\1/p" package.json)"\n`,
    },
  });

  function runGates(files, inputs = {}, change = undefined) {
    const repository = repositoryWith(files, change);
    return run(`${starter('qa')}    with: ${JSON.stringify(inputs)}\n`, repository, {
      ...onServer(github, { PATH: `${IDLE_TOOLS.root}:${process.env.PATH}` }),
      event: change && pullRequest(repository, { head: 'topic', fork: true }),
      standIns: idle('health-audit', 'conventions-check'),
    });
  }

  const ran = ({ checks }) => Object.fromEntries(Object.entries(checks).filter(([, result]) => result !== 'skipped'));
  const AROUND = { 'qa / policy': 'success', 'qa / plan': 'success', 'qa / ci-passed': 'success' };
  const installed = ({ steps }) =>
    Object.assign(
      {},
      ...steps
        .filter(({ uses, outcome }) => /\/setup-|installers\//.test(uses) && outcome === 'success')
        .map(({ inputs }) => inputs),
    );

  const ALL_GATES = 'qa / tests (all gates, Node.js 22, ubuntu-latest)';
  const OLD_CI = '.github/workflows/ci.yml';
  const oldCi = `on: pull_request
jobs:
  test:
    runs-on: ubuntu-latest
    services: { db: { image: 'postgres:17', ports: ['5432:5432'] } }
    env: { DATABASE_URL: 'postgres://localhost/app' }
    steps:
      - { uses: actions/checkout@v7, with: { fetch-depth: 0 } }
      - { uses: actions/setup-node@v7, with: { node-version: 22 } }
      - run: npm ci
      - run: touch generated
      - run: npm run lint
      - run: npm run test:unit
`;
  const SERVICE = {
    'package.json': manifest({ scripts: { lint: 'true', 'test:unit': 'node a.test.js && cp measured lcov.info' } }),
    '.nvmrc': '20\n',
    'a.test.js': "require('assert').ok(process.env.DATABASE_URL && require('fs').existsSync('generated'));",
    measured: 'SF:a.js\nDA:1,1\nDA:2,0\nend_of_record\n',
    'a.js': '1\n2\n',
    [OLD_CI]: oldCi,
  };

  test('a service takes four jobs, which do what its own CI does', async () => {
    const done = await runGates(SERVICE, { 'coverage-badge': true });
    expect(ran(done)).toEqual({ ...AROUND, [ALL_GATES]: 'success' });
    const job = done.job(ALL_GATES);
    expect(job).toMatchObject({
      services: [{ image: 'postgres:17', options: '--network-alias db --publish 5432:5432' }],
      permissions: { contents: 'read' },
      timeoutMinutes: 100,
    });
    expect(job.steps[0].inputs).toMatchObject({ 'fetch-depth': '0', submodules: 'false' });
    expect(installed(job)).toEqual({ 'node-version': '22', 'package-manager-cache': 'false' });
    expect(job.workspace.exists('.git/governance-installers')).toBe(false);
    expect(job.log.match(/setup: npm ci/g)).toHaveLength(1);
    expect(job.outputs.badge).toContain('<title>coverage: 50%</title>');
    expect(job.workspace.read('.git/config')).not.toContain('credentials');
    expect(done.job('qa / plan').summary).toMatch(/### 4 jobs[^]*Node\.js 22 is among the `versions`/);
  });

  describe('after `init`, with tests in a shared workflow', () => {
    const FILES = {
      'package.json': manifest({ scripts: { test: 'exit 1' } }),
      '.nvmrc': '22\n',
      [OLD_CI]: 'on: pull_request\njobs: { shared: { uses: acme/shared/.github/workflows/node-ci.yml@v1 } }\n',
    };
    const QA = '.github/workflows/qa.yml';
    const ON_TRIAL = 'qa / optional (Node.js 22, ubuntu-latest, optional)';

    async function propose(conclusion, change = { 'a.md': 'A\n' }) {
      const served = addCaller(github, FILES);
      await governanceInProcess(['init', served.git.root, '--suite', 'org/governance', '--default-branch', 'main']);
      const caller = served.git.read(QA).replace('timeout-seconds: 3600', 'timeout-seconds: 0');
      served.git.commit({ [QA]: caller });
      served.git.git('switch', '--quiet', '--create', 'topic');
      served.git.commit(change);
      const event = pullRequest(served.git, { head: 'topic' });
      const progress = { status: 'completed', conclusion };
      const old = addWorkflowRun(served, { name: 'CI', head_sha: served.git.git('rev-parse', 'topic'), ...progress });
      addJob(served, old, { name: 'shared / test', ...progress });
      return run(caller, served.git, {
        ...onServer(github, { PATH: `${IDLE_TOOLS.root}:${process.env.PATH}` }),
        event,
        standIns: idle('health-audit', 'conventions-check'),
      });
    }

    test.each(['success', 'failure'])("the old job's %s decides, and the gates only warn", async (result) => {
      const done = await propose(result);
      expect(ran(done)).toEqual({ ...AROUND, 'old-ci': result, [ON_TRIAL]: 'success', 'qa / ci-passed': result });
      expect(done.job(ON_TRIAL).annotations).toContainEqual(expect.objectContaining({ command: 'warning' }));
    });

    test('the gates decide once the old job is deleted', async () => {
      const done = await propose('success', { [OLD_CI]: null });
      expect(done.job('qa / plan').summary).toContain('there is no such job');
      expect(done.checks['qa / ci-passed']).toBe('failure');
    });
  });

  test('deleting its CI without `init` is called out, and its tests are not passed over', async () => {
    const done = await runGates(SERVICE, {}, { [OLD_CI]: null });
    expect(done.job('qa / plan').annotations).toContainEqual(
      expect.objectContaining({ message: expect.stringMatching(/deletes `test` of .*ci\.yml.*governance init/) }),
    );
    expect(done.checks['qa / ci-passed']).toBe('failure');
  });

  test('other systems run only when asked for, and ci-passed does not wait for them', async () => {
    const done = await runGates(
      {
        'package.json': manifest({ engines: { node: '22' } }),
        [POLICY]: commandsOf({ tests: 'test "$RUNNER_OS" != Windows' }),
      },
      { 'full-os-matrix': true },
    );
    expect(ran(done)).toEqual({
      ...AROUND,
      'qa / tests (Node.js 22, ubuntu-latest)': 'success',
      'qa / optional (Node.js 22, windows-latest, optional)': 'success',
      'qa / optional (Node.js 22, macos-latest, optional)': 'success',
    });
    expect(done.job('qa / optional (Node.js 22, windows-latest, optional)')).toMatchObject({
      runsOn: 'windows-latest',
      annotations: [{ command: 'warning', title: 'tests' }],
    });
    expect(done.job('qa / ci-passed').summary).not.toMatch(/optional|prerelease/);
  });

  const WEB = {
    'web/package.json': manifest({
      engines: { node: '24' },
      scripts: { lint: 'true', test: 'node a.js', build: 'exit 1' },
    }),
    'web/a.js': '',
    'api/go.mod': 'module api\n',
  };
  const IN_WEB = { 'working-directory': 'web', 'run-package-check': false };

  test('a pull request that breaks locked tests goes red, though it turns them off', async () => {
    const done = await runGates({ ...WEB, [POLICY]: 'locked: [qa/tests]\nqa: { jobs: per-gate }\n' }, IN_WEB, {
      'web/a.js': 'throw new Error("broken");',
      [POLICY]: 'qa: { jobs: per-gate, gates: { tests: off } }\n',
    });
    expect(ran(done)).toEqual({
      ...AROUND,
      'qa / lint (Node.js 24, ubuntu-latest)': 'success',
      'qa / tests (Node.js 24, ubuntu-latest)': 'failure',
      'qa / ci-passed': 'failure',
    });
    expect(done.job('qa / tests (Node.js 24, ubuntu-latest)').summary).toContain('Error: broken');
    expect(done.job('qa / plan').summary).toContain('locks `qa/tests`');
  });

  test('a pull request repairs its own gate, with a secret, and is told what it no longer enforces', async () => {
    const repository = repositoryWith(
      { ...WEB, [POLICY]: commandsOf({ tests: 'exit 1' }) },
      { [POLICY]: commandsOf({ tests: 'test ${#KEY} = 6 && echo $KEY' }) },
    );
    const caller = `${starter('qa')}      env: \${{ secrets.QA_ENV }}\n    with: ${JSON.stringify({ ...IN_WEB, 'runs-on': '["self-hosted", "linux"]' })}\n`;
    const done = await run(caller, repository, {
      ...onServer(github, { PATH: `${IDLE_TOOLS.root}:${process.env.PATH}` }),
      event: pullRequest(repository, { head: 'topic' }),
      secrets: { QA_ENV: 'KEY=s3cr3t\n' },
      standIns: idle('health-audit', 'conventions-check'),
    });
    expect(ran(done)).toEqual({ ...AROUND, 'qa / tests (all gates, Node.js 24, self-hosted+linux)': 'success' });
    expect(new Set(done.jobs.flatMap(({ runsOn }) => (runsOn ? JSON.stringify(runsOn) : [])))).toEqual(
      new Set(['["self-hosted","linux"]']),
    );
    expect(done.job('qa / plan').summary).toContain('no longer enforces `exit 1`');
  });

  test('the minimal tier leaves gates out, and a prerelease never counts', async () => {
    const done = await runGates(
      { 'package.json': manifest(), [POLICY]: commandsOf({ tests: 'test "$GITHUB_JOB" = tests', spelling: 'exit 1' }) },
      { tier: 'minimal', prerelease: true, 'runs-on': 'acme-large', 'max-version': '24' },
    );
    expect(ran(done)).toEqual({
      ...AROUND,
      'qa / tests (Node.js 24, acme-large)': 'success',
      'qa / prerelease (Node.js 27-nightly, acme-large, optional)': 'success',
    });
    expect(done.job('qa / prerelease (Node.js 27-nightly, acme-large, optional)').summary).toContain('warned');
  });

  test("installs each stack's toolchain", async () => {
    const done = await runGates(
      {
        'pyproject.toml': `${PYPROJECT}requires-python = "==3.12.*"\n`,
        'uv.lock': '',
        'go.mod': 'module w\n\ngo 1.24\n',
        'Cargo.toml': '[package]\nname = "w"\n',
        'W.csproj': '<TargetFramework>net8.0</TargetFramework>',
        [POLICY]: JSON.stringify({
          qa: {
            versions: { java: ['21'], ruby: ['3.3'], php: ['8.3'], terraform: ['1.9.8'] },
            install: [],
            gates: { lint: { run: 'test $UV_PYTHON = 3.12' }, types: 'off', tests: 'off' },
          },
        }),
      },
      { tier: 'minimal' },
    );
    expect(done.result).toBe('success');
    expect(installed(done.jobs.find(({ name }) => name.startsWith('qa / tests')))).toMatchObject({
      'python-version': '3.12',
      'go-version': '1.24',
      'java-version': '21',
      'ruby-version': '3.3',
      'php-version': '8.3',
      terraform_version: '1.9.8',
      toolchain: 'stable',
      components: 'rustfmt, clippy',
      'cache-on-failure': 'true',
      'dotnet-version': '8.0\n10.0',
    });
  });
});

describe.each([
  ['health-audit', 'health / audit', 'schedule', NO_README, unpinned('old')],
  ['conventions-check', 'conventions / check', 'push', unpinned('old'), NO_README],
])('%s.yml', (name, check, trigger, ownFault, otherFault) => {
  test('its starter passes a fault that is not its business', async () => {
    const repository = repositoryWith(otherFault);
    const done = await run(starter(name), repository, { event: branchEvent(repository, trigger) });
    expect(done.checks).toEqual({ [check]: 'success' });
  });

  test('fails for its own, and still gives outputs', async () => {
    const repository = repositoryWith(ownFault);
    const done = await run(ourWorkflow(name), repository, { event: branchEvent(repository, 'workflow_call') });
    expect(done.result).toBe('failure');
    expect(done.outputs).toEqual({
      result: 'failed',
      errors: '1',
      warnings: '0',
      score: expect.stringMatching(/^\d+$/),
    });
  });
});

test('health-repair.yml goes red for a policy that it cannot read', async () => {
  const repository = repositoryWith({ [POLICY]: 'profil: strict\n' });
  const done = await run(starter('health-repair'), repository, { event: branchEvent(repository, 'workflow_dispatch') });
  expect(done.checks).toEqual({ 'repair / plan': 'success', 'repair / repair acme': 'failure' });
  expect(done.job('repair / repair acme').summary).toContain('Did you mean "profile"?');
});
