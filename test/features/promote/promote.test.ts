import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { planWrite } from '../../../src/changes/change.js';
import { briefFor } from '../../../src/features/brief/brief.js';
import { check } from '../../../src/features/check/check.js';
import { nothingGathered } from '../../../src/features/promote/gather.js';
import { planPromotion } from '../../../src/features/promote/plan.js';
import { planRecord } from '../../../src/features/promote/record.js';
import { proposalText } from '../../../src/features/promote/report.js';
import { PolicyLoader } from '../../../src/policy/load.js';
import { withBrief } from '../../../src/rules/brief/write.js';
import { CONVENTION_RULES, HEALTH_RULES } from '../../../src/rules/catalog.js';
import { convention, filesOf, ruleWith } from '../../rules/documented/setup.js';
import { runAction } from '../../support/action.js';
import { POLICY } from '../../support/check.js';
import { pullsOf, squashMerge } from '../../support/github/areas/pulls.js';
import { startGitHub } from '../../support/github/index.js';
import { governanceInProcess } from '../../support/in-process.js';
import { governance } from '../../support/process.js';
import { createGitServer, createRepository, TestFolder } from '../../support/repository.js';
import { branchEvent, runWorkflow, starter } from '../../support/workflow/index.js';
import { checkInProcess, hostWith, loader, many, treeAfter, treeOf } from '../learn/setup.js';

const github = await startGitHub();
const LEDGER = '.github/governance-ledger.json';
const BUILT_IN = [...HEALTH_RULES, ...CONVENTION_RULES];
const RULE = 'custom/no-todo';
const policy = (rest = '') =>
  `custom:\n  - id: no-todo\n    level: warning # for now\n    files: src\n    forbid: TODO\n${rest}`;
/** With the built-in rules left out, a pull request is judged in a few git processes. */
const promotion = (settings) =>
  policy(
    `promotion: { ${settings}, exclude: [${[...new Set(BUILT_IN.map(({ id }) => id.replace(/\/.*/, '/*')))]}] }\n`,
  );
const todo = (name) => ({ [`src/${name}.txt`]: `TODO ${name}\n` });
const through =
  (door) =>
  (command, { root }, ...args) =>
    door(['conventions', command, ...args, root, '--format', 'json'], { env: { ...github.env, GITHUB_REF: '' } });
const [bundled, conventions] = [governance, governanceInProcess].map(through);
const entries = (repository) => JSON.parse(repository.read(LEDGER)).entries;

const run = (repository) =>
  runWorkflow(starter('conventions-promote'), {
    repository,
    event: branchEvent(repository, 'schedule'),
    env: { ...github.env, GITHUB_TOKEN: '' },
    token: (permissions) => github.addToken({ permissions }),
  });

test('counts each pull request that added a finding once', async () => {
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
});

const promote = (tree) => planPromotion(tree, nothingGathered(), { loader, threshold: undefined });
const recorded = async (tree, rule, numbers, using = loader) => {
  for (const pullRequest of numbers) tree = treeAfter(tree, await planRecord(tree, using, { rule, pullRequest }));
  return tree;
};

test('at the threshold it raises the rule, baselines its debt, refreshes the brief and spends the evidence', async () => {
  const files = { [POLICY]: policy(), ...todo('a'), ...todo('b') };
  const brief = withBrief('', 'AGENTS.md', (await briefFor(treeOf(files), loader)).markdown);
  const near = await recorded(treeOf({ ...files, 'AGENTS.md': brief }), RULE, [3, 5]);
  expect(await promote(near)).toMatchObject({ changes: [], standings: [{ due: false }] });
  expect(await planRecord(near, loader, { rule: RULE, pullRequest: 9 })).toMatchObject({ added: true, count: 3 });

  const due = await recorded(near, RULE, [9]);
  const plan = await promote(due);
  expect(plan).toMatchObject({ standings: [{ rule: RULE, due: true }], baselined: 2 });
  const raised = treeAfter(due, plan);
  expect(await raised.snapshot.text(POLICY)).toBe(policy().replace('warning', 'error'));
  expect(await raised.snapshot.text('AGENTS.md')).toBe(brief.replace(`warning, \`${RULE}`, `error, \`${RULE}`));
  const { report } = await check({ ...raised, root: 'api', git: undefined }, hostWith());
  expect(report.findings.filter(({ rule }) => rule === RULE)).toMatchObject(
    Array(2).fill({ severity: 'error', status: 'baselined' }),
  );

  const lowered = treeAfter(raised, { changes: await planWrite(raised.snapshot, POLICY, policy()) });
  expect(await promote(lowered)).toMatchObject({ standings: [], changes: [] });
});

test('a complaint with a pattern becomes a rule in the proposal, beside the entries of an older ledger', async () => {
  const old = { rule: RULE, pullRequest: 1, source: 'review', note: 'Old' };
  const app = github.addRepository('acme/complaints', {
    [POLICY]: promotion('threshold: 3'),
    [LEDGER]: JSON.stringify({ version: 1, entries: [old] }),
    'src/a.js': 'console.log(1);\n',
  });
  const repository = app.git;
  const first = ['no-console', '--pr', '2', '--pattern', 'console', '--note', 'Use the logger'];
  expect((await bundled('record', repository, ...first)).json).toMatchObject({ count: 1 });
  await conventions('record', repository, 'no-console', '--pr', '3', '--pattern', 'console\\.(log|info)');
  expect((await promote(treeOf({ [POLICY]: policy(), [LEDGER]: repository.read(LEDGER) }))).changes).toEqual([]);
  await conventions('record', repository, 'no-console', '--pr', '4');
  repository.commit({}, 'Record the complaints');
  expect((await conventions('promote', repository.clone(), '--open-pr')).json).toMatchObject({
    promoted: ['custom/no-console'],
    baselined: 1,
  });
  expect(pullsOf(app)).toMatchObject([
    {
      title: 'chore: add custom/no-console from review complaints',
      body: expect.stringMatching(/#2 .*Use the logger/),
    },
  ]);
  expect(parse(repository.read(POLICY)).custom).toHaveLength(1);
  squashMerge(app, 1);
  expect(parse(repository.read(POLICY)).custom[1]).toEqual({
    ...{ id: 'no-console', level: 'error', message: 'Use the logger' },
    ...{ files: ['**/*.js'], forbid: 'console\\.(log|info)' },
  });
  expect(entries(repository)).toMatchObject([...Array(3).fill({ spent: true }), old]);
  repository.commit({ 'src/b.js': 'console.info(1);\n' });
  expect(
    (await checkInProcess(repository))
      .of('custom/no-console')
      .map(({ status }) => status)
      .sort(),
  ).toEqual(['baselined', 'new']);
});

test('a new rule is an error even where its family is lowered, and does not find its own pattern', async () => {
  let tree = treeOf({ [POLICY]: 'rules: { custom/*: info }\npromotion: { threshold: 1 }\n', 'a.txt': '' });
  tree = treeAfter(
    tree,
    await planRecord(tree, loader, { rule: 'custom/a', pullRequest: 1, pattern: 'HACK', files: ['**/*.yml'] }),
  );
  const plan = await promote(tree);
  expect(proposalText(plan)).toEqual({
    title: 'chore: add custom/a from review complaints',
    body: expect.stringContaining('It forbids `HACK` in `**/*.yml`.'),
  });
  expect(plan.baselined).toBe(0);
  expect(parse(await treeAfter(tree, plan).snapshot.text(POLICY)).rules['custom/a']).toBe('error');
});

test.each([
  [{ pattern: '(' }, 'not a valid pattern'],
  [{ pattern: 'a*' }, 'matches an empty text'],
  [{ pattern: '.+' }, 'matches any line'],
  [{ pattern: '\\s' }, 'matches any line'],
  [{ pattern: 'a', files: ['lib'] }, 'No file matches lib'],
  [{ files: ['src'] }, 'go with its pattern'],
  [{ rule: RULE, pattern: 'a' }, 'is a rule already'],
  [{ rule: 'naming/mine', pattern: 'a' }, 'cannot be the name'],
])('the complaint %j is refused', async (note, message) => {
  const tree = treeOf({ [POLICY]: policy(), 'src/a.js': '' });
  await expect(planRecord(tree, loader, { rule: 'custom/a', pullRequest: 1, ...note })).rejects.toThrow(message);
});

test('a pattern that was edited in the ledger is judged again', async () => {
  const entry = { rule: 'custom/a', pullRequest: 1, source: 'review', pattern: '.', files: ['src'] };
  const files = { [POLICY]: 'promotion: { threshold: 1 }', [LEDGER]: JSON.stringify({ version: 1, entries: [entry] }) };
  await expect(promote(treeOf(files))).rejects.toMatchObject({ place: { path: LEDGER } });
});

test('a rule with a start date keeps it, and its evidence', async () => {
  const due = await recorded(treeOf({ [POLICY]: policy() }), RULE, [1, 2, 3]);
  const dated = policy(`rules: { ${RULE}: { level: error, from: 2999-01-01 } }\n`);
  const tree = treeAfter(due, { changes: await planWrite(due.snapshot, POLICY, dated) });
  expect(await promote(tree)).toMatchObject({ standings: [], changes: [] });
  await expect(recorded(tree, RULE, [4])).rejects.toThrow('becomes an error on 2999-01-01');
});

test("a hub's SHOULD is promoted like any advisory rule", async () => {
  const document = convention({
    path: 'docs/conventions/defaults/naming.md',
    meta: { component_id: 'system' },
    entry: { repo: 'acme/hub', ref: 'main' },
    sections: { Rules: ruleWith('Work SHOULD be finished.', 'files: src\nforbid: TODO') },
  });
  const server = createGitServer();
  server.add('acme/hub', filesOf(document));
  const using = new PolicyLoader(hostWith(server.env));
  const follower = treeOf({ ...filesOf({ ...document, text: null }), ...todo('a') });
  const tree = await recorded(follower, 'documented/naming-web/1', [1], using);
  const plan = await planPromotion(tree, nothingGathered(), { loader: using, threshold: 1 });
  expect(plan.baselined).toBe(1);
  expect(await treeAfter(tree, plan).snapshot.text(POLICY)).toContain('documented/naming-web/1: error');
});

test('a note made on a branch and the merge of that branch count as one', async () => {
  const repository = createRepository({ [POLICY]: promotion('threshold: 2') });
  repository.git('switch', '-c', 'topic');
  await bundled('record', repository, RULE, '--note', 'Asked twice');
  expect(entries(repository)).toEqual([{ rule: RULE, ref: 'topic', source: 'review', note: 'Asked twice' }]);
  repository.commit(todo('a'), 'Add a (#7)');
  expect((await bundled('promote', repository)).json.promoted).toEqual([]);
  expect(entries(repository)).toEqual([{ rule: RULE, pullRequest: 7, source: 'review', note: 'Asked twice' }]);
});

test.each([
  ['custom/no-tod', {}, `Did you mean "${RULE}"?`],
  [RULE, { [POLICY]: policy('rules: { custom/no-todo: error }') }, 'an error already'],
  [RULE, { [POLICY]: policy('promotion: { exclude: [custom/*] }') }, 'keeps custom/no-todo advisory'],
  [RULE, { [LEDGER]: '{"version": 2}' }, 'format version 2'],
  [RULE, { [LEDGER]: '<<<<<<< ours' }, 'keep the entries of both sides'],
])('record %s refuses with %j', async (rule, files, words) => {
  const error = await planRecord(treeOf({ [POLICY]: policy(), ...files }), loader, { rule }).catch((thrown) => thrown);
  expect(error.exitCode).toBe(2);
  expect(`${error.message} ${error.hint}`).toContain(words);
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
    { [POLICY]: `${promotion('threshold: 3')}pullRequest: { autoMerge: true }\n` },
    { allowAutoMerge: true },
  );
  const landed = [app.git.commit(todo('a')), app.git.commit(todo('b'))];
  pullsOf(app).push({ number: 1, state: 'closed', merged: true, landed, head: 'topic' });
  app.git.commit(todo('c'), 'Add c (#20)');
  const clone = app.git.clone();
  expect((await conventions('promote', clone, '--open-pr')).json.rules).toMatchObject([
    { breaches: [{}, {}], due: false },
  ]);
  expect(pullsOf(app)).toHaveLength(1);

  app.git.commit(todo('d'), 'Add d (#21)');
  const done = await run(app.git);
  expect(done.checks).toEqual({ 'promote / promote': 'success' });
  expect(done.job('promote / promote').summary).toContain('1 rule reached the threshold of 3');
  const [, proposal] = pullsOf(app);
  expect(proposal.title).toBe(`chore: raise ${RULE} to error`);
  expect(proposal.body).toMatch(/#1 .*src\/a.txt:1.*and 1 more.*\n.*#20 .*\n.*#21 /);
  expect(proposal.autoMerge).toBeUndefined();
  expect(app.git.read(POLICY)).toContain('level: warning');

  const again = async () => {
    clone.git('pull', '--quiet');
    return (await conventions('promote', clone, '--open-pr')).json.delivery.outcome;
  };
  proposal.state = 'closed';
  app.git.commit({ 'src/fine.txt': 'Done\n' }, 'Break nothing (#22)');
  expect(await again()).toBe('declined');
  squashMerge(app, 2);
  expect(app.git.read(POLICY)).toContain('level: error');
  expect(await again()).toBe('nothing-to-do');
});

test('saves counts in a pull request before they pass out of the commits that are read', async () => {
  const app = github.addRepository('acme/busy', { [POLICY]: promotion('commits: 2') });
  app.git.commit(todo('a'), 'Add a (#10)');
  app.git.commit({}, 'Something else (#11)');
  const { delivery } = (await conventions('promote', app.git.clone(), '--open-pr')).json;
  expect(delivery).toMatchObject({ outcome: 'created', files: [{ path: LEDGER }] });
});

test('the workflow fails on a policy that it cannot read', async () => {
  const app = github.addRepository('acme/broken', { [POLICY]: 'promotion: { threshold: 0 }\n' });
  const done = await run(app.git);
  expect(done.checks).toEqual({ 'promote / promote': 'failure' });
  expect(done.job('promote / promote').summary).toContain('threshold');
});

test("a pull request's run writes nothing", async () => {
  const app = github.addRepository('acme/web', { [POLICY]: promotion('threshold: 1') });
  const sha = app.git.commit(todo('a'), 'Add a (#10)');
  const { summary } = await runAction('conventions-check', {
    cwd: app.git.root,
    inputs: { mode: 'promote', token: github.env.GITHUB_TOKEN },
    eventName: 'pull_request',
    event: { pull_request: { title: 'Add b', base: { sha }, head: { sha, ref: 'topic' } } },
    env: { ...github.env, GITHUB_REPOSITORY: 'acme/web' },
  });
  expect(summary).toMatch(/1 rule reached[^]*nothing was written/);
  expect([pullsOf(app), app.git.git('status', '--porcelain')]).toEqual([[], '']);
});

test('the action proposes what record writes, and keeps what a person adds to it', async () => {
  const app = github.addRepository('acme/notes', { [POLICY]: policy('pullRequest: { autoMerge: true }\n') });
  const complaint = { rule: 'no-hack', pattern: 'HACK', files: '**/*.{yml,txt}' };
  const inputs = {
    mode: 'record',
    ...complaint,
    'pull-request': 12,
    note: 'Ask @dev-1',
    token: github.env.GITHUB_TOKEN,
  };
  const record = () =>
    runAction('conventions-check', {
      cwd: app.git.root,
      inputs,
      env: { ...github.env, GITHUB_REPOSITORY: 'acme/notes' },
    });
  const { outputs } = await record();
  expect(outputs).toMatchObject({ changed: 'true', 'pr-outcome': 'created' });
  expect(pullsOf(app)).toMatchObject([{ body: expect.stringMatching(/#12.* 1 of 3[^]*@\u200bdev-1/) }]);
  expect(pullsOf(app)[0].autoMerge).toBeUndefined();

  app.git.git('switch', outputs['pr-branch']);
  expect(entries(app.git)).toMatchObject([
    { rule: 'custom/no-hack', pullRequest: 12, pattern: 'HACK', files: [complaint.files] },
  ]);
  const theirs = app.git.commit({ [LEDGER]: app.git.read(LEDGER).replace('Ask', 'Tell') });
  app.git.git('switch', 'main');
  expect((await record()).outputs['pr-number']).toBe(outputs['pr-number']);
  expect(pullsOf(app)).toMatchObject([{ state: 'open' }]);
  expect(app.git.git('rev-parse', outputs['pr-branch'])).toBe(theirs);
});

test('the action learns, drafts and briefs in a checkout, and names a missing input', async () => {
  const folder = new TestFolder().write(many(5, 'src/a-bN.ts'));
  const step = (inputs) =>
    runAction('conventions-check', { cwd: folder.root, inputs: { 'open-pr': false, ...inputs } });
  expect((await step({ mode: 'learn', level: 'info' })).summary).toMatch(/1 new rule[^]*5 of 5 files are kebab-case/);
  await step({ mode: 'new', convention: 'pattern/retry' });
  expect(folder.read('docs/conventions.yaml')).toContain('docs/conventions/patterns/retry.md');
  await step({ mode: 'brief', 'brief-file': 'CLAUDE.md' });
  expect(folder.read('CLAUDE.md')).toContain('- Name source files in kebab-case. (info,');
  expect(await step({ mode: 'record', rule: RULE })).toMatchObject({
    code: 2,
    summary: expect.stringContaining('pull-request'),
  });
});
