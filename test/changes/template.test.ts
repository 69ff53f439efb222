import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { planFiles } from '../../src/changes/template/plan-files.js';
import { findRegions, mergeRegions, readRegion, writeRegion } from '../../src/changes/template/regions.js';
import { snapshotOf } from '../support/rules.js';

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

const region = (name, body, open = '//', close = '') =>
  `${open} #region Template: ${name}${close}\n${body}\n${open} #endregion Template: ${name}${close}\n`;

test.each([
  ['//', ''],
  ['#', ''],
  ['', ''],
  ['<!--', ' -->'],
  ['/*', ' */'],
  ['--', ''],
  [';', ''],
  ['REM', ''],
  ['{#', ' #}'],
  ['(*', ' *)'],
])('replaces only the body, in %s%s comments', (open, close) => {
  const local = `mine\n${region('Build (all)', 'old', open, close)}also mine\n`;
  const template = `theirs\n${region('Build (all)', 'new', open, close)}`;
  expect(mergeRegions(local, template, 'f')).toBe(local.replace('old', 'new'));
});

test('names that share a first word are different regions, whatever dashes pad them', () => {
  const local = region('QA Individual -----', 'a') + region('QA Composite --', 'b');
  const template = region('QA Individual', 'A') + region('QA Composite ----------', 'B');
  expect(mergeRegions(local, template, 'f')).toBe(region('QA Individual -----', 'A') + region('QA Composite --', 'B'));
});

test.each([
  [
    'after the region before it',
    `[\n${region('A', '1')}mine\n]\n`,
    `[\n${region('A', '1')}${region('N', 'n')}mine\n]\n`,
  ],
  ['inside the brackets', '[\nmine\n]\n', `[\n${region('A', '1')}${region('N', 'n')}mine\n]\n`],
  ['at the end, with nothing in common', 'mine', `mine\n\n${region('A', '1')}${region('N', 'n')}`],
])('a new region goes %s', (_, local, expected) => {
  expect(mergeRegions(local, `[\n${region('A', '1')}${region('N', 'n')}]\n`, 'f')).toBe(expected);
});

test('a region that opens the template opens the local file, so that local lines still win', () => {
  expect(mergeRegions('mine\n', `${region('A', '1')}// Yours go here.\n`, 'f')).toBe(`${region('A', '1')}\nmine\n`);
});

test('regions of the repository, and those that the template dropped, stay', () => {
  const local = `${region('Gone', 'x')}// #region Repo-specific\nmine\n// #endregion Repo-specific\n${region('A', '1')}`;
  expect(mergeRegions(local, region('A', '2'), 'f')).toBe(local.replace('\n1\n', '\n2\n'));
});

test.each([
  ['x\n// #region Template: A\n', 2, 'never closed'],
  ['x\ny\n// #endregion Template: A\n', 3, 'none is open'],
  [`// #region Template: B\n${region('A', '1')}`, 1, 'not closed before'],
  [region('A', '1') + region('A', '2'), 4, 'twice'],
])('unbalanced markers name their line: %j', (local, line, words) => {
  const fault = { place: { path: 'f', line }, message: expect.stringContaining(words) };
  expect(() => mergeRegions(local, region('A', '1'), 'f')).toThrow(expect.objectContaining(fault));
});

test('one region is kept current in a file of any content', () => {
  const first = writeRegion('# Notes\n', 'NOTES.md', 'Brief', 'one\n');
  expect(first).toBe(`# Notes\n\n${region('Brief', 'one', '<!--', ' -->')}`);
  expect(readRegion(writeRegion(`${first}mine\n`, 'NOTES.md', 'Brief', 'two'), 'NOTES.md', 'Brief')).toBe('two');
  expect(readRegion('# Notes\n', 'NOTES.md', 'Brief')).toBeUndefined();
});

test('markers are found, or refused with a line, in any text, and merging keeps all but the bodies and then rests', () => {
  const line = fc.constantFrom(
    'mine',
    '',
    '{',
    '# #region Template: A',
    '// #region Template: B --',
    '# #endregion Template',
    '<!-- #endregion Template: B -->',
    '#region Template:',
  );
  const template = `{\n${region('A', 'a')}\n${region('B', 'b')}`;
  const outside = (text) => {
    const lines = text.split('\n');
    const regions = findRegions(lines, 'f');
    return lines.filter((each, at) => each !== '' && !regions.some(({ start, end }) => start <= at && at <= end));
  };
  let merges = 0;
  const holds = fc.property(fc.array(line, { maxLength: 6 }), (lines) => {
    const local = lines.join('\n');
    let merged;
    try {
      merged = mergeRegions(local, template, 'f');
    } catch (error) {
      expect(lines[error.place.line - 1]).toContain('region Template');
      return;
    }
    merges++;
    expect([outside(merged), mergeRegions(merged, template, 'f')]).toEqual([outside(local), merged]);
    expect(['A', 'B'].map((name) => readRegion(merged, 'f', name))).toEqual(['a', 'b']);
  });
  fc.assert(holds, { seed: 4, numRuns: 400 });
  expect(merges).toBeGreaterThan(50);
});
