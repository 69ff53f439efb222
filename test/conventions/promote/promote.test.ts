import { expect, test } from '@jest/globals';
import { check, POLICY } from '../../support/check.js';
import { pullsOf, squashMerge } from '../../support/github/areas/pulls.js';
import { startGitHub } from '../../support/github/index.js';
import { governance } from '../../support/process.js';
import { createRepository } from '../../support/repository.js';
import { branchEvent, pullRequest, runWorkflow, starter } from '../../support/workflow/index.js';
import { suite } from '../../support/workflow/suite-files.js';

const github = await startGitHub();
const LEDGER = '.github/governance-ledger.json';
const RULE = 'custom/no-todo';
const policy = (rest = '') =>
  `custom:\n  - id: no-todo\n    level: warning # for now\n    files: src\n    forbid: TODO\n${rest}`;
const todo = (name) => ({ [`src/${name}.txt`]: `TODO ${name}\n` });
const conventions = (command, { root }, ...args) =>
  governance(['conventions', command, ...args, root, '--format', 'json'], { env: { ...github.env, GITHUB_REF: '' } });
const entries = (repository) => JSON.parse(repository.read(LEDGER)).entries;

const run = (repository, event = branchEvent(repository, 'schedule'), workflow = starter('conventions-promote')) =>
  runWorkflow(workflow, {
    repository,
    event,
    env: { ...github.env, GITHUB_TOKEN: '' },
    token: (permissions) => github.addToken({ permissions }),
  });

test('counts each pull request that added a finding once, and raises the rule at the threshold', async () => {
  const repository = createRepository(todo('old'));
  repository.commit(todo('early'), 'Before the rule (#1)');
  repository.commit({ [POLICY]: policy() }, 'Adopt the rule (#2)');
  repository.commit({ ...todo('a'), ...todo('b') }, 'Two at once (#3)');
  repository.commit({ 'src/a.txt': '\nTODO a\n' }, 'Move a line (#4)');
  repository.commit(todo('direct'), 'Push to main');
  repository.git('switch', '-c', 'topic');
  repository.commit(todo('c'));
  repository.git('switch', 'main');
  repository.git('merge', '--no-ff', 'topic', '-m', 'Merge pull request #5 from acme/topic');

  expect((await conventions('promote', repository)).json).toMatchObject({
    judged: 5,
    promoted: [],
    notes: ['Left out 1 commit of no known pull request.'],
  });
  expect(entries(repository)).toMatchObject([
    { rule: RULE, pullRequest: 3 },
    { rule: RULE, pullRequest: 5 },
  ]);
  expect(repository.read(POLICY)).toBe(policy());
  expect((await conventions('record', repository, RULE, '--pr', '5')).json).toMatchObject({ added: false, count: 2 });
  expect((await conventions('record', repository, RULE, '--pr', '9')).json).toMatchObject({ added: true, count: 3 });

  expect((await conventions('promote', repository)).json).toMatchObject({ promoted: [RULE], baselined: 6 });
  expect(repository.read(POLICY)).toBe(policy().replace('warning', 'error'));
  expect((await check(repository)).of(RULE)).toMatchObject(Array(6).fill({ severity: 'error', status: 'baselined' }));

  repository.write({ [POLICY]: policy() });
  expect((await conventions('promote', repository)).json).toMatchObject({ promoted: [], files: [] });
});

test('a note made on a branch and the merge of that branch count as one', async () => {
  const repository = createRepository({ [POLICY]: policy('promotion: { threshold: 2 }\n') });
  repository.git('switch', '-c', 'topic');
  await conventions('record', repository, RULE, '--note', 'Asked twice');
  expect(entries(repository)).toEqual([{ rule: RULE, ref: 'topic', source: 'review', note: 'Asked twice' }]);
  repository.commit(todo('a'), 'Add a (#7)');
  expect((await conventions('promote', repository)).json.promoted).toEqual([]);
  expect(entries(repository)).toEqual([{ rule: RULE, pullRequest: 7, source: 'review', note: 'Asked twice' }]);
});

test.each([
  ['custom/no-tod', {}, `Did you mean "${RULE}"?`],
  [RULE, { [POLICY]: policy('rules: { custom/no-todo: error }') }, 'an error already'],
  [RULE, { [POLICY]: policy('promotion: { exclude: [custom/*] }') }, 'keeps custom/no-todo advisory'],
  [RULE, { [LEDGER]: '{"version": 2}' }, 'format version 2'],
  [RULE, { [LEDGER]: '<<<<<<< ours' }, 'keep the entries of both sides'],
])('record %s refuses with %j', async (rule, files, words) => {
  const repository = createRepository({ [POLICY]: policy(), ...files });
  expect(await conventions('record', repository, rule)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(words),
  });
  expect(repository.git('status', '--porcelain')).toBe('');
});

test('a shallow clone is not taken for a clean history', async () => {
  const repository = createRepository({ [POLICY]: policy() });
  repository.commit(todo('a'), 'Add a (#1)');
  expect(await conventions('promote', repository.clone('--depth=1'))).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('fetch-depth: 0'),
  });
});

test('the scheduled workflow proposes once, with the evidence, and counts a rebase merge as one', async () => {
  const app = github.addRepository(
    'acme/api',
    { [POLICY]: policy('pullRequest: { autoMerge: true }\n') },
    { allowAutoMerge: true },
  );
  const landed = [app.git.commit(todo('a')), app.git.commit(todo('b'))];
  pullsOf(app).push({ number: 1, state: 'closed', merged: true, landed, head: 'topic' });
  app.git.commit(todo('c'), 'Add c (#20)');
  expect((await run(app.git)).job('promote / promote').summary).toContain('2 of 3');
  expect(pullsOf(app)).toHaveLength(1);

  app.git.commit(todo('d'), 'Add d (#21)');
  expect((await run(app.git)).checks).toEqual({ 'promote / promote': 'success' });
  const [, proposal] = pullsOf(app);
  expect(proposal.title).toBe(`chore: raise ${RULE} to error`);
  expect(proposal.body).toMatch(/#1 .*src\/a.txt:1.*and 1 more.*\n.*#20 .*\n.*#21 /);
  expect(proposal.autoMerge).toBeUndefined();
  expect(app.git.read(POLICY)).toContain('level: warning');

  const again = async () => (await conventions('promote', app.git.clone(), '--open-pr')).json.delivery.outcome;
  proposal.state = 'closed';
  app.git.commit({ 'src/fine.txt': 'Done\n' }, 'Break nothing (#22)');
  expect(await again()).toBe('declined');
  squashMerge(app, 2);
  expect(app.git.read(POLICY)).toContain('level: error');
  expect(await again()).toBe('nothing-to-do');
});

test('saves counts in a pull request before they pass out of the commits that are read', async () => {
  const app = github.addRepository('acme/busy', { [POLICY]: policy('promotion: { commits: 2 }\n') });
  app.git.commit(todo('a'), 'Add a (#10)');
  app.git.commit({}, 'Something else (#11)');
  const { delivery } = (await conventions('promote', app.git.clone(), '--open-pr')).json;
  expect(delivery).toMatchObject({ outcome: 'created', files: [{ path: LEDGER }] });
});

test("a pull request's run writes nothing", async () => {
  const app = github.addRepository('acme/web', { [POLICY]: policy('promotion: { threshold: 1 }\n') });
  app.git.commit(todo('a'), 'Add a (#10)');
  app.git.git('switch', '-c', 'topic');
  app.git.commit(todo('b'));
  app.git.git('switch', 'main');
  const miswired = suite.read('workflows/conventions-promote.yml').replace('workflow_dispatch:', 'pull_request:');
  const done = await run(app.git, pullRequest(app.git, { head: 'topic' }), miswired);
  expect(done.job('promote / promote').summary).toMatch(/1 rule reached[^]*nothing was written/);
  expect(pullsOf(app)).toEqual([]);
});
