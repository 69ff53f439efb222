import { existsSync, rmSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { discardDamagedTools } from '../../../src/features/qa/tool-cache.js';
import { TestFolder } from '../../support/repository.js';

const remove = (cache, path) => rmSync(cache.path(path));

test.each([
  ['whole', true, true, (cache) => cache.write({ 'lint-1/added': '' })],
  ['from before there were records', true, true, (cache) => remove(cache, 'lint-1.json')],
  ['being installed by another run', false, true, (cache) => cache.write({ 'lint-1.json': String(process.ppid) })],
  ['never finished', false, false, () => {}],
  ['cut short', true, false, (cache) => cache.write({ 'lint-1/bin/lint': 'pro' })],
  ['without one of its files', true, false, (cache) => remove(cache, 'lint-1/lib/a')],
  ['with a broken record', true, false, (cache) => cache.write({ 'lint-1.json': '{"bin' })],
])('a cached tool that is %s', (_, finishes, isKept, change) => {
  const cache = new TestFolder();
  const installs = [{ run: ['install'], unlessFound: cache.path('lint-1/bin/lint') }];
  const finish = discardDamagedTools(cache.root, installs);
  cache.write({ 'lint-1/bin/lint': 'program', 'lint-1/lib/a': 'a', 'other-1/a': '' });
  if (finishes) finish();
  change(cache);
  discardDamagedTools(cache.root, installs);
  expect([existsSync(cache.path('lint-1')), existsSync(cache.path('other-1'))]).toEqual([isKept, true]);
});
