import { expect, test } from '@jest/globals';
import { judgeNeeds } from '../../../src/features/ci-passed/gate.js';
import { gateAnnotations, gateSummary } from '../../../src/features/ci-passed/report.js';
import { runAction } from '../../support/action.js';
import { governance } from '../../support/process.js';
import { TestFolder } from '../../support/repository.js';

const needs = (results, outputs = {}) =>
  JSON.stringify(Object.fromEntries(Object.entries(results).map(([id, result]) => [id, { result, outputs }])), null, 2);
const judge = (json, allowedFailures = [], allowedSkips = []) => judgeNeeds(json, { allowedFailures, allowedSkips });

test.each([
  ['neither list', [], [], ['success']],
  ['allowed-failures', ['unit'], [], ['success', 'failure', 'cancelled', 'skipped']],
  ['allowed-skips', [], ['unit'], ['success', 'skipped']],
  ['both lists', ['unit'], ['unit'], ['success', 'failure', 'cancelled', 'skipped']],
  ['a list, in another case', ['Unit'], [], ['success']],
])('a job in %s', (_, failures, skips, passing) => {
  const results = ['success', 'failure', 'cancelled', 'skipped', 'neutral', '', null];
  expect(results.filter((unit) => judge(needs({ unit, lint: 'success' }), failures, skips).passed)).toEqual(passing);
});

test.each(['{}', '{"unit": null}', '{"unit": "success"}', '{"__proto__": {"result": "failure"}}'])(
  '%s fails',
  (json) => {
    expect(judge(json).passed).toBe(false);
  },
);

test.each(['', 'Object', '[]', 'null', '{"unit":'])('%j cannot be judged', (json) => {
  expect(() => judge(json)).toThrow(expect.objectContaining({ hint: expect.stringContaining('toJSON(needs)') }));
});

test('every warning is annotated within the limit of ten', () => {
  const names = Array.from({ length: 15 }, (_, index) => `gone-${index}`);
  const annotations = gateAnnotations(judge(needs({ unit: 'success' }), names));
  expect(annotations).toHaveLength(10);
  expect(annotations.at(-1).message).toContain('gone-14');
});

test('a summary that is too long loses passed jobs first', () => {
  const passed = Array.from({ length: 5000 }, (_, index) => [`${'x'.repeat(250)}${index}`, 'success']);
  const summary = gateSummary(judge(needs({ ...Object.fromEntries(passed), last: 'failure' })));
  expect(Buffer.byteLength(summary)).toBeLessThanOrEqual(1024 * 1024);
  expect(summary).toMatch(/\| last \| failure [^]* more are left out/);
});

test.each(['docs, e2e-*,', 'docs\r\ne2e-*\n', '["docs", "e2e-*", null]'])(
  'the action takes the list %j',
  async (list) => {
    const jobs = needs({ unit: 'success', docs: 'skipped', 'e2e-linux': 'skipped' });
    const step = await runAction('ci-passed', { inputs: { jobs, 'allowed-skips': list, 'allowed-failures': '[]' } });
    expect(step).toMatchObject({
      code: 0,
      annotations: [],
      outputs: { result: 'success', success: 'true', failure: 'false' },
    });
  },
);

test('the action explains each verdict and warns of a name that matches nothing', async () => {
  const jobs = needs({ lint: 'success', unit: 'failure', docs: 'skipped', nightly: 'cancelled' });
  const step = await runAction('ci-passed', {
    inputs: { jobs, 'allowed-failures': 'nightly', 'allowed-skips': 'dosc' },
  });
  expect(step).toMatchObject({ code: 1, outputs: { result: 'failure', success: 'false', failure: 'true' } });
  expect(step.annotations.map(({ command }) => command)).toEqual(['error', 'warning']);
  expect(step.summary).toBe(`## ❌ CI did not pass

2 of 4 jobs did not pass: unit and docs.

| Job | Result | Verdict | Reason |
| --- | --- | --- | --- |
| unit | failure | ❌ fail | Failed, and not in \`allowed-failures\` |
| docs | skipped | ❌ fail | Skipped, and not in \`allowed-skips\` |
| lint | success | ✅ pass | Succeeded |
| nightly | cancelled | ✅ pass | Listed in \`allowed-failures\` |

- ⚠️ "dosc" in allowed-skips matches no job. Did you mean "docs"?
`);
});

test('job outputs are data only', async () => {
  const workspace = new TestFolder();
  const jobs = needs(
    { unit: 'success' },
    { text: `"'\nEOM\n$(touch made) \`touch made\`\n::error::boom ##[error]boom` },
  );
  const step = await runAction('ci-passed', { inputs: { jobs }, cwd: workspace.root });
  expect(step).toMatchObject({ code: 0, commands: [] });
  expect(step.stdout + step.summary).not.toContain('boom');
  expect(workspace.exists('made')).toBe(false);
});

test.each([
  [{ jobs: '{}' }, 1, 'no jobs to judge'],
  [{}, 2, 'No jobs were given'],
  [{ jobs: 'Object' }, 2, 'not valid JSON'],
  [{ jobs: '{}', mode: 'checks' }, 2, 'has no effect'],
  [{ jobs: '{}', ignore: 'docs' }, 2, 'have no effect'],
])('the action fails on %j, with outputs and a summary', async (inputs, code, message) => {
  const step = await runAction('ci-passed', { inputs });
  expect(step).toMatchObject({ code, outputs: { result: 'failure', success: 'false', failure: 'true' } });
  expect(step.summary).toContain(message);
});

test('the command reads jobs from its argument, a file or standard input', async () => {
  const jobs = needs({ unit: 'success', docs: 'skipped' });
  const { root } = new TestFolder().write({ 'needs.json': Buffer.from(`\ufeff${jobs}`, 'utf16le') });
  const inline = await governance(['ci-passed', '--jobs', jobs]);
  expect(inline).toMatchObject({ code: 1, stdout: expect.stringMatching(/^fail +docs +skipped/) });
  const file = await governance(['ci-passed', '--jobs', 'needs.json', '--allowed-skips', 'docs', '--format', 'json'], {
    cwd: root,
  });
  expect(file.json).toMatchObject({ result: 'success', jobs: [{ name: 'unit' }, { name: 'docs', verdict: 'pass' }] });
  const piped = await governance(['ci-passed', '--jobs', '-', '--format', 'markdown'], { input: jobs });
  expect(piped.stdout).toContain('| docs | skipped |');
  const absent = await governance(['ci-passed', '--jobs', 'absent.json'], { cwd: root });
  expect(absent).toMatchObject({ code: 2, stderr: expect.stringContaining('absent.json does not exist') });
});
