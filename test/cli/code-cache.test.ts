import { chmodSync, readdirSync, readFileSync, statSync } from 'node:fs';
import module from 'node:module';
import { expect, test } from '@jest/globals';
import { copyOfSuite, healthyRepository } from '../support/check.js';
import { governance } from '../support/process.js';
import { TestFolder } from '../support/repository.js';

// Node 20 has no compile cache. `.ci/smoke` runs this file on Node 24 too.
const HAS_CACHE = 'enableCompileCache' in module;

const filesBelow = (folder) =>
  readdirSync(folder.root, { recursive: true }).filter((path) => statSync(folder.path(path)).isFile());

async function cachesIn(folder, env = {}) {
  const { code } = await governance(['--help'], { env: { XDG_CACHE_HOME: folder.root, ...env } });
  expect(code).toBe(0);
  return filesBelow(folder).length > 0;
}

test('code is cached where Node can do so, and a changed bundle or a damaged entry is compiled again', async () => {
  const [suite, cache, repository] = [copyOfSuite(), new TestFolder(), healthyRepository({ LICENSE: null })];
  const output = async () =>
    (await governance(['check', repository.root], { suiteRoot: suite.root, env: { XDG_CACHE_HOME: cache.root } }))
      .stdout;
  const first = await output();
  expect(first).toContain('Add a LICENSE file');
  expect(filesBelow(cache).length > 0).toBe(HAS_CACHE);
  if (!HAS_CACHE) return;
  expect(await output()).toBe(first);

  // The same length, which is all that V8 itself compares.
  for (const name of readdirSync(suite.path('dist')).filter((chunk) => chunk.endsWith('.js'))) {
    const text = suite.read(`dist/${name}`);
    if (text.includes('Add a LICENSE file'))
      suite.write({ [`dist/${name}`]: text.replaceAll('Add a LICENSE file', 'Put a LICENSE file') });
  }
  expect(await output()).toContain('Put a LICENSE file');

  for (const path of filesBelow(cache)) cache.write({ [path]: readFileSync(cache.path(path)).fill(0, 200) });
  expect(await output()).toContain('Put a LICENSE file');

  for (const path of filesBelow(cache)) cache.write({ [path]: 'cut' });
  expect(await output()).toContain('Put a LICENSE file');
});

(HAS_CACHE ? test : test.skip)(
  'no code is cached where a commit, another user or another job could supply it',
  async () => {
    expect(await cachesIn(new TestFolder(healthyRepository().path('cache')))).toBe(false);
    expect(await cachesIn(new TestFolder(), { GITHUB_ACTIONS: 'true' })).toBe(false);

    const shared = new TestFolder();
    chmodSync(new TestFolder(shared.path('governance/compiled')).root, 0o777);
    expect(await cachesIn(shared)).toBe(false);
    chmodSync(shared.path('governance/compiled'), 0o700);
    expect(await cachesIn(shared)).toBe(true);
  },
);
