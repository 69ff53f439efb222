import { expect, test } from '@jest/globals';
import { addUser } from '../support/github/areas/access-state.js';
import { labelsOf } from '../support/github/areas/labels.js';
import { TOO_QUICK } from '../support/github/index.js';
import { LIKE_GITHUB_TOKEN, setUp, wanting } from './setup.js';

const PLAN = wanting({ a: '1' });

test('without pull requests, a repository is skipped with the reason, or gets a direct commit', async () => {
  const { app, run, writes } = await setUp({ settings: { hasPullRequests: false, protectedBranches: ['trunk'] } });
  const skipped = { outcome: 'skipped', notes: expect.arrayContaining([expect.stringContaining('turned off')]) };
  expect([await run(PLAN), writes()]).toMatchObject([skipped, []]);
  expect(await run(PLAN, { direct: true })).toMatchObject(skipped);
  app.settings.protectedBranches = [];
  expect((await run(PLAN, { direct: true })).outcome).toBe('committed');
});

test('a team reviewer and a new label that the token may not add are named with the remedy', async () => {
  const { app, run, pulls } = await setUp({ token: LIKE_GITHUB_TOKEN, settings: { labelsNeedIssues: true } });
  labelsOf(app).push({ name: 'old', color: 'ffffff' });
  const { notes } = await run(PLAN, { options: { labels: ['new', 'old'], reviewers: ['acme/core', 'dev-1'] } });
  expect(pulls()).toMatchObject([{ labels: ['old'], reviewers: ['dev-1'], teams: [] }]);
  expect(notes).toEqual([expect.stringContaining('`issues: write`'), expect.stringContaining('team-reviewers: true')]);
});

test('a reviewer or assignee with an address is its account, and never a login that is part of the name', async () => {
  const { github, run, pulls } = await setUp();
  addUser(github, 'Family');
  addUser(github, 'dev-2', { email: 'dev-2@example.com' });
  const options = {
    reviewers: ['"Family', 'Given" <dev-2@example.com>'],
    assignees: ['Family', 'Given <a@example.com>'],
  };
  expect((await run(PLAN, { options })).notes).toEqual([expect.stringContaining('not clear whom')]);
  expect(pulls()).toMatchObject([{ reviewers: ['dev-2'], assignees: [] }]);
});

test.each([
  [2, 'enabled'],
  [9, 'refused'],
])('a request that comes too quickly, and is unstable %i times, has auto-merge %s', async (unstableFor, autoMerge) => {
  const { github, run } = await setUp({ settings: { allowAutoMerge: true, unstableFor } });
  github.faults.add({ on: 'POST /repos/{owner}/{repo}/pulls', ...TOO_QUICK.rest });
  github.faults.add({ on: ({ body }) => /AutoMerge/.test(body?.query ?? ''), ...TOO_QUICK.graphql });
  expect(await run(PLAN, { options: { autoMerge: true } })).toMatchObject({ outcome: 'created', autoMerge });
});
