import { constants } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import { diskReader } from '../../src/snapshot/disk-reader.js';
import { snapshotOfFiles } from '../../src/snapshot/memory.js';
import { ReadingThread } from '../../src/snapshot/read-ahead.js';
import { Snapshot } from '../../src/snapshot/snapshot.js';
import { governance } from '../support/process.js';
import { createRepository, TestFolder } from '../support/repository.js';

const listed = (paths) => paths.map((path) => ({ path, kind: 'file' as const, tracked: true }));
function threadOver(files, paths = Object.keys(files)) {
  const thread = new ReadingThread();
  thread.open(`${new TestFolder().write(files).root}/`, listed(paths), constants.O_RDONLY | constants.O_NOFOLLOW);
  return thread;
}

test('another thread reads the small files, and leaves links, large and absent ones to the caller', async () => {
  const files = { a: 'first', b: '', c: 'x'.repeat(2 ** 20), d: { symlink: 'a' }, 'é f': 'last' };
  const thread = threadOver(files, ['a', 'absent', 'b', 'c', 'd', 'é f']);
  while (!thread.content('a')) await setTimeout(5);
  const texts = ['é f', 'a', 'absent', 'b', 'c', 'd', 'unlisted'].map((path) => thread.content(path)?.toString());
  expect(texts).toEqual(['last', 'first', undefined, '', undefined, undefined, undefined]);
});

test('it reads a file of some size only once that is known to be wanted', async () => {
  const text = 'x'.repeat(100_000);
  const thread = threadOver({ a: 'small', b: text, c: text });
  while (!thread.content('a')) await setTimeout(5);
  expect([thread.content('b'), thread.content('c')]).toEqual([undefined, undefined]);
  thread.narrowTo(listed(['a', 'b', 'unlisted']));
  while (!thread.content('b')) await setTimeout(5);
  expect(['a', 'b', 'c'].map((path) => thread.content(path)?.toString())).toEqual(['small', text, undefined]);
});

test('it clears only the files that it has read, that need no decoding, and that lack their own signs', async () => {
  const utf16 = Buffer.from('nothing', 'utf16le');
  const files = {
    both: 'one two',
    half: 'one',
    large: 'x'.repeat(2 ** 20),
    marked: Buffer.concat([Buffer.from([0xfe, 0xff]), Buffer.from(utf16).swap16()]),
    other: 'three',
    own: 'four',
    unmarked: utf16,
    without: 'four',
  };
  const [usual, own] = [[[/one/, /two/], [/three/]], [[/four/]]];
  const paths = ['unlisted', ...Object.keys(files)];
  const cleared = threadOver(files).sift(listed(paths), (path) => (path === 'own' ? own : usual));
  while (!cleared.at(-1)) await setTimeout(5);
  expect(paths.filter((_, index) => cleared[index])).toEqual(['half', 'without']);
});

test('a scan reads only the files that were not cleared', async () => {
  const { files, reader } = snapshotOfFiles(
    listed(['a', 'b', 'c']).map((file) => ({ ...file, bytes: Buffer.from(file.path) })),
  );
  const snapshot = new Snapshot([...files], { ...reader, sift: () => Uint8Array.of(1, 0, 0) });
  const visited = [];
  await snapshot.scan(files, (path) => visited.push(path), { signsOf: () => [[/a|b/]] });
  expect(visited).toEqual(['b']);
});

test('a tree that is large enough for that thread, and for a process for each listing, is judged as a small one', async () => {
  const conflict = ['<'.repeat(7) + ' ours', 'a', '='.repeat(7), 'b', '>'.repeat(7) + ' theirs', ''].join('\n');
  // Long names make the index large with few files.
  const padding = Array.from({ length: 800 }, (_, index) => [`pages/${index}${'-word'.repeat(40)}.txt`, '']);
  const repository = createRepository({
    ...Object.fromEntries(padding),
    'a.txt': conflict,
    'gone.txt': conflict,
    'zé.txt': '',
  });
  repository.write({ 'gone.txt': null, 'new one.txt': conflict, 'zé.txt': conflict });
  const { json } = await governance(['check', '--format', 'json'], { cwd: repository.root });
  const [{ findings, unknown }] = json.repos;
  const conflicts = findings.filter(({ rule }) => rule === 'artifacts/conflict-markers');
  expect(conflicts.map(({ path }) => path)).toEqual(['a.txt', 'new one.txt', 'zé.txt']);
  expect(unknown.filter(({ rule }) => rule.startsWith('artifacts/'))).toEqual([]);
});

test('files of any size are read whole from disk, and stay as they were read', async () => {
  const sizes = [0, 1, 200_000, 62_143, 262_144, 262_145, 5, 600_000];
  const files = sizes.map((size, index) => [`f${index}`, String(index).repeat(size)]);
  const reader = diskReader(new TestFolder().write(Object.fromEntries(files)).root);
  const entries = files.map(([path]) => ({ path, kind: 'file' as const, tracked: true }));
  const read = [];
  await reader.read(entries, 300_000, (_, bytes) => read.push(bytes));
  expect(read.map((bytes, index) => bytes && bytes.toString() === files[index][1])).toEqual([
    ...Array(7).fill(true),
    undefined,
  ]);
  expect([...(await reader.sizes(entries)).values()]).toEqual(sizes);
});
