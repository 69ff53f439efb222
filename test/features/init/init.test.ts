import { describe, expect, test } from '@jest/globals';
import { format } from 'prettier';
import { parse } from 'yaml';
import { governanceInProcess } from '../../support/in-process.js';
import { governance } from '../../support/process.js';
import { createRepository, TestFolder } from '../../support/repository.js';
import { CI, nodeApp, setUp, workflow } from '../qa/old-ci.js';

const POLICY = '.github/governance.yml';
const QA = '.github/workflows/qa.yml';

function cloneOf(files) {
  const repository = createRepository(files, { branch: 'trunk' });
  repository.git('remote', 'add', 'origin', 'file:///server/acme/api.git');
  repository.git('update-ref', 'refs/remotes/origin/trunk', 'HEAD');
  repository.git('symbolic-ref', 'refs/remotes/origin/HEAD', 'refs/remotes/origin/trunk');
  return repository;
}

async function workflowFindings({ root }) {
  const { json } = await governanceInProcess(['check', root, '--format', 'json']);
  return json.repos[0].findings.filter(({ rule }) => rule.startsWith('workflows/'));
}

describe('governance init', () => {
  test('fills in the owner, branch and stack, passes the workflow rules, and then keeps everything', async () => {
    const repository = cloneOf({ 'go.mod': 'module a\ngo 1.25\n', 'main.go': 'package main\n' });
    expect(await governance(['init', repository.root])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('qa / ci-passed'),
    });
    expect(repository.read(QA)).toContain('uses: acme/governance/.github/workflows/qa.yml@v1');
    expect(repository.read(QA)).toContain('branches: [trunk]');
    expect(repository.read(POLICY)).toContain('extends: [pack:go]');
    expect(await workflowFindings(repository)).toEqual([]);
    expect((await governance(['init', repository.root, '--format', 'json'])).json.files).toEqual([]);
  });

  test.each([{}, { singleQuote: true }, { tabWidth: 4 }])(
    'writes what Prettier leaves alone under %j',
    async (settings) => {
      const job = {
        services: { db: { image: 'postgres', ports: ['5432:5432'] } },
        env: { A: '1' },
        steps: [setUp('node', 22), 'npm test'],
      };
      const ci = await format(workflow({ job }), { ...settings, parser: 'yaml' });
      const repository = cloneOf({ ...nodeApp({ test: 'jest' }), '.prettierrc': JSON.stringify(settings), [CI]: ci });
      const { json } = await governanceInProcess(['init', repository.root, '--format', 'json']);
      const written = json.files.map((file) => repository.read(file.path ?? file));
      expect(written).toHaveLength(3);
      expect(written).toEqual(await Promise.all(written.map((text) => format(text, { ...settings, parser: 'yaml' }))));
    },
  );

  test("knows the repository's own name in a checkout and in a condition", async () => {
    const steps = [
      { uses: 'actions/checkout@v7', with: { repository: 'Acme/api' } },
      { if: "github.repository == 'acme/template'", run: 'make example' },
      'npm test -- --ci',
    ];
    const repository = cloneOf({ ...nodeApp({ test: 'jest' }), [CI]: workflow({ t: steps }) });
    await governanceInProcess(['init', repository.root]);
    expect(repository.read(POLICY)).toMatch(/^(?![^]*make example)[^]*npm test -- --ci/);
  });

  test.each([
    [{ Gemfile: "gem 'a', source: 'https://gems.contribsys.com/'" }, 'BUNDLE_GEMS__CONTRIBSYS__COM='],
    [{ 'pom.xml': '<project><repositories>https://maven.pkg.github.com/a</repositories></project>' }, 'GITHUB_TOKEN='],
  ])('names the credential that %j needs', async (files, line) => {
    expect((await governanceInProcess(['init', cloneOf(files).root])).stdout).toContain(line);
  });

  test('overwrites nothing, and adds no second caller', async () => {
    const files = {
      '.github/governance.yaml': 'profile: light\n',
      [QA]: '# ours\n',
      '.github/workflows/weekly.yml': 'jobs:\n  a:\n    uses: acme/governance/.github/workflows/health-audit.yml@v1\n',
    };
    const repository = cloneOf(files);
    expect((await governanceInProcess(['init', repository.root, '--format', 'json'])).json.kept).toHaveLength(3);
    expect(repository.git('status', '--porcelain')).toBe('');
  });

  test("trusts another owner's suite", async () => {
    const repository = cloneOf({ a: '' });
    await governanceInProcess(['init', repository.root, '--suite', 'platform/rules@v2', '--default-branch', '1.x']);
    expect(repository.read(QA)).toMatch(/branches: \["1.x"\][^]*platform\/rules\/.github\/workflows\/qa.yml@v2/);
    expect(await workflowFindings(repository)).toEqual([]);
  });

  test('says what it had to guess in an empty folder', async () => {
    const folder = new TestFolder();
    expect((await governanceInProcess(['init', folder.root, '--dry-run'])).stdout).toMatch(
      /\+ {4}uses: [\w-]+\/governance\//,
    );
    expect(folder.exists('.github')).toBe(false);
    const { stdout } = await governanceInProcess(['init', folder.root]);
    expect(stdout).toContain('take `main`');
    // A copy that `init --org` has given an owner need not guess one.
    expect(stdout.includes('No remote names an owner')).toBe(folder.read(QA).includes('uses: org/'));
    expect(await workflowFindings(folder)).toEqual([]);
  });

  test('writes nothing for an unknown starter', async () => {
    const folder = new TestFolder();
    const result = await governanceInProcess(['init', folder.root, '--with', 'helth-audit']);
    expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining('Did you mean "health-audit"?') });
    expect(folder.exists('.github')).toBe(false);
  });
});

describe('governance init, in a repository with CI', () => {
  const steps = [setUp('node', 22), 'npm ci', 'npm run test:unit'];
  const FILES = {
    ...nodeApp({ 'test:unit': 'jest' }),
    [CI]: workflow({ test: steps, live: [{ run: 'npx jest live', env: { KEY: '${{ secrets.KEY }}' } }] }),
  };
  const planOf = async ({ root }, ...args) =>
    (await governanceInProcess(['qa', root, '--setup', '--dry-run', '--format', 'json', ...args])).json;

  test('carries it over, says what can go, and deleting that changes no plan', async () => {
    const repository = cloneOf(FILES);
    const before = await planOf(repository);
    const { stdout } = await governance(['init', repository.root]);
    expect(stdout).toMatch(
      /can go.*\n.*ci\.yml: test\n[^]*must stay.*waits for them:\n.*ci\.yml: live\n[^]*live: npx jest live needs the secret KEY/,
    );
    expect(parse(repository.read(POLICY)).qa.versions).toEqual({ node: ['22'] });
    repository.write({ [CI]: null });
    const after = await planOf(repository, '--base', 'HEAD');
    expect([after.gates, after.loosened]).toEqual([before.gates, []]);
  });

  test.each([
    ['YAML', '# Ours.\r\nprofile: light\r\n', /^# Ours\.\r\nprofile: light\r\n[^]*# How to build and test/],
    ['JSON', '{ "profile": "light" }\n', /"profile": "light"/],
  ])('adds to a policy in %s, and keeps the rest', async (_, text, expected) => {
    const repository = cloneOf({ ...FILES, [POLICY]: text });
    await governanceInProcess(['init', repository.root]);
    expect(repository.read(POLICY)).toMatch(expected);
    expect(parse(repository.read(POLICY))).toMatchObject({
      profile: 'light',
      qa: { gates: { tests: { run: 'npm run test:unit' } } },
    });
  });

  test('leaves a qa section alone, and prints what it lacks', async () => {
    const text = 'qa: { gates: { security: off } }\n';
    const repository = cloneOf({ ...FILES, [POLICY]: text });
    expect((await governanceInProcess(['init', repository.root])).stdout).toMatch(
      /Before you delete an old job[^]*npm run test:unit/,
    );
    expect(repository.read(POLICY)).toBe(text);
  });

  test('says how to pass the secret of a private registry', async () => {
    const repository = cloneOf(nodeApp({}, { '.npmrc': '//npm.acme.dev/:_authToken=${NPM_TOKEN}\n' }));
    expect((await governanceInProcess(['init', repository.root])).stdout).toContain(
      'NPM_TOKEN=${{ secrets.NPM_TOKEN }}',
    );
  });

  const SHARED = { uses: 'acme/shared/.github/workflows/node-ci.yml@v1' };
  const SECRET = { TOKEN: '${{ secrets.TOKEN }}' };
  const ci = (jobs, rest = {}) => ({ [CI]: workflow(jobs, rest) });
  async function adopted(files) {
    const repository = cloneOf(nodeApp({ test: 'jest', lint: 'eslint .' }, files));
    const { json } = await governanceInProcess(['init', repository.root, '--format', 'json']);
    const waits = parse(repository.read(QA)).jobs['old-ci']?.steps.map((step) => step.with) ?? [];
    const awaited = waits.flatMap(({ include }) => include.trim().split('\n'));
    return { ...json, repository, waits, awaited, qa: parse(repository.read(POLICY)).qa ?? {} };
  }

  test.each([
    ['a shared workflow', ci({ shared: SHARED }), ['ci.yml / shared*']],
    [
      'a secret of the whole job',
      ci({ lint: ['npm run lint'], test: { name: 'Build, test ${{ matrix.os }}', env: SECRET, steps: ['npm test'] } }),
      ['ci.yml / lint', 'ci.yml / Build? test*'],
    ],
    [
      "the workflow's token",
      ci({ test: [{ run: 'npm ci', env: { T: '${{ github.token }}' } }, 'npm test'] }),
      ['ci.yml / test'],
    ],
    ['an action before the tests', ci({ test: [{ uses: 'acme/fixtures@v1' }, 'npm test'] }), ['ci.yml / test']],
    ['a second run', ci({ test: ['npm test', 'npm test'] }), ['ci.yml / test']],
    [
      'two kinds of preparation',
      ci({ test: ['npm test'], lint: ['touch a', 'npm run lint'] }),
      ['ci.yml / test', 'ci.yml / lint'],
    ],
    [
      'a workflow that is told how to test',
      ci({ all: { uses: 'acme/shared/.github/workflows/go.yml@v1', with: { testSetup: 'x' } } }),
      ['ci.yml / all*'],
    ],
    [
      'a script that cannot be followed',
      ci({ test: [{ name: 'Run tests', run: 'acme-suite all' }] }),
      ['ci.yml / test'],
    ],
    [
      'an action in a step that is named for tests',
      ci({ all: [{ name: 'Run tests', uses: 'acme/kotlin@v1' }] }),
      ['ci.yml / all'],
    ],
    ['an image', ci({ test: ['npm test'], image: ['docker build .'] }), ['ci.yml / test', 'ci.yml / image']],
    [
      "another job's cache",
      ci({ test: [{ uses: 'actions/cache@v5', with: { key: 'app-${{ github.sha }}' } }, 'npm test'] }),
      ['ci.yml / test'],
    ],
    [
      'a secret, and waits for all but chores',
      ci({
        test: { env: SECRET, steps: ['npm test'] },
        'fork-test': { if: 'github.event.pull_request.head.repo.fork', steps: ['npm test'] },
        gate: [{ uses: 'acme/gatekeeper@v1' }],
        triage: [{ uses: 'actions/labeler@v6' }],
      }),
      ['ci.yml / test', 'ci.yml / fork-test', 'ci.yml / gate'],
    ],
    [
      'an install that removes the tools of another job',
      ci({ test: ['npm ci', 'npm prune --omit=dev', 'node --test'], lint: ['npm run lint'] }),
      ['ci.yml / test', 'ci.yml / lint'],
    ],
    [
      'an Azure stage that a deployment follows',
      { 'azure-pipelines.yml': 'stages: [{ stage: Build, jobs: [{ template: build.yml }] }, { stage: Prod }]' },
      ['Azure Pipelines / * (Build*'],
    ],
    [
      'several Azure stages before a deployment',
      {
        'azure-pipelines.yml':
          'stages: [{ stage: Scan }, { stage: Unit, jobs: [{ template: a.yml }] }, { stage: Go, jobs: [{ deployment: a }] }, { stage: After }]',
      },
      ['Azure Pipelines / * (Scan*', 'Azure Pipelines / * (Unit*'],
    ],
    [
      'a Drone step for pull requests to one branch',
      { '.drone.yml': 'steps: [{ name: unit, commands: [npm test], when: { branch: main, event: pull_request } }]' },
      ['continuous-integration/drone/*'],
    ],
    [
      'an install in another folder, by an action',
      ci({ test: [{ uses: 'pnpm/action-setup@v4', with: { run_install: '- cwd: tools' } }, 'npm test'] }),
      ['ci.yml / test'],
    ],
    [
      'an orb',
      {
        '.circleci/config.yml':
          'workflows: { all: { jobs: [{ node/test: { name: unit, filters: { branches: { only: /.*/ } } } }] } }',
      },
      ['ci/circleci*: unit*'],
    ],
    [
      'an orb on all branches but one',
      {
        '.circleci/config.yml':
          "workflows: { all: { jobs: [{ node/test: { filters: { branches: { only: '/^(?!main$).*/' } } } }] } }",
      },
      ['ci/circleci*: node/test*'],
    ],
    ['an Azure template', { 'azure-pipelines.yml': 'extends: { template: node.yml@shared }' }, ['Azure Pipelines']],
  ])('lets the old jobs decide because of %s', async (_, files, checks) => {
    const { qa, awaited, jobs, nextSteps } = await adopted(files);
    expect([qa.decidedBy, awaited]).toEqual(['old-ci', checks]);
    expect(jobs.filter(({ canGo }) => canGo)).toEqual([]);
    expect(nextSteps.join()).toContain('delete `decidedBy`');
  });

  test.each([
    ['all was carried', ci({ test: [{ uses: 'github/codeql-action/init@v4' }, 'npm ci', 'npm test'] })],
    ['a shared workflow is not the CI', ci({ bump: { uses: 'acme/shared/.github/workflows/version-bump.yml@v1' } })],
    ['a pipeline only deploys', { '.woodpecker/prod.yml': 'steps: [{ image: ansible:latest }]' }],
    ['the old CI reports elsewhere', { '.gitlab-ci.yml': 'test: { script: [npm test] }' }],
    [
      'the tests run only after a merge',
      ci({ test: { env: SECRET, steps: ['npm test'] } }, { on: { push: { branches: ['main'] } } }),
    ],
  ])('lets the gates decide where %s', async (_, files) => {
    expect(await adopted(files)).toMatchObject({
      awaited: [],
      qa: expect.not.objectContaining({ decidedBy: 'old-ci' }),
    });
  });

  test('the tests stay required if no old job runs any, and only a filtered workflow may be absent', async () => {
    const { qa, waits, repository } = await adopted({
      ...ci({ style: { env: SECRET, steps: ['npx prettier --check .'] } }),
      '.github/workflows/lint.yml': workflow(
        { lint: ['npm run lint'] },
        { on: { pull_request: { paths: ['src/**'] } } },
      ),
    });
    expect(qa).toMatchObject({ decidedBy: 'old-ci', projects: { '.': { stacks: { node: { tests: 'error' } } } } });
    expect(waits.map((each) => each['allow-no-checks'])).toEqual([expect.stringContaining('base_ref'), true]);
    expect((await workflowFindings(repository)).filter(({ path }) => path === QA)).toEqual([]);
  });

  test.each([
    ['end-to-end tests with a secret', { browser: [{ run: 'npx cypress run', env: SECRET }] }],
    [
      'tests of a deployment',
      { smoke: { needs: 'deploy', steps: ['npx cypress run'] }, deploy: ['kubectl apply -f a'] },
    ],
    ['tests that also report', { 'e2e-and-report': [{ uses: 'acme/browsers@v1' }] }],
    ['a build that is named for pull requests', { 'pr-build': [{ uses: 'acme/kotlin@v1' }] }],
    ['a shared linter', { style: { uses: 'acme/shared/.github/workflows/lint.yml@v1' } }],
    [
      'a coverage floor',
      { floor: ['npx jest b', { uses: 'acme/coverage-summary@v1', with: { fail_below_min: true } }] },
    ],
  ])('waits for a job that stays for %s, while the gates decide', async (_, job) => {
    const chore = { title: [{ uses: 'acme/check-pr-title@v1' }] };
    const { qa, awaited } = await adopted(ci({ test: ['npm test'], ...job, ...chore }));
    expect([qa.decidedBy, awaited]).toEqual([undefined, [expect.stringContaining(`ci.yml / ${Object.keys(job)[0]}`)]]);
  });

  const PUSH = [{ uses: 'docker/login-action@v3', with: { password: '${{ secrets.HUB }}' } }, 'docker build .'];
  test.each([
    ['a script of unknown purpose', { steps: ['./tools/second'] }, undefined],
    ['a name that tells of tests', { name: 'Smoke test', env: SECRET, steps: ['./tools/second'] }, undefined],
    [
      'a name that tells of tests, and an action that does not',
      { name: 'Smoke test', steps: [{ uses: 'acme/release-kit@v1' }] },
      undefined,
    ],
    ['a shared workflow that builds and deploys', { uses: 'acme/a/.github/workflows/build-deploy.yml@v1' }, undefined],
    ['an image that it builds with a secret', PUSH, "github.secret_source == 'Actions'"],
    [
      'tests in a deployment environment',
      { environment: 'dev', steps: [{ uses: 'acme/newman-action@v1' }] },
      "github.secret_source == 'Actions'",
    ],
  ])('waits for a job of any id that has %s', async (_, other, condition) => {
    const { repository } = await adopted(ci({ test: ['npm test'], other }));
    const [step] = parse(repository.read(QA)).jobs['old-ci'].steps;
    expect([step.with.include, step.if]).toEqual([expect.stringMatching(/^ci\.yml \/ (other|Smoke)/), condition]);
  });

  const WORKER = { 'worker/go.mod': 'module a\n', 'worker/a.go': 'package a\n', 'worker/a_test.go': 'package a\n' };
  test('tests of another stack than the old jobs test stay required', async () => {
    const { qa, nextSteps } = await adopted({ ...ci({ test: { env: SECRET, steps: ['npm test'] } }), ...WORKER });
    expect(qa).toMatchObject({ decidedBy: 'old-ci', projects: { worker: { stacks: { go: { tests: 'error' } } } } });
    expect(JSON.stringify(qa).match(/error/g)).toHaveLength(1);
    expect(nextSteps.join()).toContain('No old job is seen to run `go test');
  });

  test('a linter that calls a script named `test` does not stand for the tests', async () => {
    const steps = [{ run: 'php bin/test cache:clear', env: SECRET }, 'npm run lint'];
    const { qa } = await adopted({ ...ci({ reviewdog: steps }), 'bin/test': '' });
    expect(qa).toMatchObject({ decidedBy: 'old-ci', projects: { '.': { stacks: { node: { tests: 'error' } } } } });
  });

  test('an action that is named for tests stands for them, beside a build', async () => {
    const { qa } = await adopted(ci({ all: ['npx webpack', { uses: 'acme/jest-test@v1' }] }));
    expect([qa.decidedBy, JSON.stringify(qa).includes('error')]).toEqual(['old-ci', false]);
  });

  test('carries every shard of a suite', async () => {
    const strategy = { matrix: { part: [0, 1] } };
    const { qa } = await adopted(
      ci({ test: { strategy, env: { CI_NODE_INDEX: '${{ matrix.part }}' }, steps: ['npm ci', 'npx jest'] } }),
    );
    expect(qa.gates.tests.run.map(({ env }) => env.CI_NODE_INDEX)).toEqual(['0', '1']);
  });

  test('a job that only a push starts does not keep the tests from deciding for a fork', async () => {
    const { repository } = await adopted({
      ...ci({ shared: SHARED }),
      '.github/workflows/lint.yml': workflow({ lint: ['npm run lint'] }, { on: 'push' }),
    });
    const { if: condition, steps } = parse(repository.read(QA)).jobs['old-ci'];
    expect([condition, ...steps.map((step) => step.if)]).toEqual([
      "github.event_name != 'push'",
      undefined,
      "github.secret_source == 'Actions'",
    ]);
  });

  test('of a called workflow, ignores the chores that no job there needs', async () => {
    const scan = [{ uses: 'acme/sonar@v1', env: SECRET }];
    const jobs = { unit: { needs: 'version', env: SECRET, steps: ['npm test'] }, version: scan, sonar: scan };
    const { waits } = await adopted({
      ...ci({ tests: { uses: './.github/workflows/inner.yml' } }),
      '.github/workflows/inner.yml': workflow(jobs, { on: 'workflow_call' }),
    });
    expect(waits).toMatchObject([{ include: 'ci.yml / tests*\n', ignore: 'ci.yml / tests* / sonar*\n' }]);
  });

  test('ignores no chore whose failure would skip later tests', async () => {
    const jobs = { unit: { env: SECRET, steps: ['npm test'] }, sonar: [{ uses: 'acme/sonar@v1' }] };
    const { waits } = await adopted({
      ...ci({
        tests: { uses: './.github/workflows/inner.yml' },
        label: { needs: 'tests', steps: [{ uses: 'actions/labeler@v6' }] },
        browser: { needs: 'label', steps: ['npx cypress run'] },
      }),
      '.github/workflows/inner.yml': workflow(jobs, { on: 'workflow_call' }),
    });
    expect(waits).toEqual([expect.not.objectContaining({ ignore: expect.anything() })]);
  });

  test('names another CI system that it leaves aside', async () => {
    const { nextSteps } = await adopted({ ...ci({ test: ['npm test'] }), Jenkinsfile: 'withPipeline()' });
    expect(nextSteps.join()).toContain('Jenkinsfile is left aside');
  });

  test("tells the repository's own scanners why the new lines are sound", async () => {
    const env = { DB_PASSWORD: 'app', DB_URL: 'postgres://app:app@localhost/app', TZ: 'UTC' };
    const { repository } = await adopted(
      ci({ test: { env, steps: ['npm test'] }, scan: ['pipx run zizmor .', 'pipx run detect-secrets scan'] }),
    );
    expect(repository.read(POLICY).match(/\w+(?=: .* # pragma: allowlist secret$)/gm)).toEqual([
      'DB_PASSWORD',
      'DB_URL',
    ]);
    expect(repository.read(QA)).toContain('qa.yml@v1 # zizmor: ignore[unpinned-uses]');
  });

  test('reads a pull_request_target workflow named qa.yml, and writes the caller beside it', async () => {
    const checkout = { uses: 'actions/checkout@v7', with: { ref: '${{ github.event.pull_request.head.sha }}' } };
    const own = workflow({ test: [checkout, 'npx jest --ci'] }, { on: 'pull_request_target' });
    const { repository, qa } = await adopted({ [QA]: own });
    expect([repository.read(QA), qa.gates.tests.run]).toEqual([own, 'npx jest --ci']);
    expect(repository.read('.github/workflows/governance-qa.yml')).toContain('workflows/qa.yml@v1');
  });

  test('waits for Jenkins where a workflow tests only after a merge', async () => {
    const afterMerge = ci({ test: ['npx jest --ci'] }, { on: { push: { branches: ['main'] } } });
    const { qa, awaited } = await adopted({ ...afterMerge, Jenkinsfile: 'withPipeline()' });
    expect([qa.decidedBy, qa.gates.tests.run, awaited]).toEqual([
      undefined,
      'npx jest --ci',
      expect.arrayContaining(['*Jenkins*']),
    ]);
  });

  test.each([
    ['only a push starts', {}, { on: 'push' }],
    ['a condition keeps from forks', { if: '!github.event.pull_request.head.repo.fork' }, {}],
  ])("the gates decide a fork's pull request where the old job is one that %s", async (_, guard, rest) => {
    const { repository } = await adopted(ci({ shared: { ...SHARED, ...guard } }, rest));
    expect(parse(repository.read(QA)).jobs).toMatchObject({
      'old-ci': { if: expect.stringMatching(/!\S+\.fork$/) },
      qa: { with: { needs: "${{ !github.event.pull_request.head.repo.fork && toJSON(needs) || '' }}" } },
    });
  });

  test.each([
    ['src/*', { tests: 'error' }],
    ['**.js', undefined],
  ])('with the filter %s, the tests are %j', async (glob, level) => {
    const filtered = ci({ shared: SHARED }, { on: { pull_request: { paths: [glob] } } });
    const { qa } = await adopted({ ...filtered, 'src/orders/a.js': '' });
    expect(qa.projects?.['.'].stacks.node).toEqual(level);
  });

  test.each([
    ['a condition', { if: 'github.event.pull_request.head.repo.full_name == github.repository' }, {}],
    ['its event', {}, { on: 'push' }],
  ])("carries no runner of the organization's that %s keeps from forks", async (_, guard, rest) => {
    const { qa, awaited } = await adopted(
      ci({ test: { 'runs-on': 'self-hosted', ...guard, steps: ['npm test'] } }, rest),
    );
    expect([JSON.stringify(qa).includes('self-hosted'), awaited]).toEqual([false, ['ci.yml / test']]);
  });

  test('without readable tests, waits for any shared workflow, and names its guess and a pin check', async () => {
    const { awaited, nextSteps } = await adopted(
      ci({
        image: { uses: 'acme/shared/.github/workflows/docker.yml@v1' },
        audit: [{ uses: 'zizmorcore/zizmor-action@v1' }],
      }),
    );
    expect(awaited).toEqual(['ci.yml / image*']);
    expect(nextSteps.join()).toMatch(/No old job is seen to run `npm run test`[^]*ci\.yml wants pinned actions/);
  });

  test('judges again when a draft becomes ready, if an awaited workflow starts then', async () => {
    const on = { pull_request: { types: ['opened', 'synchronize', 'ready_for_review'] } };
    const { repository } = await adopted(ci({ shared: SHARED }, { on }));
    expect(parse(repository.read(QA)).on.pull_request.types).toEqual(expect.arrayContaining(on.pull_request.types));
  });

  test('says that an awaited workflow misses pushes', async () => {
    const { nextSteps } = await adopted(ci({ shared: SHARED }, { on: { pull_request: { types: ['opened'] } } }));
    expect(nextSteps.join()).toContain('Add `synchronize`');
  });

  test('prints the waiting job for a caller that exists', async () => {
    const caller = workflow({ qa: { uses: 'acme/governance/.github/workflows/qa.yml@v1' } });
    const { nextSteps } = await adopted({ ...ci({ shared: SHARED }), [QA]: caller });
    expect(nextSteps.join()).toMatch(/To wait for the old jobs[^]*ci\.yml \/ shared\*[^]*toJSON\(needs\)/);
  });

  test('names a workflow that does not parse', async () => {
    expect((await adopted({ [CI]: 'jobs: [\n' })).nextSteps).toContainEqual(
      expect.stringMatching(/ci\.yml does not parse/),
    );
  });

  test('names the tests that nothing will run', async () => {
    const repository = cloneOf({ 'mix.exs': '', 'test/a_test.exs': 'assert true' });
    expect((await governanceInProcess(['init', repository.root])).stdout).toContain('No command runs test/a_test.exs');
  });
});
