import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { isCurrent, writeDigest } from '../../scripts/build/digest.js';
import { patch } from '../../scripts/build/patch.js';
import { run, SUITE_ROOT } from '../support/process.js';
import { TestFolder } from '../support/repository.js';

const lockfile = (version, packages) =>
  JSON.stringify({ version, packages: { '': { version }, 'node_modules/yaml': { version: '2.0.0' }, ...packages } });

function builtProject() {
  const project = new TestFolder().write({
    'src/a.ts': 'return 1;',
    'dist/index.js': 'return 1',
    'dist/licenses.txt': 'yaml\nISC\n',
    'package-lock.json': lockfile('1.0.0', {}),
  });
  writeDigest(project.root, project.path('dist'));
  return project;
}

test.each([
  ['the same text is written again', { 'src/a.ts': 'return 1;' }, true],
  ['a test or a generated file changes', { 'test/a.test.ts': '', 'src/a.generated.cjs': '' }, true],
  ['a release or a test tool changes', { 'package-lock.json': lockfile('2.0.0', { 'node_modules/jest': {} }) }, true],
  ['the source changes', { 'src/a.ts': 'return 0;' }, false],
  ['a source file moves', { 'src/a.ts': null, 'src/b.ts': 'return 1;' }, false],
  ['the bundle changes', { 'dist/index.js': 'return 0' }, false],
  ['a build script changes', { 'scripts/bundle.ts': '' }, false],
  ['a bundled library changes', { 'package-lock.json': lockfile('1.0.0', { 'node_modules/yaml': {} }) }, false],
  ['the digest is missing', { 'dist/digest.txt': null }, false],
])('whether dist/ is current after %s', (_, files, expected) => {
  expect(isCurrent(builtProject().write(files).root)).toBe(expected);
});

test('Jest refuses to run on a stale bundle', async () => {
  const project = builtProject().write({ 'test/a.test.ts': '' });
  for (const part of ['package.json', 'jest.config.js', 'scripts/build', 'test/support']) {
    cpSync(join(SUITE_ROOT, part), project.path(part), {
      recursive: true,
      filter: (path) => !/support.(github|workflow)/.test(path),
    });
  }
  symlinkSync(join(SUITE_ROOT, 'node_modules'), project.path('node_modules'));
  const jest = ['--experimental-vm-modules', 'node_modules/jest/bin/jest.js'];
  expect(await run(process.execPath, jest, { cwd: project.root })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("Run 'npm run bundle' first."),
  });
});

test('a patch that matches nothing, or misses a place, fails', () => {
  const rename = { name: 'copying', find: /a\.concat\(/g, replacement: 'a.push(', leftover: /concat/ };
  expect(patch('a.concat(b)', rename)).toBe('a.push(b)');
  for (const code of ['[...a, ...b]', 'a.concat(b); c.concat(d)']) {
    expect(() => patch(code, rename)).toThrow('The patch for copying no longer matches');
  }
});
