import { describe, expect, test } from '@jest/globals';
import { runAction } from '../support/action.js';
import { pullsOf, squashMerge } from '../support/github/areas/pulls.js';
import { addRelease } from '../support/github/areas/releases.js';
import { startGitHub } from '../support/github/index.js';
import { governance } from '../support/process.js';
import { branchEvent, runWorkflow, starter } from '../support/workflow/index.js';
import { syncedInMemory } from './memory.js';
import { fatesOf, lines, LOCK, manifest, POLICY } from './samples.js';

const BRANCH = 'governance/sync';
const WORKFLOW = '.github/workflows/ci.yml';
const LIKE_GITHUB_TOKEN = { login: 'github-actions[bot]', permissions: { contents: 'write', pull_requests: 'write' } };

/** acme/app, synced with v1.0.0 of acme/template. */
async function setUp({ entry = { ref: 'latest' }, files = {} } = {}) {
  const github = await startGitHub();
  const template = github.addRepository('acme/template');
  const offered = { a: lines(), b: lines({}, 'b'), [WORKFLOW]: 'on: push\n' };
  const commit = template.git.commit(offered);
  template.git.git('tag', 'v1.0.0');
  const first = await syncedInMemory(offered, { entry, files, commit, tags: ['v1.0.0'] });
  const app = github.addRepository('acme/app', first.app.files);
  const env = { ...github.env, GITHUB_REPOSITORY: 'acme/app', GOVERNANCE_API_PACING: 'off' };
  const sync = (cwd, args = [], more = {}) =>
    governance(['sync', ...args, '--format', 'json'], { cwd, env: { ...env, ...more } });
  return {
    ...{ github, app, sync },
    release(tag_name, files, body = undefined) {
      template.git.commit(files);
      template.git.git('tag', tag_name);
      if (body) addRelease(template, { tag_name, body });
    },
    open(args = [], env = {}) {
      github.requests.length = 0;
      return sync(app.git.root, ['--open-pr', ...args], env);
    },
    show: (path) => `${app.git.git('show', `${BRANCH}:${path}`)}\n`,
    async onBranch(work) {
      app.git.git('switch', '--quiet', BRANCH);
      await work(app.git);
      app.git.commit({}, 'By hand');
      app.git.git('switch', '--quiet', 'main');
    },
  };
}

test('one request follows two releases, keeps a fix, rests, and closes once the base has it all', async () => {
  const { github, app, release, open, show, onBranch, sync } = await setUp({ entry: { ref: 'v1.0.0' } });
  const rules = manifest({ files: [...['a', 'b', WORKFLOW].map((src) => ({ src, mode: 'merge' })), 'owned'] });
  release(
    'v1.1.0',
    { a: lines({ 1: 'one' }), owned: 'theirs\n', ...rules },
    '## Features\n\n- Thanks to @dev-1 in #7 <!--',
  );
  const shallow = app.git.clone('--depth=1');
  expect((await sync(shallow.root, ['--open-pr', '--bump', '--labels', 'sync'])).json.delivery.outcome).toBe('created');
  await onBranch((git) => git.write({ a: lines({ 1: 'one', 5: 'my fix' }), owned: 'my fix\n' }));

  release('v2.0.0', { a: lines({ 1: 'one', 9: 'two' }), b: null }, '- Faster\n\n## Breaking\n\n- `b` is gone');
  expect((await open(['--bump'])).json.delivery.outcome).toBe('updated');
  expect([show('a'), show('owned')]).toEqual([lines({ 1: 'one', 5: 'my fix', 9: 'two' }), 'my fix\n']);
  expect(show(POLICY)).toContain('v2.0.0');
  const [{ title, body, labels }, ...others] = pullsOf(app);
  expect([title, labels, others]).toEqual(['Sync with acme/template v2.0.0', ['sync'], []]);
  expect(body).toMatch(/v1\.0\.0 → v2\.0\.0[^]*Breaking changes[^]*`b` is gone[^]*Faster[^]*Thanks[^]*`b` \| deleted/);
  expect(body).not.toMatch(/@dev-1|#7|<!--\n/);

  expect((await open(['--bump'])).json.delivery.outcome).toBe('unchanged');
  expect(github.requests.filter(({ method }) => method !== 'GET')).toEqual([]);
  app.git.git('checkout', BRANCH, '--', '.');
  app.git.commit({ b: null });
  expect(fatesOf((await sync(app.git.root, ['--check'])).json)).toEqual({ owned: 'replaced' });
  await onBranch((git) => git.write({ owned: 'theirs\n' }));
  app.git.commit({ owned: 'theirs\n' });
  expect((await open(['--bump'])).json.delivery.outcome).toBe('closed');
});

test('a conflict makes a draft, comes back after a merge, and ends when it is settled on the branch', async () => {
  const { app, release, open, show, onBranch, sync } = await setUp();
  app.git.commit({ a: lines({ 5: 'mine' }) });
  const changelog = '## [1.1.0]\n- feat!: Line five\n## [1.0.0]\n- Old news\n';
  release('v1.1.0', { a: lines({ 5: 'theirs' }), b: 'new\n', 'CHANGELOG.md': changelog });
  expect((await open()).code).toBe(1);
  expect([show('a'), show('b')]).toEqual([lines({ 5: 'mine' }), 'new\n']);
  expect(pullsOf(app)[0].draft).toBe(true);
  expect(pullsOf(app)[0].body).toMatch(
    /Line five[^]*git switch governance\/sync[^]*`exclude`[^]*mine\n=======\ntheirs/,
  );
  expect(pullsOf(app)[0].body).not.toContain('Old news');

  squashMerge(app, 1);
  expect((await open()).json).toMatchObject({
    conflicts: ['a'],
    delivery: { pullRequest: { number: 2, draft: true } },
  });
  await onBranch((git) => sync(git.root, ['--take', 'template']));
  expect(await open()).toMatchObject({ code: 0 });
  expect(pullsOf(app)[1]).toMatchObject({ draft: false, body: expect.stringContaining('settled on this branch') });
  expect(show(LOCK)).not.toContain('pending');
});

test('workflow files that the token may not write stay pending until one may', async () => {
  const { github, app, release, open, show } = await setUp();
  release('v1.1.0', { a: 'new\n', [WORKFLOW]: 'on: pull_request\n' });
  const weak = { GITHUB_TOKEN: github.addToken(LIKE_GITHUB_TOKEN) };
  const { code, json } = await open([], weak);
  expect([code, json.delivery.heldBack]).toEqual([1, [WORKFLOW]]);
  expect([show('a'), show(WORKFLOW)]).toEqual(['new\n', 'on: push\n']);
  expect(pullsOf(app)[0].body).toMatch(/ci\.yml` \| held-back \| .*`workflows` permission/);

  squashMerge(app, 1);
  expect([(await open([], weak)).code, pullsOf(app).length]).toEqual([1, 1]);
  expect((await open()).code).toBe(0);
  expect(show(WORKFLOW)).toBe('on: pull_request\n');
});

test('a dry run writes nothing, a refusal names its setting, and a creation that times out makes no duplicate', async () => {
  const rhiza = { [POLICY]: null, '.rhiza/template.yml': 'repository: acme/template\ninclude: [a]\n' };
  const { github, app, release, open, show } = await setUp({ files: rhiza });
  release('v1.1.0', { a: 'new\n' });
  expect((await open(['--dry-run'])).json.diff).toContain('+new');
  expect(github.requests.filter(({ method }) => method !== 'GET')).toEqual([]);

  app.settings.actionsMayOpenPullRequests = false;
  const { code, json } = await open([], { GITHUB_TOKEN: github.addToken(LIKE_GITHUB_TOKEN) });
  expect(code).toBe(1);
  expect(JSON.stringify(json.delivery.problems)).toMatch(/Allow GitHub Actions to create.*\/compare\/main\.\.\./);

  // With the clock's time in Rhiza's lock, every run would push.
  const [tip, released] = [app.resolve(BRANCH), github.repositories[0].git.git('log', '-1', '--format=%cI')];
  expect(new Date(/synced_at: '(.*)'/.exec(show('.rhiza/template.lock'))[1])).toEqual(new Date(released));
  github.faults.add({ on: 'POST /repos/{owner}/{repo}/pulls', status: 504, applied: true, times: 1 });
  expect([(await open()).code, pullsOf(app).length, app.resolve(BRANCH)]).toEqual([0, 1, tip]);
});

test('the action checks for drift, and syncs a work tree', async () => {
  const { github, app, release } = await setUp();
  release('v1.1.0', { a: 'new\n' });
  const run = (mode) => runAction('template-sync', { inputs: { mode }, cwd: app.git.root, env: github.env });
  expect(await run('check')).toMatchObject({
    code: 1,
    outputs: { result: 'failed', changed: 'true' },
    annotations: [{ title: 'Template drift' }],
  });
  expect(await run('work-tree')).toMatchObject({ code: 0, summary: expect.stringContaining('`a` | updated') });
  expect(app.git.read('a')).toBe('new\n');
});

describe('the scheduled starter', () => {
  const run = ({ github, app }, more = {}) =>
    runWorkflow(starter('template-sync'), {
      repository: app.git,
      event: branchEvent(app.git, 'schedule'),
      env: { ...github.env, GITHUB_TOKEN: '' },
      token: () => github.addToken(LIKE_GITHUB_TOKEN),
      ...more,
    });

  test('goes green with GITHUB_TOKEN alone, and red on a conflict', async () => {
    const scene = await setUp();
    scene.release('v1.1.0', { a: lines({ 1: 'theirs' }) });
    const green = (await run(scene)).job('sync / sync');
    expect(green).toMatchObject({ result: 'success', outputs: { 'pr-number': '1', changed: 'true' } });

    scene.app.git.commit({ a: lines({ 1: 'mine' }) });
    const red = (await run(scene)).job('sync / sync');
    expect(red).toMatchObject({ result: 'failure', annotations: [{ title: 'Template conflict', file: 'a' }] });
    expect(red.summary).toContain('governance sync --take');
  });

  test('goes red on a workflow file, and green as an App', async () => {
    const scene = await setUp();
    scene.release('v1.1.0', { [WORKFLOW]: 'on: pull_request\n' });
    expect(await run(scene)).toMatchObject({
      result: 'failure',
      annotations: [{ message: expect.stringContaining('workflows: write') }],
    });
    const asApp = await run(scene, {
      vars: { GOVERNANCE_APP_CLIENT_ID: 'client' },
      secrets: { GOVERNANCE_APP_PRIVATE_KEY: 'key' },
      standIns: { 'actions/create-github-app-token': () => ({ outputs: { token: scene.github.token } }) },
    });
    expect([asApp.result, scene.show(WORKFLOW)]).toEqual(['success', 'on: pull_request\n']);
  });
});
