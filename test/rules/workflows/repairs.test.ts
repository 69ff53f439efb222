import { describe, expect, test } from '@jest/globals';
import { gate } from '../../../src/rules/workflows/gate.js';
import { pinnedActions } from '../../../src/rules/workflows/pinned-actions.js';
import { projectOf, runRules } from '../../support/rules.js';

const CI = '.github/workflows/ci.yml';
const [A, B, C, D] = ['a', 'b', 'c', 'd'].map((digit) => digit.repeat(40));
const REFS = new Map(
  Object.entries({
    'refs/tags/v1': A,
    'refs/tags/v1.9.0': A,
    'refs/tags/v1.10.0': B,
    'refs/tags/v2.0.0': C,
    'refs/tags/v3.0.0-rc.1': D,
    'refs/heads/main': D,
  }),
);

async function repairOnce(rule, text, update) {
  const remarks = [];
  const edits = await rule.repair({
    project: projectOf({ [CI]: text }),
    findings: (await runRules(rule, { [CI]: text })).findings.filter(({ status }) => status !== 'waived'),
    skip: (reason) => remarks.push(`skip ${reason}`),
    fail: (reason) => remarks.push(`fail ${reason}`),
    refsOf: async () => REFS,
    update,
  });
  return { text: edits.reduce((current, edit) => edit.apply(current), text), remarks: remarks.join('\n') };
}

async function repair(rule, text, update?) {
  const first = await repairOnce(rule, text, update);
  expect((await repairOnce(rule, first.text, update)).text).toBe(first.text);
  return first;
}

describe('pinning', () => {
  const workflow = (step) => `on: push\njobs:\n  a:\n    steps:\n      - ${step}\n`;

  test.each([
    ['uses: o/r@v1', undefined, `uses: o/r@${A} # v1.9.0`],
    ['uses: "o/r/sub@main"', undefined, `uses: "o/r/sub@${D}" # main`],
    ['uses: o/r@v1   # keep this', undefined, `uses: o/r@${A}   # v1.9.0 # keep this`],
    ['uses: o/r@v1 # v1', undefined, `uses: o/r@${A} # v1.9.0`],
    ['uses: o/r@v1 # 2 runs need it', undefined, `uses: o/r@${A} # v1.9.0 # 2 runs need it`],
    ['{ uses: o/r@v1, with: { a: 1 } }', undefined, `{ uses: o/r@${A}, with: { a: 1 } } # v1.9.0`],
    ['{ uses: o/r@v1, name: "a # b" }', undefined, `{ uses: o/r@${A}, name: "a # b" }`],
    ['uses: &a o/r@bbbbbbb\n      - uses: *a', undefined, `uses: &a o/r@${B} # v1.10.0\n      - uses: *a`],
    [`uses: o/r@${A} # v1.9.0`, undefined, `uses: o/r@${A} # v1.9.0`],
    [`uses: o/r@${A} # tag=v1.9.0 why`, 'minor', `uses: o/r@${B} # tag=v1.10.0 why`],
    [`uses: o/r@${A}`, 'major', `uses: o/r@${C} # v2.0.0`],
    [`uses: o/r@${A} # main`, 'minor', `uses: o/r@${D} # main`],
    [`uses: o/r@${D} # v3.0.0-rc.1`, 'major', `uses: o/r@${D} # v3.0.0-rc.1`],
    [`uses: o/r@${'e'.repeat(40)} # v2.0.0`, 'minor', `uses: o/r@${'e'.repeat(40)} # v2.0.0`],
    ['uses: o/r@v1', 'minor', `uses: o/r@${B} # v1.10.0`],
  ])('%s, update %s', async (before, update, after) => {
    expect(await repair(pinnedActions, workflow(before), update)).toEqual({ text: workflow(after), remarks: '' });
  });

  test.each([
    ['uses: o/r@v7', /^fail .*no tag or branch "v7"/],
    ['uses: docker://img:1', /^skip .*digest/],
    ['uses: dtolnay/rust-toolchain@main', /^skip .*setting/],
    ['uses: o/r@v1 # governance-ignore: workflows/pinned-actions on purpose', /^$/],
    [`uses: o/r@${'e'.repeat(40)}`, /^skip .*no release/],
  ])('leaves %s', async (step, remark) => {
    expect(await repair(pinnedActions, workflow(step), 'minor')).toEqual({
      text: workflow(step),
      remarks: expect.stringMatching(remark),
    });
  });
});

describe('repairing a gate', () => {
  const workflow = (keys, b = '{}', step = 'uses: $/actions/ci-passed') =>
    `on: pull_request\njobs:\n  a: {}\n  b: ${b}\n  ok: # the gate\n    ${keys.replaceAll('\n', '\n    ')}\n    steps:\n      - ${step}\n`;

  test.each([
    ['needs: a # one', 'if: always()\nneeds: [a, b] # one'],
    ['name: OK\nneeds: ["a"]', 'name: OK\nif: always()\nneeds: ["a", "b"]'],
    ['if: always()\nneeds:\n- a # first', 'if: always()\nneeds:\n- a # first\n- b'],
    ['if: always()\nneeds: [\n  a,\n]', 'if: always()\nneeds: [\n  a,\n  b,\n]'],
    ['if: always()\nneeds: []', 'if: always()\nneeds: [a, b]'],
    ['if: always()', 'needs: [a, b]\nif: always()'],
    ["needs: [a, b]\nif: vars.X == 'always()'", "needs: [a, b]\nif: always() && vars.X == 'always()'"],
    ['needs: [a, b]\nif: ${{ !cancelled() }}', 'needs: [a, b]\nif: ${{ always() }}'],
    ["needs: [a, b]\nif: vars.X == 'a' || vars.Y", "needs: [a, b]\nif: always() && (vars.X == 'a' || vars.Y)"],
    ['needs: [a, b]\nif: >-\n  vars.X &&\n  vars.Y', 'needs: [a, b]\nif: >-\n  always() && vars.X && vars.Y'],
    ['needs: [a, b]\nif: |\n  vars.X &&\n  vars.Y', 'needs: [a, b]\nif: |\n  always() && vars.X &&\n  vars.Y'],
  ])('%j', async (before, after) => {
    expect(await repair(gate, workflow(before))).toEqual({ text: workflow(after), remarks: '' });
  });

  test('a condition that cannot be read is unknown, and nothing is changed', async () => {
    const text = workflow('needs: a\nif: always() && later()');
    const { findings, unknown } = await runRules(gate, { '.github/workflows/ci.yml': text });
    expect([findings, unknown.length]).toEqual([[], 1]);
  });

  test.each([
    ['a job that can be skipped', workflow('if: always()\nneeds: a', '{ if: vars.X }'), /can be skipped/],
    ['a shared list', workflow('if: always()\nneeds: *n', '{ needs: &n [a] }'), /anchor/],
    [
      'a condition whose meaning would change',
      workflow('needs: [a, b]\nif: vars.X && success() || failure()'),
      /by hand/,
    ],
    ['an empty gate', workflow('needs: [a, b]', '{}', 'run: true'), /always pass/],
    ['a job that only fails', workflow('needs: [a, b]\nif: failure()', '{}', 'run: exit 1'), /by hand/],
  ])('leaves %s', async (_, text, remark) => {
    expect(await repair(gate, text)).toEqual({ text, remarks: expect.stringMatching(remark) });
  });
});
