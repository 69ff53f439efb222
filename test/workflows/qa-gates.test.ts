import { expect, test } from '@jest/globals';
import { manifest, NPM_OFFLINE, PYPROJECT } from '../qa/setup.js';
import { HEALTHY_FILES } from '../support/fixtures.js';
import { startGitHub } from '../support/github/index.js';
import { TestFolder } from '../support/repository.js';
import { pullRequest, runWorkflow, starter } from '../support/workflow/index.js';

const github = await startGitHub();
const POLICY = '.github/governance.yml';
const commandsOf = (gates) =>
  JSON.stringify({ qa: { gates: Object.fromEntries(Object.entries(gates).map(([gate, run]) => [gate, { run }])) } });

/** Whatever this machine has installed, no other stack's tool may reach for its registry. */
const IDLE_TOOLS = new TestFolder().write(
  Object.fromEntries(['uv', 'go', 'cargo', 'dotnet'].map((name) => [name, { executable: '#!/bin/sh\n' }])),
);

function run(files, inputs = {}, change = undefined) {
  const repository = github.addRepository(`acme/api-${github.repositories.length}`, { ...HEALTHY_FILES, ...files }).git;
  if (change) {
    repository.git('switch', '--quiet', '--create', 'topic');
    repository.commit(change);
    repository.git('switch', '--quiet', 'main');
  }
  return runWorkflow(`${starter('qa')}    with: ${JSON.stringify({ 'fail-on': 'never', ...inputs })}\n`, {
    repository,
    event: change && pullRequest(repository, { head: 'topic', fork: true }),
    env: { ...github.env, GITHUB_TOKEN: '', ...NPM_OFFLINE, PATH: `${IDLE_TOOLS.root}:${process.env.PATH}` },
    token: (permissions) => github.addToken({ permissions }),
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
  const done = await run({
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
}, 120_000);

test('a pull request that breaks the tests goes red, though it turns them off', async () => {
  const done = await run(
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
}, 120_000);

test('the minimal tier leaves gates out, and a prerelease never counts', async () => {
  const done = await run(
    { 'package.json': manifest(), [POLICY]: commandsOf({ tests: 'test "$GITHUB_JOB" = tests', spelling: 'exit 1' }) },
    { tier: 'minimal', prerelease: true, 'runs-on': 'acme-large', 'max-version': '24' },
  );
  expect(ran(done)).toEqual({
    ...AROUND,
    'qa / tests (Node.js 24, acme-large)': 'success',
    'qa / prerelease (Node.js 27-nightly, acme-large, optional)': 'success',
  });
  expect(done.job('qa / prerelease (Node.js 27-nightly, acme-large, optional)').summary).toContain('warned');
}, 120_000);

test("installs each stack's toolchain", async () => {
  const done = await run(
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
}, 120_000);

test('a plan that cannot be made goes red', async () => {
  const done = await run({ 'package.json': manifest() }, { tier: 'most' });
  expect(ran(done)).toEqual({ ...AROUND, 'qa / plan': 'failure', 'qa / ci-passed': 'failure' });
}, 120_000);
