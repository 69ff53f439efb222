import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { describe, expect, test } from '@jest/globals';
import { scratchFolder, TestFolder } from '../../support/repository.js';
import { binary, fatesOf, lines, LOCK, manifest, POLICY, policy } from './samples.js';
import { setUp, synced, workTree } from './setup.js';

const crlf = (text) => text.replaceAll('\n', '\r\n');

/** Environment that records every git command, and a function that reads them back. */
function traced() {
  const folder = new TestFolder();
  const commands = () => [...folder.read('trace').matchAll(/built-in: git (.*)/g)].map(([, command]) => command);
  return { env: { GIT_TRACE: folder.path('trace'), XDG_CACHE_HOME: scratchFolder() }, commands };
}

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

  expect((await sync('--take', 'template', app.root)).code).toBe(0);
  expect([app.read('a'), app.read('b'), app.read('later')]).toEqual([merged('mine'), merged('theirs'), 'x\n']);
  expect(readFileSync(app.path('logo.png'))).toEqual(binary(3));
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

test('--dry-run prints the diff and --check fails on drift; neither writes, nor does a sync over uncommitted changes', async () => {
  const { template, app, run, status } = await synced({ a: lines() });
  template.commit({ a: lines({ 2: 'new' }) });
  expect(await run(['--dry-run'])).toMatchObject({ code: 0, stdout: expect.stringContaining('-line 2\n+new\n') });
  expect(await run(['--check'])).toMatchObject({ code: 1, stdout: expect.stringMatching(/updated +a\n/) });
  expect(status()).toBe('');
  app.write({ a: 'draft\n' });
  expect(await run()).toMatchObject({ code: 1, stderr: expect.stringContaining('uncommitted changes') });
});

test('nothing new costs one ls-remote, and a commit that changes none of our files leaves the lock alone', async () => {
  const { template, app, run, status } = await synced({ a: lines(), b: '' }, { entry: { exclude: ['b'] } });
  app.commit({ a: lines({ 1: 'mine' }) });
  const { env, commands } = traced();
  expect(await run(['--check'], { env })).toMatchObject({ code: 0, stdout: expect.stringContaining('Up to date') });
  expect(commands().filter((command) => /^(ls-remote|fetch|clone)/.test(command))).toEqual([
    expect.stringMatching(/^ls-remote/),
  ]);
  template.commit({ b: 'changed\n' });
  expect((await run()).stdout).toContain('`b` is excluded, and acme/template has changed it since');
  expect(status()).toBe('');
});

test('the number of processes does not grow with the number of files', async () => {
  const counts = [];
  for (const amount of [2, 60]) {
    const files = (edits) =>
      Object.fromEntries(Array.from({ length: amount }, (_, n) => [`f${n}`, lines(edits, `${n}`)]));
    const { template, app, run } = await synced(files({}));
    app.commit(files({ 1: 'mine' }));
    template.commit(files({ 9: 'theirs' }));
    const { env, commands } = traced();
    expect((await run([], { env })).stdout).toContain(`${amount} merged`);
    counts.push(commands().length);
  }
  expect(counts[1]).toBe(counts[0]);
});

test('a refused destination exits 1 before any write, and bad input exits 2 with its place', async () => {
  const outside = new TestFolder();
  const { app, run, status } = setUp(
    { a: 'a\n', ...manifest({ files: ['a', { src: 'a', dest: 'linked/x' }] }) },
    { files: { linked: { symlink: outside.root } } },
  );
  expect(await run()).toMatchObject({ code: 1, stderr: expect.stringContaining('symlink') });
  expect([status(), outside.exists('x')]).toEqual(['', false]);
  app.write(policy({ ref: 'mian' }));
  expect(await run()).toMatchObject({ code: 2, stderr: expect.stringContaining(`${POLICY}:3:5:`) });
});

test('--bump rewrites a pinned tag and a pinned commit, and nothing else', async () => {
  const { server, template, app, run } = setUp({ a: '1\n' }, { tags: ['v1.0.0'] });
  const other = server.add('acme/other', { b: '1\n' });
  other.git('tag', 'v3.0.0');
  const config = (tag, commit, note) =>
    `sync: # ours\n  - { repository: acme/template, ref: '${tag}' }\n  - repository: acme/other\n    ref: ${commit} # ${note}\n`;
  app.commit({ [POLICY]: config('v1.0.0', other.git('rev-parse', 'HEAD'), 'v3.0.0') });
  template.commit({ a: '2\n' });
  template.git('tag', '--annotate', '--message', 'Release', 'v2.0.0');
  const newest = other.commit({ b: '2\n' });
  other.git('tag', 'v3.1.0');
  expect((await run(['--bump'])).code).toBe(0);
  expect([app.read(POLICY), app.read('a'), app.read('b')]).toEqual([config('v2.0.0', newest, 'v3.1.0'), '2\n', '2\n']);
});

test("a private template's token travels in a header, and reaches no log, argument or config", async () => {
  const headers = [];
  const http = createServer((request, response) => {
    headers.push(request.headers.authorization);
    response.writeHead(404).end();
  });
  await new Promise((listening) => http.listen(0, '127.0.0.1', listening));
  const { app, run } = setUp({ a: 'a\n' });
  const { env, commands } = traced();
  const server = {
    GITHUB_SERVER_URL: `http://127.0.0.1:${http.address().port}`,
    GOVERNANCE_SOURCE_TOKEN: 'test-secret',
  };
  const { code, stdout, stderr } = await run(['--debug'], { env: { ...env, ...server } }).finally(() => http.close());
  const encoded = Buffer.from('x-access-token:test-secret').toString('base64');
  expect([code, headers[0]]).toEqual([2, `Basic ${encoded}`]);
  expect(stderr).toContain('source-token');
  expect([stdout, stderr, ...commands(), app.read('.git/config')].join()).not.toMatch(
    new RegExp(`test-secret|${encoded}`),
  );
});

test('validate passes a sound consumer, and lists every fault of a manifest', async () => {
  const { template, run } = setUp({ a: 'a\n', ...manifest({ files: ['a'] }) });
  expect(await run(['validate'])).toMatchObject({ code: 0, stdout: expect.stringContaining('gives 1 file') });
  const files = ['missing', { src: 'a', dest: '../a' }, { src: 'a', mode: 'marker-preserve' }];
  template.write(manifest({ files, bundles: { loop: { requires: ['loop'] } } }));
  const { code, json } = await run(['validate', template.root, '--offline', '--format', 'json']);
  const words = ['loop → loop', 'matches no file', '".."', 'no region'];
  expect([code, json.problems]).toEqual([2, words.map((each) => expect.stringContaining(each))]);
});

describe('a work tree', () => {
  const refusal = (words) => ({
    exitCode: 1,
    message: expect.stringContaining(`${words}, where there are uncommitted`),
  });

  test.each(['true', 'false'])('commits a change of mode alone, with core.fileMode=%s', async (fileMode) => {
    const { template, app, sync } = await workTree({ up: 'x\n', down: { executable: 'y\n' } });
    app.git('config', 'core.fileMode', fileMode);
    template.commit({ up: { executable: 'x\n' }, down: 'y\n' });
    expect(fatesOf(await sync())).toEqual({ up: 'updated', down: 'updated' });
    app.commit();
    expect(app.git('ls-tree', 'HEAD', 'down', 'up')).toMatch(/^100644 .*down\n100755 .*up$/);
  });

  test('gets an ignored destination and keeps it current, but never loses an ignored file', async () => {
    const options = { files: { '.gitignore': '*.cfg\n' }, isSynced: false };
    const { template, app, sync } = await workTree({ 'a.cfg': lines() }, options);
    await sync();
    app.commit();
    expect(app.git('ls-tree', '--name-only', 'HEAD', 'a.cfg')).toBe('a.cfg');
    app.git('rm', '--cached', 'a.cfg');
    app.commit();
    template.commit({ 'a.cfg': lines({ 1: 'new' }) });
    expect(fatesOf(await sync())).toEqual({ 'a.cfg': 'updated' });

    app.write({ 'b.cfg': 'precious\n' });
    template.commit({ 'b.cfg': 'theirs\n' });
    await expect(sync(app, { take: { side: 'template', paths: [] } })).rejects.toMatchObject(refusal('b.cfg'));
    expect(app.read('b.cfg')).toBe('precious\n');
  });

  test('with autocrlf sees no spurious change, keeps its line ends, and gets binaries exactly', async () => {
    const { template, app, sync } = await workTree({ a: lines(), b: lines(), gone: 'x\n', bin: binary(1) });
    app.commit({ a: lines({ 1: 'mine' }) });
    const clone = app.clone('--config', 'core.autocrlf=true');
    expect((await sync(clone)).drift).toBe(false);
    template.commit({ a: lines({ 9: 'theirs' }), gone: null, bin: binary(2) });
    expect(fatesOf(await sync(clone))).toEqual({ a: 'merged', gone: 'deleted', bin: 'updated' });
    expect(clone.read('a')).toBe(crlf(lines({ 1: 'mine', 9: 'theirs' })));
    expect(readFileSync(clone.path('bin'))).toEqual(binary(2));
  });

  test('stops a sync that would touch an uncommitted edit, or undo committed ones behind a deletion', async () => {
    const { template, app, sync } = await workTree({ a: lines(), b: lines(), c: lines(), d: lines(), e: lines() });
    app.commit({ d: lines({ 1: 'mine' }) });
    template.commit({ a: lines({ 9: 'new' }), b: lines({ 9: 'new' }) });
    app.write({ b: lines({ 1: 'draft' }), c: lines({ 1: 'draft' }), d: null, e: null });
    await expect(sync()).rejects.toMatchObject(refusal('change b and d'));
    await expect(sync(app, { take: { side: 'local', paths: ['absent'] } })).rejects.toThrow('no conflict in absent');
    expect(app.git('status', '--porcelain')).toBe(' M b\n M c\n D d\n D e');
    app.git('checkout', 'b', 'd');
    expect(fatesOf(await sync())).toEqual({ a: 'updated', b: 'updated', e: 'restored' });
  });
});
