import { describe, expect, test } from '@jest/globals';
import { parseRunner, planMatrix } from '../../../src/features/qa/matrix.js';
import { forLeg, forOneMachine } from '../../../src/features/qa/narrow.js';
import { planSetup } from '../../../src/features/qa/setup.js';
import { GATES } from '../../../src/stacks/vocabulary.js';
import { manifest, PYPROJECT } from './files.js';
import { lineOf, sessionOf } from './setup.js';

const DEFAULTS = { tier: 'standard', runsOn: 'ubuntu-latest', prerelease: false } as const;
const matrixOf = async (files, request = {}, settings = {}) =>
  planMatrix(await sessionOf(files, { settings }), { ...DEFAULTS, ...request });
const namesOf = ({ jobs }) =>
  Object.entries<any>(jobs).flatMap(([job, legs]) => legs.map(({ name }) => `${job} (${name})`));

const SCRIPTS = { test: 'x', lint: 'x' };
const app = (node?, files = {}) => ({ 'package.json': manifest({ scripts: SCRIPTS, engines: { node } }), ...files });
const library = (node, files = {}) => ({
  'package.json': manifest({ private: false, exports: './a.js', scripts: SCRIPTS, engines: { node } }),
  ...files,
});
const onPython = (range, rest = '') => ({
  'pyproject.toml': `${PYPROJECT}requires-python = "${range}"\n${rest}`,
  'tests/test_a.py': '',
});
const BUILT = '[build-system]\nrequires = ["hatchling"]\n';

test.each<[string, object, object, string[]]>([
  ['an app runs on its pin alone', app('>=16', { '.nvmrc': '22\n' }), {}, ['22']],
  ['or on its image', app('>=16', { Dockerfile: 'FROM node:20\n' }), {}, ['20']],
  ['or on a fixed default, and not on the newest that is known', app('>=16'), {}, ['24']],
  ['which must be in its range', app('^20 || ^22'), {}, ['22']],
  ['also above all that is known', app('>=28'), {}, ['28']],
  ['a name is a pin', app(undefined, { '.nvmrc': 'lts/*\n' }), {}, ['lts/*']],
  ['a library also runs on its lowest', library('>=20.19', { '.nvmrc': '22\n' }), {}, ['22', '20']],
  ['that runners have', library('>=0.10'), {}, ['24', '16']],
  ['minimal', library('>=20', { '.nvmrc': '22\n' }), { tier: 'minimal' }, ['22']],
  ['full', app('>=20'), { tier: 'full', fullOsMatrix: false }, ['24', '20', '22']],
  ['bounds', library('>=18'), { minVersion: '20', maxVersion: 'node=22' }, ['22', '20']],
  ['Python', onPython('>=3.10,<3.13', BUILT), {}, ['3.12', '3.10']],
  [
    'Poetry',
    {
      'pyproject.toml':
        '[tool.poetry]\nname = "w"\npackage-mode = false\n[tool.poetry.dependencies]\npython = "~3.11"\n',
      'tests/test_a.py': '',
    },
    {},
    ['3.11'],
  ],
  ['Go', { 'go.mod': 'module w\n\ngo 1.24.3\n', 'a_test.go': '' }, {}, ['1.24.3']],
  [
    'Rust',
    { 'Cargo.toml': '[package]\nname = "w"\ndescription = "d"\nrust-version = "1.80"\n', 'src/lib.rs': '' },
    {},
    ['stable', '1.80'],
  ],
  ['.NET', { 'tests/T.csproj': '<TargetFrameworks>net8.0;net48</TargetFrameworks>' }, {}, ['8.0\n10.0']],
])('%s', async (_, files, request, expected) => {
  const { jobs } = await matrixOf(files, request);
  expect(jobs.tests.map(({ install, stacks }) => install[stacks[0]])).toEqual(expected);
});

describe('jobs', () => {
  test('one for all gates, and one more for the tests on each further version', async () => {
    const matrix = await matrixOf(app(), {}, { versions: { node: ['22', '20'] } });
    expect(namesOf(matrix)).toEqual([
      'tests (all gates, Node.js 22, ubuntu-latest)',
      'tests (Node.js 20, ubuntu-latest)',
    ]);
    expect(matrix.jobs.tests.map(({ only, reason }) => [only, reason])).toEqual([
      ['lint, tests', 'Node.js 22 is among the `versions`.'],
      ['tests', 'Node.js 20 is among the `versions`.'],
    ]);
  });

  test('one for each gate, by policy', async () => {
    expect(namesOf(await matrixOf(app('22'), {}, { jobs: 'per-gate' }))).toEqual([
      'lint (Node.js 22, ubuntu-latest)',
      'tests (Node.js 22, ubuntu-latest)',
    ]);
  });

  test('stacks share a machine, and projects on different versions do not', async () => {
    const mixed = await matrixOf({ ...app('22'), ...onPython('==3.12.*'), 'uv.lock': '' });
    expect(mixed.jobs.tests.map(({ install }) => install)).toEqual([{ node: '22', python: '3.12', uv: '3.12' }]);
    const both = { 'a/package.json': app('20')['package.json'], 'b/package.json': app('22')['package.json'] };
    expect((await matrixOf(both)).jobs.tests.map(({ install }) => install.node)).toEqual(['20', '22']);
  });

  test('a repository of documents has none', async () =>
    expect(namesOf(await matrixOf({ 'README.md': '' }))).toEqual([]));

  test("a job's time is that of its gates", async () => {
    const { jobs } = await matrixOf(app('22'), {}, { gates: { tests: { timeout: 100 } } });
    expect(jobs.tests[0].minutes).toBe(20 + 20 + 100);
  });
});

test.each<[object, object, unknown[]]>([
  [{}, {}, ['ubuntu-latest']],
  [{ fullOsMatrix: true }, {}, ['ubuntu-latest', '?windows-latest', '?macos-latest']],
  [
    { fullOsMatrix: true },
    { runners: ['ubuntu-latest', 'windows-2025'] },
    ['ubuntu-latest', 'windows-2025', '?macos-latest'],
  ],
  [{ fullOsMatrix: true }, { strict: true }, ['ubuntu-latest', 'windows-latest', 'macos-latest']],
  [{ tier: 'full' }, {}, ['ubuntu-latest', 'windows-latest', 'macos-latest']],
  [{ tier: 'full' }, { runners: ['ubuntu-latest'] }, ['ubuntu-latest']],
  [{ fullOsMatrix: true }, { strict: true, runners: ['a'] }, ['a', '?windows-latest', '?macos-latest']],
  [{ fullOsMatrix: true, runsOn: 'acme-large' }, {}, ['acme-large']],
  [{ fullOsMatrix: true, isSelfHosted: true }, {}, ['ubuntu-latest']],
  [{ fullOsMatrix: false }, { runners: ['a', 'b'] }, ['ubuntu-latest']],
  [{}, { runners: ['a', ['self-hosted', 'arm']] }, ['a', ['self-hosted', 'arm']]],
  [{ runsOn: parseRunner('["self-hosted", "linux"]') }, {}, [['self-hosted', 'linux']]],
])('runners for %j and %j', async (request, settings, expected) => {
  const { jobs } = await matrixOf(app('22'), request, settings);
  expect([...jobs.tests, ...jobs.optional].map(({ runner, advisory }) => (advisory ? `?${runner}` : runner))).toEqual(
    expected,
  );
  expect(jobs.tests.filter(({ advisory }) => advisory)).toEqual([]);
});

test('services go only to Linux', async () => {
  const services = { db: { image: 'postgres:17' } };
  const { jobs } = await matrixOf(app('22'), {}, { services, runners: ['ubuntu-latest', 'macos-latest'] });
  expect(jobs.tests.map((leg) => leg.services)).toEqual([services, {}]);
});

test('a service is one image and its options, quoted as the runner reads them', async () => {
  const db = {
    image: 'postgres',
    env: { A: 'say "hi"', B: 1 },
    ports: ['5432:5432'],
    volumes: ['/a:/b'],
    options: '--health-cmd "pg_isready -q"',
  };
  const { jobs } = await matrixOf(app('22'), {}, { services: { db } });
  expect(jobs.tests[0].containers[0].options).toBe(
    '--network-alias db --env "A=say \\"hi\\"" --env B=1 --publish 5432:5432 --volume /a:/b --health-cmd "pg_isready -q"',
  );
  const many = Object.fromEntries([...'abcdefg'].map((name) => [name, db]));
  await expect(matrixOf(app('22'), {}, { services: many })).rejects.toThrow('up to 6 services');
});

describe('commands for some machines only', () => {
  const settings = {
    versions: { node: ['22', '20'] },
    setup: [
      { run: 'apt', runners: ['ubuntu-latest'] },
      { run: 'old <node>', versions: { node: ['18'] } },
    ],
    install: [],
    gates: {
      lint: 'off',
      tests: {
        run: ['jest --on <node>', { run: 'node a.js', versions: { node: ['18'] }, runners: ['windows-latest'] }],
      },
    },
  };
  const linesOf = (plan, session) => [...planSetup(plan, session.settings), ...plan.steps].map(lineOf);

  test('each leg runs its own', async () => {
    const session = await sessionOf(app(), { settings });
    const { jobs } = await planMatrix(session, DEFAULTS);
    expect(jobs.tests.map((leg) => linesOf(forLeg(session.plan, leg, GATES), session))).toEqual([
      ['apt', 'jest --on 22'],
      ['old 18', 'node a.js'],
      ['apt', 'jest --on 20'],
    ]);
  });

  test('a laptop runs those of the main version, and names the rest', async () => {
    const session = await sessionOf(app(), { settings, gates: ['tests'] });
    const plan = await forOneMachine({ ...session, runsOn: 'ubuntu-latest' });
    expect(linesOf(plan, session)).toEqual(['apt', 'jest --on 22']);
    expect(plan.skips).toMatchObject([{ reason: '`node a.js` is only for node 18, windows-latest.' }]);
  });

  test('a leg whose commands are gone does not pass', async () => {
    const { plan } = await sessionOf(app());
    expect(() => forLeg(plan, { runner: 'a', install: {}, steps: ['tests 7'] }, GATES)).toThrow(
      'does not find the commands',
    );
  });
});

test('says what it left out', async () => {
  const { notes } = await matrixOf({ ...library('>=12'), 'go.mod': 'module w\n' }, { prerelease: true });
  expect(notes).toEqual([expect.stringContaining('start at 16'), expect.stringContaining('Go has no prerelease')]);
});

test.each([
  [{ minVersion: '24', maxVersion: '22' }, 'is above the highest'],
  [{ minVersion: 'cobol=3' }, 'not a runtime version'],
])('refuses %j', (request, message) => expect(matrixOf(app('>=20'), request)).rejects.toThrow(message));

test('refuses a list of labels that is not JSON', () =>
  expect(() => parseRunner('[a, b]')).toThrow('not a list of labels'));

test('names the commands that the minimal tier leaves out', async () => {
  const gates = { tests: { run: ['here', { run: 'there', runners: ['windows-latest'] }] } };
  expect((await matrixOf(app('22'), { tier: 'minimal' }, { gates })).notes).toEqual([
    'No job runs `there`, which is for another version or system.',
  ]);
  expect((await matrixOf(app('22'), {}, { gates })).notes).toEqual([]);
});

test('while a job of the caller decides, only a locked gate and one at `error` stay required', async () => {
  const gatesOf = async (settings) => {
    const { jobs } = await matrixOf(app(), { isDecidedElsewhere: true }, settings);
    return [jobs.tests, jobs.optional].map((legs) => legs.flatMap(({ only }) => only.split(', ')));
  };
  expect(await gatesOf({})).toEqual([[], expect.arrayContaining(['lint', 'tests'])]);
  expect((await gatesOf({ gates: { lint: 'error' } }))[0]).toEqual(['lint']);
  expect((await gatesOf({ lockedProjects: { tests: {} } }))[0]).toEqual(['tests']);
});
