import { readdirSync, readFileSync, statSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { copyOfSuite, healthyRepository } from '../support/check.js';
import { governance } from '../support/process.js';
import { TestFolder } from '../support/repository.js';

const filesBelow = (folder) =>
  readdirSync(folder.root, { recursive: true }).filter((path) => statSync(folder.path(path)).isFile());

test('cached code gives the same result, and gives way to a changed bundle or a damaged entry', async () => {
  const [suite, cache, repository] = [copyOfSuite(), new TestFolder(), healthyRepository({ LICENSE: null })];
  const output = async () =>
    (await governance(['check', repository.root], { suiteRoot: suite.root, env: { XDG_CACHE_HOME: cache.root } }))
      .stdout;
  const first = await output();
  expect(first).toContain('Add a LICENSE file');
  expect(filesBelow(cache)).not.toEqual([]);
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

test('no code is cached inside a repository, where a commit could supply it', async () => {
  const repository = healthyRepository();
  expect(
    (await governance(['check', repository.root], { env: { XDG_CACHE_HOME: repository.path('cache') } })).code,
  ).toBe(0);
  expect(repository.exists('cache')).toBe(false);
});
