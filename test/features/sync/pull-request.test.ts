import { describe, expect, test } from '@jest/globals';
import { syncPullRequest } from '../../../src/features/sync/pull-request.js';
import { syncResultOf } from '../../../src/features/sync/report/result.js';
import { syncWorkTree } from '../../../src/features/sync/work-tree.js';
import { openCheckout } from '../../../src/snapshot/checkout.js';
import { runAction } from '../../support/action.js';
import { pullsOf, squashMerge } from '../../support/github/areas/pulls.js';
import { addRelease } from '../../support/github/areas/releases.js';
import { startGitHub } from '../../support/github/index.js';
import { governance } from '../../support/process.js';
import { snapshotOf } from '../../support/rules.js';
import { branchEvent, runWorkflow, starter } from '../../support/workflow/index.js';
import { sessionOf, syncedInMemory } from './memory.js';
import { fatesOf, lines, LOCK, manifest, POLICY } from './samples.js';

const BRANCH = 'governance/sync';
const WORKFLOW = '.github/workflows/ci.yml';
const LIKE_GITHUB_TOKEN = { login: 'github-actions[bot]', permissions: { contents: 'write', pull_requests: 'write' } };

/** acme/app, synced with v1.0.0 of acme/template. That is a real repository only for the bundle; `open` runs in this process. */
async function setUp({ entry = { ref: 'latest' }, files = {}, forBundle = false } = {}) {
  const github = await startGitHub();
  const offered = { a: lines(), b: lines({}, 'b'), [WORKFLOW]: 'on: push\n' };
  const published = forBundle ? github.addRepository('acme/template') : github.addMemoryRepository('acme/template');
  const publish = (tag, changed) => {
    if (!forBundle) return undefined;
    const commit = published.git.commit(changed);
    published.git.write({ [`.git/refs/tags/${tag}`]: `${commit}\n` });
    return commit;
  };
  const first = await syncedInMemory(offered, { entry, files, commit: publish('v1.0.0', offered), tags: ['v1.0.0'] });
  const app = github.addRepository('acme/app', first.app.files);
  const env = { ...github.env, GITHUB_REPOSITORY: 'acme/app', GOVERNANCE_API_PACING: 'off' };
  const session = sessionOf(first.templates);
  return {
    ...{ github, app, env },
    release(tag_name, changed, body = undefined) {
      first.template.commit(changed, publish(tag_name, changed));
      first.template.tag(tag_name);
      if (body) addRelease(published, { tag_name, body });
    },
    async open(options = {}) {
      github.requests.length = 0;
      const checkout = { facts: {}, snapshot: snapshotOf({}) };
      const { plan, delivery } = await syncPullRequest(checkout, session, { env, progress() {} }, options);
      return { ...syncResultOf(plan), ...delivery };
    },
    syncHere: async (options) =>
      syncResultOf(await syncWorkTree(await openCheckout(app.git.root, process.env), session, options)),
    show: (path) => `${app.lookUp(`${BRANCH}:${path}`).bytes}`,
    async onBranch(work) {
      app.git.git('switch', '--quiet', BRANCH);
      await work(app.git);
      app.git.git('commit', '--quiet', '--all', '--message', 'By hand');
      app.git.git('switch', '--quiet', 'main');
    },
  };
}

test('one request follows two releases, keeps a fix, rests, and closes once the base has it all', async () => {
  const { github, app, env, release, open, show, onBranch, syncHere } = await setUp({
    entry: { ref: 'v1.0.0' },
    forBundle: true,
  });
  const rules = manifest({ files: [...['a', 'b', WORKFLOW].map((src) => ({ src, mode: 'merge' })), 'owned'] });
  release(
    'v1.1.0',
    { a: lines({ 1: 'one' }), owned: 'theirs\n', ...rules },
    '## Features\n\n- Thanks to @dev-1 in #7 <!--',
  );
  const shallow = app.git.clone('--depth=1');
  const run = (...args) => governance(['sync', '--open-pr', '--bump', ...args], { cwd: shallow.root, env });
  expect(await run('--labels', 'sync')).toMatchObject({ code: 0, stdout: expect.stringContaining('Opened pull') });
  await onBranch((git) => git.write({ a: lines({ 1: 'one', 5: 'my fix' }), owned: 'my fix\n' }));

  release('v2.0.0', { a: lines({ 1: 'one', 9: 'two' }), b: null }, '- Faster\n\n## Breaking\n\n- `b` is gone');
  expect((await run('--format', 'json')).json.delivery.outcome).toBe('updated');
  expect([show('a'), show('owned')]).toEqual([lines({ 1: 'one', 5: 'my fix', 9: 'two' }), 'my fix\n']);
  expect(show(POLICY)).toContain('v2.0.0');
  const [{ title, body, labels }, ...others] = pullsOf(app);
  expect([title, labels, others]).toEqual(['Sync with acme/template v2.0.0', ['sync'], []]);
  expect(body).toMatch(/v1\.0\.0 → v2\.0\.0[^]*Breaking changes[^]*`b` is gone[^]*Faster[^]*Thanks[^]*`b` \| deleted/);
  expect(body).not.toMatch(/@dev-1|#7|<!--\n/);

  expect((await open({ bump: true })).outcome).toBe('unchanged');
  expect(github.requests.filter(({ method }) => method !== 'GET')).toEqual([]);
  app.git.git('checkout', BRANCH, '--', '.');
  app.git.commit({ b: null });
  expect(fatesOf(await syncHere({ dryRun: true }))).toEqual({ owned: 'replaced' });
  await onBranch((git) => git.write({ owned: 'theirs\n' }));
  app.git.commit({ owned: 'theirs\n' });
  expect((await open({ bump: true })).outcome).toBe('closed');
});

test('a conflict makes a draft, comes back after a merge, and ends when it is settled on the branch', async () => {
  const { app, release, open, show, onBranch, syncHere } = await setUp();
  app.git.commit({ a: lines({ 5: 'mine' }) });
  const changelog = '## [1.1.0]\n- feat!: Line five\n## [1.0.0]\n- Old news\n';
  release('v1.1.0', { a: lines({ 5: 'theirs' }), b: 'new\n', 'CHANGELOG.md': changelog });
  expect((await open()).conflicts).toEqual(['a']);
  expect([show('a'), show('b')]).toEqual([lines({ 5: 'mine' }), 'new\n']);
  expect(pullsOf(app)[0].draft).toBe(true);
  expect(pullsOf(app)[0].body).toMatch(
    /Line five[^]*git switch governance\/sync[^]*`exclude`[^]*mine\n=======\ntheirs/,
  );
  expect(pullsOf(app)[0].body).not.toContain('Old news');

  squashMerge(app, 1);
  expect(await open()).toMatchObject({
    conflicts: ['a'],
    pullRequest: { number: 2, draft: true },
  });
  await onBranch(() => syncHere({ take: { side: 'template', paths: [] } }));
  expect(await open()).toMatchObject({ conflicts: [], problems: [] });
  expect(pullsOf(app)[1]).toMatchObject({ draft: false, body: expect.stringContaining('settled on this branch') });
  expect(show(LOCK)).not.toContain('pending');
});

test('workflow files that the token may not write stay pending until one may', async () => {
  const { github, app, release, open, show } = await setUp();
  release('v1.1.0', { a: 'new\n', [WORKFLOW]: 'on: pull_request\n' });
  const weak = { token: github.addToken(LIKE_GITHUB_TOKEN) };
  expect(await open(weak)).toMatchObject({ problems: [{}], heldBack: [WORKFLOW] });
  expect([show('a'), show(WORKFLOW)]).toEqual(['new\n', 'on: push\n']);
  expect(pullsOf(app)[0].body).toMatch(/ci\.yml` \| held-back \| .*`workflows` permission/);

  squashMerge(app, 1);
  expect([(await open(weak)).outcome, pullsOf(app).length]).toEqual(['blocked', 1]);
  expect((await open()).problems).toEqual([]);
  expect(show(WORKFLOW)).toBe('on: pull_request\n');
});

test('a dry run writes nothing, a refusal names its setting, and a creation that times out makes no duplicate', async () => {
  const rhiza = { [POLICY]: null, '.rhiza/template.yml': 'repository: acme/template\ninclude: [a]\n' };
  const { github, app, env, release, show } = await setUp({ files: rhiza, forBundle: true });
  const open = (args = [], more = {}) =>
    governance(['sync', '--open-pr', '--format', 'json', ...args], { cwd: app.git.root, env: { ...env, ...more } });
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
  const { github, app, release } = await setUp({ forBundle: true });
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
      env: { ...github.env, GITHUB_TOKEN: '', GOVERNANCE_API_PACING: 'off' },
      token: () => github.addToken(LIKE_GITHUB_TOKEN),
      ...more,
    });

  test('goes green with GITHUB_TOKEN alone, red on a conflict or a workflow file, and delivers that as an App', async () => {
    const scene = await setUp({ forBundle: true });
    scene.release('v1.1.0', { a: lines({ 1: 'theirs' }) });
    const green = (await run(scene)).job('sync / sync');
    expect(green).toMatchObject({ result: 'success', outputs: { 'pr-number': '1', changed: 'true' } });

    scene.app.git.commit({ a: lines({ 1: 'mine' }) });
    scene.release('v1.2.0', { [WORKFLOW]: 'on: pull_request\n' });
    const red = (await run(scene)).job('sync / sync');
    expect(red).toMatchObject({
      result: 'failure',
      annotations: [
        { message: expect.stringContaining('workflows: write') },
        { title: 'Template conflict', file: 'a' },
      ],
    });
    expect(red.summary).toContain('governance sync --take');

    scene.app.git.commit({ a: lines() });
    const asApp = await run(scene, {
      vars: { GOVERNANCE_APP_CLIENT_ID: 'client' },
      secrets: { GOVERNANCE_APP_PRIVATE_KEY: 'key' },
      standIns: { 'actions/create-github-app-token': () => ({ outputs: { token: scene.github.token } }) },
    });
    expect([asApp.result, scene.show(WORKFLOW)]).toEqual(['success', 'on: pull_request\n']);
  });
});
