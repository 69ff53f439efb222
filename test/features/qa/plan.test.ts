import { describe, expect, test } from '@jest/globals';
import { droppedGates, loweredFloors } from '../../../src/features/qa/loosening.js';
import { planMatrix } from '../../../src/features/qa/matrix.js';
import { settingsOf } from '../../../src/features/qa/policy-settings.js';
import { planSetup } from '../../../src/features/qa/setup.js';
import { Policy } from '../../../src/policy/policy.js';
import { manifest, PYPROJECT } from './files.js';
import { lineOf, projectWith, sessionOf } from './setup.js';

async function commands(files, gate, options = {}) {
  const { plan } = await sessionOf(files, { gates: [gate], ...options });
  return [...plan.steps.map(lineOf), ...plan.skips.map(({ reason }) => `# ${reason}`)];
}

async function installs(files, options = {}) {
  const { plan, settings } = await sessionOf(files, options);
  return planSetup(plan, settings).map(lineOf);
}

const skipped = (words) => expect.stringMatching(new RegExp(`^# .*${words}`));
const node = (fields, files = {}) => ({ 'package.json': manifest(fields), ...files });
const python = (toml = '', files = {}) => ({ 'pyproject.toml': PYPROJECT + toml, 'src/widgets.py': '', ...files });
const TESTED = { scripts: { test: 'jest' } };
const WORKSPACE = {
  'package.json': manifest({ workspaces: ['packages/*'] }),
  'packages/app/package.json': manifest({ name: 'app', scripts: { build: 'x' }, dependencies: { lib: '*' } }),
  'packages/lib/package.json': manifest({ name: 'lib', scripts: { build: 'x' }, dependencies: { app2: '*' } }),
};
const importing = (entry) => ({
  ...WORKSPACE,
  'packages/app/package.json': manifest({ name: 'app', ...TESTED, dependencies: { lib: '*' } }),
  'packages/lib/package.json': manifest({ name: 'lib', scripts: { build: 'x' }, exports: { '.': { import: entry } } }),
  'packages/lib/src/index.js': '',
});
const UNLOCKED_INSTALL = 'npm install --no-audit --no-fund --no-package-lock';
const BUILT = '[build-system]\nrequires = ["hatchling"]\n';
const GO = { 'go.mod': 'module acme.dev/w\n\ngo 1.24\n', 'main.go': '' };
const RUST = { 'Cargo.toml': '[package]\nname = "w"\n', 'Cargo.lock': '', 'src/lib.rs': '' };
const DOTNET = {
  'W.sln': '',
  'src/W/W.csproj': '<Project><PropertyGroup><PackageId>W</PackageId></PropertyGroup></Project>',
  'tests/T/T.csproj': '<Project><PackageReference Include="coverlet.collector" Version="6.0.0" /></Project>',
};

test.each<[string, object, string, unknown[]]>([
  [
    'scripts',
    node({ scripts: { lint: 'x', 'format:check': 'x', format: 'x' } }),
    'lint',
    ['npm run lint', 'npm run format:check'],
  ],
  ['a script that only writes', node({ scripts: { format: 'prettier -w .' } }), 'lint', [skipped('no `lint` script')]],
  [
    'tools without scripts',
    node({ devDependencies: { eslint: '9', prettier: '3' } }, { 'eslint.config.js': '', '.prettierrc': '' }),
    'lint',
    ['eslint .', '?prettier --check .'],
  ],
  ['settings without the tool', node({}, { '.eslintrc': '' }), 'lint', [skipped('no `lint` script')]],
  ['tsconfig', node({ devDependencies: { typescript: '6' } }, { 'tsconfig.json': '{}' }), 'types', ['tsc --noEmit']],
  [
    'references',
    node({ devDependencies: { typescript: '6' } }, { 'tsconfig.json': '{"references":[]}' }),
    'types',
    ['?tsc --build --noEmit'],
  ],
  [
    'npm init',
    node({ scripts: { test: 'echo "Error: no test specified" && exit 1' } }),
    'tests',
    [skipped('no `test` script')],
  ],
  ['pnpm', node(TESTED, { 'pnpm-lock.yaml': '' }), 'tests', ['pnpm run test']],
  ['bun', node(TESTED, { 'bun.lock': '' }), 'tests', ['bun run test']],
  ['deno', node(TESTED, { 'deno.lock': '' }), 'tests', [skipped('deno are not known')]],
  [
    'Yarn 4',
    node({ packageManager: 'yarn@4.1.0', dependencies: { a: '1' } }, { 'yarn.lock': '' }),
    'security',
    ['?yarn npm audit --all --recursive --severity high'],
  ],
  ['no lockfile', node({ dependencies: { a: '1' } }), 'security', [skipped('needs a lockfile')]],
  ['a library', node({ private: false, version: '1.0.0', exports: './a.js' }), 'package', ['npm pack --dry-run']],
  ['members, dependencies first', WORKSPACE, 'package', ['packages/lib: npm run build', 'packages/app: npm run build']],
  [
    "the root's script",
    { ...WORKSPACE, ...node({ workspaces: ['packages/*'], scripts: { build: 'x' } }) },
    'package',
    ['npm run build'],
  ],
  [
    'fixtures and examples',
    node(TESTED, { 'test/fixtures/a/package.json': manifest(TESTED), 'examples/b/package.json': manifest(TESTED) }),
    'tests',
    ['npm run test'],
  ],
  ['legacy Python', python(), 'lint', ['?ruff check .', '?ruff format --check .']],
  ['ruff', python('[tool.ruff]\nsrc = ["src", "gone"]\n'), 'lint', ['ruff check .', '?ruff format --check .']],
  [
    'ruff in a hook',
    python('', { 'ruff.toml': '', '.pre-commit-config.yaml': '- id: ruff-format' }),
    'lint',
    ['ruff check .', 'ruff format --check .'],
  ],
  [
    'black and flake8',
    python('[tool.black]\n', { 'setup.cfg': '[flake8]\n' }),
    'lint',
    ['flake8 --extend-exclude=.venv', 'black --check .'],
  ],
  ['legacy Python', python(), 'types', ['?mypy --ignore-missing-imports src']],
  ['mypy.ini', python('', { 'mypy.ini': '[mypy]\nfiles = a\n[mypy-b]\n' }), 'types', ['mypy']],
  ['uv', python('[tool.mypy]\n', { 'uv.lock': '' }), 'types', ['uv run --no-sync mypy src']],
  [
    'a uv workspace',
    {
      'pyproject.toml': '[tool.uv.workspace]\nmembers = ["api"]\n',
      'uv.lock': '',
      'api/pyproject.toml': `${PYPROJECT}[tool.mypy]\n`,
      'api/a.py': '',
    },
    'types',
    ['api: uv run --no-sync mypy .'],
  ],
  ['no tests', python(), 'tests', [skipped('no test files')]],
  [
    'a coverage floor',
    python('[tool.coverage.report]\nfail_under = 90\n', { 'tests/test_a.py': '' }),
    'tests',
    ['pytest --cov --cov-report=term --cov-report=lcov:<temp>/lcov.info'],
  ],
  ['loose scripts', { 'a.py': '', 'test_a.py': '' }, 'tests', ['pytest']],
  ['Django', { 'requirements.txt': 'django', 'manage.py': '', 'app/tests.py': '' }, 'tests', ['python manage.py test']],
  ['requirements', { 'requirements.txt': 'a', 'a.py': '' }, 'security', ['?pip-audit -r requirements.txt']],
  ['no build system', python(), 'package', [skipped('build-system')]],
  [
    'a distribution',
    python(`[project.scripts]\nw = "widgets:main"\n${BUILT}`),
    'package',
    [
      'validate-pyproject pyproject.toml',
      'pyproject-build --outdir <temp>/dist-0',
      'twine check <temp>/dist-0/*',
      'python3 -m venv <temp>/dist-0-smoke',
      '<temp>/dist-0-smoke/bin/python -m pip install <temp>/dist-0/*.whl',
      expect.stringMatching(/python -I -c .* widgets:main$/),
      '?<temp>/dist-0-smoke/bin/w --help',
    ],
  ],
  ['legacy Go', { ...GO, Makefile: '# go vet ./...\n' }, 'lint', ['?gofmt -l .', '?go vet ./...']],
  ['Go with a Makefile', { ...GO, Makefile: 'lint:\n\tgo vet ./...\n' }, 'lint', ['?gofmt -l .', 'go vet ./...']],
  [
    'a module of tools',
    { ...GO, 'tools/go.mod': 'module t' },
    'types',
    ['go build -o /dev/null ./...', '?tools: go build -o /dev/null ./...'],
  ],
  [
    'codespell beside Go',
    { ...GO, '.codespellrc': '[codespell]\n' },
    'spelling',
    [expect.stringMatching(/^codespell /)],
  ],
  [
    'Rust',
    { ...RUST, 'rustfmt.toml': '' },
    'lint',
    ['cargo fmt --all --check', '?cargo clippy --workspace --locked --all-targets -- -D warnings'],
  ],
  ['.NET', DOTNET, 'tests', ['dotnet test W.sln --collect "XPlat Code Coverage" --results-directory <temp>']],
  ['.NET', DOTNET, 'package', ['dotnet pack W.sln --configuration Release --output <temp>']],
  [
    'two stacks',
    { ...RUST, 'web/package.json': manifest(TESTED) },
    'tests',
    ['cargo test --workspace --locked', 'web: npm run test'],
  ],
  ['docs', { 'README.md': '' }, 'tests', [skipped('project was found')]],
])('%s (case %#)', async (_, files, gate, expected) => expect(await commands(files, gate)).toEqual(expected));

describe('policy', () => {
  const MIXED = { ...GO, 'web/package.json': manifest({ scripts: { lint: 'x' } }) };

  test.each<[object, unknown[]]>([
    [{ strict: true }, ['gofmt -l .', 'go vet ./...', 'web: npm run lint']],
    [{ strict: true, gates: { lint: 'warning' } }, ['?gofmt -l .', '?go vet ./...', '?web: npm run lint']],
    [{ gates: { lint: { run: 'make lint' } } }, ['make lint']],
    [{ stacks: { go: { lint: { run: 'golangci-lint run' } } } }, ['golangci-lint run', 'web: npm run lint']],
    [{ gates: { lint: 'off' }, stacks: { node: { lint: 'error' } } }, ['web: npm run lint', skipped('turns it off')]],
  ])('%j', async (settings, expected) => expect(await commands(MIXED, 'lint', { settings })).toEqual(expected));

  test.each([
    ['web/src', ['web: npm run lint']],
    ['docs', ['?gofmt -l .', '?go vet ./...', 'web: npm run lint']],
  ])('from %s', async (folder, expected) => expect(await commands(MIXED, 'lint', { folder })).toEqual(expected));
});

describe('a locked gate', () => {
  const FILES = { ...GO, 'web/package.json': manifest({ scripts: { lint: 'x', test: 'x' } }) };
  const settle = (...layers) =>
    settingsOf({ policy: new Policy(layers.map((data, index) => ({ origin: `layer ${index}`, data }))), marks: [] });
  const LOCK = { locked: ['qa/lint'] };
  const AS_INFERRED = ['?gofmt -l .', '?go vet ./...', 'web: npm run lint'];
  const ENFORCED = ['gofmt -l .', 'go vet ./...', 'web: npm run lint'];

  test.each<[object, object, string[], boolean]>([
    [LOCK, { qa: { gates: { lint: 'off' } } }, AS_INFERRED, true],
    [LOCK, { qa: { gates: { lint: { run: 'true' } } } }, AS_INFERRED, true],
    [{ locked: ['qa/*'] }, { qa: { stacks: { node: { lint: 'warning' } } } }, AS_INFERRED, true],
    [LOCK, { ignore: ['web/**'] }, AS_INFERRED, false],
    [{ ...LOCK, profile: 'strict' }, { profile: 'light' }, ENFORCED, true],
    [
      { ...LOCK, qa: { gates: { lint: { run: 'make lint' } } } },
      { qa: { stacks: { go: { lint: { run: 'true' } } } } },
      ['make lint'],
      true,
    ],
    [LOCK, { qa: { gates: { lint: 'error' } } }, ENFORCED, false],
    [LOCK, { profile: 'strict' }, ENFORCED, false],
    [{ ...LOCK, ignore: ['web/**'] }, {}, AS_INFERRED.slice(0, 2), false],
    [{ locked: ['qa/tests'] }, { ignore: ['web/**'] }, AS_INFERRED.slice(0, 2), false],
  ])('%j, then %j', async (organization, repository, expected, isOverruled) => {
    const { settings, notes } = settle(organization, repository);
    expect(await commands(FILES, 'lint', { settings: JSON.parse(JSON.stringify(settings)) })).toEqual(expected);
    expect(notes).toEqual(isOverruled ? [expect.stringContaining('layer 0 locks `qa/lint`')] : []);
  });

  test('is set up in a project that only it sees', async () => {
    const { settings } = settle(LOCK, { ignore: ['web/**'] });
    expect(await installs(FILES, { settings, gates: ['lint', 'tests'] })).toContain(`web: ${UNLOCKED_INSTALL}`);
  });

  test('lets coverage floors only rise', () => {
    const floors = (floor, changed) => ({ qa: { coverage: { floor, changed } } });
    const { settings } = settle({ locked: ['qa/tests'], ...floors(80, 80) }, floors(0, 90));
    expect(settings.coverage).toEqual({ floor: 80, changed: 90 });
  });
});

describe('setup', () => {
  test.each<[object, object, unknown[]]>([
    [node(TESTED, { 'package-lock.json': '{}' }), {}, ['npm ci --no-audit --no-fund']],
    [node(TESTED), { gates: ['lint'] }, []],
    [importing('./dist/index.js'), { gates: ['tests'] }, [UNLOCKED_INSTALL, 'packages/lib: npm run build']],
    [importing('./src/index.js'), { gates: ['tests'] }, [UNLOCKED_INSTALL]],
    [
      node(TESTED, { 'pnpm-lock.yaml': "lockfileVersion: '6.0'" }),
      { settings: { setup: ['make'] } },
      ['npm install --no-audit --no-fund --prefix /tools/pnpm-8 pnpm@8', 'pnpm install --frozen-lockfile', 'make'],
    ],
    [
      python('[tool.mypy]\n[dependency-groups]\ndev = [{include-group = "a"}]\na = ["six"]\ndocs = ["x"]\n' + BUILT),
      { gates: ['types', 'lint'] },
      [
        'python3 -m venv .venv',
        '.venv/bin/python -m pip install --editable . six',
        '.venv/bin/python -m pip install mypy',
        '?.venv/bin/python -m pip install ruff',
      ],
    ],
    [
      python(),
      { gates: ['lint'], windows: true },
      ['?python -m venv .venv', '?.venv/Scripts/python -m pip install ruff'],
    ],
    [
      python('[dependency-groups]\ntests = []\n', { 'uv.lock': '' }),
      { gates: ['lint'] },
      [
        ...Array(3).fill(expect.stringContaining('/tools/uv-')),
        '?uv venv',
        '?uv sync --locked --group=tests',
        '?uv pip install ruff',
      ],
    ],
    [GO, {}, ['go mod download', expect.stringMatching(/govulncheck@v\d/)]],
  ])('case %#', async (files, options, expected) => expect(await installs(files, options)).toEqual(expected));
});

describe('a change that asks less of itself', () => {
  const floor = (value) => ({ 'pyproject.toml': `[tool.coverage.report]\nfail_under = ${value}\n` });
  const jest = (value) => ({
    'jest.config.js': `export default { coverageThreshold: { global: { lines: ${value} } } };`,
  });

  test.each<[any, any, string[]]>([
    [floor(90), floor(85.5), ['The coverage floor `fail_under` in pyproject.toml goes from 90% to 85.5%.']],
    [floor(90), floor(95), []],
    [floor(90), { '.coveragerc': '[report]\nfail_under=90\n' }, []],
    [
      floor(90),
      { 'pyproject.toml': '# fail_under = 90\n' },
      ['The coverage floor `fail_under` in pyproject.toml was 90% and is removed.'],
    ],
    [jest(80), jest(8), ['The coverage floor `lines` in jest.config.js goes from 80% to 8%.']],
  ])('floor %#', async (before, after, expected) =>
    expect(await loweredFloors(projectWith(before), projectWith(after))).toEqual(expected),
  );

  test('a deleted script is told, a renamed one is not', async () => {
    const planOf = async (scripts) => (await sessionOf(node({ scripts }))).plan;
    const before = await planOf({ test: 'x' });
    expect(droppedGates(before, await planOf({}))).toEqual(['The tests gate no longer enforces `npm run test`.']);
    expect(droppedGates(before, await planOf({ 'test:ci': 'x' }))).toEqual([]);
  });
});

describe('the matrix', () => {
  const DEFAULTS = { tier: 'standard', runsOn: 'ubuntu-latest', fullOsMatrix: false, prerelease: false } as const;
  const matrixOf = async (files, request = {}, settings = {}) =>
    planMatrix(await sessionOf(files, { settings }), { ...DEFAULTS, ...request });
  const onNode = (range?, files = {}) => ({
    'package.json': manifest({ scripts: { test: 'x', lint: 'x' }, engines: { node: range } }),
    ...files,
  });
  const onPython = (range) => ({
    'pyproject.toml': `${PYPROJECT}requires-python = "${range}"\n`,
    'tests/test_a.py': '',
  });
  const SETS_UP_22 = 'jobs: { a: { steps: [{ uses: actions/setup-node@v7, with: { node-version: 22.x } }] } }';

  test.each<[object, object, string[]]>([
    [onNode('>=20.19'), {}, ['20', '26']],
    [onNode('^22 || ^24'), {}, ['22', '24']],
    [onNode('>=20'), { tier: 'full' }, ['20', '22', '24', '26']],
    [onNode('>=20', { '.nvmrc': '22\n' }), { tier: 'minimal' }, ['22']],
    [onNode('>=0.10'), {}, ['16', '26']],
    [onNode(undefined, { '.github/workflows/ci.yml': SETS_UP_22 }), {}, ['22']],
    [onNode('>=28'), {}, ['28']],
    [onNode(undefined, { '.nvmrc': 'lts/*\n' }), {}, ['lts/*']],
    [onNode('>=20'), { minVersion: '22', maxVersion: 'node=24' }, ['22', '24']],
    [onPython('>=3.10,<3.13'), {}, ['3.10', '3.12']],
    [onPython('>=3'), {}, ['3.10', '3.14']],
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
    [{}, { isSelfHosted: true }, {}, ['ubuntu-latest']],
    [{}, {}, { runners: ['a', 'b'] }, ['a', 'b']],
  ])('runners %#', async (files, request, settings, expected) => {
    const { jobs } = await matrixOf(onNode('22', files), { fullOsMatrix: true, ...request }, settings);
    expect(jobs.tests.map(({ runner, advisory }) => (advisory ? `?${runner}` : runner))).toEqual(expected);
    expect(jobs.lint).toHaveLength(1);
  });

  test("each stack gets its own legs, unless the policy's command may need them all", async () => {
    const files = { ...onNode('22'), ...onPython('==3.12.*'), 'uv.lock': '' };
    expect((await matrixOf(files)).jobs.tests.map(({ install }) => install)).toEqual([
      { node: '22' },
      { python: '3.12', uv: '3.12' },
    ]);
    const { jobs } = await matrixOf(files, {}, { gates: { tests: { run: 'make test' } } });
    expect(jobs.tests.map(({ name }) => name)).toEqual(['Node.js 22, Python 3.12, ubuntu-latest']);
  });

  test('says what it left out', async () => {
    const { notes } = await matrixOf({ ...onNode('>=12'), 'go.mod': 'module w\n' }, { prerelease: true });
    expect(notes).toEqual([expect.stringContaining('starts at 16'), expect.stringContaining('Go has no prerelease')]);
  });

  test.each([
    [{ minVersion: '24', maxVersion: '22' }, 'is above the highest'],
    [{ minVersion: 'cobol=3' }, 'not a runtime version'],
  ])('refuses %j', (request, message) => expect(matrixOf(onNode('>=20'), request)).rejects.toThrow(message));
});
