import { describe, expect, test } from '@jest/globals';
import { GATES } from '../../src/stacks/vocabulary.js';
import { manifest, PYPROJECT } from '../features/qa/files.js';
import { HEALTHY_FILES } from '../support/fixtures.js';
import { startGitHub } from '../support/github/index.js';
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
  ...Object.fromEntries([...GATES, 'prerelease'].map((job) => [`qa / ${job}`, 'skipped'])),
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
    expect(done.jobs.flatMap((job) => job.permissions ?? [])).toEqual([{ contents: 'read' }, { contents: 'read' }, {}]);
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
        .filter(({ uses, outcome }) => uses?.includes('/setup-') && outcome === 'success')
        .map(({ inputs }) => inputs),
    );

  test('three systems by two versions, where a system that was never tested only warns', async () => {
    const done = await runGates({
      'package.json': manifest({ engines: { node: '^22 || ^24' } }),
      '.github/workflows/mac.yml': HEALTHY_FILES['.github/workflows/build.yml'].replace('ubuntu', 'macos'),
      [POLICY]: commandsOf({ tests: 'test "$RUNNER_OS" != Windows' }),
    });
    const legs = ['ubuntu-latest', 'windows-latest, optional', 'macos-latest'].flatMap((runner) =>
      [22, 24].map((version) => [`qa / tests (Node.js ${version}, ${runner})`, 'success']),
    );
    expect(ran(done)).toEqual({ ...AROUND, ...Object.fromEntries(legs) });
    const windows = done.job('qa / tests (Node.js 22, windows-latest, optional)');
    expect(windows).toMatchObject({ runsOn: 'windows-latest', annotations: [{ command: 'warning', title: 'tests' }] });
    expect(installed(windows)).toEqual({ 'node-version': '22', 'package-manager-cache': 'false' });
    expect(windows.permissions).toEqual({ contents: 'read' });
    expect(windows.workspace.read('.git/config')).not.toContain('credentials');
  });

  test('a pull request that breaks the tests goes red, though it turns them off', async () => {
    const done = await runGates(
      {
        'web/package.json': manifest({
          engines: { node: '24' },
          scripts: { lint: 'true', test: 'node a.js', build: 'exit 1' },
        }),
        'web/a.js': '',
        'api/go.mod': 'module api\n',
        [POLICY]: 'profile: standard\n',
      },
      { 'working-directory': 'web', 'full-os-matrix': false, 'run-package-check': false },
      { 'web/a.js': 'throw new Error("broken");', [POLICY]: 'qa: { gates: { tests: off } }\n' },
    );
    expect(ran(done)).toEqual({
      ...AROUND,
      'qa / lint (Node.js 24, ubuntu-latest)': 'success',
      'qa / tests (Node.js 24, ubuntu-latest)': 'failure',
      'qa / ci-passed': 'failure',
    });
    expect(done.job('qa / tests (Node.js 24, ubuntu-latest)').summary).toContain('Error: broken');
    expect(done.job('qa / plan').summary).toContain("The base's policy decides");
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
        [POLICY]: 'qa: { gates: { lint: { run: exit 0 }, types: off, tests: off } }\n',
      },
      { tier: 'minimal' },
    );
    expect(done.result).toBe('success');
    expect(installed(done.jobs.find(({ name }) => name.startsWith('qa / lint')))).toMatchObject({
      'python-version': '3.12',
      'enable-cache': 'true',
      'go-version': 'stable',
      toolchain: 'stable',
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
