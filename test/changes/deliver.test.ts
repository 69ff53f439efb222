import { pathToFileURL } from 'node:url';
import { expect, test } from '@jest/globals';
import { deliveryAnnotations, deliveryOutputs } from '../../src/actions/pull-request-step.js';
import { planDelete, planMove, planWrite } from '../../src/changes/change.js';
import { deliveryMarkdown, deliveryText, exitCodeOfDelivery } from '../../src/changes/delivery-report.js';
import { snapshotAfter } from '../../src/changes/overlay.js';
import { parseArguments } from '../../src/cli/arguments.js';
import { Git } from '../../src/git/git.js';
import { mergePullRequestOptions, PROPOSAL_OPTIONS, pullRequestOptionsFrom } from '../../src/policy/pull-request.js';
import { labelsOf } from '../support/github/areas/labels.js';
import { squashMerge } from '../support/github/areas/pulls.js';
import { governance } from '../support/process.js';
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
    [wanting({ A: '1' }), {}, 'same file as a on macOS'],
    [
      wanting({ b: `version https://git-lfs.github.com/spec/v1\noid sha256:${'0'.repeat(64)}\nsize 1\n` }),
      {},
      'Git LFS',
    ],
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

test('flags override the policy key by key', () => {
  const command = { options: PROPOSAL_OPTIONS, formats: ['text'] };
  const { options } = parseArguments('fix', command, ['--no-draft', '--labels', 'a,b', '--labels=c'], '.');
  const policy = { draft: true, autoMerge: true, labels: ['x'], reviewers: ['dev-2'] };
  expect(mergePullRequestOptions(policy, pullRequestOptionsFrom(options))).toEqual({
    ...{ draft: false, autoMerge: true },
    ...{ labels: ['a', 'b', 'c'], reviewers: ['dev-2'] },
  });
});

test('labels, reviewers and assignees are applied once; unfit names are notes, and are tried again', async () => {
  const { run, github, app, pulls, writes } = await setUp();
  github.addAccount('dev-2');
  labelsOf(app).push({ name: 'Chore', color: 'ffffff' });
  const options = {
    labels: ['chore', 'sync'],
    reviewers: ['dev-1', '@dev-2', 'acme/core'],
    assignees: ['dev-2', 'gone'],
  };
  const { notes, problems } = await run(wanting({ a: '1' }), { options });
  expect(pulls()).toMatchObject([
    { labels: ['Chore', 'sync'], reviewers: ['dev-2'], teams: ['core'], assignees: ['dev-2'] },
  ]);
  expect([problems, notes]).toEqual([
    [],
    [expect.stringMatching(/^dev-1 was not asked/), expect.stringMatching(/^gone was not/)],
  ]);
  Object.assign(pulls()[0], { labels: [], reviewers: [] });
  github.addAccount('gone');
  await run(wanting({ a: '1' }), { options });
  expect(pulls()).toMatchObject([{ labels: [], reviewers: [], assignees: ['dev-2', 'gone'] }]);
  await run(wanting({ a: '1' }), { options: { ...options, reviewers: ['dev-2', 'acme/core'] } });
  expect(writes()).toEqual([]);
});

test('a request that a person marked ready is not made a draft again', async () => {
  const { run, pulls } = await setUp();
  await run(wanting({ a: '1' }), { options: { draft: true } });
  expect(pulls()[0].draft).toBe(true);
  pulls()[0].draft = false;
  await run(wanting({ a: '2' }), { options: { draft: true } });
  expect(pulls()[0].draft).toBe(false);
});

test('without drafts, a conflict opens an ordinary request that does not merge by itself', async () => {
  const { run, pulls } = await setUp({ settings: { hasDrafts: false, allowAutoMerge: true } });
  const { notes } = await run(wanting({ a: '1' }, { draft: true }), { options: { autoMerge: true } });
  expect([pulls()[0].draft, pulls()[0].autoMerge]).toEqual([false, undefined]);
  expect(notes.join()).toContain('no draft pull requests');
});

test('auto-merge names its setting, falls back to an allowed method, pauses for a conflict and obeys a person', async () => {
  const { run, app, pulls } = await setUp({ settings: { mergeMethods: ['rebase'] } });
  const more = { options: { autoMerge: true, mergeMethod: 'merge' } };
  expect(await run(wanting({ a: '1' }), more)).toMatchObject({
    autoMerge: 'refused',
    notes: [expect.stringContaining('Allow auto-merge')],
  });
  app.settings.allowAutoMerge = true;
  expect([(await run(wanting({ a: '1' }), more)).autoMerge, pulls()[0].autoMerge]).toEqual(['enabled', 'rebase']);
  await run(wanting({ a: '2' }, { draft: true }), more);
  expect(pulls()).toMatchObject([{ draft: true, autoMerge: undefined }]);
  await run(wanting({ a: '3' }), more);
  expect(pulls()).toMatchObject([{ draft: false, autoMerge: 'rebase' }]);
  pulls()[0].autoMerge = undefined;
  await run(wanting({ a: '4' }), more);
  expect(pulls()[0].autoMerge).toBeUndefined();
});

test("a long title and body are cut to GitHub's limits, with open blocks closed", async () => {
  const { run, pulls } = await setUp();
  const plan = wanting(
    { a: '1' },
    { title: 'T'.repeat(300), body: `<details>\n\n\`\`\`diff\n${'+é\n'.repeat(40_000)}\`\`\`\n</details>` },
  );
  await run(plan);
  expect(pulls()[0].body).toMatch(/\+é\n```\n\n<\/details>\n\n_The rest does not fit/);
  expect((await run(plan)).outcome).toBe('unchanged');
});

test('an action gets the request as outputs, and a held-back file as an error', async () => {
  const { run } = await setUp({ token: LIKE_GITHUB_TOKEN });
  const delivery = await run(wanting({ a: '1', '.github/workflows/ci.yml': 'on: push' }));
  expect(deliveryOutputs(delivery)).toEqual({
    'pr-outcome': 'created',
    'pr-number': 1,
    'pr-url': 'https://github.com/acme/app/pull/1',
    'pr-branch': 'governance/sync',
    'held-back': '[".github/workflows/ci.yml"]',
  });
  expect(deliveryAnnotations(delivery)).toEqual([{ level: 'error', message: expect.stringContaining('ci.yml') }]);
});

test("the bundled CLI delivers from a shallow clone to its origin, with the policy's options under its flags", async () => {
  const policy = 'pullRequest:\n  labels: [chore]\n  draft: true\n';
  const files = { 'package.json': '{"name":"app"}\n', 'index.js': '', '.github/governance.yml': policy };
  const { app, github, pulls, writes } = await setUp({ files });
  const clone = app.git.clone('--depth=1');
  github.addRepository('acme/template', { a: '' });
  clone.git('remote', 'add', 'upstream', `${github.env.GITHUB_SERVER_URL}/acme/template`);
  const env = { ...github.env, GOVERNANCE_API_PACING: 'off' };
  const fix = () => governance(['fix', '--open-pr', '--no-draft'], { cwd: clone.root, env });

  expect(await fix()).toMatchObject({ code: 0, stdout: expect.stringContaining('Opened pull request 1') });
  expect(pulls()).toMatchObject([{ head: 'governance/fix', base: 'trunk', labels: ['chore'], draft: false }]);
  github.requests.length = 0;
  expect(await fix()).toMatchObject({ code: 0, stdout: expect.stringContaining('Nothing new') });
  expect([writes(), clone.git('status', '--porcelain')]).toEqual([[], '']);
});
