import { expect, test } from '@jest/globals';
import { spawnSync } from 'node:child_process';
import { chmodSync, readdirSync, readlinkSync, statSync, writeFileSync } from 'node:fs';
import { changeBetween, planDelete, planMove, planWrite, stateAfter } from '../../src/changes/change.js';
import { checkDestinations } from '../../src/changes/destinations.js';
import { previewChanges } from '../../src/changes/preview.js';
import { writeChanges } from '../../src/changes/work-tree.js';
import { openCheckout } from '../../src/snapshot/checkout.js';
import { createRepository, TestFolder } from '../support/repository.js';

const add = (path, text = 'x\n', kind = 'file') => changeBetween(path, undefined, { bytes: Buffer.from(text), kind });
const open = (repository) => openCheckout(repository.root, process.env);
const status = (repository) => repository.git('status', '--porcelain', '--ignored');

async function mixedPlan() {
  const files = { 'a.txt': '1\n2\n', 'run.sh': 'go\n', 'old/deep/b.txt': 'b\n', 'dir/c': 'c', file: 'f\n' };
  const repository = createRepository(files);
  const checkout = await open(repository);
  const { snapshot } = checkout;
  const plans = await Promise.all([
    planWrite(snapshot, 'a.txt', '1\nthree'),
    planWrite(snapshot, 'run.sh', 'go\n', 'executable'),
    planMove(snapshot, 'old/deep/b.txt', 'new/b.txt'),
    planDelete(snapshot, 'dir/c'),
    planWrite(snapshot, 'dir', 'now a file\n'),
    planDelete(snapshot, 'file'),
    planWrite(snapshot, 'file/inner', 'now a folder\n'),
    planWrite(snapshot, 'link', 'a.txt', 'symlink'),
  ]);
  return { repository, checkout, changes: plans.flat() };
}

test('writes edits, modes, moves and links, removes emptied folders, and can be inverted', async () => {
  const { repository, checkout, changes } = await mixedPlan();
  chmodSync(repository.path('a.txt'), 0o600);
  await writeChanges(checkout, changes);
  expect(readdirSync(repository.root).sort()).toEqual(['.git', 'a.txt', 'dir', 'file', 'link', 'new', 'run.sh']);
  expect(statSync(repository.path('a.txt')).mode & 0o777).toBe(0o600);
  expect(readlinkSync(repository.path('link'))).toBe('a.txt');
  await writeChanges(
    checkout,
    changes.flatMap((change) => changeBetween(change.path, stateAfter(change), change.before)),
  );
  expect(status(repository)).toBe('');
});

test('git applies the preview to the same tree that the writer makes', async () => {
  const { repository, checkout, changes } = await mixedPlan();
  const [copy, patch] = [repository.clone(), new TestFolder().path('patch')];
  writeFileSync(patch, previewChanges(changes));
  copy.git('apply', '--index', patch);
  await writeChanges(checkout, changes);
  repository.git('add', '--all');
  expect(repository.git('write-tree')).toBe(copy.git('write-tree'));
});

test('the preview names binaries and disarms escape codes and runner commands', () => {
  const preview = previewChanges([...add('logo', 'a\0b'), ...add('t', '\u001b[2J##[error]x\n')]);
  expect(preview).toContain('Binary files /dev/null and b/logo differ');
  expect(preview).toContain('+\\u001b[2J##\u200b[error]x');
});

test('a failure part-way leaves the tree as it was', async () => {
  const { repository, checkout, changes } = await mixedPlan();
  await expect(writeChanges(checkout, [...changes, ...add(`z/${'n'.repeat(300)}`)])).rejects.toThrow('not written');
  expect([status(repository), repository.exists('z'), repository.exists('new')]).toEqual(['', false, false]);
});

test('Ctrl-C part-way leaves the tree as it was', () => {
  const repository = createRepository({ a: 'old' });
  const script = `import { writeChanges } from './src/changes/work-tree.ts';
    import { existsSync } from 'node:fs';
    const root = process.argv[1], bytes = Buffer.from('new');
    await writeChanges({ root }, [
      { op: 'delete', path: 'a', before: { kind: 'file', bytes: Buffer.from('old') } },
      { op: 'write', path: 'b', kind: 'file', get bytes() { if (!existsSync(root + '/a')) process.kill(process.pid, 'SIGINT'); return bytes; } },
    ]);`;
  const run = spawnSync(process.execPath, ['--import', 'tsx', '--input-type=module', '-e', script, repository.root]);
  expect(run.stderr.toString()).toContain('interrupted by SIGINT');
  expect(status(repository)).toBe('');
});

test.each([
  ...['../x', 'a/../../x', '/x', 'C:/x', 'c:x', '\\\\host\\x', 'a\\b', '', 'a//b', './a', 'a/', 'a\nb'],
  ...['.git/hooks/x', '.GIT/config', 'a/.git/x', '.git./x', '.git /x', 'GIT~1/x', '.g\u200cit/x', '.git::$DATA/x'],
])('refuses the destination %j', (path) => {
  expect(() => checkDestinations(add(path))).toThrow('Refusing');
});

const outside = new TestFolder();
const guarded = createRepository({ a: 'a', 'docs/x': 'x', out: { symlink: outside.root } });
const guardedCheckout = await open(guarded);

test.each([
  ['through a symlink', add('out/x'), 'out is a symlink'],
  ['through a new symlink', [...add('l', 'docs', 'symlink'), ...add('L/x')], 'l is a symlink'],
  ['a link that leaves', add('l', '../x', 'symlink'), 'outside'],
  [
    'a link that leaves by way of another',
    [...add('here', '.', 'symlink'), ...add('l', 'here/../x', 'symlink')],
    'outside',
  ],
  ['a link into .git', add('l', '.git/config', 'symlink'), 'outside'],
  ['below a file', add('a/x'), 'a is a file'],
  ['over a folder', add('docs'), 'it is a folder'],
  ['twice', [...add('n'), ...add('n')], 'two changes'],
  ['in two cases', [...add('n'), ...add('N')], 'same file'],
])('refuses a write %s before any other', async (_, changes, message) => {
  expect(() => checkDestinations(changes, guardedCheckout.snapshot)).toThrow(message);
  await expect(writeChanges(guardedCheckout, [...add('fine'), ...changes])).rejects.toThrow(message);
  expect([status(guarded), readdirSync(outside.root)]).toEqual(['', []]);
});

test('keeps a file that was edited since planning, and an ignored file that is in the way', async () => {
  const repository = createRepository({ a: 'a', '.gitignore': '.env\n' }).write({ '.env': 'mine' });
  const checkout = await open(repository);
  const changes = await planWrite(checkout.snapshot, 'a', 'b');
  repository.write({ a: 'edited' });
  await expect(writeChanges(checkout, changes)).rejects.toThrow('a changed after');
  await expect(writeChanges(checkout, add('.env'))).rejects.toThrow('in the way');
  expect([repository.read('a'), repository.read('.env')]).toEqual(['edited', 'mine']);
});

test('ignored destinations, and modes under core.fileMode=false, reach the next commit', async () => {
  const repository = createRepository({ 'run.sh': 'go\n', '.gitignore': '.vscode\n' });
  repository.git('config', 'core.fileMode', 'false');
  const checkout = await open(repository);
  const mode = await planWrite(checkout.snapshot, 'run.sh', 'go\n', 'executable');
  await writeChanges(checkout, [...mode, ...add('new.sh', 'x\n', 'executable'), ...add('.vscode/settings.json')]);
  expect((await open(repository)).snapshot.has('.vscode/settings.json')).toBe(true);
  repository.commit();
  expect(repository.git('ls-tree', '-r', '--format=%(objectmode) %(objectsize) %(path)', 'HEAD').split('\n')).toEqual([
    '100644 8 .gitignore',
    '100644 2 .vscode/settings.json',
    '100755 2 new.sh',
    '100755 3 run.sh',
  ]);
});
