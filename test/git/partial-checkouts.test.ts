import { expect, test } from '@jest/globals';
import { governanceInProcess } from '../support/in-process.js';
import { createRepository, TestFolder } from '../support/repository.js';

const workflow = (step) => ({
  '.github/workflows/ci.yml': `on: push\npermissions: {}\njobs: {t: {runs-on: x, steps: [${step}]}}\n`,
});
const origin = createRepository({
  ...workflow('{uses: other/thing@v1}'),
  'notes/a.md': '# A\n',
  'conventions.yml': 'conventions: [{path: /look}]',
  'look/convention.sh': 'cat notes/a.md > seen',
});
origin.git('checkout', '--quiet', '-b', 'feature');
origin.commit({ a: '' });
origin.git('checkout', '--quiet', 'main');
origin.commit(workflow('{run: "true"}'));

test('a shallow clone without the common ancestor says so beside its findings', async () => {
  const clone = origin.clone('--depth=1', '--no-single-branch', '--branch=feature');
  const { stdout } = await governanceInProcess(['check', '--base', 'origin/main'], { cwd: clone.root });
  expect(stdout).toMatch(/other\/thing[^]*shallow clone lacks the common ancestor/);
});

test('a sparse checkout is named as what stops a write, and its absent files are not taken for deleted', async () => {
  const { root: cwd } = origin.clone('--sparse');
  const plan = new TestFolder().write({
    plan: '{"changes": [{"id": "m", "op": "move", "from": "notes/a.md", "to": "a.md"}]}',
  });
  const moved = await governanceInProcess(['layout', 'apply', '--plan', plan.path('plan'), '--approve', 'm'], { cwd });
  expect(moved).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('sparse checkout leaves out look/convention.sh and notes/a.md'),
  });
  const preview = await governanceInProcess(['conventions', 'apply', '--dry-run', '--config', 'conventions.yml'], {
    cwd,
  });
  expect(preview).toMatchObject({ code: 0, stdout: expect.stringContaining('+# A') });
});

test('qa names the missing ancestor too', async () => {
  const clone = origin.clone('--depth=1', '--no-single-branch', '--branch=feature');
  const { stdout } = await governanceInProcess(['qa', '--dry-run', '--base', 'origin/main'], { cwd: clone.root });
  expect(stdout).toContain('shallow clone lacks the common ancestor');
});
