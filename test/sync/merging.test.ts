import { expect, test } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { scratchFolder } from '../support/repository.js';
import { fatesOf, lines, LOCK, manifest, policy, setUp, synced } from './setup.js';

const binary = (last) => Buffer.from([0, 13, 10, 255, last]);
const crlf = (text) => text.replaceAll('\n', '\r\n');

test('edits of different lines are both kept, in a fresh shallow clone with an empty cache', async () => {
  const { template, app, run } = await synced({ 'a.txt': lines(), 'b.txt': lines() });
  app.commit({ 'a.txt': lines({ 2: 'mine' }), 'b.txt': lines({ 2: 'mine' }) });
  template.commit({ 'a.txt': lines({ 8: 'theirs' }) });
  const clone = app.clone('--depth=1');
  const result = await run([clone.root], { env: { XDG_CACHE_HOME: scratchFolder() } });
  expect(result).toMatchObject({ code: 0, stderr: '', stdout: expect.stringMatching(/merged +a\.txt/) });
  expect(clone.read('a.txt')).toBe(lines({ 2: 'mine', 8: 'theirs' }));
  expect(clone.git('status', '--porcelain')).toBe(` M ${LOCK}\n M a.txt`);
});

test('a conflict leaves markers, blocks further syncs, and is decided file by file', async () => {
  const { template, app, sync } = await synced({ a: lines(), b: lines(), 'logo.png': binary(1) });
  const mine = lines({ 1: 'only mine', 5: 'mine' });
  app.commit({ a: mine, b: mine, 'logo.png': binary(2) });
  const theirs = lines({ 5: 'theirs', 9: 'only theirs' });
  template.commit({ a: theirs, b: theirs, 'logo.png': binary(3) });
  const merged = (fifth) => lines({ 1: 'only mine', 5: fifth, 9: 'only theirs' });

  const first = await sync();
  expect([first.code, first.json.conflicts]).toEqual([1, ['a', 'b', 'logo.png']]);
  expect(app.read('a')).toBe(merged('<<<<<<< local\nmine\n=======\ntheirs\n>>>>>>> template'));
  expect(readFileSync(app.path('logo.png'))).toEqual(binary(2));

  template.commit({ later: 'x\n' });
  const blocked = await sync('--take', 'local', 'a');
  expect([blocked.code, blocked.json.unfinished, app.exists('later')]).toEqual([1, true, false]);
  expect(app.read('a')).toBe(merged('mine'));
  expect((await sync('--take', 'local', 'absent')).stderr).toContain('no conflict in absent');

  expect((await sync('--take', 'template', app.root)).code).toBe(0);
  expect([app.read('a'), app.read('b'), app.read('later')]).toEqual([merged('mine'), merged('theirs'), 'x\n']);
  expect(readFileSync(app.path('logo.png'))).toEqual(binary(3));
  expect((await sync('--check')).code).toBe(0);
});

test('dropped, renamed, deleted and excluded files', async () => {
  const start = Object.fromEntries(
    ['untouched', 'edited', 'old', 'ci/a', 'deleted', 'mine'].map((path) => [path, lines({}, path)]),
  );
  const { template, app, sync } = await synced({ ...start, 'ci/b': 'short\n' });
  const edit = (path, more = {}) => lines({ 1: 'my edit', ...more }, path);
  app.commit({ edited: edit('edited'), old: edit('old'), 'ci/a': edit('ci/a'), deleted: null });
  app.commit(policy({ exclude: ['mine'] }));
  template.commit({
    ...{ untouched: null, edited: null, old: null, ci: null, mine: 'changed\n' },
    ...{ new: lines({ 9: 'theirs' }, 'old'), 'tools/a': start['ci/a'], 'tools/b': 'rewritten\n' },
  });

  const { code, json } = await sync();
  expect([code, fatesOf(json)]).toEqual([
    0,
    {
      ...{ untouched: 'deleted', edited: 'kept', deleted: 'restored', mine: 'released' },
      ...{ new: 'renamed', 'tools/a': 'renamed', 'tools/b': 'renamed' },
    },
  ]);
  expect(json.files.find(({ path }) => path === 'deleted').detail).toContain('`exclude`');
  expect(['untouched', 'old', 'ci'].filter((path) => app.exists(path))).toEqual([]);
  expect(['edited', 'new', 'tools/a', 'mine'].map((path) => app.read(path))).toEqual([
    ...[edit('edited'), edit('old', { 9: 'theirs' }), edit('ci/a'), start.mine],
  ]);
  const locked = JSON.parse(app.read(LOCK)).templates[0].files.map(({ path }) => path);
  expect(locked).toEqual(['deleted', 'new', 'tools/a', 'tools/b']);

  const check = await sync('--check');
  expect([check.code, check.json.templates[0].excludedChanged]).toEqual([0, ['mine']]);
});

test.each(['merge', 'overwrite'])('a %s file that exists already is a conflict until it is adopted', async (mode) => {
  const files = { taken: 'theirs', stays: 'theirs\n', same: 'same\n' };
  const { app, sync } = setUp(
    { ...files, ...manifest({ files: Object.keys(files).map((src) => ({ src, mode })) }) },
    { files: { taken: 'mine\n', stays: 'mine\n', same: 'same\n' } },
  );
  expect((await sync()).json.conflicts).toEqual(['stays', 'taken']);
  await sync('--take', 'local', 'stays');
  expect((await sync('--take', 'template')).code).toBe(0);
  expect([app.read('taken'), app.read('stays')]).toEqual(['theirs', 'mine\n']);
  expect((await sync('--check')).code).toBe(0);
});

test.each(['true', 'false'])('a change of mode alone is committed, with core.fileMode=%s', async (fileMode) => {
  const { template, app, sync } = await synced({ up: 'x\n', down: { executable: 'y\n' } });
  app.git('config', 'core.fileMode', fileMode);
  template.commit({ up: { executable: 'x\n' }, down: 'y\n' });
  expect(fatesOf((await sync()).json)).toEqual({ up: 'updated', down: 'updated' });
  app.commit();
  expect(app.git('ls-tree', 'HEAD', 'down', 'up')).toMatch(/^100644 .*down\n100755 .*up$/);
});

test('an ignored destination is delivered and kept current, and an ignored file is never overwritten', async () => {
  const { template, app, sync } = await synced({ 'a.cfg': lines() }, { files: { '.gitignore': '*.cfg\n' } });
  expect(app.git('ls-files', 'a.cfg')).toBe('a.cfg');
  app.git('rm', '--cached', 'a.cfg');
  app.commit();
  template.commit({ 'a.cfg': lines({ 1: 'new' }) });
  expect(fatesOf((await sync()).json)).toEqual({ 'a.cfg': 'updated' });

  app.write({ 'b.cfg': 'precious\n' });
  template.commit({ 'b.cfg': 'theirs\n' });
  expect((await sync('--take', 'template')).stderr).toContain('b.cfg, where there are uncommitted changes');
  expect(app.read('b.cfg')).toBe('precious\n');
});

test('an autocrlf checkout sees no spurious change, keeps its line ends, and gets binaries exactly', async () => {
  const { template, app, run } = await synced({ a: lines(), b: lines(), gone: 'x\n', bin: binary(1) });
  app.commit({ a: lines({ 1: 'mine' }) });
  const clone = app.clone('--config', 'core.autocrlf=true');
  expect((await run(['--check', clone.root])).code).toBe(0);
  template.commit({ a: lines({ 9: 'theirs' }), gone: null, bin: binary(2) });
  const { json } = await run([clone.root, '--format', 'json']);
  expect(fatesOf(json)).toEqual({ a: 'merged', gone: 'deleted', bin: 'updated' });
  expect(clone.read('a')).toBe(crlf(lines({ 1: 'mine', 9: 'theirs' })));
  expect(readFileSync(clone.path('bin'))).toEqual(binary(2));
});

test('when the last synced commit is gone, unedited files still update and edited ones conflict', async () => {
  const { template, app, run } = await synced({ a: lines(), b: lines(), c: lines() });
  app.commit({ b: lines({ 1: 'mine' }), c: lines({ 1: 'mine' }) });
  template.write({ a: lines({ 9: 'new' }), b: lines({ 9: 'new' }) }).git('commit', '--amend', '-am', 'Rewritten');
  template.git('reflog', 'expire', '--expire=now', '--all');
  template.git('gc', '--prune=now');
  const { json } = await run(['--format', 'json'], { env: { XDG_CACHE_HOME: scratchFolder() } });
  expect(fatesOf(json)).toEqual({ a: 'updated', b: 'conflict' });
  expect(app.read('b')).toContain('mine');
});

test('a file becomes a folder, unless local edits keep it in the way', async () => {
  const { template, app, sync } = await synced({ a: 'first\n', b: 'second\n' });
  app.commit({ b: 'mine\n' });
  template.commit({ a: null, b: null });
  template.commit({ 'a/x': 'third\n', 'b/x': 'fourth\n' });
  expect(fatesOf((await sync()).json)).toEqual({ a: 'deleted', 'a/x': 'added', b: 'kept', 'b/x': 'conflict' });
  expect([app.read('a/x'), app.read('b')]).toEqual(['third\n', 'mine\n']);
});
