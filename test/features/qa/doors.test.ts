import { once } from 'node:events';
import { symlinkSync, utimesSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { describe, expect, test } from '@jest/globals';
import { openProject, openQa } from '../../../src/features/qa/open.js';
import { selectGates } from '../../../src/features/qa/plan.js';
import { renderText } from '../../../src/features/qa/report/text.js';
import { exitCodeOf } from '../../../src/features/qa/result.js';
import { runQa } from '../../../src/features/qa/run.js';
import { PLAIN } from '../../../src/report/style.js';
import { runAction } from '../../support/action.js';
import { startCacheService } from '../../support/cache-service.js';
import { governance, run, STOCK_SUITE, SUITE_ROOT } from '../../support/process.js';
import { createRepository, TestFolder } from '../../support/repository.js';
import { manifest, NPM_OFFLINE, PYPROJECT } from './files.js';

const cache = await startCacheService();
const POLICY = '.github/governance.yml';
const policy = (qa, rest = {}) => ({ [POLICY]: JSON.stringify({ qa, ...rest }) });
const qa = (folder, args = [], env = {}) =>
  governance(['qa', ...args], { cwd: folder.root ?? folder, env: { ...NPM_OFFLINE, ...env } });
const JSON_FORMAT = ['--format', 'json'];
const statuses = ({ gates }) => Object.fromEntries(gates.map(({ gate, status }) => [gate, status]));

/** What the command does, without a process of its own. */
async function inProcess(directory, { only = [], skip = [], base = undefined, env: extra = {}, ...request }: any = {}) {
  const env = { ...process.env, ...NPM_OFFLINE, ...extra };
  const host = { cwd: directory, env, suiteRoot: STOCK_SUITE, now: new Date(), progress() {} };
  const gates = selectGates(only, skip);
  const session = await openQa(await openProject(directory, host), host, { directory, gates, base });
  const json = await runQa(session, {
    env,
    setup: false,
    gates: true,
    log() {},
    group: (_, work) => work(),
    ...request,
  });
  return { code: exitCodeOf(json), json, stdout: renderText(json, PLAIN) };
}

const folderWith = (files) => new TestFolder().write(files).root;

/** A PATH with git and these scripts, and nothing else. */
async function pathWith(scripts = {}) {
  const entries = Object.entries(scripts).map(([name, body]) => [name, { executable: `#!/bin/sh\n${body}\n` }]);
  const folder = new TestFolder().write(Object.fromEntries(entries));
  symlinkSync((await run('sh', ['-c', 'command -v git'])).stdout.trim(), folder.path('git'));
  return { PATH: folder.root };
}

describe('governance qa', () => {
  test('runs every gate from a subfolder, and goes on after a failure', async () => {
    const scripts = { lint: 'echo unused variable && exit 3', test: 'node src/a.js' };
    const repository = createRepository({
      'package.json': manifest({ private: false, version: '1.0.0', exports: './src/a.js', scripts }),
      'src/a.js': 'console.log("tested")',
    });
    const { code, json, stderr } = await qa(repository.path('src'), JSON_FORMAT);
    expect(code).toBe(1);
    expect(statuses(json)).toEqual({
      lint: 'failed',
      types: 'skipped',
      tests: 'passed',
      security: 'skipped',
      spelling: 'skipped',
      package: 'passed',
    });
    expect(json.gates[0].steps).toMatchObject([
      { command: 'npm run lint', reason: 'It exited with 3.', output: expect.stringMatching(/unused variable$/) },
    ]);
    expect(stderr).toContain('\ntested\n');
    expect(repository.git('status', '--porcelain')).toBe('');
  });

  test('--fix repairs with the real Prettier, which only warns until the profile is strict', async () => {
    const repository = createRepository({
      'package.json': manifest({ devDependencies: { prettier: '3' } }),
      '.prettierrc': '{}\n',
      '.prettierignore': '.github\n',
      '.gitignore': 'node_modules\n',
      'a.js': 'a( 1 )',
    }).write({ 'node_modules/.bin/prettier': { symlink: `${SUITE_ROOT}/node_modules/.bin/prettier` } });
    expect(await inProcess(repository.root, { only: ['lint'] })).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('with warnings from lint'),
    });
    repository.write(policy({}, { profile: 'strict' }));
    expect((await inProcess(repository.root, { only: ['lint'] })).code).toBe(1);
    expect((await qa(repository, ['--only', 'lint', '--fix', '--dry-run'])).stdout).toMatch(
      /prettier --write[^]*prettier --check/,
    );
    expect(repository.read('a.js')).toBe('a( 1 )');
    expect((await qa(repository, ['--only', 'lint', '--fix'])).code).toBe(0);
    expect(repository.read('a.js')).toBe('a(1);\n');
  });

  test('an audit that finds something only warns', async () => {
    const advisory = { id: 1, title: 'Prototype pollution', url: '', severity: 'high', vulnerable_versions: '*' };
    const registry = createServer((request, response) =>
      response.end(
        JSON.stringify(
          request.method === 'POST' ? { leaky: [advisory] } : { name: 'leaky', versions: { '1.0.0': {} } },
        ),
      ),
    );
    await once(registry.listen(0, '127.0.0.1'), 'listening');
    const dependencies = { leaky: '1.0.0' };
    const packages = { '': { dependencies }, 'node_modules/leaky': { version: '1.0.0' } };
    const repository = createRepository({
      'package.json': manifest({ dependencies }),
      'package-lock.json': JSON.stringify({ lockfileVersion: 3, packages }),
    });
    const env = {
      npm_config_registry: `http://127.0.0.1:${(registry.address() as AddressInfo).port}/`,
      npm_config_cache: new TestFolder().root,
    };
    const done = await qa(repository, ['--only', 'security', ...JSON_FORMAT], env).finally(() => registry.close());
    expect(done).toMatchObject({ code: 0, stderr: expect.stringContaining('Prototype pollution') });
    expect(done.json.status).toBe('warned');
  });

  test('a missing tool fails with how to install it', async () => {
    const repository = createRepository({
      'go.mod': 'module w\n',
      'pyproject.toml': `${PYPROJECT}[tool.mypy]\n`,
      'a.py': '',
    });
    const { code, stdout } = await inProcess(repository.root, { only: ['types'], env: await pathWith() });
    expect(code).toBe(1);
    expect(stdout).toContain('go is not installed. Install Go');
    expect(stdout).toContain('mypy is not installed. Run `governance qa setup`.');
  });

  test.each([
    ['echo vendor/a/b.go; echo testdata/c.go:1:1: bad; exit 2', 'passed'],
    ['echo calc/a.go', 'warned'],
  ])('gofmt is judged by what it prints: %s', async (gofmt, status) => {
    const env = await pathWith({ gofmt, go: 'exit 0' });
    expect((await inProcess(folderWith({ 'go.mod': 'module w\n' }), { only: ['lint'], env })).json.status).toBe(status);
  });

  test('a command is given what the one before it built, and the rest of a chain stops at a failure', async () => {
    const toml = `${PYPROJECT}[project.scripts]\nw = "w:main"\n[build-system]\nrequires = []\n`;
    const env = await pathWith({
      'validate-pyproject': 'exit 0',
      'pyproject-build': '/bin/mkdir "$2" && : > "$2/w.whl" && : > "$2/.gitignore"',
      twine: 'echo "$@"; exit 1',
    });
    const { json } = await inProcess(folderWith({ 'pyproject.toml': toml }), { only: ['package'], env });
    expect(json.gates[0].steps.map(({ status }) => status).join()).toBe(
      'passed,passed,failed,skipped,skipped,skipped,skipped',
    );
    expect(json.gates[0].steps[2].output).toMatch(/^check \S+\/w\.whl$/);
  });

  test('says so when nothing ran', async () => {
    expect(await inProcess(createRepository({ 'README.md': '# Docs\n' }).root)).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('Nothing ran'),
    });
  });

  test('finds the root of a folder without git', async () => {
    const folder = new TestFolder().write({ 'package.json': manifest({ scripts: { test: 'x' } }), 'src/a.js': '' });
    expect((await inProcess(folder.path('src'), { dryRun: true })).stdout).toContain('npm run test');
    folder.write({ [`docs/${POLICY}`]: 'qa: { gates: { tests: { run: make } } }' });
    expect((await inProcess(folder.path('docs'), { dryRun: true })).stdout).toMatch(/tests +make\n/);
  });

  test("a repository's level keeps the command of the policy that it extends", async () => {
    const repository = createRepository({
      'org.yml': 'qa: { gates: { tests: { run: exit 1 } } }',
      ...policy({ gates: { tests: 'warning' } }, { extends: ['/org.yml'] }),
    });
    expect((await inProcess(repository.root, { only: ['tests'] })).json.gates[0].steps).toMatchObject([
      { command: 'exit 1', status: 'warned' },
    ]);
  });

  test('a repository cannot turn off what the policy that it extends has locked', async () => {
    const repository = createRepository({
      'org.yml': 'locked: [qa/tests]\nqa: { gates: { tests: { run: exit 1 } } }',
      ...policy({ gates: { tests: 'off' } }, { extends: ['/org.yml'] }),
    });
    expect(await qa(repository, ['--only', 'tests'])).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('locks `qa/tests`'),
    });
  });

  test('exits 2 for a manifest that does not parse', async () => {
    expect(await qa(folderWith({ 'package.json': '{"scripts": ' }))).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(/package\.json:1/),
    });
  });

  test.each<[object, any, RegExp]>([
    [{ only: ['test'] }, {}, /Did you mean "tests"/],
    [{ only: ['lint'], skip: ['lint'] }, {}, /Every gate is left out/],
    [{}, policy({ gates: { tset: 'off' } }), /tset/],
    [{}, policy({}, { locked: ['qa/test'] }), /Did you mean "qa\/tests"/],
  ])('refuses %j %j', async (request, files, text) => {
    const error = await inProcess(folderWith({ 'go.mod': '', ...files }), request).catch((thrown) => thrown);
    expect([error.exitCode, `${error.message} ${error.hint}`]).toEqual([2, expect.stringMatching(text)]);
  });

  test('setup installs what the gate needs', async () => {
    const repository = createRepository({
      'package.json': manifest({ scripts: { test: 'checker' }, devDependencies: { checker: 'file:vendor/checker' } }),
      'vendor/checker/package.json': manifest({ name: 'checker', version: '1.0.0', bin: 'a.js' }),
      'vendor/checker/a.js': { executable: '#!/usr/bin/env node\n' },
    });
    expect(await inProcess(repository.root)).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('run `governance qa setup`'),
    });
    expect((await qa(repository, ['setup'])).code).toBe(0);
    expect((await inProcess(repository.root)).code).toBe(0);
  });
});

describe('the policy', () => {
  test('starts the services, gives the variables, and ends a gate at its timeout', async () => {
    const gates = { lint: { run: 'test "$URL" = db' }, tests: { run: 'while :; do :; done', timeout: 0.005 } };
    const repository = createRepository(
      policy({ env: { URL: 'db' }, services: { db: { image: 'postgres:17' } }, gates }),
    );
    const { PATH } = await pathWith({ docker: 'case $1 in inspect) echo running;; esac' });
    const { json, stderr } = await qa(repository, JSON_FORMAT, { PATH: `${PATH}:${process.env.PATH}` });
    expect(statuses(json)).toMatchObject({ setup: 'passed', lint: 'passed', tests: 'failed' });
    expect(stderr).toContain('Starting the service db');
  });

  test.each([
    [{ projects: { backend: {} } }, 'has no such folder'],
    [{ versions: { python: [] } }, 'versions.python'],
  ])('%j is refused', (section, message) =>
    expect(inProcess(createRepository(policy(section)).root)).rejects.toThrow(message),
  );

  test('a locked gate that loses its command fails, and an unlocked one warns of it', async () => {
    const lose = (locked) => {
      const repository = createRepository({
        'package.json': manifest({ scripts: { lint: 'true' } }),
        ...policy({}, { locked }),
      });
      return inProcess(repository.write({ 'package.json': manifest() }).root, { only: ['lint'], base: 'main' });
    };
    expect(await lose(['qa/lint'])).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('takes `npm run lint` from it'),
    });
    expect(await lose([])).toMatchObject({
      code: 0,
      json: { loosened: ['The lint gate no longer enforces `npm run lint`.'] },
    });
  });

  test("a change to the variables or setup around a locked gate is shown, and cannot replace the gate's own", async () => {
    const tests = { run: '[ $MODE = all ]', env: { MODE: 'all' } };
    const change = async (locked, qa) => {
      const repository = createRepository(policy({ gates: { tests } }, { locked }));
      repository.write(policy({ gates: { tests }, ...qa }, { locked }));
      const { code, json } = await inProcess(repository.root, { only: ['tests'], base: 'main' });
      return [code, ...json.loosened];
    };
    const qa = { env: { MODE: 'none' }, projects: { '.': { setup: ['true'] } } };
    expect(await change(['qa/tests'], qa)).toEqual([
      0,
      expect.stringMatching(/alters `env` and `setup`.*lock on tests/),
    ]);
    expect(await change(['qa/tests'], {})).toEqual([0]);
    expect(await change([], qa)).toEqual([0]);
  });

  test.each([
    ['{ tier: full }', true],
    ['{ tier: full, full-os-matrix: false }', false],
  ])('a caller with %s gets Windows: %s', async (given, expected) => {
    const { root } = createRepository({
      'package.json': manifest({ scripts: { test: 'jest' } }),
      '.github/workflows/ci.yml': `{ on: push, jobs: { qa: { uses: acme/governance/.github/workflows/qa.yml@v1, with: ${given} } } }`,
    });
    const env = { GITHUB_WORKFLOW_REF: 'acme/app/.github/workflows/ci.yml@refs/heads/main' };
    const { outputs } = await runAction('qa', { cwd: root, env, inputs: { mode: 'plan', tier: 'full' } });
    expect(outputs.jobs.includes('windows')).toBe(expected);
  });

  test('a workflow that gives the job `tests` no leg still runs every gate of the plan', async () => {
    const repository = createRepository({
      'package.json': manifest(),
      ...policy({ gates: { lint: { run: 'exit 1' }, tests: { run: 'true' } } }),
    });
    const { outputs } = await runAction('qa', { cwd: repository.root, inputs: { mode: 'plan' } });
    const inputs = { only: 'tests', stack: 'node', setup: 'false', settings: outputs.settings };
    expect((await runAction('qa', { cwd: repository.root, inputs })).outputs.result).toBe('failed');
  });
});

describe('coverage', () => {
  const tests = { run: 'mkdir -p coverage && cp measured coverage/lcov.info' };
  const repositoryWith = (coverage) =>
    createRepository({
      '.gitignore': 'coverage\n',
      'a.js': '1\n2\n3\n',
      measured: 'SF:a.js\nDA:1,1\nDA:2,1\nDA:3,1\nDA:4,0\nend_of_record\n',
      ...policy({ gates: { tests }, coverage }),
    });

  test("the change's own floor decides, and lowering it is reported", async () => {
    const repository = repositoryWith({ floor: 80 }).write({
      'a.js': '1\n2\nthree\n4\n',
      ...policy({ gates: { tests }, coverage: { floor: 70 } }),
    });
    expect((await inProcess(repository.root, { only: ['tests'] })).code).toBe(0);
    const flags = ['--only', 'tests', '--base', 'main', '--badge', 'coverage/badge.svg'];
    const { code, json } = await qa(repository, [...flags, ...JSON_FORMAT]);
    expect(code).toBe(0);
    expect(repository.read('coverage/badge.svg')).toContain('<title>coverage: 75%</title>');
    expect(json.coverage).toMatchObject({
      lines: { percent: 75 },
      changed: { percent: 50 },
      files: [{ path: 'a.js', missed: [4] }],
    });
    expect(json.loosened).toEqual(['The coverage floor `qa.coverage.floor` goes from 80% to 70%.']);
  });

  test("a project's floor counts only its own files", async () => {
    const repository = repositoryWith({}).write({
      'api/b.js': '1\n',
      measured: 'SF:a.js\nDA:1,1\nDA:2,1\nDA:3,1\nend_of_record\nSF:api/b.js\nDA:1,0\nend_of_record\n',
      ...policy({ gates: { tests }, coverage: { floor: 70 }, projects: { api: { coverage: { floor: 50 } } } }),
    });
    const { code, stdout } = await inProcess(repository.root, { only: ['tests'] });
    expect([code, stdout]).toEqual([
      1,
      expect.stringMatching(/cover 75% of lines[^]*cover 0% of lines; the floor is 50%.*api/),
    ]);
  });

  test('an old report does not meet a floor', async () => {
    const repository = repositoryWith({});
    repository.write({
      'coverage/lcov.info': repository.read('measured'),
      ...policy({ gates: { tests: { run: 'true' } }, coverage: { floor: 1 } }),
    });
    utimesSync(repository.path('coverage/lcov.info'), 1, 1);
    expect(await inProcess(repository.root, { only: ['tests'] })).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('wrote no coverage report'),
    });
  });

  test('the action has a table and outputs', async () => {
    const repository = repositoryWith({ changed: 50 }).write({ 'a.js': '1\n2\nthree\n4\n' });
    const done = await runAction('qa', { cwd: repository.root, inputs: { only: 'tests', base: 'main' } });
    expect(done.outputs).toMatchObject({ result: 'passed', coverage: '75', 'changed-coverage': '50' });
    expect(done.summary).toContain('| `a.js` | 75% (3 of 4) | 50% (1 of 2) | 4 |');
  });
});

describe('the action', () => {
  test("keeps its token from the gates, and the gates' output from the runner", async () => {
    const repository = createRepository(policy({ gates: { lint: { run: 'env > seen; echo "::error::forged"' } } }));
    const done = await runAction('qa', { cwd: repository.root, inputs: { token: 'job-token' }, env: cache.env });
    expect(done).toMatchObject({ code: 0, annotations: [], stdout: expect.stringContaining('forged') });
    expect(repository.read('seen')).toContain('CI=true');
    expect(repository.read('seen')).not.toMatch(/job-token|runtime-token/);
  });

  test('runs no gate after a failed setup', async () => {
    const repository = createRepository(policy({ setup: ['exit 1'], gates: { lint: { run: ': > ran' } } }));
    const done = await runAction('qa', { cwd: repository.root });
    expect(done).toMatchObject({
      code: 1,
      outputs: { result: 'failed' },
      annotations: [{ command: 'error', title: 'setup' }],
    });
    expect(repository.exists('ran')).toBe(false);
  });

  test('hands downloads to the next run, and saves them again only for other dependencies', async () => {
    const tests = {
      run: 'mkdir -p "$PIP_CACHE_DIR"; cd "$PIP_CACHE_DIR"; echo run >> count; echo "runs: $(wc -l < count)"',
    };
    const repository = createRepository({
      'requirements.txt': 'a\n',
      'a.py': '',
      '.venv/bin/python': { executable: '#!/bin/sh\n' },
      ...policy({ gates: { tests } }),
    });
    const home = new TestFolder();
    const count = async () => {
      const env = { ...cache.env, XDG_CACHE_HOME: home.write({ governance: null }).root, PIP_CACHE_DIR: undefined };
      return /^runs: *(\d+)/m.exec(
        (await runAction('qa', { cwd: repository.root, inputs: { only: 'tests' }, env })).stdout,
      )[1];
    };
    expect([await count(), await count()]).toEqual(['1', '2']);
    const { key } = cache;
    repository.commit({ 'requirements.txt': 'b\n' });
    expect(await count()).toBe('2');
    expect(cache.key).not.toBe(key);
  });
});
