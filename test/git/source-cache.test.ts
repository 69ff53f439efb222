import { chmodSync, cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { RemoteSource } from '../../src/git/remote-source.js';
import { snapshotOfCommit } from '../../src/snapshot/commit.js';
import { createRepository, TestFolder } from '../support/repository.js';

const origin = createRepository({ 'a.yml': 'first' });
origin.git('tag', 'v1');
origin.commit({ 'a.yml': 'second' });

async function read(home, ref) {
  const remote = new RemoteSource(origin.url, 'acme/shared', { env: { ...process.env, XDG_CACHE_HOME: home.root } });
  const { commit } = await remote.fetchRef(ref);
  return (await snapshotOfCommit(remote.git, commit)).text('a.yml');
}

const filled = new TestFolder();
await read(filled, 'v1');
// The second read notes that the cache is sound, which must not hide later damage.
await read(filled, 'v1');
const blob = origin.git('rev-parse', 'v1:a.yml').replace(/^../, 'objects/$&/');

const rewrite = (path, edit) => {
  chmodSync(path, 0o644);
  writeFileSync(path, edit(readFileSync(path)));
};

test.each([
  ['an empty HEAD', (cache) => rewrite(join(cache, 'HEAD'), () => '')],
  ['a garbled config', (cache) => rewrite(join(cache, 'config'), () => '[\0')],
  ['a changed byte', (cache) => rewrite(join(cache, blob), (bytes) => bytes.fill(7, 9, 10))],
  ['a missing blob', (cache) => rmSync(join(cache, blob))],
  ['a file in its place', (cache) => new TestFolder(cache).write({ '.': 'x' })],
  ["a killed fetch's lock", (cache) => writeFileSync(join(cache, 'shallow.lock'), ''), 'main', 'second'],
])('a cache with %s only costs time', async (...[, damage, ref = 'v1', text = 'first']) => {
  const home = new TestFolder();
  cpSync(filled.root, home.root, { recursive: true });
  const sources = home.path('governance/sources');
  damage(join(sources, readdirSync(sources)[0]));
  expect(await read(home, ref)).toBe(text);
});
