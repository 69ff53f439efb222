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
      /can go.*\n.*ci\.yml: test\n[^]*must stay:\n.*ci\.yml: live\n[^]*live: npx jest live needs the secret KEY/,
    );
    expect(repository.read(POLICY)).toContain("versions: {node: ['22']}");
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

  test('names the tests that nothing will run', async () => {
    const repository = cloneOf({ 'mix.exs': '', 'test/a_test.exs': 'assert true' });
    expect((await governanceInProcess(['init', repository.root])).stdout).toContain('No command runs test/a_test.exs');
  });
});
