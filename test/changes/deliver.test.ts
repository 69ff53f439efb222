import { expect, test } from '@jest/globals';
import { pathToFileURL } from 'node:url';
import { planDelete, planMove, planWrite } from '../../src/changes/change.js';
import { deliveryMarkdown, deliveryText, exitCodeOfDelivery } from '../../src/changes/delivery-report.js';
import { snapshotAfter } from '../../src/changes/overlay.js';
import { Git } from '../../src/git/git.js';
import { squashMerge } from '../support/github/areas/pulls.js';
import { scratchFolder } from '../support/repository.js';
import { BRANCH, LIKE_GITHUB_TOKEN, setUp, wanting } from './setup.js';

const WORKFLOW = '.github/workflows/ci.yml';
const proposing = (...commits) => ({ title: 'Update', body: 'Why.', commits });

test('two releases make one request; a run with nothing new writes nothing, even when the base has moved', async () => {
  const { run, pulls, show, subjects, writes, app } = await setUp();
  expect(await run(wanting({ a: '1' }))).toMatchObject({
    outcome: 'created',
    base: 'trunk',
    pullRequest: { number: 1 },
  });
  expect(writes()).toHaveLength(4);
  const second = wanting({ a: '2' }, { title: 'Update to 2' });
  expect((await run(second)).outcome).toBe('updated');
  expect(pulls()).toMatchObject([{ state: 'open', title: 'Update to 2', base: 'trunk' }]);
  expect([show('a'), subjects()]).toEqual(['2', ['Update files']]);
  app.git.commit({ other: 'x' });
  pulls()[0].body = `A remark.\r\n${pulls()[0].body}`;
  expect([(await run(second)).outcome, writes()]).toEqual(['unchanged', []]);
});

test('the request is closed when the base has the change, and a new one opens if that is reverted', async () => {
  const { run, pulls, app } = await setUp();
  const plan = wanting({ a: '1' });
  await run(plan);
  app.git.commit({ a: '1' });
  expect((await run(plan)).outcome).toBe('closed');
  expect([pulls()[0].state, app.resolve(BRANCH)]).toEqual(['closed', undefined]);
  expect((await run(plan)).outcome).toBe('nothing-to-do');
  app.git.commit({ a: null });
  expect((await run(plan)).outcome).toBe('created');
});

test('a request that a person closed stays closed until the content differs', async () => {
  const { run, pulls, app, writes } = await setUp();
  await run(wanting({ a: '1' }));
  pulls()[0].state = 'closed';
  app.git.git('branch', '-D', BRANCH);
  app.git.commit({ other: 'x' });
  expect([(await run(wanting({ a: '1' }))).outcome, writes()]).toEqual(['declined', []]);
  expect(await run(wanting({ a: '2' }))).toMatchObject({ outcome: 'created', pullRequest: { number: 2 } });
});

test('workflow files are held back and stay pending, and the planner learns of it', async () => {
  const { run, pulls, show, app, github, connect } = await setUp({
    token: LIKE_GITHUB_TOKEN,
    settings: { allowAutoMerge: true },
  });
  const plan = (context) =>
    wanting({ a: '1', [WORKFLOW]: 'on: push', lock: context.heldBack.has(WORKFLOW) ? 'a' : 'a ci' })(context);
  const delivery = await run(plan, { options: { autoMerge: true } });
  expect(delivery).toMatchObject({ outcome: 'created', heldBack: [WORKFLOW], commit: { signed: true } });
  expect(exitCodeOfDelivery(delivery)).toBe(1);
  expect(deliveryText(delivery)).toMatch(/ci\.yml.*`workflows: write`/);
  expect([show('lock'), pulls()[0].autoMerge]).toEqual(['a', undefined]);
  expect(pulls()[0].body).toContain(WORKFLOW);
  expect(await run(plan)).toMatchObject({ outcome: 'unchanged', heldBack: [WORKFLOW] });
  squashMerge(app, 1);
  expect(await run(plan)).toMatchObject({ outcome: 'blocked', heldBack: [WORKFLOW] });
  expect(await run(plan, { client: connect(github.token) })).toMatchObject({ outcome: 'created', problems: [] });
  expect(show(WORKFLOW)).toBe('on: push');
});

test('a workflow refused only when the branch is moved is held back too, with the other half of its rename', async () => {
  const { run, github, show } = await setUp({ files: { 'ci.yml': 'on: push' } });
  const message = `refusing to allow a GitHub App to create or update workflow \`${WORKFLOW}\` without \`workflows\` permission`;
  github.faults.add({ on: 'POST /repos/{owner}/{repo}/git/refs', status: 422, body: { message } });
  const delivery = await run(async ({ snapshot }) =>
    proposing({
      message: 'Move',
      changes: [...(await planMove(snapshot, 'ci.yml', WORKFLOW)), ...(await planWrite(snapshot, 'a', '1'))],
    }),
  );
  expect([delivery.heldBack, show('ci.yml'), show('a')]).toEqual([[WORKFLOW, 'ci.yml'], 'on: push', '1']);
});

test('when Actions may not open pull requests, the setting and a compare link are given', async () => {
  const { run, app, writes } = await setUp({
    token: LIKE_GITHUB_TOKEN,
    settings: { actionsMayOpenPullRequests: false },
  });
  const delivery = await run(wanting({ a: '1' }));
  expect([delivery.outcome, exitCodeOfDelivery(delivery)]).toEqual(['blocked', 1]);
  expect(deliveryText(delivery)).toContain('Allow GitHub Actions to create and approve pull requests');
  expect(deliveryMarkdown(delivery)).toContain(
    '(https://github.com/acme/app/compare/trunk...governance/sync?expand=1)',
  );
  app.settings.actionsMayOpenPullRequests = true;
  expect([(await run(wanting({ a: '1' }))).outcome, writes()]).toEqual([
    'created',
    ['POST /repos/{owner}/{repo}/pulls'],
  ]);
});

test('a token that may only read fails with exit code 1 and the permission', async () => {
  const { run } = await setUp({ token: { permissions: { contents: 'read' } } });
  await expect(run(wanting({ a: '1', [WORKFLOW]: 'x' }))).rejects.toMatchObject({
    exitCode: 1,
    message: expect.stringContaining('contents: write'),
  });
});

test.each([
  ['archived', { settings: { archived: true } }],
  ['empty', { files: null }],
])('an %s repository is never written to', async (word, options) => {
  const { run, writes } = await setUp(options);
  expect(await run(wanting({ a: '1' }))).toMatchObject({ outcome: 'skipped', notes: [`The repository is ${word}.`] });
  expect(writes()).toEqual([]);
});

test('bad branches, unsafe destinations, stale plans and dry runs write nothing', async () => {
  const { run, writes } = await setUp({ files: { a: '0', link: { symlink: 'docs' } } });
  const stale = { op: 'write', path: 'a', kind: 'file', bytes: Buffer.from('2'), before: undefined };
  for (const [plan, options, message] of [
    [wanting({ b: '1' }), { branch: 'trunk' }, 'cannot come from trunk'],
    [wanting({ b: '1' }), { branch: 'a..b' }, 'not a branch name'],
    [wanting({ b: '1' }), { base: 'main' }, 'has no branch main'],
    [wanting({ b: '1', '.git/hooks/x': '' }), {}, 'Refusing'],
    [wanting({ b: '1', 'link/x': '' }), {}, 'link is a symlink'],
    [() => proposing({ message: 'Old', changes: [stale] }), {}, 'not the file that this change was planned for'],
  ]) {
    await expect(run(plan, { options })).rejects.toThrow(message);
    expect(writes()).toEqual([]);
  }
  expect(await run(wanting({ b: '1' }), { dryRun: true })).toMatchObject({
    outcome: 'created',
    files: [{ path: 'b' }],
  });
  expect(writes()).toEqual([]);
});

test('several commits keep their messages, modes, links and exact bytes', async () => {
  const { run, app, subjects } = await setUp({ files: { 'run.sh': 'go', 'dir/x': 'x', old: 'moved' } });
  const odd = {
    logo: Buffer.from([0, 255, 1]),
    latin: Buffer.from([0xe9, 13, 10]),
    bom: Buffer.from('\uFEFFé\r\n'),
    none: Buffer.alloc(0),
  };
  await run(async ({ snapshot }) => {
    const first = [
      planWrite(snapshot, 'run.sh', 'go', 'executable'),
      planWrite(snapshot, 'link', 'run.sh', 'symlink'),
      planDelete(snapshot, 'dir/x'),
      planWrite(snapshot, 'dir', 'a file now'),
      ...Object.entries(odd).map(([path, bytes]) => planWrite(snapshot, path, bytes)),
    ];
    const changes = (await Promise.all(first)).flat();
    const second = await planMove(snapshotAfter(snapshot, changes), 'old', 'new/place');
    return proposing(
      { message: 'First', changes },
      { message: 'Nothing', changes: [] },
      { message: 'Second', changes: second },
    );
  });
  expect(subjects()).toEqual(['Second', 'First']);
  const expected = { ...odd, 'run.sh': { executable: 'go' }, link: { symlink: 'run.sh' }, dir: 'a file now' };
  app.git.commit({ ...expected, old: null, 'new/place': 'moved' });
  expect(app.git.git('diff', '--raw', 'trunk', BRANCH)).toBe('');
});

test('100 files from a shallow checkout cost four writes and no download, and leave the checkout alone', async () => {
  const files = (text) => Object.fromEntries(Array.from({ length: 100 }, (_, n) => [`d/${n}.txt`, `${text} ${n}`]));
  const { run, app, github, writes, show } = await setUp({ files: files('old') });
  const clone = app.git.clone('--depth=1').write({ 'd/1.txt': 'unsaved' });
  const state = () => [
    clone.git('status', '--porcelain', '--branch'),
    clone.git('for-each-ref'),
    clone.git('count-objects'),
  ];
  const before = state();
  await run(wanting(files('new')), { git: new Git(clone.root, process.env) });
  expect([writes().length, github.requests.length, show('d/1.txt')]).toEqual([4, 9, 'new 1']);
  expect(state()).toEqual(before);
});

test('a direct commit goes to the base, and becomes a pull request where the branch is protected', async () => {
  const { run, app, pulls, show } = await setUp();
  expect(await run(wanting({ a: '1' }), { direct: true })).toMatchObject({ outcome: 'committed', branch: 'trunk' });
  expect([show('a', 'trunk'), app.git.git('log', '-1', '--format=%B'), pulls()]).toEqual(['1', 'Update files', []]);
  app.settings.protectedBranches = ['trunk'];
  expect((await run(wanting({ a: '2' }), { direct: true })).outcome).toBe('created');
  expect([show('a', 'trunk'), show('a')]).toEqual(['1', '2']);
});

test.each([
  ['in one push that leaves no ref behind', {}, 4],
  ['one by one if git cannot reach the repository', { GITHUB_SERVER_URL: pathToFileURL(scratchFolder()).href }, 24],
])('many binary files are uploaded %s', async (_, env, expectedWrites) => {
  const { run, app, github, writes, show } = await setUp();
  const files = Object.fromEntries(Array.from({ length: 20 }, (_, n) => [`icons/${n}`, `\0${n}`]));
  await run(wanting(files), { access: { env: { ...process.env, ...github.env, ...env }, token: github.token } });
  expect([writes().length, show('icons/19')]).toEqual([expectedWrites, '\u000019']);
  expect([...app.store.refs().keys()]).toEqual([`refs/heads/${BRANCH}`, 'refs/heads/trunk']);
});

test('a tree that GitHub truncates is read folder by folder', async () => {
  const { run, github, show } = await setUp({ files: { top: '0', 'deep/er/a': '1' } });
  const body = { sha: '', tree: [], truncated: true };
  github.faults.add({ on: /git\/trees\/\w+\?recursive/, status: 200, body });
  const { files } = await run(wanting({ top: '0', 'deep/er/a': '2' }));
  expect([files, show('deep/er/a')]).toEqual([[{ path: 'deep/er/a', status: 'modified' }], '2']);
});
