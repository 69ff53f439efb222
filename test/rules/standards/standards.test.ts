import { describe, expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { STANDARDS_RULES } from '../../../src/rules/standards/rules.js';
import { governance } from '../../support/process.js';
import { createRepository, TestFolder } from '../../support/repository.js';
import { emptyFiles, runRules } from '../../support/rules.js';

const BARE = {
  node: { 'package.json': '{"name": "a"}', 'src/a.ts': '' },
  python: { 'pyproject.toml': '[project]\nname = "a"', 'a.py': '' },
  go: { 'go.mod': 'module a', 'a.go': '' },
  rust: { 'Cargo.toml': '[package]\nname = "a"', 'src/lib.rs': '' },
  dotnet: { 'src/A/A.csproj': '<Project/>', 'src/A/A.cs': '' },
};
const ci = (command) => ({ '.github/workflows/ci.yml': `jobs:\n  a:\n    steps:\n      - run: ${command}\n` });

const needing = (name) => ({
  'package.json': `{"name": "a", "dependencies": {"${name}": "1"}, "devDependencies": {}}`,
});

async function messages(id, files, policy = 'profile: strict') {
  const rules = STANDARDS_RULES.filter((rule) => id === '*' || rule.id === `standards/${id}`);
  return (await runRules(rules, files, { policy })).findings.map(({ message }) => message);
}

test.each([
  ['linter', 'node', { 'eslint.config.mjs': '' }],
  ['linter', 'python', { '.pre-commit-config.yaml': 'repos: [{hooks: [{id: ruff}]}]' }],
  ['linter', 'go', { Makefile: 'lint:\n\tgo vet ./...' }],
  ['linter', 'rust', { 'azure-pipelines.yml': 'steps:\n- script: cargo clippy' }],
  ['linter', 'dotnet', { 'src/Directory.Build.props': '<AnalysisLevel>latest</AnalysisLevel>' }],
  ['formatter', 'node', { 'package.json': '{"scripts": {"format": "prettier -w ."}}' }],
  ['tests', 'node', { 'lambda/test_index.mjs': '' }],
  ['tests', 'go', { 'a_test.go': '' }],
  ['tests', 'rust', { 'src/lib.rs': '#[cfg(test)]\nmod tests {}' }],
  ['strict-types', 'node', { 'tsconfig.base.json': '{"compilerOptions": {"strict": true}}' }],
  ['strict-types', 'node', { 'package.json': '{"devDependencies": {"typescript": "~6.0.2"}}' }],
  ['strict-types', 'python', { 'mypy.ini': '[mypy]\r\nstrict = True\r\n' }],
  ['coverage', 'node', { 'jest.config.js': 'export default {coverageThreshold: {global: {branches: 5, lines: 80}}}' }],
  ['coverage', 'python', ci('pytest --cov-fail-under=90')],
  ['coverage', 'go', { 'codecov.yml': 'coverage: {status: {project: {default: {target: 85%}}}}' }],
  ['dependency-audit', 'go', ci('govulncheck ./...')],
  ['secret-scanning', 'go', { '.gitleaks.toml': '' }],
  ['release-automation', 'node', { '.changeset/config.json': '' }],
  ['release-automation', 'go', { '.github/workflows/release.yml': '' }],
  ['reproducible-builds', 'node', ci('npm ci')],
  ['docs', 'rust', { 'docs/design.md': '' }],
  ['complexity', 'go', { '.golangci.yml': 'linters: {enable: [gocyclo]}' }],
  ['hooks', 'node', { '.husky/pre-commit': 'npx eslint .', ...ci('npx eslint .') }],
  ['commit-lint', 'node', { 'commitlint.config.js': '' }],
  ['provenance', 'node', ci('npm publish --provenance')],
  ['import-boundaries', 'python', { '.importlinter': '' }],
])('%s for %s is missing until there is %j', async (id, stack, evidence) => {
  expect(await messages(id, BARE[stack])).toEqual([expect.stringContaining('nothing was found')]);
  expect(await messages(id, { ...BARE[stack], ...evidence })).toEqual([]);
});

test.each([
  ['linter', { Makefile: '# eslint .' }],
  ['linter', { 'examples/a/eslint.config.js': '' }],
  ['strict-types', { 'tsconfig.json': '{\n  // "strict": true\n}' }],
  [
    'strict-types',
    { 'package.json': '{"devDependencies": {"typescript": "6.0.2"}}', 'tsconfig.json': '{"strict": false}' },
  ],
  ['performance-tests', { ...needing('express'), 'src/upload.test.js': '', 'src/views/performance/a.js': '' }],
  ['integration-tests', { ...needing('pg'), 'test/integration/.keep': '', 'src/integration/bank.js': '' }],
  ['tests', { 'benchmark/a.js': '' }],
  ['tests', { 'test/fixtures/a.js': '' }],
])('%s is not met by %j', async (id, files) => {
  expect(await messages(id, { ...BARE.node, ...files })).toHaveLength(1);
});

test.each([
  ['integration-tests', 'node', needing('pg'), { 'test/integration/a.test.ts': '' }],
  ['integration-tests', 'python', { 'requirements.txt': 'psycopg2' }, { 'requirements-dev.txt': 'testcontainers' }],
  ['accessibility-tests', 'node', needing('react-dom'), ci('npx pa11y-ci')],
  ['performance-tests', 'node', needing('express'), { 'test/load-test.js': '' }],
  ['api-docs', 'go', { 'go.mod': 'module a\nrequire github.com/go-chi/chi v1.0.0' }, { 'api/openapi.yaml': '' }],
  ['api-docs', 'node', needing('express'), { 'views/page.njk': '' }],
  [
    'type-docs',
    'node',
    { 'package.json': '{"name": "a", "version": "1.0.0", "exports": "./a.js", "files": ["a.js"]}' },
    { 'typedoc.json': '' },
  ],
  ['notebook-outputs', 'python', { 'notebooks/a.ipynb': '' }, { '.gitattributes': '*.ipynb filter=nbstripout' }],
  ['data-validation', 'python', { 'requirements.txt': 'pandas' }, { 'requirements.txt': 'pandas\npandera' }],
  ['data-versioning', 'python', { 'requirements.txt': 'xgboost' }, { 'dvc.yaml': '' }],
])('%s is asked of %s only with %j, and under strict', async (id, stack, sign, remedy) => {
  const fitting = { ...BARE[stack], ...sign };
  expect(await messages(id, { ...BARE[stack], 'package.json': '{"private": true}' })).toEqual([]);
  expect(await messages(id, fitting, '')).toEqual([]);
  expect(await messages(id, fitting)).toHaveLength(1);
  expect(await messages(id, { ...fitting, ...remedy })).toEqual([]);
});

test('a low threshold is named, and the policy can accept it', async () => {
  const files = { ...BARE.python, '.coveragerc': '[report]\nfail_under = 62.5' };
  expect(await messages('coverage', files)).toEqual(['The coverage threshold is 62.5%, below 80%']);
  expect(await messages('coverage', files, 'rules: {standards/coverage: {minimum: 60}}')).toEqual([]);
});

test('a check that only a hook runs is named', async () => {
  const files = { ...BARE.node, '.husky/pre-commit': 'eslint . && prettier -c .', ...ci('npx eslint .') };
  expect(await messages('hooks', files)).toEqual(['The git hooks run `prettier`, and CI does not']);
});

test('the standard profile asks for no formatter, and no linter beside a compiler', async () => {
  expect((await messages('*', { ...BARE.node, ...BARE.go, 'a_test.go': '' }, '')).sort()).toEqual([
    'Linter: nothing was found for TypeScript/JavaScript',
    'Tests: nothing was found for TypeScript/JavaScript',
    'There is code, and no CI was found to build or test it',
  ]);
});

test.each([
  [{}, 1],
  [{ '.github/workflows/stale.yml': 'jobs: {a: {steps: [{uses: actions/stale@v9}]}}' }, 1],
  [{ '.gitlab-ci.yml': '# later\n', '.github/dependabot.yml': 'version: 2' }, 1],
  [{ 'examples/a/Jenkinsfile': 'pipeline {}' }, 1],
  [ci('npm test'), 0],
  [{ '.gitlab-ci.yml': 'include: a.yml' }, 0],
  [{ '.github/workflows/a.yml': 'jobs: {a: {steps: [{uses: acme/actions/go-tests@main}]}}' }, 0],
  [{ 'README.md': 'See https://city.example.org' }, 1],
  [{ '.github/workflows/a.yml': 'on: workflow_dispatch\njobs: {a: {steps: [{run: ./import}]}}' }, 1],
  [{ 'deploy/Jenkinsfile.build': 'pipeline {}' }, 0],
  [{ '.woodpecker/test.yaml': 'steps: []' }, 0],
  [{ 'build/azure-pipelines-pr.yml': 'steps: []' }, 0],
  [{ 'README.md': 'Concourse builds each commit.' }, 0],
])('code with %j lacks CI %i times', async (files, times) => {
  const { findings } = await runRules(STANDARDS_RULES[0], { ...BARE.node, ...files });
  expect(findings).toMatchObject(Array(times).fill({ rule: 'standards/ci', severity: 'warning' }));
});

test('documents, and a stack that is there for its tools, are not judged', async () => {
  expect(await messages('*', emptyFiles('README.md', 'guide.md'))).toEqual([]);
  expect(await messages('linter', { ...BARE.go, '.golangci.yml': '', 'package.json': '{"name": "a"}' })).toEqual([]);
});

describe('governance standards', () => {
  test('gives the evidence, and leaves what is met out of the adoption path', async () => {
    const { root } = createRepository({
      ...BARE.python,
      'ruff.toml': '',
      '.github/governance.yml': 'rules: {standards/coverage: {minimum: 95}}',
    });
    const { code, json } = await governance(['standards', root, '--format', 'json']);
    expect([code, json.stacks]).toEqual([0, ['python']]);
    expect(json.items[0]).toMatchObject({ id: 'linter', level: 'core', status: 'met', path: 'ruff.toml' });
    expect(json.items.find(({ id }) => id === 'coverage').run).toContain('=95');
    expect(json.stages[0].items).toEqual(['formatter', 'tests']);
    const { stdout } = await governance(['standards', root]);
    expect(stdout).toContain('| Linter | ✅ met | `ruff.toml` |');
    expect(stdout).not.toMatch(/Bazel|notebooks/);
  });

  test.each([
    ['github-actions', ['name', 'run']],
    ['azure-devops', ['script', 'displayName']],
  ])('prints steps for %s that parse, in an empty folder', async (system, keys) => {
    const stacks = 'typescript,python,go,rust,dotnet,bazel';
    const { stdout } = await governance(['standards', new TestFolder().root, '--stack', stacks, '--ci', system]);
    const steps = [...stdout.matchAll(/```yaml\n([^]*?)```/g)].flatMap(([, block]) => parse(block));
    expect(steps.length).toBeGreaterThan(30);
    expect(new Set(steps.map((step) => Object.keys(step).join()))).toEqual(new Set([keys.join()]));
    expect(stdout).toContain('## With Bazel');
    expect(stdout).not.toContain('Status');
  });

  test('refuses an unknown stack', async () => {
    const { code, stderr } = await governance(['standards', '--stack', 'pyton']);
    expect([code, stderr]).toEqual([2, expect.stringContaining('Did you mean "python"?')]);
  });
});

test.each(['dependency-audit', 'reproducible-builds'])('calling qa.yml meets %s only with a lockfile', async (id) => {
  const caller = 'jobs:\n  qa:\n    uses: acme/governance/.github/workflows/qa.yml@v1\n';
  const files = { ...BARE.node, '.github/workflows/qa.yml': caller };
  expect(await messages(id, files)).toHaveLength(1);
  expect(await messages(id, { ...files, 'package-lock.json': '{}' })).toEqual([]);
  expect(await messages(id, { ...BARE.go, '.github/workflows/qa.yml': caller })).toEqual([]);
});

test.each([
  ['pom.xml', '`mvn test`'],
  ['build.gradle', '`./gradlew test`'],
])('a project with %s is told to run %s', async (manifest, command) => {
  const rules = STANDARDS_RULES.filter(({ id }) => id === 'standards/tests');
  const { findings } = await runRules(rules, emptyFiles(manifest, 'src/main/java/A.java'), {
    policy: 'profile: strict',
  });
  expect(findings.map(({ fix }) => fix)).toEqual([expect.stringContaining(command)]);
});

test.each([
  ['a build in Terraform', { 'ci.tf': 'resource "aws_codebuild_project" "a" {}' }, 0],
  ['a README that speaks of one', { 'README.md': 'Our CI servers build it.' }, 1],
  ['a mirror', { 'package.json': '{"repository": {"url": "ssh://git@git.acme.io/a.git"}}' }, 1],
])('%s is not without CI', async (_, files, unknowns) => {
  const rules = STANDARDS_RULES.filter(({ id }) => id === 'standards/ci');
  const { findings, unknown } = await runRules(rules, { ...BARE.node, ...files });
  expect([findings.length, unknown.length]).toEqual([0, unknowns]);
});
