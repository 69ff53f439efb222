import { expect, test } from '@jest/globals';
import { labelsOf } from '../../../support/github/areas/labels.js';
import { addMany } from '../read/setup.js';
import { setUp, statuses, writesOf } from './setup.js';

const ONE = "labels: [{name: triage, color: '#AABBCC'}]";
const CREATE = 'POST /repos/{owner}/{repo}/labels';

test('creates, renames and corrects what is declared, and deletes only on request', async () => {
  const { github, repair } = await setUp('labels');
  const [app] = addMany(github, 'acme', 1);
  labelsOf(app).push(
    { name: 'Bug', color: 'FF0000', description: 'Theirs' },
    { name: 'to do/later', color: '111111', description: 'Kept' },
    { name: 'wontfix', color: '222222' },
  );
  const health =
    "labels: [{name: bug, color: ff0000}, {name: todo, color: '333333', aliases: [to do/later]}, {name: new}]";
  await repair('', { health });
  expect(labelsOf(app)).toEqual([
    { name: 'Bug', color: 'FF0000', description: 'Theirs' },
    { name: 'todo', color: '333333', description: 'Kept' },
    { name: 'wontfix', color: '222222' },
    { name: 'new', color: 'ededed' },
  ]);
  expect((await repair('', { health })).steps).toEqual([]);
  expect(statuses(await repair("deleteLabels: ['*']", { health }))).toEqual(['acme/r000 done']);
  expect(labelsOf(app).map(({ name }) => name)).toEqual(['Bug', 'todo', 'new']);
});

test.each([
  ['a lost answer', { status: 502, applied: true }, 'done'],
  ['a write that has no effect', { status: 201, body: {} }, 'failed'],
])('reading back decides after %s', async (_, fault, status) => {
  const { github, repair } = await setUp('labels');
  addMany(github, 'acme', 1);
  github.faults.add({ on: CREATE, ...fault });
  expect(statuses(await repair('', { health: ONE }))).toEqual([`acme/r000 ${status}`]);
});

test('stops when the budget is spent, and the next run repeats no write', async () => {
  const { github, repair } = await setUp('labels');
  const all = addMany(github, 'acme', 6);
  github.faults.add({ on: CREATE, skip: 2, status: 429, headers: { 'retry-after': '3600' } });
  expect(await repair('', { health: ONE })).toMatchObject({
    unfinished: 4,
    notes: [expect.stringContaining('rate limit')],
  });
  expect((await repair('', { health: ONE })).steps).toHaveLength(4);
  expect(all.map((each) => labelsOf(each).length)).toEqual([1, 1, 1, 1, 1, 1]);
  expect(writesOf(github).filter(({ status }) => status === 201)).toHaveLength(6);
});

test('gives up on a token that is refused everywhere', async () => {
  const { github, repair } = await setUp('labels');
  addMany(github, 'acme', 8);
  const { steps } = await repair('', { token: github.addToken({ permissions: { contents: 'read' } }) });
  expect(steps.map(({ status }) => status)).toEqual(Array(8).fill('failed'));
  expect(steps[0].reason).toContain('pull_requests: write');
  expect(writesOf(github)).toHaveLength(5);
});
