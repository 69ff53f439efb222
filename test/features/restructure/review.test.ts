import { expect, test } from '@jest/globals';
import { runApproved } from '../../../src/features/restructure/apply/run.js';
import { describeChange } from '../../../src/features/restructure/change.js';
import { readPlan } from '../../../src/features/restructure/plan-file.js';
import { WHY_NO_CHANGE } from '../../../src/features/restructure/review/left-out.js';
import { LAYOUT_RULES } from '../../../src/rules/layout/rules.js';
import { NAMING_RULES } from '../../../src/rules/naming/rules.js';
import { run } from '../../support/process.js';
import { createRepository, TestFolder } from '../../support/repository.js';
import { hostAt, MESSY, messyRepository, review, stateOf, survey } from './setup.js';

test('the limits and the scope cut the plan, and leave the ids alone', async () => {
  const repository = messyRepository();
  const { changes } = await review(repository);
  expect(changes.map(describeChange)).toEqual([
    'move GUIDE.md → docs/GUIDE.md',
    'rename src/load_data.js → src/load-data.js',
    'delete src/main.js.bak',
    'archive old → archive/old',
  ]);
  const [move, , deletion, archiving] = changes;
  expect(await review(repository, { maxChanges: 1 })).toMatchObject({ changes: [move], omitted: 3 });
  expect(await review(repository, { maxFiles: 3 })).toMatchObject({ changes: [move, deletion], omitted: 2 });
  expect((await review(repository, { scope: 'top-level' })).changes).toEqual([move, archiving]);
});

test('what the policy allows or ignores is not planned', async () => {
  const policy = 'ignore: [old]\nrules:\n  layout/root-files: {allow: [GUIDE.md]}\n  naming/source-files: off\n';
  const { changes } = await review(new TestFolder().write({ ...MESSY, '.github/governance.yml': policy }));
  expect(changes.filter(({ op }) => op !== 'delete')).toEqual([]);
});

test('candidates carry their evidence, and a shallow clone knows no age', async () => {
  const repository = createRepository().write({
    'README.md': '[a](docs/linked.md)',
    'main.js': "import './legacy/shim.js';",
    'legacy/shim.js': '',
    'docs/linked.md': '',
    'docs/forgotten.md': 'four',
    'main.js.orig': '',
    'db.sh': '',
    'db-backup.sh': '# db.sh, db-backup.sh',
    'test/fixtures/input.bak': '',
  });
  repository.git('add', '--all');
  const identity = ['-c', 'user.name=dev-1', '-c', 'user.email=dev-1@example.com'];
  const env = { GIT_COMMITTER_DATE: '2020-01-01T00:00:00Z' };
  await run('git', [...identity, 'commit', '-qm', 'Start'], { cwd: repository.root, env });
  repository.commit({ 'docs/fresh.md': '', Makefile: 'x:\n\t./db-backup.sh' });

  const { candidates, changes } = await review(repository);
  expect(candidates).toMatchObject([
    {
      path: 'docs/forgotten.md',
      kind: 'stale',
      confidence: 'low',
      risk: 'low',
      evidence: { lastCommit: { date: '2020-01-01', ageDays: 3653 }, references: 0, bytes: 4, naming: null },
    },
    { path: 'main.js.orig', kind: 'delete', confidence: 'high' },
  ]);
  expect(changes.map(({ from }) => from)).not.toContain('docs/forgotten.md');

  expect(await review(repository.clone('--depth=1'))).toMatchObject({
    ageUnknown: expect.stringContaining('shallow'),
    candidates: [{ path: 'main.js.orig', confidence: 'medium', evidence: { lastCommit: null } }],
  });
});

test('a published package without a README gets one', async () => {
  const folder = new TestFolder().write({ 'packages/ui/package.json': '{"name": "ui", "files": ["dist"]}' });
  expect((await review(folder)).changes).toMatchObject([
    { op: 'create', to: 'packages/ui/README.md', content: '# ui\n' },
  ]);
});

test('names are read with care', async () => {
  const repository = createRepository({
    '.gitignore': '.DS_Store',
    '.DS_Store': '',
    'README.md': 'Do not use a.txt.bak.',
    'a.txt': '',
    'a.txt.bak': '',
    'a.txt.backup-20200101': '',
    'gone.conf.bak': '',
    'ChangeLog.old': '',
    ChangeLog: '',
  });
  const { candidates, changes } = await review(repository);
  expect(candidates).toMatchObject([
    { path: '.DS_Store', kind: 'delete' },
    { path: 'a.txt.backup-20200101', kind: 'delete' },
    { path: 'a.txt.bak', confidence: 'low', evidence: { references: 1, referencedFrom: ['README.md:1'] } },
    { path: 'gone.conf.bak', kind: 'archive' },
  ]);
  expect(changes.map(({ from }) => from)).toEqual(['gone.conf.bak', '.DS_Store', 'a.txt.backup-20200101']);
});

test('a change that works alone, but not after those before it, is left out', async () => {
  const folder = new TestFolder().write({
    'src/a_b.js': '',
    'src/A_B.js': '',
    'src/c-d.js': '',
    'src/e-f.js': '',
    'src/g-h.js': '',
    '.github/governance.yml': 'rules:\n  naming/source-files: {cases: {javascript: [kebab-case]}}\n',
  });
  expect(await review(folder)).toMatchObject({
    changes: [{ to: 'src/a-b.js' }],
    refused: [{ obstacles: ['after the changes before it, src/a-b.js already exists'] }],
  });
});

test.each([
  [
    '{"changes": [\n{"op": "move", "from": "GUIDE.md", "to": "../x"}]}',
    { exitCode: 2, place: { path: 'plan.json', line: 2 } },
  ],
  ['{"schemaVersion": 2, "changes": []}', { message: expect.stringContaining('format version 2') }],
  [null, { message: 'The plan plan.json does not exist.' }],
])('the plan file %j is refused', (text, error) => {
  const { root } = new TestFolder().write({ 'plan.json': text });
  expect(() => readPlan('plan.json', root)).toThrow(expect.objectContaining(error));
});

test('an approval that cannot be met changes nothing', async () => {
  const repository = messyRepository();
  const [before, surveyed, { changes }] = [stateOf(repository), await survey(repository), await review(repository)];
  const [move, , deletion] = changes.map(({ id }) => id);
  const refusal = (options) =>
    expect(runApproved(surveyed, changes, hostAt(repository.root), { approve: [], permanent: [], ...options })).rejects;
  await refusal({ approve: [move, 'nope'] }).toMatchObject({ exitCode: 2, message: 'The plan has no change "nope".' });
  await refusal({ permanent: [move] }).toThrow('deletes nothing');
  await refusal({ approve: [deletion], pullRequest: {} }).toThrow('no backup folder');
  await refusal({ pullRequest: {} }).toThrow('No change is approved');
  expect(stateOf(repository)).toEqual(before);
});

test('every finding is in the plan, or left out with its own reason', async () => {
  const folder = createRepository({
    ...MESSY,
    'package.json': '{"name": "tool", "private": true}',
    'my_helper.js': '',
    'src/misc/a.js': '',
    'src/two words.js': '',
    'src/HTMLparser.js': '',
    'src/raw_data.js': '',
    'src/read.js': "open('src/raw_data.js');",
    '.github/governance.yml': 'rules:\n  naming/source-files: {cases: {"**/*.js": kebab-case}}\n',
  });
  const reasons = async (limits) => {
    const { leftOut, changes } = await review(folder, limits);
    for (const { rule, path, message } of (await survey(folder)).findings) {
      const isPlanned = changes.some(
        ({ op, from, reason }) => from === path && (op === 'archive' || reason === message),
      );
      expect([path, leftOut.some((each) => each.rule === rule && each.path === path)]).toEqual([path, !isPlanned]);
    }
    return Object.fromEntries(leftOut.map(({ path, reason }) => [path, reason]));
  };
  expect(await reasons({})).toEqual({
    'my_helper.js': expect.stringMatching(/^move-\w+ moves it first/),
    'src/HTMLparser.js': expect.stringContaining('acronym'),
    'src/misc': expect.stringContaining('choose the new name'),
    'src/raw_data.js': expect.stringContaining('src/read.js:1'),
  });
  expect(await reasons({ maxChanges: 0 })).toMatchObject({ old: expect.stringContaining('limits') });
  expect(await reasons({ scope: 'top-level' })).toMatchObject({ 'src/misc': 'it is outside the scope' });
});

test('each rule either names a change or says why it has none', () => {
  const others = [...LAYOUT_RULES, ...NAMING_RULES].filter(({ id, options }) => !WHY_NO_CHANGE[id] && !options?.cases);
  expect(others.map(({ id }) => id).sort()).toEqual(['layout/python-src', 'layout/root-files', 'naming/spaces']);
});
