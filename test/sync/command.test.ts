import { expect, test } from '@jest/globals';
import { createServer } from 'node:http';
import { scratchFolder, TestFolder } from '../support/repository.js';
import { lines, LOCK, manifest, POLICY, policy, setUp, synced } from './setup.js';

/** Environment that records every git command, and a function that reads them back. */
function traced() {
  const folder = new TestFolder();
  const commands = () => [...folder.read('trace').matchAll(/built-in: git (.*)/g)].map(([, command]) => command);
  return { env: { GIT_TRACE: folder.path('trace'), XDG_CACHE_HOME: scratchFolder() }, commands };
}

test('--dry-run prints the diff and --check fails on drift; neither writes', async () => {
  const { template, run, status } = await synced({ a: lines() });
  template.commit({ a: lines({ 2: 'new' }) });
  expect(await run(['--dry-run'])).toMatchObject({ code: 0, stdout: expect.stringContaining('-line 2\n+new\n') });
  expect(await run(['--check'])).toMatchObject({ code: 1, stdout: expect.stringMatching(/updated +a\n/) });
  expect(status()).toBe('');
});

test('nothing new costs one ls-remote, and a commit that changes none of our files leaves the lock alone', async () => {
  const { template, app, run, status } = await synced({ a: lines(), b: '' }, { entry: { exclude: ['b'] } });
  app.commit({ a: lines({ 1: 'mine' }) });
  const { env, commands } = traced();
  expect(await run([], { env })).toMatchObject({ code: 0, stdout: expect.stringContaining('Up to date') });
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

test('uncommitted changes stop a sync that would touch them, and only that', async () => {
  const { template, app, run, status } = await synced({ a: lines(), b: lines(), c: lines() });
  template.commit({ a: lines({ 9: 'new' }), b: lines({ 9: 'new' }) });
  app.write({ b: lines({ 1: 'draft' }), c: lines({ 1: 'draft' }) });
  expect(await run()).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('change b, where there are uncommitted'),
  });
  expect(status()).toBe(' M b\n M c');
  app.git('checkout', 'b');
  expect((await run()).code).toBe(0);
});

test.each([
  [{ src: 'a', dest: '../x' }, '".."'],
  [{ src: 'a', dest: '/x' }, 'absolute'],
  [{ src: 'a', dest: '.git/hooks/x' }, "git's own folder"],
  [{ src: 'a', dest: 'linked/x' }, 'symlink'],
  [{ src: 'a', dest: 'linked' }, 'symlink'],
  [{ src: 'escape' }, 'leaves the template'],
])('%j is refused before any write', async (rule, words) => {
  const outside = new TestFolder();
  const { run, status } = setUp(
    { a: 'a\n', escape: { symlink: '../app/.git/config' }, ...manifest({ files: ['a', rule] }) },
    { files: { linked: { symlink: outside.root } } },
  );
  expect(await run()).toMatchObject({ code: 1, stderr: expect.stringContaining(words) });
  expect([status(), outside.exists('x')]).toEqual(['', false]);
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

test.each([
  [policy({ ref: 'mian' }), `${POLICY}:3:5: acme/template has no tag or branch "mian"`],
  [policy({ bundles: ['cor'] }), 'Did you mean "core"?'],
  [policy({ bundles: ['core'] }), 'a needs the variable TEAM'],
  [policy({}), 'offers only bundles'],
  [policy({ repository: 'template' }), 'does not name a repository'],
  [{ [POLICY]: '' }, 'names no template'],
  [{ [LOCK]: '{"version": 2, "templates": []}' }, 'format version 2'],
  [{ [LOCK]: '<<<<<<< HEAD\n' }, 'git checkout'],
])('bad input %# exits 2 with its cause', async (files, words) => {
  const { run } = setUp(
    { a: '{{TEAM}}', ...manifest({ vars: { TEAM: {} }, bundles: { core: { files: ['a'] } } }) },
    { files },
  );
  expect(await run()).toMatchObject({ code: 2, stderr: expect.stringContaining(words) });
});

test('validate passes a sound consumer and template, and lists every fault of a manifest', async () => {
  const { template, app, run } = setUp({ a: 'a\n', ...manifest({ files: ['a'] }) });
  expect(await run(['validate'])).toMatchObject({ code: 0, stdout: expect.stringContaining('gives 1 file') });
  expect(await run(['validate', template.root])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('offers 1 file'),
  });

  app.write(policy({ bundles: ['absent'] }));
  expect([(await run(['validate'])).code, (await run(['validate', '--offline'])).code]).toEqual([2, 0]);
  const files = ['missing', { src: 'a', dest: '../a' }, { src: 'a', mode: 'marker-preserve' }];
  template.write(manifest({ files, bundles: { loop: { requires: ['loop'] } } }));
  const { code, json } = await run(['validate', template.root, '--format', 'json']);
  const words = ['loop → loop', 'matches no file', '".."', 'no region'];
  expect([code, json.problems]).toEqual([2, words.map((each) => expect.stringContaining(each))]);
});
