import { expect, test } from '@jest/globals';
import { mergeRegions, readRegion, writeRegion } from '../../../src/changes/template/regions.js';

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
