import { expect, test } from '@jest/globals';
import { planFiles } from '../../../src/changes/template/plan-files.js';
import { snapshotOf } from '../../support/rules.js';

const SOURCE = snapshotOf({
  'a.txt': 'a\n',
  'ci/one.yml': '1\n',
  'ci/deep/two.yml': '2\n',
  'ci/notes.md': 'n\n',
  'app/[id]/page.ts': 'p\n',
  'links/file': { symlink: '../a.txt' },
  'links/folder': { symlink: '../ci/deep' },
  'links/loop': { symlink: '.' },
  'links/dead': { symlink: 'nothing' },
  escape: { symlink: '../secret' },
});

const planned = async (rules, files = {}) =>
  Object.fromEntries((await planFiles(SOURCE, rules, snapshotOf(files))).map((it) => [it.path, `${it.bytes}`]));

test.each([
  [{ src: 'a.txt' }, ['a.txt']],
  [{ src: './a.txt', dest: './b.txt' }, ['b.txt']],
  [{ src: 'a.txt', dest: 'docs/' }, ['docs/a.txt']],
  [{ src: 'ci/', dest: '.' }, ['deep/two.yml', 'notes.md', 'one.yml']],
  [{ src: 'ci/**/*.yml', dest: 'x' }, ['x/deep/two.yml', 'x/one.yml']],
  [{ src: '*.txt' }, ['a.txt']],
  [{ src: 'app/[id]' }, ['app/[id]/page.ts']],
  [{ src: 'links', dest: 'x' }, ['x/file', 'x/folder/two.yml']],
])('%j delivers %j', async (rule, paths) => {
  expect(Object.keys(await planned([rule])).sort()).toEqual(paths);
});

test.each([
  [{ src: 'a.txt', dest: '../x' }, '".."'],
  [{ src: 'a.txt', dest: '/x' }, 'absolute'],
  [{ src: 'ci', dest: '/' }, 'absolute'],
  [{ src: 'a.txt', dest: '.git/hooks/x' }, "git's own"],
  [{ src: 'a.txt', dest: 'link/x' }, 'symlink'],
  [{ src: '../a.txt', dest: 'x' }, 'outside the template'],
  [{ src: 'escape' }, 'leaves the template'],
  [{ src: 'absent' }, 'matches no file'],
  [{ src: 'a.txt', mode: 'merge' }, 'cannot be merged'],
])('%j is refused', async (rule, words) => {
  await expect(planned([rule], { link: { symlink: 'elsewhere' } })).rejects.toThrow(words);
});

test('a seed is left alone, and an overwritten file keeps its line ends', async () => {
  const rules = ['seed', 'overwrite'].map((mode) => ({ src: 'a.txt', dest: mode, mode }));
  expect(await planned(rules, { seed: 'mine\n', overwrite: 'mine\r\n' })).toEqual({ overwrite: 'a\r\n' });
  expect(await planned(rules, { overwrite: 'a\r\n' })).toEqual({ seed: 'a\n' });
});
