import { describe, expect, test } from '@jest/globals';
import { ciJobsOf } from '../../src/project/automation/ci-jobs.js';
import { automationOf } from '../../src/project/automation/files.js';
import { effectsOf } from '../../src/project/automation/purposes.js';
import { CI, nodeApp, setUp, workflow } from '../features/qa/old-ci.js';
import { projectWith } from '../features/qa/setup.js';

const effects = async (script, files = {}) =>
  (await effectsOf(projectWith(files), script, '')).map(({ purpose, stack, folder, mayFail }) =>
    [mayFail && 'may fail', purpose, stack, folder].filter(Boolean).join(' '),
  );

describe('a command is followed', () => {
  test.each<[string, string, object, string[]]>([
    ['Corepack', 'corepack pnpm --filter "./apps/*" exec vitest run', {}, ['tests node']],
    [
      'Make',
      'make check',
      {
        Makefile:
          'PY ?= python\ncheck: lint\n\t@$(PY) -m pytest\nlint:\n\t-ruff check .\ndeploy:\n\tkubectl apply -f x\n',
      },
      ['may fail lint python', 'tests python'],
    ],
    [
      'Make in a folder, by its first target',
      'make -C api',
      { 'api/Makefile': 'include a.mk\nall: t\n', 'api/a.mk': 't:\n\tgo test ./...\n' },
      ['tests go api'],
    ],
    [
      'a Makefile that calls itself',
      'make a',
      { Makefile: 'a: a\n\t$(MAKE) a\n\tcargo test\n' },
      ['unknown', 'tests rust'],
    ],
    [
      'just',
      'just ci',
      { justfile: 'tool := "cargo"\nci: fmt\n  {{tool}} test\nfmt:\n  cargo fmt --check\n' },
      ['lint rust', 'tests rust'],
    ],
    [
      'Task',
      'task ci',
      {
        'Taskfile.yml':
          'tasks: { ci: { deps: [v], cmds: [{ task: t }] }, v: go vet ./..., t: { dir: a, cmds: [go test] } }',
      },
      ['lint go', 'tests go a'],
    ],
    [
      'package scripts',
      'yarn ci',
      nodeApp({
        preci: 'tsc --noEmit',
        ci: 'run-s test:*',
        'test:a': 'cross-env A=1 jest',
        'test:b': 'playwright test',
      }),
      ['types node', 'tests node', 'e2e node'],
    ],
    [
      'a workspace',
      'pnpm -r test',
      { ...nodeApp(), 'a/package.json': '{"scripts": {"test": "vitest"}}' },
      ['tests node a'],
    ],
    [
      'Composer',
      'composer ci',
      { 'composer.json': '{"scripts": {"ci": ["@lint", "@php artisan test"], "lint": "vendor/bin/pint --test"}}' },
      ['lint php', 'tests php'],
    ],
    [
      'tox',
      'uvx --with tox-uv tox -e lint',
      { 'tox.ini': '[testenv]\ncommands = pytest {posargs}\n[testenv:lint]\ncommands =\n  flake8\n  mypy .\n' },
      ['lint python', 'types python'],
    ],
    [
      'nox',
      'nox -s tests-3.12',
      {
        'noxfile.py':
          '@nox.session\ndef tests(session):\n    session.run("coverage", "run", "-m", "pytest")\n@nox.session\ndef up(s):\n    s.run("twine", "upload")\n',
      },
      ['tests python'],
    ],
    [
      'pre-commit',
      'pre-commit run -a',
      { '.pre-commit-config.yaml': 'repos: [{ hooks: [{ id: mypy }, { id: t, entry: pytest, stages: [pre-push] }] }]' },
      ['lint', 'types python'],
    ],
    ['Poe', 'poetry run poe t', { 'pyproject.toml': '[tool.poe.tasks]\nt = "pytest"\n' }, ['tests python']],
    [
      'a script without an extension',
      'scripts/check',
      {
        'scripts/check':
          '#!/bin/sh -e\nexport PREFIX=""\nif true; then ${PREFIX}ruff format --check .; fi\n(cd web && npx eslint .)\n',
      },
      ['lint python', 'lint node web'],
    ],
    [
      'the part of a script that its argument picks',
      './run test',
      { run: '#!/bin/bash\nup() { npm publish; }\nt() { go test; }\ncase "${1:-}" in up) up;; test) t;; esac' },
      ['tests go'],
    ],
    ['a container', 'docker compose run --rm -e A=1 app bundle exec rspec', {}, ['tests ruby']],
    ['a script of another language, by its name', 'python runtests.py', { 'runtests.py': '' }, ['tests']],
    ['a script that only prints', 'npm test', nodeApp({ test: 'echo none' }), []],
  ])('into %s', async (_, script, files, expected) => expect(await effects(script, files)).toEqual(expected));
});

test.each([
  ['mvn -B verify', ['tests java', 'package java']],
  ['./mvnw package -DskipTests', ['package java']],
  ['./gradlew build -x test', ['package java']],
  ['./gradlew :app:integrationTest ktlintCheck', ['lint java', 'tests java']],
  ['mvn deploy', ['deploy java']],
  ['bin/rails db:setup', ['prepare ruby']],
  ['npm install -g npm@12', ['tool node']],
  ['npm publish --dry-run', ['unknown']],
  ['terraform init -backend=false && terraform validate', ['prepare terraform', 'types terraform']],
  ['terraform plan', ['deploy terraform']],
  ['docker buildx build --push .', ['deploy docker']],
  ['go test -c .', ['prepare']],
  ['node --version', []],
])('%s', async (script, expected) => expect(await effects(script)).toEqual(expected));

describe('a workflow', () => {
  const jobsOf = (files) => ciJobsOf(projectWith(files));
  const scriptsOf = async (files) =>
    (await jobsOf(files)).flatMap(({ runs }) => runs.map(({ steps }) => steps.map(({ script }) => script).join('; ')));

  test.each<[unknown, string | undefined]>([
    ['push', 'pull-request'],
    [{ push: { branches: ['**'] } }, 'pull-request'],
    [{ push: { branches: ['main'] } }, 'default-branch'],
    [{ push: { tags: ['v*'] } }, undefined],
    [{ pull_request: { types: ['closed'] } }, undefined],
    [['release', 'schedule', 'workflow_dispatch'], undefined],
  ])('on %j is %s', async (on, expected) =>
    expect((await jobsOf({ [CI]: workflow({ a: ['x'] }, { on }) }))[0]?.trigger).toBe(expected),
  );

  test('has a run for each combination, with its conditions decided', async () => {
    const text = `on: pull_request
jobs:
  a:
    runs-on: \${{ matrix.os }}
    strategy:
      matrix:
        os: [ubuntu-latest, Windows-latest]
        python: [3.9, 3.10]
        exclude: [{ os: Windows-latest, python: 3.9 }]
        include: [{ python: 3.10, extra: lint }]
    steps:
      - { uses: actions/setup-python@v7, with: { python-version: '\${{ matrix.python }}' } }
      - { run: '\${{ matrix.extra }}', if: "matrix.extra && runner.os == 'Linux'" }
      - { run: changed, if: steps.filter.outputs.a == 'true' }
      - { run: logs, if: failure() }
  release: { if: "github.ref == 'refs/heads/main'", steps: [{ run: no }] }
  after: { needs: release, steps: [{ run: no }] }
`;
    const [job, ...others] = await jobsOf({ [CI]: text });
    expect(others).toEqual([]);
    expect(
      job.runs.map(({ runner, versions, steps }) => [runner, versions.python, steps.map(({ script }) => script)]),
    ).toEqual([
      ['ubuntu-latest', '3.9', ['changed']],
      ['ubuntu-latest', '3.10', ['lint', 'changed']],
      ['windows-latest', '3.10', ['changed']],
    ]);
  });

  test('leads into local workflows and composite actions, with their inputs', async () => {
    const call = { uses: './.github/actions/run', with: { what: '${{ inputs.what }}' } };
    expect(
      await scriptsOf({
        [CI]: workflow({ a: { uses: './.github/workflows/called.yml', with: { what: 'test' } } }),
        '.github/workflows/called.yml': workflow({ b: [call] }, { on: { workflow_call: { inputs: { what: {} } } } }),
        '.github/actions/run/action.yml':
          'inputs: { tool: { default: npm } }\nruns: { using: composite, steps: [{ run: "${{ inputs.tool }} ${{ inputs.what }}" }] }',
      }),
    ).toEqual(['npm test']);
  });

  test("in a runtime's container has that version, and reaches its services by name", async () => {
    const [{ runs, obstacle }] = await jobsOf({
      [CI]: workflow({
        a: { container: 'python:3.11-slim', services: { db: { image: 'postgres:16' } }, steps: ['apt-get install a'] },
      }),
    });
    expect(obstacle).toBeUndefined();
    expect(runs).toMatchObject([
      {
        versions: { python: '3.11' },
        services: { db: { ports: ['5432:5432'] } },
        steps: [{ script: expect.stringContaining('127.0.0.1 db') }, { script: 'sudo apt-get install a' }],
      },
    ]);
  });

  test('that calls this suite is no evidence', async () =>
    expect(
      await jobsOf({
        [CI]: workflow({
          qa: { uses: 'acme/ci/.github/workflows/qa.yml@v1' },
          own: [setUp('node', 22), { uses: 'acme/ci/actions/qa@v1' }],
        }),
      }),
    ).toEqual([]));

  test.each([
    [
      '.gitlab-ci.yml',
      'before_script: [npm ci]\n.t: { script: [npm test] }\nt: { extends: .t }\nd: { script: [x], environment: prod }',
      'npm ci\nnpm test',
    ],
    [
      '.circleci/config.yml',
      'commands: { i: { steps: [{ run: npm ci }] } }\njobs: { t: { steps: [checkout, i, { run: { command: npm test } }] } }',
      'npm ci; npm test',
    ],
    ['.travis.yml', 'install: npm ci\nscript: [npm test]', 'npm ci\nnpm test'],
    ['azure-pipelines.yml', 'stages: [{ jobs: [{ job: a, steps: [{ script: npm test }] }] }]', 'npm test'],
    ['bitbucket-pipelines.yml', 'pipelines: { default: [{ step: { script: [npm test] } }] }', 'npm test'],
    ['Jenkinsfile', "stage('a') { sh 'npm ci'\n // sh 'no'\n sh(script: \"npm test\") }", 'npm ci; npm test'],
  ])('of %s gives its commands', async (path, text, expected) =>
    expect(await scriptsOf({ [path]: text })).toEqual([expected]),
  );
});

test('the text of automation includes a script that is only named', async () => {
  const files = {
    [CI]: workflow({ a: ['./bin/check'] }),
    'bin/check': '#!/bin/sh\nbin/inner',
    'bin/inner': '#!/bin/bash\nruff format --check .',
    'bin/unused': '#!/bin/sh\nblack',
  };
  expect((await automationOf(projectWith(files))).map(({ path }) => path)).toEqual([CI, 'bin/check', 'bin/inner']);
});
