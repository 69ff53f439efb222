import { describe, expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { policyTextOf } from '../../../src/features/qa/index.js';
import { planMatrix } from '../../../src/features/qa/matrix.js';
import { planSetup } from '../../../src/features/qa/setup.js';
import { declaredVersions } from '../../../src/features/qa/versions.js';
import { manifest, PYPROJECT } from './files.js';
import { CI, nodeApp, setUp, workflow } from './old-ci.js';
import { lineOf, projectWith, sessionOf } from './setup.js';

async function planOf(files, settings = {}) {
  const session = await sessionOf(files, { settings });
  const { jobs } = await planMatrix(session, { tier: 'standard', runsOn: 'ubuntu-latest', prerelease: false });
  const steps = [...planSetup(session.plan, session.settings), ...session.plan.steps];
  return { carried: session.carried, legs: jobs.tests, steps };
}

/** Each case also shows that the policy which `init` writes gives the same plan once the old CI is gone. */
async function carry(files, settings: any = {}) {
  const { carried, legs, steps } = await planOf(files, settings);
  const { qa } = parse(policyTextOf(carried));
  const rest = Object.fromEntries(Object.entries(files).filter(([path]) => !/^\.(github|gitlab|circleci)/.test(path)));
  if (Object.keys(settings).length === 0) {
    const after = await planOf(rest, qa);
    const essence = (all) => all.map((step) => [lineOf(step), step.gate, step.env]);
    expect([after.legs, essence(after.steps)]).toEqual([legs, essence(steps)]);
  }
  return {
    qa: carried.section,
    secrets: carried.secrets,
    jobs: Object.fromEntries(carried.jobs.map(({ job, ...verdict }) => [job, verdict])),
    legs: legs.map(({ name }) => name),
    enforced: steps.filter(({ required }) => required).map((step) => `${step.gate}: ${lineOf(step)}`),
  };
}

const JEST = nodeApp({ test: 'jest', lint: 'eslint .', build: 'tsc' });
const python = (toml = '') => ({
  'pyproject.toml': `${PYPROJECT}${toml}\n[build-system]\nrequires = []\n`,
  'tests/test_a.py': '',
});
const matrix = (axes, steps) => ({ strategy: { matrix: axes }, steps });

test('a service with a database', async () => {
  const db = { image: 'postgres:17', env: { POSTGRES_PASSWORD: 'app' }, ports: ['5432/tcp'] };
  const { qa, legs, jobs } = await carry({
    ...nodeApp(
      { 'test:unit': 'vitest', types: 'tsc --noEmit', lint: 'eslint .' },
      { '.nvmrc': '20\n', Dockerfile: 'FROM node:18\nCOPY . .\n' },
    ),
    [CI]: workflow({
      types: [setUp('node', '22.x'), 'npm ci', 'npm run types'],
      test: {
        services: { db },
        env: { DATABASE_URL: 'postgres://localhost:${{ job.services.db.ports[5432] }}/app', CI: true },
        steps: [
          { uses: 'actions/checkout@v7', with: { submodules: true } },
          setUp('node', 22),
          { uses: 'actions/cache@v6' },
          'npm install --global npm@12',
          'npm ci\nnpx prisma generate\nnode --version',
          'npm run test:unit',
          { uses: 'codecov/codecov-action@v6' },
        ],
      },
    }),
  });
  expect(qa).toEqual({
    checkout: { submodules: true },
    services: { db: { ...db, ports: ['5432:5432'] } },
    versions: { node: ['22'] },
    env: { DATABASE_URL: 'postgres://localhost:5432/app' },
    before: ['npm install --global npm@12'],
    install: ['npm ci'],
    setup: ['npx prisma generate'],
    gates: { lint: 'warning', types: { run: 'npm run types' }, tests: { run: 'npm run test:unit' } },
    stacks: { docker: { package: 'off' } },
  });
  expect(legs).toEqual(['all gates, Node.js 22, ubuntu-latest']);
  expect(jobs).toMatchObject({ types: { canGo: true }, test: { canGo: true, left: [{ reason: 'only reports' }] } });
});

describe('versions and systems', () => {
  test('nothing newer or older than CI tests is required', async () => {
    const steps = [setUp('python', '${{ matrix.v }}'), 'pip install tox', 'tox -e ${{ matrix.v }}'];
    const { qa, legs } = await carry({
      ...python('requires-python = ">=3.9"'),
      [CI]: workflow({ t: matrix({ v: ['3.11', '3.13'] }, steps) }),
    });
    expect(legs).toEqual(['all gates, Python 3.13, ubuntu-latest', 'Python 3.11, ubuntu-latest']);
    expect(qa.gates).toMatchObject({ tests: { run: 'tox -e <python>' } });
  });

  test("a library's lowest is not added where CI goes by its pin", async () => {
    const steps = [{ uses: 'actions/setup-python@v7', with: { 'python-version-file': '.python-version' } }, 'pytest'];
    const { legs } = await carry({
      ...python('requires-python = ">=3.10"'),
      '.python-version': '3.12\n',
      [CI]: workflow({ t: steps }),
    });
    expect(legs).toEqual(['all gates, Python 3.12, ubuntu-latest']);
  });

  test('a pin that CI follows is not repeated', async () => {
    const steps = [{ uses: 'actions/setup-node@v7', with: { 'node-version-file': '.nvmrc' } }, 'npm test'];
    expect((await carry({ ...JEST, '.nvmrc': '22.1.0\n', [CI]: workflow({ t: steps }) })).qa.versions).toBeUndefined();
  });

  test('an old version gets only what CI runs there', async () => {
    const on = (version) => ({ uses: `dtolnay/rust-toolchain@${version}` });
    const { qa, legs } = await carry({
      'Cargo.toml': '[package]\nname = "w"\ndescription = "d"\nrust-version = "1.68"\n',
      'src/lib.rs': '',
      [CI]: workflow({ msrv: [on('1.68'), 'cargo check'], test: [on('stable'), 'cargo test'] }),
    });
    expect(legs).toEqual([expect.stringMatching(/tests.*Rust stable/), 'types, Rust 1.68, ubuntu-latest']);
    expect(qa.gates?.types).toEqual({ run: 'cargo check', versions: { rust: ['1.68'] } });
  });

  test('a system gets only the versions that it is tested with', async () => {
    const axes = { os: ['ubuntu-latest'], v: [20, 22], include: [{ os: 'windows-latest', v: 22 }] };
    const job = {
      ...matrix(axes, [setUp('node', '${{ matrix.v }}'), 'npm ci', 'npm test']),
      'runs-on': '${{ matrix.os }}',
    };
    expect(
      (await carry({ ...JEST, [CI]: workflow({ job }) })).legs.map((name) => name.replace('all gates, ', '')).sort(),
    ).toEqual(['Node.js 20, ubuntu-latest', 'Node.js 22, ubuntu-latest', 'Node.js 22, windows-latest']);
  });

  test.each([{ release: {} }, { push: { branches: ['main'] } }])(
    'Windows in a workflow that publishes on %j adds no leg',
    async (on) => {
      const publish = { 'runs-on': 'windows-latest', steps: ['npm test', 'npm publish'] };
      expect((await carry({ ...JEST, [CI]: workflow({ publish }, { on }) })).legs).toEqual([
        'all gates, Node.js 24, ubuntu-latest',
      ]);
    },
  );
});

describe('what is never taken', () => {
  const SECRET = { TOKEN: '${{ secrets.API }}' };

  test.each<[string, unknown[], string]>([
    ['a deployment', ['npm publish'], 'deploys or publishes'],
    ['one inside a Makefile', ['make ci'], 'deploys or publishes'],
    ['a step with a secret', [{ run: 'npx jest live', env: SECRET }], 'needs the secret API'],
    ['a step after signing in', [{ uses: 'aws-actions/configure-aws-credentials@v5' }, 'npx jest live'], 'follows'],
    [
      'a step that compares with the base',
      ['npx jest live --changedSince origin/main'],
      'compares with another commit',
    ],
    [
      'a step that runs after a merge',
      [{ run: 'npx jest live', if: "github.event_name == 'push'" }],
      'only on other events',
    ],
    ['a tool that an unread action brings', [{ uses: 'azure/setup-helm@v4' }, 'helm lint live'], 'needs what'],
    ['or that a left step fetches', ['curl https://a/live/${{ vars.V }}', 'live wait', 'live check'], 'needs what'],
    [
      'an unknown check after the tests',
      [{ name: 'Enforce coverage', run: 'coverage-check live 60' }],
      'no check that qa knows',
    ],
    ['an upload to code scanning', [{ uses: 'github/codeql-action/upload-sarif@v4' }], 'cannot be read'],
  ])('%s is named, and its job stays', async (_, steps, reason) => {
    const files = {
      ...JEST,
      Makefile: 'ci:\n\tnpx jest live\n\tkubectl apply -f .\n',
      [CI]: workflow({ t: ['npm ci', 'npm test', ...steps] }),
    };
    const { enforced, jobs } = await carry(files);
    expect(enforced).toEqual(['setup: npm ci', 'tests: npm test']);
    expect(jobs.t).toMatchObject({
      canGo: false,
      left: expect.arrayContaining([expect.objectContaining({ reason: expect.stringContaining(reason) })]),
    });
  });

  test("a job's secret that no step names is asked for, and keeps the job", async () => {
    const { qa, jobs, secrets } = await carry({
      ...JEST,
      [CI]: workflow({ t: { env: { ...SECRET, A: 'b' }, steps: ['npm test'] } }),
    });
    expect([jobs.t.canGo, secrets]).toEqual([false, { TOKEN: 'API' }]);
    expect(qa).toMatchObject({ env: { A: 'b' }, gates: { tests: { run: 'npm test' } } });
    expect(jobs.t.left).toEqual([{ step: 'the variable TOKEN', reason: 'needs the secret API' }]);
  });

  test('where the tests are left, the inferred ones get their version and services', async () => {
    const t = {
      services: { r: { image: 'redis' } },
      steps: [setUp('node', 20), 'npm ci', { run: 'npm test', env: SECRET }],
    };
    const { enforced, legs, qa } = await carry({ ...JEST, [CI]: workflow({ t }) });
    expect([enforced, legs, Object.keys(qa.services ?? {})]).toEqual([
      expect.arrayContaining(['tests: npm run test']),
      ['all gates, Node.js 20, ubuntu-latest'],
      ['r'],
    ]);
  });

  test('tests of what was deployed', async () => {
    const { enforced, jobs } = await carry({
      ...JEST,
      [CI]: workflow({ up: ['helm upgrade a'], smoke: { needs: 'up', steps: ['npx jest smoke'] } }),
    });
    expect(enforced).toContain('tests: npm run test');
    expect(jobs.smoke.left).toEqual([{ step: 'the job', reason: 'follows the deployment of `up`' }]);
  });
});

describe('several jobs on one machine', () => {
  test('a build that the tests follow comes first', async () =>
    expect(
      (await carry({ ...JEST, [CI]: workflow({ t: ['npm ci && npm run lint && npm run build && npm test'] }) }))
        .enforced,
    ).toEqual([
      'setup: npm ci',
      'lint: npm run lint',
      'tests: npm run build',
      'tests: npm test',
      'package: npm run build',
    ]));

  test("a second job's install adds to the tests' and takes nothing away", async () => {
    const jobs = {
      lint: ['uv sync --group lint', 'uv run ruff check'],
      test: ['uv sync --group test', 'uv run pytest'],
    };
    const { qa } = await carry({ ...python(), 'uv.lock': '', [CI]: workflow(jobs) });
    expect(qa).toMatchObject({ install: ['uv sync --group test'], setup: ['uv sync --inexact --group lint'] });
  });

  test.each<[string, object, string]>([
    ['other dependencies', ['npm update', 'npx jest b'], 'other versions'],
    [
      'a service on the same port',
      { services: { db: { image: 'postgres:12', ports: ['5432:5432'] } }, steps: ['npx jest b'] },
      'names or ports',
    ],
    ['its own containers', ['docker compose up -d', 'npx jest b'], 'servers of its own'],
  ])('a job with %s stays', async (_, other, reason) => {
    const t = { services: { db: { image: 'postgres:17', ports: ['5432:5432'] } }, steps: ['npm test'] };
    const { qa, jobs } = await carry({ ...JEST, [CI]: workflow({ t, other }) });
    expect([qa.gates?.tests, jobs.other]).toMatchObject([
      { run: 'npm test' },
      { canGo: false, left: [{ reason: expect.stringContaining(reason) }] },
    ]);
  });

  test('each project keeps its folder, version and variables', async () => {
    const job = (folder, version) => ({
      defaults: { run: { 'working-directory': folder } },
      env: { WHO: folder },
      steps: [setUp('node', version), 'npm ci', 'npm test'],
    });
    const { qa, legs } = await carry({
      'api/package.json': JEST['package.json'],
      'web/package.json': JEST['package.json'],
      [CI]: workflow({
        api: job('api', 22),
        web: job('./web', 22),
        all: { needs: ['api', 'web'], steps: ['echo done'] },
      }),
    });
    expect(qa.projects?.web).toEqual({
      versions: { node: ['22'] },
      env: { WHO: './web' },
      install: ['npm ci'],
      gates: { tests: { run: 'npm test' } },
    });
    expect(legs).toHaveLength(1);
  });

  test('a job that only waits can go with the others, and one that a deployment needs says so', async () => {
    const release = { needs: 't', if: "github.event_name == 'push'", steps: ['npm publish'] };
    const { jobs } = await carry({
      ...JEST,
      [CI]: workflow({ t: ['npm test'], all: { needs: 't', steps: ['echo ok'] }, release }),
    });
    expect(jobs).toMatchObject({ t: { canGo: true, neededBy: ['release'] }, all: { canGo: true } });
  });
});

describe('tests are not lost', () => {
  test('to a CI that runs only those in a browser', async () => {
    const { enforced } = await carry({
      ...JEST,
      [CI]: workflow({ e2e: ['npm ci', 'npx playwright install', 'npx playwright test'] }),
    });
    expect(enforced).toEqual(
      expect.arrayContaining([
        'setup: npx playwright install',
        'tests: npx playwright test',
        'tests: npm run test',
        'lint: npm run lint',
      ]),
    );
  });

  test('to a CI that tests one stack of two', async () => {
    const files = { ...JEST, 'go.mod': 'module w\n', 'a_test.go': '', [CI]: workflow({ t: ['go test ./...'] }) };
    expect((await carry(files)).enforced.filter((line) => line.startsWith('tests'))).toEqual([
      'tests: go test ./...',
      'tests: npm run test',
    ]);
  });
});

describe('other evidence', () => {
  test("CircleCI's containers and variables come with its commands", async () => {
    const config =
      'jobs: { t: { docker: [{ image: cimg/node:20.1, environment: { A: b } }, { image: postgres:16 }], steps: [{ run: "echo $A > f" }, { run: npm test }] } }';
    expect((await carry({ ...JEST, '.circleci/config.yml': config })).qa).toMatchObject({
      versions: { node: ['20.1'] },
      env: { A: 'b' },
      services: { postgres: { ports: ['5432:5432'], options: expect.stringContaining('pg_isready') } },
      setup: ['echo $A > f'],
    });
  });

  test('without a pin, PHP is a version that the locked packages allow', async () => {
    const project = projectWith({
      'composer.json': '{"require": {"php": "^8.2"}}',
      'composer.lock': '{"packages": [{"require": {"ext-dom": "*", "php": "~8.2.0 || ~8.3.0"}}]}',
    });
    expect((await declaredVersions(project, 'php', '')).main).toBe('8.3');
  });

  test("under a shared workflow, the tests and the repository's own scripts are enforced, and no guess", async () => {
    const ci = {
      uses: 'acme/ci/.github/workflows/node-app.yml@v1',
      with: { 'node-version': 20, 'postgres-version': 16, 'postgres-db': 'shop', 'postgres-username': 'app' },
    };
    const { qa, enforced } = await carry({
      ...nodeApp({ test: 'jest', lint: 'eslint .' }),
      Dockerfile: 'FROM node\nCOPY . .\n',
      [CI]: workflow({ ci }),
    });
    expect(qa).toMatchObject({
      versions: { node: ['20'] },
      services: { postgres: { image: 'postgres:16', env: { POSTGRES_DB: 'shop', POSTGRES_USER: 'app' } } },
    });
    expect(enforced.slice(1)).toEqual(['lint: npm run lint', 'tests: npm run test']);
  });

  test("what only another system's image has is not taken", async () => {
    const steps = ['dockerize -wait tcp://localhost:5432 -timeout 1m', 'apk add git', 'flask test'].map((run) => ({
      run,
    }));
    const test = { docker: [{ image: 'cimg/python:3.12', environment: { BUNDLE_PATH: 'a' } }], steps };
    const scan = { docker: [{ image: 'acme/semgrep' }], steps: [{ run: 'semgrep ci' }] };
    const { qa, jobs } = await carry({ ...python(), '.circleci/config.yml': JSON.stringify({ jobs: { test, scan } }) });
    expect([qa.gates?.tests, qa.gates?.security, qa.setup, qa.env]).toEqual([
      { run: 'flask test' },
      undefined,
      undefined,
      undefined,
    ]);
    expect(jobs.scan.left).toEqual([{ step: 'the job', reason: 'runs in the container acme/semgrep' }]);
  });

  test('a pipeline that cannot be read is named, and no guess is enforced', async () => {
    const { jobs, enforced } = await carry({
      'go.mod': 'module a',
      'a_test.go': '',
      '.golangci.yml': '',
      Jenkinsfile: 'buildService()',
    });
    expect(jobs.tests).toMatchObject({ path: 'Jenkinsfile', canGo: false });
    expect(enforced.join()).toMatch(/^(?!.*golangci).*tests: go test/);
  });

  describe("without a job that shows what the tests need, Compose's databases", () => {
    const db = { image: 'postgres:${PG:-16}', ports: ['127.0.0.1:5433:5432'], environment: ['POSTGRES_PASSWORD=a'] };
    const compose = {
      'compose.yml': JSON.stringify({
        services: { db, app: { build: '.' }, own: { image: 'acme/db', ports: ['1:1'] } },
      }),
    };

    test('are started', async () => {
      expect((await carry({ ...JEST, ...compose })).qa.services).toEqual({
        db: {
          image: 'postgres:16',
          ports: ['5433:5432'],
          env: { POSTGRES_PASSWORD: 'a' },
          options: expect.any(String),
        },
      });
    });

    test.each([
      ['tests that start their own', nodeApp({ test: 'docker compose up -d && jest' })],
      ['no tests', nodeApp({ lint: 'eslint .' })],
      ['a CI that goes without', { ...JEST, [CI]: workflow({ t: ['npm test'] }) }],
    ])('are not started for %s', async (_name, files) => {
      expect((await carry({ ...files, ...compose })).qa.services).toBeUndefined();
    });
  });

  test("a job that starts the whole system gives way to another project's unit tests", async () => {
    const up = ['docker network create n', 'docker compose up -d'];
    const { qa, jobs } = await carry({
      ...python(),
      'e2e/package.json': manifest({}),
      [CI]: workflow({ unit: [...up, 'pytest'], browser: [...up, 'cd e2e && npx playwright test'] }),
    });
    expect([jobs.unit.canGo, jobs.browser.canGo]).toEqual([true, false]);
    expect(JSON.stringify(qa)).toContain('docker network create n || true');
  });

  test('a hook whose program an unread action brings is left', async () => {
    const hooks = { '.pre-commit-config.yaml': 'repos: [{ hooks: [{ id: ruff }, { id: terraform_tflint }] }]' };
    const steps = [{ uses: 'acme/setup-tflint@v1' }, 'pre-commit run -a'];
    const { enforced } = await carry({ ...python(), ...hooks, [CI]: workflow({ t: ['pytest'], lint: steps }) });
    expect(enforced.join()).toMatch(/^(?!.*pre-commit).*tests: pytest/);
  });

  test('without CI, an image is required only where it is all there is', async () => {
    const image = { Dockerfile: 'FROM a\nCOPY . .' };
    const [alone, beside] = await Promise.all([planOf(image), planOf({ ...JEST, ...image })]);
    const levels = [alone, beside].map(({ steps }) => steps.find(({ stack }) => stack === 'docker')?.required);
    expect(levels).toEqual([true, false]);
  });

  test.each([
    ['\tENV_FILE=.env.test pytest', 'tests: make test'],
    ['\tdocker compose run app pytest', 'tests: make test'],
    ['\tpytest', 'tests: pytest'],
    ['\tA=b pytest\n\tgit push', 'tests: pytest'],
  ])('without CI, a Makefile with %j gives %s', async (recipe, expected) => {
    const { enforced } = await carry({ ...python(), Makefile: `test:\n${recipe}\n` });
    expect(enforced.find((line) => line.startsWith('tests')).replace('python -m ', '')).toContain(expected);
  });

  test('a report on coverage is not the tests', async () => {
    const { qa } = await carry({
      ...python(),
      [CI]: workflow({ t: [{ name: 'Test coverage', run: 'coverage combine\ncoverage report' }] }),
    });
    expect(JSON.stringify(qa)).not.toContain('coverage');
  });

  test('a run with newer dependencies stays, and changes nothing under the others', async () => {
    const steps = [{ if: "matrix.deps == 'new'", run: 'go get -u -t ./...' }, 'go test ./...'];
    const { qa, jobs } = await carry({
      'go.mod': 'module a',
      [CI]: workflow({ t: matrix({ deps: ['new', 'locked'] }, steps) }),
    });
    expect([JSON.stringify(qa).includes('go get'), qa.gates?.tests, jobs.t.canGo]).toEqual([
      false,
      { run: 'go test ./...' },
      false,
    ]);
  });

  test('a replica set is started by a command', async () => {
    const mongo = {
      uses: 'supercharge/mongodb-github-action@1',
      with: { 'mongodb-version': 7, 'mongodb-replica-set': 'rs' },
    };
    const { enforced } = await carry({ ...JEST, [CI]: workflow({ t: [mongo, 'npm test'] }) });
    expect(enforced.join()).toMatch(/mongo:7 .*--replSet rs\n.*mongosh .*rs\.initiate/);
  });

  test("a setup action's secret is asked for, and a reporter's is not", async () => {
    const env = { NPM_TOKEN: '${{ secrets.NPM }}', SONAR_TOKEN: '${{ secrets.SONAR }}' };
    const { secrets, jobs } = await carry({
      ...JEST,
      [CI]: workflow({ t: [{ ...setUp('node', 22), env }, 'npm test'] }),
    });
    expect([secrets, jobs.t.canGo]).toEqual([{ NPM_TOKEN: 'NPM' }, false]);
  });

  test('a package manager is not called before it is there', async () => {
    const steps = ['poetry env use python3.12', 'poetry install', 'poetry run pytest'];
    const { qa } = await carry({ ...python('[tool.poetry]'), [CI]: workflow({ t: steps }) });
    expect([qa.before, qa.install]).toEqual([undefined, steps.slice(0, 2)]);
  });

  test("a tool's install does not replace that of tests which were left", async () => {
    const steps = ['pip install invoke', { run: 'pytest', env: { A: '${{ secrets.A }}' } }];
    expect((await carry({ ...python(), [CI]: workflow({ t: steps }) })).qa.install).toBeUndefined();
  });

  test('a job that removes the dependencies stays', async () => {
    const { qa, jobs } = await carry({
      ...JEST,
      [CI]: workflow({ t: ['npm test'], fresh: ['rm -rf node_modules', 'npm ci', 'npm run lint'] }),
    });
    expect([JSON.stringify(qa).includes('rm -rf'), jobs.fresh.canGo]).toEqual([false, false]);
  });

  test('`-v` asks a checker for more words, and a runtime for its version', async () => {
    const { qa } = await carry({ ...python(), [CI]: workflow({ t: ['node -v', 'flake8 -v', 'pytest tests -v'] }) });
    expect(qa).toMatchObject({ gates: { lint: { run: 'flake8 -v' }, tests: { run: 'pytest tests -v' } } });
    expect(JSON.stringify(qa)).not.toContain('node -v');
  });

  test('a check after the tests that only its name tells of stays after them', async () => {
    const { qa } = await carry({
      ...JEST,
      [CI]: workflow({ t: ['npm test', { name: 'Check the threshold', run: 'awk -f floor report' }] }),
    });
    expect(qa.gates?.tests).toEqual({ run: ['npm test', 'awk -f floor report'] });
  });

  test('no token, pull request bot or removal of a program is carried', async () => {
    const steps = ['sudo apt-get purge chrome', 'npx danger ci', 'npm test'];
    const { qa } = await carry({ ...JEST, [CI]: workflow({ t: { env: { A: `sqp_${'0'.repeat(40)}` }, steps } }) });
    expect([qa.env, qa.before, qa.setup, qa.gates?.tests]).toEqual([
      undefined,
      undefined,
      undefined,
      { run: 'npm test' },
    ]);
  });

  test("an action's version, and an input that is named for a runtime, choose versions", async () => {
    const lint = [{ uses: 'golangci/golangci-lint-action@v6' }];
    const ci = { uses: 'acme/ci/.github/workflows/test.yml@v1', with: { go: '1.24' } };
    const { qa } = await carry({ 'go.mod': 'module a', [CI]: workflow({ lint, ci }) });
    expect(JSON.stringify(qa)).toMatch(/"go":\["1\.24"\].*golangci-lint\/cmd\/golangci-lint@latest/);
  });

  test('a script that tests in containers stands in for a CI', async () => {
    const { enforced } = await carry({ ...JEST, 'scripts/test': 'docker compose run app npm test' });
    expect(enforced).toContain('tests: bash scripts/test');
  });

  test('code that is generated and not committed is generated first', async () => {
    const { enforced } = await carry(nodeApp({ generate: 'openapi', test: 'jest' }, { '.gitignore': 'generated/' }));
    expect(enforced.slice(1)).toEqual(['setup: npm run generate', 'tests: npm run test']);
  });

  test('a version that a command chooses', async () => {
    const steps = [
      'rustup update ${{ matrix.v }} && rustup default ${{ matrix.v }}',
      'cargo test',
      'rustup default nightly',
      'cargo test --all-features',
    ];
    const { qa } = await carry({
      'Cargo.toml': '[package]\nname = "w"\n',
      [CI]: workflow({ t: matrix({ v: ['stable', '1.80'] }, steps) }),
    });
    expect([qa.versions, qa.before, qa.gates?.tests]).toEqual([
      { rust: ['stable', '1.80'] },
      undefined,
      { run: 'cargo test' },
    ]);
  });

  test('a hook that refuses the default branch is skipped', async () => {
    const hooks = { '.pre-commit-config.yaml': 'repos: [{ hooks: [{ id: no-commit-to-branch }] }]' };
    const { qa } = await carry({ ...JEST, ...hooks, [CI]: workflow({ t: ['pre-commit run -a', 'npm test'] }) });
    expect(JSON.stringify(qa)).toContain('"env":{"SKIP":"no-commit-to-branch"}');
  });

  test("a job's commands keep their order around one that another job has too", async () => {
    const shared = 'pipx install uv';
    const lint = ['cargo install typos-cli', shared, 'npx eslint .'];
    const { qa } = await carry({
      ...JEST,
      [CI]: workflow({ t: [{ run: shared, env: { A: '1' } }, 'npm test'], lint }),
    });
    expect(qa.gates?.lint).toEqual({ run: ['cargo install typos-cli', 'npx eslint .'] });
  });

  test.each([
    [
      'a flag in a variable',
      { 'pom.xml': '<project/>', 'src/test/java/ATest.java': '' },
      { run: 'mvn package $FLAGS', env: { FLAGS: '-DskipTests' } },
      'mvn -B -ntp test',
    ],
    [
      'a script that may be missing',
      nodeApp({}, { 'test/a.test.js': "test('a')" }),
      'npm run test --if-present',
      'No command runs test/a.test.js',
    ],
    ['a step that only starts the program', python(), { name: 'Test', run: 'python a.py --help' }, 'pytest'],
    ['a smoke test', python(), { name: 'Smoke test', run: 'python a.py' }, 'pytest'],
  ])('%s does not stand for the unit tests', async (_name, files, step, expected) => {
    const { steps } = await planOf({ ...files, [CI]: workflow({ t: [step] }) });
    const tests = steps.filter(({ gate, required }) => gate === 'tests' && required);
    expect(tests.map((each) => each.fault ?? lineOf(each))).toEqual([expect.stringContaining(expected)]);
  });

  test.each([
    [{ run: 'npm test | tee log' }, 'set -o pipefail\nnpm test | tee log'],
    [{ run: 'npm test | grep -v noise', shell: 'bash' }, 'set -o pipefail\nnpm test | grep -v noise'],
    [{ run: 'npm test | grep -v noise' }, 'npm test | grep -v noise'],
  ])('a pipe hides no failure that failed the old job: %j', async (step, run) => {
    expect((await carry({ ...JEST, [CI]: workflow({ t: [step] }) })).qa.gates?.tests).toEqual({ run });
  });

  test('a shared action that is told what to run', async () => {
    const step = { uses: 'acme/test@v1', with: { commands: 'npm ci\nnpm run jsTest', dir: 'web', node_version: '22' } };
    const { qa, jobs } = await carry({
      'web/package.json': manifest({ scripts: { jsTest: 'jest' } }),
      [CI]: workflow({ t: [step] }),
    });
    expect([qa.projects?.web, jobs.t.canGo]).toEqual([
      { versions: { node: ['22'] }, install: ['npm ci'], gates: { tests: { run: 'npm run jsTest' } } },
      false,
    ]);
  });

  test('an action that is named for a database', async () => {
    const steps = [
      { id: 'db', uses: 'acme/actions/setup-postgres@v1' },
      { run: 'npm test', env: { URL: '${{ steps.db.outputs.url }}' } },
    ];
    const { qa } = await carry({ ...JEST, [CI]: workflow({ t: steps }) });
    expect(qa).toMatchObject({
      services: { postgres: { ports: ['5432:5432'] } },
      gates: { tests: { env: { URL: expect.stringContaining('127.0.0.1:5432') } } },
    });
  });

  test("a variable keeps the run's commit, and one that is lost is named", async () => {
    const { qa, jobs } = await carry({
      ...JEST,
      [CI]: workflow(
        {
          t: {
            env: { WHO: '${{ github.actor }}' },
            steps: [{ run: 'npm test', env: { RUN: '${{ github.run_id }}' } }],
          },
        },
        { env: { KEY: 'key-${{ github.sha }}', WHO: 'overridden' } },
      ),
    });
    expect([qa.env, qa.gates?.tests]).toEqual([
      { KEY: 'key-${GITHUB_SHA}' },
      { run: 'npm test', env: { RUN: '${GITHUB_RUN_ID}' } },
    ]);
    expect(jobs.t).toMatchObject({ canGo: true, left: [{ step: 'the variable WHO' }] });
  });

  test.each([
    ['fails the job', { if: "steps.e2e.outcome == 'failure'", run: 'exit 1' }, ['npm test', 'npx cypress run']],
    ['tries again', { if: "steps.e2e.outcome == 'failure'", run: 'npx cypress run' }, ['npm test', 'npx cypress run']],
    ['only prints', { if: "steps.e2e.outcome == 'failure'", run: 'echo flaky' }, 'npm test'],
  ])('tests that may fail, before a step that %s', async (_, later, run) => {
    const tests = { id: 'e2e', 'continue-on-error': true, run: 'npx cypress run' };
    expect((await carry({ ...JEST, [CI]: workflow({ t: ['npm test', tests, later] }) })).qa.gates?.tests).toEqual({
      run,
    });
  });

  test('a file that is written for tests which were left is still written', async () => {
    const hosts = `sudo bash -c 'echo "127.0.0.1 db" >> /etc/hosts'`;
    const steps = [
      hosts,
      'echo "$KEY" > key',
      { run: 'npm test', env: { A: '${{ secrets.A }}' } },
      'cat report > copy',
    ];
    expect((await carry({ ...JEST, [CI]: workflow({ t: steps }) })).qa.setup).toEqual([hosts]);
  });

  test('tests whose output a variable takes are carried', async () => {
    const run = 'OUT=$(npx cypress run 2>&1)\necho "$OUT"';
    const { qa } = await carry({ ...JEST, [CI]: workflow({ t: ['npm test', run] }) });
    expect(qa.gates?.tests).toEqual({ run: ['npm test', run] });
  });

  test('what a build generates for later jobs is generated', async () => {
    const { qa } = await carry({
      ...nodeApp({ test: 'jest', build: 'tsc', generate: 'tsoa routes' }),
      [CI]: workflow({ build: ['npm run build', 'npm run generate'], t: { needs: 'build', steps: ['npm test'] } }),
    });
    expect(qa.setup).toEqual(['npm run generate']);
  });

  test('a network may exist already, and `gh` has no token', async () => {
    const steps = ['docker network create web\ndocker compose up -d', 'ID=$(gh run list)\nmkdir "$ID"', 'npm test'];
    const { qa, jobs } = await carry({ ...JEST, [CI]: workflow({ t: steps }) });
    expect(qa.setup).toEqual(['docker network create web || true\ndocker compose up -d']);
    expect(jobs.t.left).toMatchObject([{ reason: expect.stringContaining('token') }]);
  });

  test("a step that is only named for tests does not take the place of a project's tests", async () => {
    const { enforced } = await carry({
      'web/package.json': manifest({ scripts: { test: 'jest' } }),
      [CI]: workflow({
        web: [{ run: 'npm test', 'working-directory': 'web', env: { A: '${{ secrets.A }}' } }],
        sql: [{ name: 'Run tests', run: 'pgsanity schema.sql' }],
      }),
    });
    expect(enforced).toContain('tests: web: npm run test');
  });

  test('another CI system counts only where no workflow runs tests', async () => {
    const gitlab = { ...JEST, '.gitlab-ci.yml': 't: { script: [npx jest --ci] }' };
    expect((await carry(gitlab)).qa.gates?.tests).toEqual({ run: 'npx jest --ci' });
    expect((await carry({ ...gitlab, [CI]: workflow({ t: ['npm test'] }) })).qa.gates?.tests).toEqual({
      run: 'npm test',
    });
  });
});

describe('the policy wins', () => {
  const files = {
    ...JEST,
    [CI]: workflow({ t: { env: { A: 'ci', B: 'ci' }, steps: [setUp('node', 20), 'npm ci', 'npm test'] } }),
  };

  test('key by key', async () => {
    const { qa, enforced, legs } = await carry(files, {
      env: { A: 'own' },
      versions: { node: ['22'] },
      gates: { tests: { run: 'npx jest own' }, lint: 'error' },
    });
    expect([qa.env, legs]).toEqual([{ B: 'ci' }, ['all gates, Node.js 22, ubuntu-latest']]);
    expect(enforced).toEqual(['setup: npm ci', 'lint: npm run lint', 'tests: npx jest own']);
  });

  test.each([
    ['npx jest own', false],
    ['npm run test', true],
  ])('and with %s, whether the old job can go is %s', async (run, canGo) => {
    expect((await carry(files, { gates: { tests: { run } } })).jobs.t.canGo).toBe(canGo);
  });

  test('or altogether', async () => expect((await carry(files, { readCi: false })).qa).toEqual({}));
});

test('a Rails app without CI or Compose gets the database of its adapter', async () => {
  const { qa } = await carry({
    Gemfile: "gem 'rails'\ngem 'rspec-rails'\n",
    'config/database.yml': 'test:\n  adapter: postgresql\n',
    'spec/a_spec.rb': 'describe',
  });
  expect(qa).toMatchObject({
    services: { postgres: { ports: ['5432:5432'] } },
    projects: { '.': { env: { DATABASE_URL: expect.stringMatching(/^postgresql:/) } } },
  });
});

test('a job that builds only for a scanner is left', async () => {
  const { enforced, jobs } = await carry({
    ...JEST,
    [CI]: workflow({ test: ['npm test'], image: ['docker build .', { uses: 'aquasecurity/trivy-action@v1' }] }),
  });
  expect([enforced.join(), jobs.image.isCarried]).toEqual([expect.not.stringContaining('docker'), false]);
});
