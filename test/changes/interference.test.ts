import { expect, test } from '@jest/globals';
import { GovernanceError } from '../../src/base/errors.js';
import { labelsOf } from '../support/github/areas/labels.js';
import { squashMerge } from '../support/github/areas/pulls.js';
import { BRANCH, setUp, wanting } from './setup.js';

const TEXT = 'one\ntwo\nthree\nfour\nfive\n';

test.each([
  ['commit', []],
  ['amendment of our commit', ['--amend', '--no-edit']],
])("a person's %s survives the next release", async (_, how) => {
  const { run, push, show, isOnBranch, writes, pulls } = await setUp();
  await run(wanting({ a: '1' }));
  const theirs = push({ fix: 'mine' }, ...how);
  await run(wanting({ a: '1' }, { body: 'Nothing to add.' }));
  expect(writes().filter((route) => route.includes('/git/'))).toEqual([]);
  expect(pulls()[0].body).toContain('Why.');
  await run(wanting({ a: '2' }));
  expect([show('fix'), show('a'), isOnBranch(theirs)]).toEqual(['mine', '2', true]);
  expect([(await run(wanting({ a: '2' }))).outcome, writes()]).toEqual(['unchanged', []]);
});

test('the planner sees the branch with the moved base merged in, exactly as git merges it', async () => {
  const { run, push, app, isOnBranch } = await setUp({ files: { text: TEXT, gone: 'x' } });
  await run(wanting({ a: '1' }));
  const theirs = push({ text: TEXT.replace('one', 'ONE') });
  const base = app.git.commit({ text: TEXT.replace('five', 'FIVE'), gone: null, config: 'v2' });
  let seen;
  await run(async (context) => {
    seen = await Promise.all(['text', 'config', 'gone'].map((path) => context.snapshot.text(path)));
    return wanting({ a: '2' })(context);
  });
  expect(seen).toEqual(['ONE\ntwo\nthree\nfour\nFIVE\n', 'v2', undefined]);
  expect([isOnBranch(theirs), isOnBranch(base)]).toEqual([true, true]);
  expect(app.git.git('rev-parse', `${BRANCH}^^{tree}`)).toBe(app.git.git('merge-tree', '--write-tree', theirs, base));
});

test("a base that conflicts with a person's commit is named and left unmerged", async () => {
  const { run, push, app, show, pulls } = await setUp({ files: { text: TEXT } });
  await run(wanting({ a: '1' }));
  push({ text: 'mine' });
  app.git.commit({ text: 'theirs' });
  expect((await run(wanting({ a: '2' }))).notes).toEqual([expect.stringContaining('conflicts with trunk in text')]);
  expect([show('text'), show('a')]).toEqual(['mine', '2']);
  expect(pulls()[0].body).toContain('conflicts with `trunk`');
});

test.each([
  ['rewriting our own commit', 'POST /graphql', false],
  ['adding to a shared branch', 'PATCH /repos/{owner}/{repo}/git/refs/{ref}', true],
])('a push just before %s is kept', async (_, route, isShared) => {
  const { run, push, github, show, isOnBranch } = await setUp();
  await run(wanting({ a: '1' }));
  if (isShared) push({ early: 'x' });
  let theirs;
  github.faults.add({ on: (request) => request.route === route && !(theirs ??= push({ late: 'mine' })) });
  await run(wanting({ a: '2' }));
  expect([show('late'), show('a'), isOnBranch(theirs)]).toEqual(['mine', '2', true]);
});

test("the request stays open for a person's commit when the base has the rest", async () => {
  const { run, push, app, pulls } = await setUp();
  await run(wanting({ a: '1' }));
  push({ fix: 'mine' });
  app.git.commit({ a: '1' });
  await run(wanting({ a: '1' }));
  expect(pulls()).toMatchObject([{ state: 'open' }]);
});

test('a push while the request is being closed gets a request of its own', async () => {
  const { run, push, app, pulls, github, show } = await setUp();
  await run(wanting({ a: '1' }));
  app.git.commit({ a: '1' });
  let theirs;
  github.faults.add({ on: ({ method }) => method === 'PATCH' && !(theirs ??= push({ late: 'mine' })) });
  await run(wanting({ a: '1' }));
  expect([pulls().map(({ state }) => state), show('late')]).toEqual([['closed', 'open'], 'mine']);
});

test('after a squash merge the branch starts afresh, but keeps what was pushed too late for it', async () => {
  const { run, push, app, subjects, show } = await setUp();
  await run(wanting({ a: '1' }));
  push({ fix: 'mine' });
  squashMerge(app, 1);
  expect((await run(wanting({ a: '1' }))).outcome).toBe('nothing-to-do');
  await run(wanting({ a: '2' }));
  expect(subjects()).toEqual(['Update files']);
  squashMerge(app, 2);
  push({ late: 'mine' });
  app.git.commit({ a: 'edited since' });
  expect(await run(wanting({ b: '1' }))).toMatchObject({ outcome: 'created', notes: [] });
  expect([show('late'), show('a')]).toEqual(['mine', 'edited since']);
});

test('where force pushes are blocked, the branch is updated without one', async () => {
  const { run, app, show, isOnBranch, writes } = await setUp({ settings: { blocksForcePushes: true } });
  const first = await run(wanting({ a: '1', dropped: 'x' }));
  await run(wanting({ a: '2' }));
  expect([show('a'), app.lookUp(`${BRANCH}:dropped`), isOnBranch(first.commit.sha)]).toEqual(['2', undefined, true]);
  expect([(await run(wanting({ a: '2' }))).outcome, writes()]).toEqual(['unchanged', []]);
});

test('a conflict opens a draft even without changes, which is ready once a person resolves it on the branch', async () => {
  const { run, push, pulls } = await setUp();
  const plan = ({ snapshot }) => {
    const draft = !snapshot.has('resolved');
    return { title: 'Update', body: draft ? 'A conflict.' : 'Settled.', commits: [], draft };
  };
  expect(await run(plan)).toMatchObject({ outcome: 'created', pullRequest: { draft: true } });
  expect((await run(plan)).outcome).toBe('unchanged');
  push({ resolved: 'yes' });
  expect(await run(plan)).toMatchObject({ outcome: 'updated', pullRequest: { draft: false } });
  expect(pulls()).toMatchObject([{ draft: false, body: expect.stringContaining('Settled.') }]);
});

test('a file of ours that a person deleted on the branch is not created again', async () => {
  const { run, push, app, show } = await setUp();
  await run(wanting({ a: '1', unwanted: '1' }));
  push({ unwanted: null });
  const { notes } = await run(wanting({ a: '2', unwanted: '1', b: '1' }));
  expect([show('a'), show('b'), app.lookUp(`${BRANCH}:unwanted`)]).toEqual(['2', '1', undefined]);
  expect(notes).toEqual([expect.stringMatching(/someone undid it.*unwanted/)]);
});

test('what people write around our description outlasts an update and the closing', async () => {
  const { run, pulls, app } = await setUp();
  await run(wanting({ a: '1' }));
  pulls()[0].body = `${'Above. '.repeat(1000)}\n${pulls()[0].body}\nBelow.`.replaceAll('\n', '\r\n');
  await run(wanting({ a: '2' }, { body: 'Newer.\n'.repeat(9000) }));
  expect(pulls()[0].body).not.toContain('Why.');
  expect(pulls()[0].body.length).toBeLessThan(65_536);
  app.git.commit({ a: '2' });
  await run(wanting({ a: '2' }));
  expect(pulls()[0].body).toMatch(/^Above\.[^]*Closed automatically[^]*Newer\.[^]*\nBelow\.$/);
});

test('a branch of our name with a history of its own is left alone', async () => {
  const { run, app, writes } = await setUp();
  app.git.git('branch', BRANCH, app.git.git('commit-tree', '-m', 'Unrelated', 'trunk^{tree}'));
  await expect(run(wanting({ a: '1' }))).rejects.toThrow('shares no history');
  expect(writes()).toEqual([]);
});

const options = { labels: ['sync'], reviewers: ['dev-2'], assignees: ['dev-2'], autoMerge: true };
const release = (text) => wanting({ a: text, logo: Buffer.from(`\0${text}`) }, { title: `Release ${text}` });
const open = {
  state: 'open',
  title: 'Release 2',
  labels: ['sync'],
  reviewers: ['dev-2'],
  assignees: ['dev-2'],
  autoMerge: 'squash',
};

const SCENARIOS = {
  opening: { expected: [open], arrange() {} },
  rewriting: { expected: [open], arrange: ({ run }) => run(release('1'), { options }) },
  "adding to a person's commit after the base moved": {
    expected: [open],
    async arrange({ run, push, app }) {
      await run(release('1'), { options });
      app.git.commit({ moved: 'x' });
      return { theirs: push({ fix: 'mine' }) };
    },
  },
  closing: {
    expected: [{ state: 'closed' }],
    async arrange({ run, app }) {
      await run(release('2'));
      app.git.commit({ a: '2', logo: '\u00002' });
    },
  },
  'committing directly': { expected: [], direct: true, arrange() {} },
};

/** Returns a function that puts the refs, requests and labels back as they are now. */
function checkpoint({ app, pulls }) {
  const [refs, requests, labels] = [app.store.refs(), structuredClone(pulls()), [...labelsOf(app)]];
  return () => {
    const now = app.store.refs();
    for (const name of new Set([...now.keys(), ...refs.keys()])) {
      if (now.get(name) !== refs.get(name)) app.store.setRef(name, refs.get(name));
    }
    pulls().splice(0, Infinity, ...structuredClone(requests));
    labelsOf(app).splice(0, Infinity, ...labels);
  };
}

test.each(Object.entries(SCENARIOS))(
  'an outage that begins at any write while %s, before or after it takes effect, is made up for by a rerun',
  async (_, { arrange, expected, direct }) => {
    const world = await setUp({ settings: { allowAutoMerge: true } });
    const { github, pulls, show, writes, isOnBranch } = world;
    github.addAccount('dev-2');
    const { theirs } = (await arrange(world)) ?? {};
    const restore = checkpoint(world);
    const run = () => world.run(release('2'), { options, direct });
    await run();
    const steps = github.requests.flatMap(({ method, route }, index) => {
      if (method === 'GET') return [];
      // That run has stored every git object, so storing one again has no effect to come before or after.
      return (/git\/(blobs|trees|commits)$/.test(route) ? [false] : [false, true]).map((applied) => [index, applied]);
    });
    expect(steps.length).toBeGreaterThan(1);

    for (const [skip, applied] of steps) {
      restore();
      github.faults.add({ skip, applied, connection: 'drop' });
      github.faults.add({ skip, times: Infinity, status: 503 });
      await expect(run()).rejects.toBeInstanceOf(GovernanceError);
      github.faults.clear();
      await run();
      expect(pulls()).toMatchObject(expected);
      expect(show('a', expected[0]?.state === 'open' ? undefined : 'trunk')).toBe('2');
      if (theirs) expect(isOnBranch(theirs)).toBe(true);
      await run();
      expect(writes()).toEqual([]);
    }
  },
  120_000,
);

test.each([
  ['POST /repos/{owner}/{repo}/pulls', true],
  ['POST /repos/{owner}/{repo}/pulls', false],
  ['POST /repos/{owner}/{repo}/git/refs', true],
])('a timeout of %s (carried out: %s) still ends the same run with one request', async (on, applied) => {
  const { github, run, pulls } = await setUp();
  github.faults.add({ on, status: 504, applied });
  expect((await run(release('1'))).outcome).toBe('created');
  expect(pulls()).toHaveLength(1);
});
