import { describe, expect, test } from '@jest/globals';
import { describeDropped, droppedSteps, loweredFloors } from '../../../src/features/qa/loosening.js';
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
  ['docs', { 'README.md': '' }, 'tests', [skipped('no code')]],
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
    [LOCK, { qa: { projects: { web: { gates: { lint: 'off' } } } } }, AS_INFERRED, true],
    [LOCK, { qa: { projects: { web: { gates: { lint: { run: 'true' } } } } } }, AS_INFERRED, true],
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
    ...[
      [python('[tool.uv]\nrequired-version = "0.9.2"\n', { 'uv.lock': '' }), /uv-\w+\.9\.2\/.* "?uv==0\.9\.2/],
      [python('', { 'uv.lock': '', 'uv.toml': 'required-version = ">=0.8, <0.9"\n' }), / "uv>=0\.8,<0\.9/],
    ].map(([files, install]): any => [
      files,
      { gates: ['lint'] },
      expect.arrayContaining([expect.stringMatching(install)]),
    ]),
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
    expect(droppedSteps(before, await planOf({}), projectWith({}).snapshot).map(describeDropped)).toEqual([
      'The tests gate no longer enforces `npm run test`.',
    ]);
    expect(droppedSteps(before, await planOf({ 'test:ci': 'x' }), projectWith({}).snapshot)).toEqual([]);
  });

  test.each([
    ['fixtures/api', 1],
    ['services/api', 0],
    [undefined, 0],
  ])('a project that moves to %s loses %i commands', async (folder, lost) => {
    const at = (where) =>
      sessionOf(
        { 'web/package.json': manifest(TESTED), ...(where && { [`${where}/package.json`]: manifest(TESTED) }) },
        { gates: ['tests'] },
      );
    const [before, after] = await Promise.all([at('api'), at(folder)]);
    expect(droppedSteps(before.plan, after.plan, after.project.snapshot)).toHaveLength(lost);
  });
});

describe('projects', () => {
  const TWO = { 'api/package.json': manifest(TESTED), 'web/package.json': manifest(TESTED) };

  test("a project's command takes the place of its own inferred one", async () => {
    const settings = { projects: { './api/': { gates: { tests: { run: 'npm run test:unit' } } } } };
    expect(await commands(TWO, 'tests', { settings })).toEqual(['api: npm run test:unit', 'web: npm run test']);
  });

  test('and of no other stack in its folder', async () => {
    const settings = { projects: { '.': { gates: { tests: { run: 'go test -race ./...' } } } } };
    expect(await commands({ ...GO, ...node(TESTED) }, 'tests', { settings })).toEqual([
      'go test -race ./...',
      'npm run test',
    ]);
  });

  test('setup goes in order, and only for the projects that are used', async () => {
    const settings = {
      before: ['first'],
      setup: ['last'],
      projects: {
        api: { before: ['b'], install: ['npm ci --ignore-scripts'], setup: ['s'] },
        web: { setup: ['w'], gates: { tests: 'off' } },
      },
    };
    expect(await installs(TWO, { settings, gates: ['tests'] })).toEqual([
      'first',
      'api: b',
      'api: npm ci --ignore-scripts',
      'api: s',
      'last',
    ]);
  });

  test('an install replaces only that of the package manager that it runs', async () => {
    const files = { ...GO, ...node(TESTED), 'a_test.go': '' };
    const of = (install) => installs(files, { settings: { install }, gates: ['tests'] });
    expect(await of(['npm ci'])).toEqual(['go mod download', 'npm ci']);
    expect(await of(['make deps'])).toEqual(['make deps']);
  });

  test('variables add up, the most particular last', async () => {
    const settings = {
      env: { A: 1, B: 1, C: 1 },
      projects: { api: { env: { B: 2, C: 2 }, gates: { tests: { env: { C: 3 }, timeout: 2 } } } },
    };
    const [api, web] = (await sessionOf(TWO, { settings, gates: ['tests'] })).plan.steps;
    expect([api.env, api.timeoutSeconds, web.env]).toEqual([
      { A: '1', B: '2', C: '3' },
      120,
      { A: '1', B: '1', C: '1' },
    ]);
  });
});

describe('green means checked', () => {
  const ELIXIR = { 'mix.exs': '', 'lib/a.ex': '', 'test/a_test.exs': 'test "a" do\n  assert 1\nend\n' };
  const SPEC = "test('a', () => {});";
  const unrun = (path, start = '') =>
    expect.stringMatching(new RegExp(`^${start.replace('?', '\\?')}No command runs ${path}`));
  const faults = async (files, settings = {}, gate = 'tests') =>
    (await sessionOf(files, { gates: [gate], settings })).plan.steps.filter(({ fault }) => fault).map(lineOf);

  test('tests of a language without a stack fail, with the two lines that settle it', async () => {
    expect(await faults(ELIXIR)).toEqual([
      'No command runs test/a_test.exs. To run them, add `qa: { gates: { tests: { run: COMMAND } } }` to the policy; to go without, add `qa: { gates: { tests: off } }`.',
    ]);
    expect(await faults(ELIXIR, { gates: { tests: { run: 'mix test' } } })).toEqual([]);
    expect(await faults(ELIXIR, { gates: { tests: 'off' } })).toEqual([]);
  });

  test.each<[string, object, object, unknown[]]>([
    ['no script', node({}, { 'a.test.js': SPEC }), {}, [unrun('a.test.js')]],
    [
      'a script that only prints',
      node({ scripts: { test: 'echo none' } }, { 'a.test.js': SPEC }),
      {},
      [unrun('a.test.js')],
    ],
    [
      'a script that cannot fail',
      node({ scripts: { test: 'node --test || true' } }, { 'a.test.js': SPEC }),
      {},
      [unrun('a.test.js')],
    ],
    [
      'a script that only lints',
      node({ scripts: { test: 'eslint .' } }, { 'a.test.js': SPEC }),
      {},
      [unrun('a.test.js')],
    ],
    [
      'one that lints and runs a program',
      node({ scripts: { test: 'eslint . && mine' } }, { 'a.test.js': SPEC }),
      {},
      [],
    ],
    [
      'a member of a workspace without a script',
      node(
        { workspaces: ['p/*'] },
        {
          'p/a/package.json': manifest(TESTED),
          'p/a/a.test.js': SPEC,
          'p/b/package.json': manifest(),
          'p/b/b.test.js': SPEC,
        },
      ),
      {},
      [unrun('p/b/b.test.js\\.')],
    ],
    [
      'under a lock',
      ELIXIR,
      { lockedProjects: { tests: { ignore: [], marks: [], overrides: {} } } },
      [expect.stringContaining('only in the policy that locks it')],
    ],
    ['another language beside', node(TESTED, ELIXIR), {}, [unrun('test/a_test.exs', 'test: ')]],
    [
      "the policy's command is for another stack",
      node(TESTED, { ...GO, 'a_test.go': 'func TestA(' }),
      { gates: { tests: { run: 'npm test' } } },
      [unrun('a_test.go')],
    ],
    ['a command that cannot be followed', node(TESTED, ELIXIR), { gates: { tests: { run: './all' } } }, []],
    [
      'a Makefile that runs both',
      node(TESTED, { ...ELIXIR, Makefile: 't:\n\tmix test\n\tnpm test\n' }),
      { gates: { tests: { run: 'make t' } } },
      [],
    ],
    ['a folder that is turned off', node(TESTED, ELIXIR), { projects: { test: { gates: { tests: 'off' } } } }, []],
    [
      'tests of a running system only warn',
      { ...GO, 'a_test.go': '', 'site/a.spec.js': `import '@playwright/test';${SPEC}` },
      {},
      [unrun('site/a.spec.js', '?site: ')],
    ],
    ['a file that is only named like a test', node({}, { 'src/test.js': 'export const a = 1;' }), {}, []],
    ['fixtures and examples', node({}, { 'examples/a.test.js': SPEC, 'fixtures/b.test.js': SPEC }), {}, []],
  ])('%s', async (_, files, settings, expected) => expect(await faults(files, settings)).toEqual(expected));

  test.each<[object, object, number]>([
    [node({}, { 'a.js': '' }), { gates: { lint: 'error' } }, 1],
    [node({}, { 'a.js': '' }), { stacks: { node: { lint: 'error' } } }, 1],
    [node({}, { 'a.js': '' }), { stacks: { go: { lint: 'error' } } }, 0],
    [node({}, { 'a.js': '' }), { strict: true }, 0],
    [{ ...GO, 'web/package.json': manifest(), 'web/a.js': '' }, { projects: { web: { gates: { lint: 'error' } } } }, 1],
    [{ 'README.md': '' }, { gates: { lint: 'error' } }, 0],
  ])('`error` with nothing to run (case %#)', async (files, settings, count) =>
    expect(await faults(files, settings, 'lint')).toEqual(Array(count).fill(expect.stringContaining('nothing to run'))),
  );
});
