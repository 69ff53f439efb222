import { describe, expect, test } from '@jest/globals';
import { pullsOf, squashMerge } from '../../../support/github/areas/pulls.js';
import { rulesetsOf } from '../../../support/github/areas/rulesets.js';
import { governanceInProcess } from '../../../support/in-process.js';
import { TestFolder } from '../../../support/repository.js';
import { audit, README } from '../read/setup.js';
import { BRANCH, CONTACT, NEARLY_COMPLETE, QA, setUp, statuses, textAt, writesOf } from './setup.js';

describe('community files', () => {
  test('are previewed, proposed once, and satisfy their own rules when merged', async () => {
    const { github, repair } = await setUp('files');
    const api = github.addRepository('acme/api', README, { defaultBranch: 'trunk' });
    const settings = `${CONTACT}, codeowners: ['@dev-1']`;
    const preview = await repair(settings, { apply: false });
    expect(statuses(preview)).toEqual(['acme/api planned']);
    expect(writesOf(github)).toEqual([]);

    expect((await repair(settings)).steps).toMatchObject([{ status: 'done', summary: preview.steps[0].summary }]);
    expect(pullsOf(api)).toMatchObject([{ head: BRANCH, base: 'trunk', labels: ['maintenance'] }]);
    expect(textAt(api, 'SECURITY.md')).toMatch(/`acme\/api` in private, to <security@acme.dev>[^]*`trunk`/);
    const written = writesOf(github).length;
    expect(statuses(await repair(settings))).toEqual(['acme/api open']);
    expect(writesOf(github)).toHaveLength(written);

    squashMerge(api, 1);
    const paths = api.git.git('ls-files').split('\n');
    expect(paths.filter((path) => api.git.read(path).includes('{{'))).toEqual([]);
    const { findings } = (await audit(github, 'acme')).repos[0];
    const left = findings.map(({ rule }) => rule).filter((rule) => /^(community|ownership)\//.test(rule));
    expect(left.sort()).toEqual(['community/changelog', 'community/license', 'community/readme-usage']);
  });

  test('are not promised by a preview where pull requests are turned off', async () => {
    const { github, repair } = await setUp('files');
    github.addRepository('acme/api', README).settings.hasPullRequests = false;
    const { steps } = await repair(`${CONTACT}, codeowners: ['@dev-1']`, { apply: false });
    expect(steps).toMatchObject([{ status: 'left', reason: expect.stringContaining('turned off') }]);
  });

  test('are previewed on a server that has no such switch', async () => {
    const { github, repair } = await setUp('files');
    github.addMemoryRepository('acme/api', README);
    const errors = [{ message: "Field 'hasPullRequestsEnabled' doesn't exist on type 'Repository'" }];
    github.faults.add({
      on: ({ body }) => body?.query?.includes('hasPullRequestsEnabled'),
      status: 200,
      body: { errors },
    });
    expect(statuses(await repair(`${CONTACT}, codeowners: ['@dev-1']`, { apply: false }))).toEqual([
      'acme/api planned',
    ]);
    expect(github.requests.filter(({ body }) => body?.query?.includes('RepairSurvey'))).toHaveLength(2);
  });

  test('are left out when inherited, waived, misplaced or without a contact', async () => {
    const { github, repair } = await setUp('files');
    github.addMemoryRepository('acme/.github', { 'docs/SUPPORT.md': 'Ask.', '.github/ISSUE_TEMPLATE/a.yml': '' });
    const api = github.addRepository('acme/api', {
      'CONDUCT.md': 'Be kind.',
      '.github/governance.yml':
        'rules: {community/pr-template: off}\nhealth: {repair: {contact: a@else.dev, direct: [3]}}',
    });
    const { steps } = await repair('', { target: 'acme/api' });
    expect(api.git.git('diff', '--name-only', 'main', BRANCH)).toBe('CONTRIBUTING.md');
    expect(steps.flatMap(({ reason }) => reason ?? [])).toEqual([
      'Move `CONDUCT.md` to `CODE_OF_CONDUCT.md`.',
      'It needs `health.repair.contact` in the policy.',
      'It needs `health.repair.codeowners` in the policy.',
    ]);
  });

  test("a repository's own policy cannot ask for a file", async () => {
    const { github, repair } = await setUp('files');
    github.addMemoryRepository('acme/api', {
      ...NEARLY_COMPLETE,
      '.github/governance.yml': 'rules: {community/security: error}',
    });
    expect((await repair(CONTACT, { health: 'tiers: {3: {rules: {community/security: off}}}' })).steps).toEqual([]);
  });

  test('the request stays when inheritance is unknown, and closes once the file is inherited', async () => {
    const { github, repair } = await setUp('files');
    const api = github.addRepository('acme/api', NEARLY_COMPLETE);
    await repair(CONTACT);
    github.addMemoryRepository('acme/.github', { 'SECURITY.md': 'Write to a@acme.dev' });
    github.faults.add({ on: ({ body }) => body?.query?.includes('OwnerDefaults'), status: 403 });
    expect(statuses(await repair(CONTACT, { target: 'acme/api' }))).toEqual(['acme/api left']);
    expect(pullsOf(api)[0].state).toBe('open');
    expect(statuses(await repair(CONTACT, { target: 'acme/api' }))).toEqual(['acme/api done']);
    expect(pullsOf(api)[0].state).toBe('closed');
  });

  test('a file that a person removes from the branch stays out, and a closed request stays closed', async () => {
    const { github, repair } = await setUp('files');
    const [api, web] = ['api', 'web'].map((name) => github.addRepository(`acme/${name}`, README));
    await repair(CONTACT);
    api.git.git('switch', BRANCH);
    api.git.git('rm', 'SUPPORT.md');
    const theirs = api.git.commit();
    api.git.git('switch', 'main');
    pullsOf(web)[0].state = 'closed';
    await repair(CONTACT);
    expect(api.resolve(BRANCH)).toBe(theirs);
    expect([api, web].map((each) => pullsOf(each).map(({ state }) => state))).toEqual([['open'], ['closed']]);
  });

  test('a branch that does not show the files is a failure', async () => {
    const { github, repair } = await setUp('files');
    const api = github.addRepository('acme/api', NEARLY_COMPLETE);
    const resetBranch = ({ route }) => void (route.endsWith('/labels') && api.git.git('branch', '-f', BRANCH, 'main'));
    github.faults.add({ on: (request) => resetBranch(request) ?? false });
    expect((await repair(CONTACT)).steps).toMatchObject([
      { status: 'failed', reason: expect.stringContaining('does not show') },
    ]);
  });
});

describe("the owner's .github repository", () => {
  const addThree = (github) =>
    ['a', 'b', 'secret'].map((name) =>
      github.addMemoryRepository(`acme/${name}`, NEARLY_COMPLETE, { visibility: 'private' }),
    );

  test('gets a file that three lack, and keeps it in a narrower run', async () => {
    const { github, repair } = await setUp('files');
    const three = addThree(github);
    const home = github.addRepository('acme/.github', NEARLY_COMPLETE);
    expect(statuses(await repair(`${CONTACT}, direct: [1, 2, 3]`))).toEqual(['acme/.github done']);
    expect(textAt(home, 'SECURITY.md')).toContain('every repository of acme');
    expect(JSON.stringify(pullsOf(home))).not.toContain('secret');
    for (const target of ['acme/a', 'acme/.github'])
      expect(statuses(await repair(CONTACT, { target }))).toEqual(['acme/.github open']);
    expect(three.flatMap(pullsOf)).toEqual([]);
  });

  test('is not used while it is private', async () => {
    const { github, repair } = await setUp('files');
    addThree(github);
    github.addMemoryRepository('acme/.github', NEARLY_COMPLETE, { visibility: 'private' });
    const report = await repair(CONTACT, { apply: false });
    expect(statuses(report)).toEqual(['acme/a planned', 'acme/b planned', 'acme/secret planned']);
    expect(report.notes).toEqual([expect.stringContaining('With a public acme/.github')]);
  });
});

test('commits directly only in an allowed tier and on a branch that takes it', async () => {
  const { github, repair } = await setUp('files');
  const add = (name, settings = {}) => github.addRepository(`acme/${name}`, NEARLY_COMPLETE, settings);
  const all = [
    add('open'),
    add('released', { latestRelease: 'v1' }),
    add('ruled'),
    add('refuses', { protectedBranches: ['main'] }),
  ];
  rulesetsOf(all[2]).push({ rules: [{ type: 'pull_request' }] });
  const { steps } = await repair(`${CONTACT}, direct: [3]`);
  expect(steps.map(({ status }) => status)).toEqual(['done', 'done', 'done', 'done']);
  expect(all.map((each) => pullsOf(each).length)).toEqual([0, 1, 1, 1]);
  expect(textAt(all[0], 'SECURITY.md', 'main')).toContain('acme/open');

  const unseen = add('unseen');
  const token = github.addToken({ permissions: { contents: 'write', pull_requests: 'write' } });
  await repair(`${CONTACT}, direct: [3]`, { target: 'acme/unseen', token });
  expect(pullsOf(unseen)).toHaveLength(1);
});

describe('onboarding', () => {
  const ONBOARD = 'files: false, onboard: [qa]';
  const PATH = '.github/workflows/qa.yml';

  test('adds callers that can run, and overwrites nothing', async () => {
    const { github, repair } = await setUp('files');
    github.addMemoryRepository('tools/suite', README, { visibility: 'private' });
    const api = github.addRepository('acme/api', README, { visibility: 'private', defaultBranch: 'trunk' });
    github.addMemoryRepository('acme/open', README);
    github.addMemoryRepository('acme/own', { [PATH]: 'on: push\njobs: {}' }, { visibility: 'private' });
    expect(statuses(await repair(`${ONBOARD}, suite: tools/suite@v2`))).toEqual([
      'acme/api done',
      'acme/open left',
      'acme/own left',
    ]);
    expect(textAt(api, PATH)).toMatch(/trunk[^]*uses: tools\/suite\/.github\/workflows\/qa.yml@v2/);
  });

  test('carries the CI over as init does, and says who is not ready', async () => {
    const { github, repair } = await setUp('files');
    github.addMemoryRepository('acme/governance', { [PATH]: QA[PATH] });
    const service = (step) => ({
      'server/package.json': '{"name": "a", "scripts": {"unit": "jest"}}',
      'server/package-lock.json': '{}',
      '.github/workflows/ci.yml': `on: pull_request\njobs:\n  test:\n    runs-on: ubuntu-latest\n    steps:\n      - { run: npm ci && npm run unit, working-directory: server, ${step} }\n`,
    });
    const api = github.addRepository('acme/api', service('env: { MODE: test }'));
    github.addMemoryRepository('acme/web', { ...service(''), '.github/workflows/old.yml': 'jobs: [' });
    const cwd = new TestFolder().write({ '.github/governance.yml': `health: {repair: {${ONBOARD}}}` }).root;
    const preview = ['health', '--owner', 'acme', '--mode', 'remediate', '--only', 'files'];
    const { stdout } = await governanceInProcess(preview, { cwd, env: github.env });
    expect(stdout).toMatch(/Not ready for onboarding\n.*\n +acme\/web .*old.yml does not parse/);
    expect(stdout).toContain('Ready for onboarding: 1 of 2 repositories.');

    const clone = api.git.clone();
    await governanceInProcess(['init'], { cwd: clone.root, env: github.env });
    await repair(ONBOARD, { target: 'acme/api' });
    for (const path of [PATH, '.github/governance.yml']) expect(textAt(api, path)).toBe(clone.read(path));
    expect(textAt(api, '.github/governance.yml')).toContain('MODE');
    await repair('', { target: 'acme/api', only: ['artifacts/line-endings'] });
    expect(pullsOf(api)[0].body).toMatch(/qa.yml[^]*can go[^]*gitattributes/);
    expect(textAt(api, PATH)).toBe(clone.read(PATH));
  });

  test('says where the old jobs go on deciding, also under a workflow that has the usual name', async () => {
    const { github, repair } = await setUp('files');
    github.addMemoryRepository('acme/governance', { [PATH]: QA[PATH] });
    const service = {
      'package.json': '{"name": "a", "scripts": {"test": "jest"}}',
      'package-lock.json': '{}',
      [PATH]: 'on: pull_request\njobs:\n  test:\n    uses: acme/shared/.github/workflows/node-test.yml@v1\n',
    };
    github.addMemoryRepository('acme/api', service);
    github.addMemoryRepository('acme/web', { ...service, '.github/governance.yml': 'qa: {}' });
    const policy = `health: {repair: {${ONBOARD}}}`;
    const report = await audit(github, 'acme', { policy, repair: { apply: false, only: ['files'], diffs: true } });
    const obstacles = (name) => report.repos.find((each) => each.name === name).onboarding.obstacles.join();
    expect(obstacles('acme/api')).toContain('Its old jobs go on deciding.');
    expect(obstacles('acme/web')).toBe('Its policy has a `qa` section, so its CI was not carried into it.');
    expect(report.repair.steps[0].diff).toMatch(/decidedBy: old-ci/);
    const app = github.addRepository('acme/app', service);
    await repair(ONBOARD, { target: 'acme/app' });
    expect(textAt(app, '.github/workflows/governance-qa.yml')).toContain('old-ci:');
    expect(pullsOf(app)[0].body).toMatch(/old jobs decide for now[^]*delete `decidedBy`[^]*waits for them/);
  });

  test('fails without the workflows permission, and names it', async () => {
    const { github, repair } = await setUp('files');
    github.addMemoryRepository('acme/governance', README);
    github.addRepository('acme/api', README);
    const token = github.addToken({ permissions: { contents: 'write', pull_requests: 'write' } });
    const { steps } = await repair(ONBOARD, { target: 'acme/api', token });
    expect(steps).toMatchObject([{ status: 'failed', reason: expect.stringContaining('workflows: write') }]);
  });

  test('refuses an unknown starter before any request', async () => {
    const { github, repair } = await setUp('files');
    await expect(repair('onboard: [qaa]')).rejects.toThrow('no starter workflow "qaa"');
    expect(github.requests).toEqual([]);
  });
});
