import { expect, test } from '@jest/globals';
import { GovernanceError } from '../../src/base/errors.js';
import { labelsOf } from '../support/github/areas/labels.js';
import { setUp, wanting } from './setup.js';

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
    const steps = github.requests.flatMap(({ method }, index) => (method === 'GET' ? [] : [index]));
    expect(steps.length).toBeGreaterThan(1);

    for (const [skip, applied] of steps.flatMap((step) => [
      [step, false],
      [step, true],
    ])) {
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
