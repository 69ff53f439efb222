import { cpSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { withoutAnchors } from '../../../src/features/init/anchors.js';
import { withAbsoluteRefs, withGhesArtifacts, withOwner } from '../../../src/features/init/suite-references.js';
import { HEALTHY_FILES } from '../../support/fixtures.js';
import { governanceInProcess } from '../../support/in-process.js';
import { governance, run } from '../../support/process.js';
import { createGitServer, createRepository } from '../../support/repository.js';
import { runWorkflow } from '../../support/workflow/index.js';
import { checkPin } from '../../support/workflow/pins.js';
import { suite, WORKFLOW_FILES } from '../../support/workflow/suite-files.js';

const { version } = JSON.parse(suite.read('package.json'));
/** These tests also run in copies that already have an owner. */
const OWNER = /uses: ([\w-]+)\/governance/.exec(suite.read('workflows/qa.yml'))[1];

function copyOfSuite() {
  const copy = createRepository();
  for (const path of ['.github', 'action-templates', 'actions', 'docs', 'workflows', 'package.json', 'policy.yml'])
    cpSync(suite.path(path), copy.path(path), { recursive: true });
  copy.commit();
  return { copy, init: (...args) => governanceInProcess(['init', ...args], { cwd: copy.root }) };
}

const linesWith = (copy, text) =>
  run('git', ['grep', '--fixed-strings', text], { cwd: copy.root }).then(({ stdout }) => stdout);

describe('init --org', () => {
  test('previews, rewrites every reference, and then has nothing to do', async () => {
    const { copy, init } = copyOfSuite();
    expect((await init('--org', 'acme-2', '--dry-run')).stdout).toContain('+    uses: acme-2/governance/');
    expect(copy.git('status', '--porcelain')).toBe('');
    // Another name would misalign a table, and the copy's own check of its formatting would hold up its release.
    expect(await linesWith(copy, 'org/governance')).not.toMatch(/^\S+\.md:\|/m);

    expect(await init('--org', 'acme-2')).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(
        /General > Access[^]*release.yml --repo acme-2\/governance[^]*apps\/new\?[^]*qa.yml:\n.*actions\/checkout@\*, /,
      ),
    });
    expect(await linesWith(copy, `${OWNER}/governance`)).toBe('');
    expect(copy.read('.github/CODEOWNERS')).toContain('@acme-2/');
    expect(JSON.parse((await init('--org', 'acme-2', '--format', 'json')).stdout).files).toEqual([]);

    await init('--org', 'acme-3');
    expect(await linesWith(copy, 'acme-2')).toBe('');
    cpSync(suite.path('dist'), copy.path('dist'), { recursive: true });
    const adopter = createRepository({ 'README.md': '# App\n' });
    await governance(['init'], { cwd: adopter.root, suiteRoot: copy.root });
    expect(adopter.read('.github/workflows/qa.yml')).toContain('uses: acme-3/governance/.github/workflows/qa.yml@v');
  });

  test('gives the links, the patterns and the commands for the server in use', async () => {
    const env = { GITHUB_SERVER_URL: 'https://127.0.0.1:9/' };
    const args = ['init', '--org', 'acme-2', '--dry-run', '--format', 'json'];
    const { apps, allowList, nextSteps } = (await governance(args, { cwd: copyOfSuite().copy.root, env })).json;
    expect(apps.find(({ name }) => name === 'pull-requests').url).toBe(
      'https://127.0.0.1:9/organizations/acme-2/settings/apps/new?name=acme-2-pull-requests' +
        '&url=https%3A%2F%2F127.0.0.1%3A9%2Facme-2%2Fgovernance&public=false&webhook_active=false' +
        '&metadata=read&contents=write&pull_requests=write&workflows=write&members=read',
    );
    expect(allowList.workflows).toContainEqual({ workflow: 'hygiene.yml', patterns: ['actions/checkout@*'] });
    expect(nextSteps.join()).toMatch(/--repo 127.0.0.1:9\/acme-2\/governance.*"git\+https:\/\/127.0.0.1:9\/acme-2\//);
  });

  test('--absolute-refs names the exact tag, follows the version, and the workflows still run', async () => {
    const { copy, init } = copyOfSuite();
    await init('--org', 'acme-2', '--absolute-refs');
    expect(await linesWith(copy, 'uses: $/actions')).not.toContain('.github/');
    expect(copy.read('.github/workflows/qa.yml')).toContain(`uses: acme-2/governance/actions/ci-passed@v${version}\n`);
    copy.write({ 'package.json': suite.read('package.json').replace(version, '7.1.0') });
    await init('--absolute-refs');
    expect(copy.read('.github/workflows/qa.yml')).toContain('actions/ci-passed@v7.1.0\n');

    cpSync(suite.path('dist'), copy.path('dist'), { recursive: true });
    const repository = createGitServer().add('acme-2/api', HEALTHY_FILES);
    const done = await runWorkflow(copy.read('workflows/conventions-check.yml'), { repository, suiteRoot: copy.root });
    expect(done.checks).toEqual({ 'conventions / check': 'success' });
  });

  test('--ghes also leaves only syntax, artifact actions and inputs that GHES has, also after an upgrade', async () => {
    const { copy, init } = copyOfSuite();
    await init('--org', 'acme-2', '--ghes');
    const QA = '.github/workflows/qa.yml';
    const rewritten = copy.read(QA);
    expect(rewritten).not.toMatch(/: [&*]\w/);
    expect(parse(rewritten)).toEqual(
      parse(withGhesArtifacts(withAbsoluteRefs(suite.read(QA), 'acme-2', `v${version}`))),
    );
    copy.write({ [QA]: suite.read(QA) });
    await init('--org', 'acme-2');
    expect(copy.read(QA)).toBe(rewritten);
    const jobs = WORKFLOW_FILES.flatMap((path) => Object.values<any>(parse(copy.read(path)).jobs));
    const steps = jobs.flatMap((job) => job.steps ?? []).filter(({ uses }) => uses);
    const artifacts = steps.filter(({ uses }) => uses.includes('-artifact@'));
    expect(steps.filter(({ uses }) => uses.startsWith('$/'))).toEqual([]);
    expect(new Set(artifacts.map(({ uses }) => uses.slice(-40, -33)))).toEqual(new Set(['c24449f', 'ad19167']));
    for (const step of artifacts) expect(() => checkPin(step.uses, Object.keys(step.with))).not.toThrow();
  });

  test('refuses bad requests, and writes nothing', async () => {
    const { copy, init } = copyOfSuite();
    const elsewhere = await governanceInProcess(['init', '--org', 'acme'], {
      cwd: createRepository({ 'a.md': '' }).root,
    });
    expect(elsewhere).toMatchObject({ code: 2, stderr: expect.stringContaining('not a copy of the suite') });
    expect(await init('--org', 'acme/governance')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('name alone'),
    });
    expect(await init('--org', 'acme', '--profile', 'strict')).toMatchObject({ code: 2 });
    expect(copy.git('status', '--porcelain')).toBe('');
    copy.write({ 'workflows/qa.yml': 'uses: org/governance/.github/workflows/qa.yml@v1\n' });
    expect(await init('--ghes')).toMatchObject({ code: 2, stderr: expect.stringContaining('Add --org') });
  });
});

test('the edits touch nothing else, and keep line ends', () => {
  const others = 'my-org/governance golang.org/governance org/governance-docs org/team';
  expect(withOwner(`${others} /org/governance.`, 'org', 'acme')).toBe(`${others} /acme/governance.`);
  expect(withAbsoluteRefs('# uses: $/a\r\n- uses: $/actions/a # b\r\n', 'acme', 'v1.2.3')).toBe(
    '# uses: $/a\r\n- uses: acme/governance/actions/a@v1.2.3 # b\r\n',
  );
  const steps =
    '- uses: actions/upload-artifact@a # v7\r\n  with:\r\n    overwrite: true\r\n    name: a\r\n- uses: b\r\n  with:\r\n    overwrite: true\r\n';
  expect(withGhesArtifacts(steps)).toMatch(
    /node20\r\n {2}with:\r\n {4}name: a\r\n- uses: b\r\n {2}with:\r\n {4}overwrite: true\r\n$/,
  );
});

test.each(['\n', '\r\n'])('aliases are spelled out at any depth, with line ends %j', (end) => {
  const lines = ['a: &x 1 # one', 'b: &y', '  c: *x', '  d: [*x]', 'e:', '  - *y', '  - f: *y', 'g: make &other', ''];
  const spelled = withoutAnchors(lines.join(end));
  expect(parse(spelled)).toEqual(parse(lines.join(end)));
  expect(spelled.split(end).join('|')).toMatch(/^a: 1 # one\|b:\|[^*&\r\n]*g: make &other\|$/);
});

test("the pre-commit hook's entry runs as a program, and fails for an error", async () => {
  const [{ entry }] = parse(suite.read('.pre-commit-hooks.yaml'));
  const [script, ...args] = entry.split(' ');
  const repository = createRepository(HEALTHY_FILES);
  expect((await run(suite.path(script), args, { cwd: repository.root })).code).toBe(0);
  repository.git('rm', '--quiet', 'README.md');
  expect((await run(suite.path(script), args, { cwd: repository.root })).code).toBe(1);
});
