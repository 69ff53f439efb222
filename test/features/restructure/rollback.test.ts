import { chmodSync, mkdirSync, readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { governance } from '../../support/process.js';
import { createRepository, TestFolder, TestRepository } from '../../support/repository.js';
import { apply, copyOf, messyRepository, rollback, stateOf } from './setup.js';

const MOVE = { op: 'move', from: 'GUIDE.md', to: 'docs/GUIDE.md' };
const DELETE = { op: 'delete', from: 'src/main.js.bak' };

/** Each test that starts after a run of apply takes a copy of this. */
const restructured = messyRepository();
const original = stateOf(restructured);
await apply(restructured, [MOVE, DELETE]);

test('apply, then rollback, restores any tree and its index', async () => {
  const PATHS = ['a.md', 'b c.md', 'notes/é.md', 'notes/deep/d.md', '-e.md', 'f.bin'];
  const TARGETS = ['docs/a.md', 'empty/x.md', 'A.md', 'a.md', 'new/er/y.md', 'moved', 'notes', 'Notes'];
  const OPS = ['move', 'move', 'archive', 'delete', 'create'];
  const file = fc.record({
    // What is linked to cannot be archived or deleted, so some files never are.
    link: fc.option(fc.constantFrom(...PATHS.slice(0, 3))),
    tail: fc.uint8Array({ maxLength: 8 }),
    mode: fc.constantFrom(0o644, 0o600, 0o755, 0o744),
    state: fc.constantFrom('clean', 'clean', 'edited', 'untracked'),
  });
  const change = fc.record({
    from: fc.constantFrom(...PATHS, 'notes', 'notes/deep'),
    to: fc.constantFrom(...TARGETS),
  });
  const [applied, empty] = [new Set(), createRepository()];
  const property = fc.asyncProperty(
    fc.array(file, { minLength: PATHS.length, maxLength: PATHS.length }),
    fc.shuffledSubarray(OPS, { minLength: OPS.length }),
    fc.array(change, { minLength: OPS.length, maxLength: OPS.length }),
    fc.constantFrom('apply', 'permanent'),
    async (files, ops, changes, decision) => {
      const repository = copyOf(empty);
      files.forEach(({ link, tail, mode }, index) => {
        const path = PATHS[index];
        const text = link ? `[x](<${'../'.repeat(path.split('/').length - 1)}${link}>)\r\n` : '';
        chmodSync(repository.write({ [path]: Buffer.concat([Buffer.from(text), tail]) }).path(path), mode);
      });
      const inState = (...states) => PATHS.filter((_, index) => states.includes(files[index].state));
      repository.git('update-index', '--add', '--', ...inState('clean', 'edited'));
      for (const path of inState('edited')) repository.write({ [path]: `${repository.read(path)}more\n` });
      mkdirSync(repository.path('empty'), { mode: 0o750 });
      const before = stateOf(repository);
      const plan = ops.map((op, index) => ({
        op,
        content: 'new\n',
        from: op === 'create' ? null : changes[index].from,
        to: op === 'delete' ? null : `${op === 'move' ? '' : 'empty/more/'}${changes[index].to}`,
      }));
      const outcomes = await apply(repository, plan, decision, { isAsking: true });
      for (const { op, status, error } of outcomes) {
        if (status === 'applied') applied.add(op);
        else if (error) expect(error).toMatch(/^Refusing/);
      }
      await rollback(repository);
      expect(stateOf(repository)).toEqual(before);
    },
  );
  await fc.assert(property, {
    seed: Number(process.env.LAYOUT_SEED ?? 8),
    numRuns: Number(process.env.LAYOUT_RUNS ?? 6),
  });
  expect([...applied].sort()).toEqual(['archive', 'create', 'delete', 'move']);
}, 600_000);

/**
 * A rename is how both the journal and the files are written. Before each one, this copies the repository as a kill
 * would leave it to COPY_TO, and before the one numbered KILL_AT it kills the process.
 */
const SPY = `const fs = require('node:fs');
const rename = fs.renameSync;
const { COPY_TO, KILL_AT } = process.env;
let count = 0;
fs.renameSync = (from, to) => {
  if (from.startsWith(process.cwd())) {
    if (++count === Number(KILL_AT)) process.kill(process.pid, 'SIGKILL');
    if (COPY_TO) fs.cpSync('.', COPY_TO + '/' + count, { recursive: true });
  }
  rename(from, to);
};`;
const helpers = new TestFolder().write({
  'spy.cjs': SPY,
  'plan.json': JSON.stringify({
    changes: [
      { id: 'a', ...MOVE, to: 'docs/' },
      { id: 'b', ...DELETE },
    ],
  }),
});
const APPLY = ['apply', '--plan', helpers.path('plan.json'), '--approve', 'a,b'];
const spied = ({ root }, args, env) =>
  governance(['layout', ...args], { cwd: root, env: { ...env, NODE_OPTIONS: `--require ${helpers.path('spy.cjs')}` } });

test('a kill at any write of apply is rolled back', async () => {
  const [repository, copies] = [messyRepository(), new TestFolder()];
  expect((await spied(repository, APPLY, { COPY_TO: copies.root })).code).toBe(0);
  expect(repository.exists('docs/GUIDE.md')).toBe(true);
  const moments = readdirSync(copies.root).map((name) => new TestRepository(copies.path(name)));
  expect(moments.filter((moment) => !moment.exists('README.md'))).toEqual([]);
  const halfway = moments.find((moment) => !moment.exists('GUIDE.md'));
  const killed = messyRepository();
  expect((await spied(killed, APPLY, { KILL_AT: basename(halfway.root) })).code).toBeNull();
  await expect(apply(killed, [DELETE])).rejects.toThrow('cut short');
  for (const each of [killed, ...moments, repository]) {
    await rollback(each);
    expect(stateOf(each)).toEqual(original);
  }
});

test('a rollback that is killed can be run again', async () => {
  const repository = copyOf(restructured);
  const { code } = await spied(repository, ['rollback'], { KILL_AT: '4' });
  expect(code).toBeNull();
  await rollback(repository);
  expect(stateOf(repository)).toEqual(original);
});

test.each([
  ['an edit', { 'docs/GUIDE.md': 'mine' }],
  ['a new file at the old path', { 'GUIDE.md': 'mine' }],
  ['a deletion', { 'README.md': null }],
  ['a link', { 'README.md': { symlink: 'old/notes.md' } }],
])('rollback changes nothing after %s', async (_, files) => {
  const repository = copyOf(restructured);
  const edited = stateOf(repository.write(files));
  await expect(rollback(repository)).rejects.toMatchObject({
    exitCode: 1,
    message: `${Object.keys(files)[0]} changed after the layout was applied.`,
  });
  expect(stateOf(repository)).toEqual(edited);
});

test('rollback keeps an edit that only the index holds', async () => {
  const repository = copyOf(restructured);
  const applied = repository.read('README.md');
  repository.write({ 'README.md': 'mine' }).git('add', 'README.md');
  await expect(rollback(repository.write({ 'README.md': applied }))).rejects.toThrow('README.md changed');
});

test('runs are undone newest first, in a linked work tree too, and other work stays', async () => {
  const repository = new TestRepository();
  messyRepository().git('worktree', 'add', '--quiet', '--detach', repository.root);
  await apply(repository, [MOVE]);
  await apply(repository, [DELETE], 'permanent');
  expect(repository.exists('.github')).toBe(false);
  repository.write({ 'docs/mine.md': 'mine' });
  expect((await rollback(repository)).undone).toMatchObject([{ summary: 'delete src/main.js.bak' }]);
  expect((await rollback(repository)).undone).toHaveLength(1);
  expect((await rollback(repository)).undone).toEqual([]);
  expect(repository.git('status', '--short')).toBe('?? docs/');
});

test('apply stops at the first error, and spares a file that git ignores', async () => {
  const repository = messyRepository().write({
    '.gitignore': 'docs/\n*.log\n',
    'docs/GUIDE.md': 'mine',
    'old/a.log': '',
  });
  const archive = { op: 'archive', from: 'old', to: 'archive/old' };
  const outcomes = await apply(repository, [DELETE, MOVE, archive]);
  expect(outcomes.map(({ status }) => status)).toEqual(['applied', 'failed', 'not-reached']);
  expect([outcomes[1].error, repository.read('docs/GUIDE.md')]).toEqual([
    expect.stringContaining('in the way'),
    'mine',
  ]);
  expect((await apply(repository, [archive]))[0].error).toContain('old/a.log is ignored by git');
});

test('a change that git cannot make is undone at once', async () => {
  const repository = messyRepository().write({ '.git/index.lock': '' });
  const before = stateOf(repository);
  expect(await apply(repository, [MOVE])).toMatchObject([
    { status: 'failed', hint: expect.stringContaining('was undone') },
  ]);
  expect(stateOf(repository)).toEqual(before);
});

test.each([
  [(text) => text.replace('"version": 1', '"version": 2'), 'format version 2'],
  [(text) => text.replace('"README.md"', '"../README.md"'), 'a path inside the repository'],
  [(text) => text.replace(/"blob": "\w+"/, `"blob": "${'0'.repeat(40)}"`), 'missing or damaged'],
])('a journal that cannot be trusted is refused: %#', async (damage, message) => {
  const repository = copyOf(restructured);
  const path = '.git/governance-layout/1/journal.json';
  await expect(rollback(repository.write({ [path]: damage(repository.read(path)) }))).rejects.toThrow(message);
  expect(repository.exists('docs/GUIDE.md')).toBe(true);
});

test('each change sees the edits of those before it, and is staged', async () => {
  const repository = createRepository({
    'a.md': '[b](b.md)',
    'b.md': '[c](Sub/c.md)',
    'Sub/c.md': '[a](../a.md)',
    'Sub/d.md': '',
  });
  const moves = [
    ['a.md', 'x/a.md'],
    ['x/a.md', 'y/z/a.md'],
    ['b.md', 'y/b.md'],
    ['Sub', 'y/sub'],
  ];
  await apply(
    repository,
    moves.map(([from, to]) => ({ op: 'move', from, to })),
  );
  expect(['y/z/a.md', 'y/b.md', 'y/sub/c.md'].map((path) => repository.read(path))).toEqual([
    '[b](../b.md)',
    '[c](sub/c.md)',
    '[a](../z/a.md)',
  ]);
  expect(repository.git('status', '--short')).toContain('R  Sub/d.md -> y/sub/d.md');
});
