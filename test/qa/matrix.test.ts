import { expect, test } from '@jest/globals';
import { planMatrix } from '../../src/qa/matrix.js';
import { manifest, PYPROJECT, sessionOf } from './setup.js';

const DEFAULTS = { tier: 'standard', runsOn: 'ubuntu-latest', fullOsMatrix: false, prerelease: false } as const;
const matrixOf = async (files, request = {}, settings = {}) =>
  planMatrix(await sessionOf(files, { settings }), { ...DEFAULTS, ...request });
const node = (range?, files = {}) => ({
  'package.json': manifest({ scripts: { test: 'x', lint: 'x' }, engines: { node: range } }),
  ...files,
});
const python = (range) => ({ 'pyproject.toml': `${PYPROJECT}requires-python = "${range}"\n`, 'tests/test_a.py': '' });
const SETS_UP_22 = 'jobs: { a: { steps: [{ uses: actions/setup-node@v7, with: { node-version: 22.x } }] } }';

test.each<[object, object, string[]]>([
  [node('>=20.19'), {}, ['20', '26']],
  [node('^22 || ^24'), {}, ['22', '24']],
  [node('>=20'), { tier: 'full' }, ['20', '22', '24', '26']],
  [node('>=20', { '.nvmrc': '22\n' }), { tier: 'minimal' }, ['22']],
  [node('>=0.10'), {}, ['16', '26']],
  [node(undefined, { '.github/workflows/ci.yml': SETS_UP_22 }), {}, ['22']],
  [node('>=28'), {}, ['28']],
  [node(undefined, { '.nvmrc': 'lts/*\n' }), {}, ['lts/*']],
  [node('>=20'), { minVersion: '22', maxVersion: 'node=24' }, ['22', '24']],
  [python('>=3.10,<3.13'), {}, ['3.10', '3.12']],
  [python('>=3'), {}, ['3.10', '3.14']],
  [{ 'go.mod': 'module w\n\ngo 1.24.3\n', 'a_test.go': '' }, {}, ['1.24.3', 'stable']],
  [{ 'Cargo.toml': '[package]\nname = "w"\nrust-version = "1.80"\n' }, {}, ['1.80', 'stable']],
  [{ 'tests/T.csproj': '<TargetFrameworks>net8.0;net48</TargetFrameworks>' }, {}, ['8.0\n10.0']],
])('versions %#', async (files, request, expected) => {
  const { jobs } = await matrixOf(files, request);
  expect(jobs.tests.map(({ install, stacks }) => install[stacks[0]])).toEqual(expected);
});

const ON_WINDOWS = { '.github/workflows/ci.yml': 'jobs: { a: { runs-on: windows-2025 } }' };

test.each<[object, object, object, string[]]>([
  [{}, {}, {}, ['ubuntu-latest', '?windows-latest', '?macos-latest']],
  [ON_WINDOWS, {}, {}, ['ubuntu-latest', 'windows-latest', '?macos-latest']],
  [{}, {}, { strict: true }, ['ubuntu-latest', 'windows-latest', 'macos-latest']],
  [{}, { runsOn: 'acme-large' }, {}, ['acme-large']],
  [{}, {}, { runners: ['a', 'b'] }, ['a', 'b']],
])('runners %#', async (files, request, settings, expected) => {
  const { jobs } = await matrixOf(node('22', files), { fullOsMatrix: true, ...request }, settings);
  expect(jobs.tests.map(({ runner, advisory }) => (advisory ? `?${runner}` : runner))).toEqual(expected);
  expect(jobs.lint).toHaveLength(1);
});

test("each stack gets its own legs, unless the policy's command may need them all", async () => {
  const files = { ...node('22'), ...python('==3.12.*'), 'uv.lock': '' };
  expect((await matrixOf(files)).jobs.tests.map(({ install }) => install)).toEqual([
    { node: '22' },
    { python: '3.12', uv: '3.12' },
  ]);
  const { jobs } = await matrixOf(files, {}, { gates: { tests: { run: 'make test' } } });
  expect(jobs.tests.map(({ name }) => name)).toEqual(['Node.js 22, Python 3.12, ubuntu-latest']);
});

test('says what it left out', async () => {
  const { notes } = await matrixOf({ ...node('>=12'), 'go.mod': 'module w\n' }, { prerelease: true });
  expect(notes).toEqual([expect.stringContaining('starts at 16'), expect.stringContaining('Go has no prerelease')]);
});

test.each([
  [{ minVersion: '24', maxVersion: '22' }, 'is above the highest'],
  [{ minVersion: 'ruby=3' }, 'not a runtime version'],
])('refuses %j', (request, message) => expect(matrixOf(node('>=20'), request)).rejects.toThrow(message));
