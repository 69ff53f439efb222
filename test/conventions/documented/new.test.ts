import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { TYPES } from '../../../src/conventions/documented/format.js';
import { planConvention } from '../../../src/conventions/documented/plan-new.js';
import { withEntry } from '../../../src/conventions/documented/register.js';
import { governance } from '../../support/process.js';
import { createRepository } from '../../support/repository.js';
import { projectOf } from '../../support/rules.js';
import { convention, filesOf, found, NAMING, REGISTRY } from './setup.js';

const plan = (files, request) =>
  planConvention(projectOf(files), { repository: 'My_App', today: new Date(), scope: [], ...request });

test('a skeleton of each type passes every rule, as a draft and once active', async () => {
  const files = { 'package.json': '{"dependencies": {"a": "1"}}' };
  for (const type of TYPES) {
    const { changes } = await plan(files, { type, name: `${type}: "rules" #1` });
    for (const { path, bytes } of changes) files[path] = bytes.toString();
  }
  expect(parse(files[REGISTRY]).conventions.map(({ type }) => type)).toEqual(TYPES);
  expect(await found(files)).toEqual([]);
  const active = Object.entries(files).map(([path, text]) => [path, text.replaceAll(': draft', ': active')]);
  expect(await found(Object.fromEntries(active))).toEqual([]);
});

test.each([
  ['# Ours', '# Ours\nconventions:\n  - a: 2\n'],
  ['conventions:\n', 'conventions:\n  - a: 2\n'],
  ['conventions: [] # none\nv: 1\n', 'conventions: # none\n  - a: 2\nv: 1\n'],
  ['conventions: # none\nv: 1\n', 'conventions: # none\n  - a: 2\nv: 1\n'],
  ['conventions:\n- a:   1 # one\n\n# Next\nv: 1', 'conventions:\n- a:   1 # one\n- a: 2\n\n# Next\nv: 1\n'],
  ['conventions:\n    - {a: 1}\n', 'conventions:\n    - {a: 1}\n    - a: 2\n'],
  ['conventions: [{a: 1}]\n', 'conventions: [ { a: 1 }, { a: 2 } ]\n'],
])('registering keeps the rest of %j', (before, after) => {
  expect(withEntry(before, { a: 2 })).toBe(after);
});

test.each([
  [{}, { type: 'nameing' }, 'Unknown type'],
  [{}, { type: 'naming', qualifier: '../x' }, 'kebab-case'],
  [filesOf(convention()), { type: 'naming' }, 'exists already'],
  [filesOf(convention()), { type: 'style', id: 'naming-web' }, 'registered already'],
  [{ [REGISTRY]: 'branches: []\n' }, { type: 'style' }, 'not a registry'],
  [{ [REGISTRY]: 'conventions: [\n', [NAMING]: '' }, { type: 'style' }, 'Not valid YAML'],
])('refusal %#', async (files, request, message) => {
  await expect(plan(files, request)).rejects.toThrow(message);
});

test('the command previews, writes and registers, and never overwrites', async () => {
  const repository = createRepository({ 'go.mod': 'module a\n', 'a.go': 'package a\n' });
  const run = (...args) => governance(['conventions', 'new', 'naming', repository.root, '--component=api', ...args]);
  expect((await run('--dry-run')).stdout).toContain('+scope: [go]');
  expect(repository.exists('docs')).toBe(false);
  expect((await run('--format=json')).json).toMatchObject({ id: 'naming-api', path: NAMING });
  expect(parse(repository.read(REGISTRY)).conventions).toMatchObject([{ convention_id: 'naming-api', path: NAMING }]);
  repository.write({ [NAMING]: 'Mine' });
  expect(await run()).toMatchObject({ code: 2, stderr: expect.stringContaining('--qualifier') });
  expect(repository.read(NAMING)).toBe('Mine');
});
