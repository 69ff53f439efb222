import { describe, expect, test } from '@jest/globals';
import { gate } from '../../../src/rules/workflows/gate.js';
import { pinnedActions } from '../../../src/rules/workflows/pinned-actions.js';
import { projectOf, runRules } from '../../support/rules.js';

const CI = '.github/workflows/ci.yml';
const [A, B, C, D, OLD, AHEAD] = ['a', 'b', 'c', 'd', '1', 'e'].map((digit) => digit.repeat(40));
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

/** Oldest first. */
const HISTORY = [OLD, A, B, C, D, AHEAD];

async function repairOnce(rule, text, update, refs) {
  const remarks = [];
  const edits = await rule.repair({
    project: projectOf({ [CI]: text }),
    findings: (await runRules(rule, { [CI]: text })).findings.filter(({ status }) => status !== 'waived'),
    skip: (reason) => remarks.push(`skip ${reason}`),
    fail: (reason) => remarks.push(`fail ${reason}`),
    refsOf: async () => refs,
    historyOf: async (_, commit) => new Set(HISTORY.slice(0, HISTORY.indexOf(commit) + 1)),
    update,
  });
  return { text: edits.reduce((current, edit) => edit.apply(current), text), remarks: remarks.join('\n') };
}

async function repair(rule, text, update?, refs = REFS) {
  const first = await repairOnce(rule, text, update, refs);
  expect((await repairOnce(rule, first.text, update, refs)).text).toBe(first.text);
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
    [`uses: o/r@${OLD} # v1`, 'minor', `uses: o/r@${B} # v1.10.0`],
    [`uses: o/r@${B} # v1.9.0`, 'minor', `uses: o/r@${B} # v1.9.0`],
    [`uses: o/r@${C} # v1.9.0`, 'minor', `uses: o/r@${C} # v1.9.0`],
    ['uses: o/r@v1', 'minor', `uses: o/r@${B} # v1.10.0`],
  ])('%s, update %s', async (before, update, after) => {
    expect(await repair(pinnedActions, workflow(before), update)).toEqual({ text: workflow(after), remarks: '' });
  });

  test.each([
    'v2 drops our runner, so stay here',
    '2.5 times faster than the script',
    'v1 is the last to run here',
    'see #1, and v2.0.0',
    '2024-01-15',
    'main',
  ])('keeps the words of "# %s"', async (words) => {
    const { text } = await repair(pinnedActions, workflow(`uses: o/r@v1 # ${words}`));
    expect(text).toBe(workflow(`uses: o/r@${A} # v1.9.0 # ${words}`));
    const updated = await repair(pinnedActions, text, 'minor');
    expect(updated.text).toBe(workflow(`uses: o/r@${B} # v1.10.0 # ${words}`));
  });

  test.each([
    '# v1.9.0, see the notes',
    '#1.9.0',
    '# v1.9.0 needed for the cache',
    '# (v1.9.0)',
    '# @v1.9.0',
    '# pin@v1.9.0',
    '# version: v1.9.0.',
    '# renovate: tag=v1.9.0',
    '# ratchet:o/r@v1.9.0',
    '# https://github.com/o/r/releases/tag/v1.9.0',
    '# builds the docs # v1.9.0',
    '# builds the docs - v1.9.0',
  ])('updates the version in "%s"', async (comment) => {
    const { text } = await repair(pinnedActions, workflow(`uses: o/r@${A} ${comment}`), 'minor');
    expect(text).toBe(workflow(`uses: o/r@${B} ${comment.replace(/v?1\.9\.0/, 'v1.10.0')}`));
  });

  // The tags are those of A, B and C in turn.
  test.each([
    ['v1.9 v1.10 v2.0', 'minor'],
    ['v8 v9 v10-beta', 'major'],
    ['1.0.0.9 1.0.0.10 2.0.0.0', 'minor'],
    ['v0.4.1 v0.4.2 v0.5.0', 'minor'],
    ['2025.01.09 2025.11.02 2026.01.01', 'minor'],
    ['2025-01-09 2026-01-01 v9.0.0', 'major'],
    ['v1.0.0 v2.0.0 20200101', 'major'],
    ['v1.0.0 v2.0.0 bundle-v9.0.0', 'major'],
    ['setup-v1.0.0 setup-v1.1.0 lint-v1.2.0', 'major'],
    ['setup/v1.0.0 setup/v1.1.0 v1.2.0', 'major'],
    ['setup@1.0.0 setup@1.1.0 setup@1.2.0-rc.1', 'major'],
    ['v1.0.0-rc.1 v1.0.0 v1.1.0rc1', 'minor'],
    ['v1.0.0+a v1.0.1+b v1', 'minor'],
  ])('among %s, a %s update takes the second', async (names, update) => {
    const tags = names.split(' ');
    const refs = new Map(tags.map((tag, index) => [`refs/tags/${tag}`, [A, B, C][index]]));
    const result = await repair(pinnedActions, workflow(`uses: o/r@${A} # ${tags[0]}`), update, refs);
    expect(result).toEqual({ text: workflow(`uses: o/r@${B} # ${tags[1]}`), remarks: '' });
  });

  test.each([
    ['v1.2.3-hotfix', B, B],
    ['v1.2.3-node20', B, B],
    ['v1.2.3-1', OLD, A],
    ['v1.2.3-rc.1', B, A],
  ])('leaves %s for v1.2.3 only if that is later', async (tag, commit, wanted) => {
    const refs = new Map(Object.entries({ 'refs/tags/v1.2.3': A, [`refs/tags/${tag}`]: commit }));
    const { text } = await repair(pinnedActions, workflow(`uses: o/r@${commit} # ${tag}`), 'minor', refs);
    expect(text).toContain(`o/r@${wanted}`);
  });

  test.each([
    [`uses: o/r@${AHEAD} # v2.0.0`, /^skip .*moved tag/],
    [`uses: o/r@${AHEAD} # v1`, /^skip .*commits that v1.10.0 lacks/],
    [`uses: o/r@${AHEAD} # v1.9.0`, /^skip .*commits that v1.10.0 lacks/],
    [`uses: o/r@${AHEAD} # main`, /^skip .*commits that main lacks/],
    [`uses: o/r@${AHEAD} # v7`, /^skip .*none to follow v7/],
    [`uses: docker://img@sha256:${'a'.repeat(64)}`, /^skip .*is an image/],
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
