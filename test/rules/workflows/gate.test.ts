import { describe, expect, test } from '@jest/globals';
import { gate } from '../../../src/rules/workflows/gate.js';
import { requiredPathFilter } from '../../../src/rules/workflows/path-filters.js';
import { placesOf, runRules } from '../../support/rules.js';

const CI = '.github/workflows/ci.yml';
const OTHER = '.github/workflows/other.yml';
const OURS = { uses: 'acme/governance/actions/ci-passed@v1' };
const ALLS_GREEN = { uses: 're-actors/alls-green@release/v1' };
const SCRIPT = { if: "contains(needs.*.result, 'failure')", run: 'exit 1' };
const QA = { uses: 'acme/governance/.github/workflows/qa.yml@v1' };
const work = (extra = {}) => ({ steps: [{ run: 'make' }], ...extra });
const gateOf = (step, needs, extra = {}) => ({ if: 'always()', needs, steps: [step], ...extra });
const workflow = (jobs, on: unknown = 'pull_request') => JSON.stringify({ on, jobs }, undefined, 1);

async function verdicts(files) {
  const { findings } = await runRules(gate, files);
  return findings.map(({ severity, identity }) => `${severity} ${identity}`);
}

describe('workflows/gate', () => {
  test.each([
    ['a missing job', { a: work(), b: work(), g: gateOf(OURS, ['a']) }, ['error g needs b']],
    ['the same with alls-green', { a: work(), lint: work(), g: gateOf(ALLS_GREEN, 'a') }, ['warning g needs lint']],
    ['the same with a script', { a: work(), test: work(), g: gateOf(SCRIPT, 'a') }, ['warning g needs test']],
    ['a job needed through another', { a: work(), b: work({ needs: 'A' }), g: gateOf(OURS, 'b') }, []],
    ['jobs after the gate', { a: work(), g: gateOf(OURS, 'a'), b: work({ needs: 'g' }), c: work({ needs: 'b' }) }, []],
    ['a job that may fail', { a: work(), b: work({ 'continue-on-error': true }), g: gateOf(OURS, 'a') }, []],
    ['a release', { a: work(), b: work({ if: "github.ref_type == 'tag'" }), g: gateOf(OURS, 'a') }, []],
    ['a notice', { a: work(), b: work({ needs: 'a', if: 'failure()' }), g: gateOf(OURS, 'a') }, []],
    [
      'a report',
      { a: work(), b: work({ needs: 'a', if: '!cancelled() && needs.a.outputs.ran' }), g: gateOf(OURS, 'a') },
      [],
    ],
    ['two gates', { a: work(), b: work(), g: gateOf(OURS, 'a'), h: gateOf(OURS, 'b') }, []],
    ['a circle', { a: work({ needs: 'b' }), b: work({ needs: 'a' }), g: gateOf(OURS, 'a') }, []],
    ['mode: checks', { a: work(), g: { steps: [{ ...OURS, with: { mode: 'checks' } }] } }, []],
    [
      'a tolerated gate',
      { a: work(), g: gateOf({ ...OURS, 'continue-on-error': true }, 'a') },
      ['error g continue-on-error'],
    ],
    ['no condition', { a: work(), g: gateOf(OURS, 'a', { if: undefined }) }, ['error g if']],
    ['!cancelled()', { a: work(), g: gateOf(ALLS_GREEN, 'a', { if: '${{ !cancelled() }}' }) }, ['warning g if']],
    ['a script without one', { a: work(), g: gateOf(SCRIPT, 'a', { if: undefined }) }, ['warning g if']],
    [
      'a job that only fails',
      { a: work(), ok: gateOf({ run: 'exit 1' }, 'a', { if: 'failure() || cancelled()' }) },
      [],
    ],
    ['an empty gate', { a: work(), g: gateOf({ run: true }, 'a', { if: undefined }) }, ['warning g if']],
    ['one that always passes', { a: work(), 'all-ok': gateOf({ run: 'echo ok' }, 'a') }, ['warning all-ok if']],
    ['a stage', { a: work(), quick: { needs: 'a', steps: [{ run: 'exit 0' }] }, b: work({ needs: 'quick' }) }, []],
    ['a job that only prepares', { a: work(), setup: work(), g: gateOf(ALLS_GREEN, 'a') }, ['info g needs setup']],
    ['a placeholder', { a: work(), b: work(), deploy: { needs: 'a', steps: [{ run: 'echo deploying' }] } }, []],
    ['a chat message', { a: work(), b: work(), n: gateOf({ run: 'curl ${{ toJSON(needs) }} || exit 1' }, 'a') }, []],
    ['one matrix', { a: work({ strategy: { matrix: { n: [1] } } }), b: work(), 'a-ok': gateOf(SCRIPT, 'a') }, []],
    [
      'one matrix and its set-up',
      {
        s: work(),
        a: work({ needs: 's', strategy: { matrix: { n: [1] } } }),
        b: work(),
        'a-ok': gateOf(SCRIPT, ['s', 'a']),
      },
      [],
    ],
    ['a benchmark', { a: work(), 'run-bench': work(), g: gateOf(ALLS_GREEN, 'a') }, ['info g needs run-bench']],
    [
      'an unread result',
      { a: work(), b: work(), ok: gateOf({ run: 'test ${{ needs.a.result }} = success' }, ['a', 'b']) },
      ['warning ok reads b'],
    ],
  ])('%s', async (_, jobs, expected) => {
    expect(await verdicts({ [CI]: workflow(jobs) })).toEqual(expected);
  });

  test('finds a gate whose name another workflow reports too', async () => {
    const ci = workflow({ a: work(), g: gateOf(OURS, 'a') });
    expect(await verdicts({ [CI]: ci, [OTHER]: workflow({ x: work({ name: 'g' }) }) })).toEqual(['warning g name']);
    expect(await verdicts({ [CI]: ci, [OTHER]: workflow({ a: work() }) })).toEqual(['info a name']);
    expect(await verdicts({ [CI]: ci, [OTHER]: workflow({ b: work() }) })).toEqual([]);
    expect(await verdicts({ [CI]: ci, [OTHER]: workflow({ g: work() }, 'schedule') })).toEqual([]);
    expect(await verdicts({ [CI]: workflow({ qa: QA }), [OTHER]: workflow({ qa: QA }) })).toHaveLength(2);
  });
});

describe('workflows/required-path-filter', () => {
  const filtered = { pull_request: { paths: ['src/**'] } };
  const gated = { a: work(), g: gateOf(OURS, 'a') };

  test.each([
    ['a gate', { [CI]: workflow(gated, filtered) }, 1],
    ['a call of qa.yml', { [CI]: workflow({ qa: QA }, { pull_request: { 'paths-ignore': ['docs/**'] } }) }, 1],
    ['no gate', { [CI]: workflow({ a: work() }, filtered) }, 0],
    ['a filter on push only', { [CI]: workflow(gated, { pull_request: null, push: { paths: ['src/**'] } }) }, 0],
    [
      'a twin',
      {
        [CI]: workflow(gated, filtered),
        [OTHER]: workflow({ g: work() }, { pull_request: { 'paths-ignore': ['src/**'] } }),
      },
      0,
    ],
    [
      'a gate that waits for all checks',
      {
        [CI]: workflow(gated, filtered),
        [OTHER]: workflow({ all: { steps: [{ ...OURS, with: { mode: 'checks' } }] } }),
      },
      0,
    ],
  ])('%s', async (_, files, expected) => {
    expect(await placesOf(requiredPathFilter, files)).toHaveLength(expected);
  });

  test('believes the policy about what is required', async () => {
    const policy = 'rules:\n  workflows/required-path-filter: { required: [ci.yml] }';
    expect(await placesOf(requiredPathFilter, { [CI]: workflow({ a: work() }, filtered) }, { policy })).toEqual([
      `${CI}:4`,
    ]);
  });
});

test.each([
  ['pull_request', '{}', 1],
  ['pull_request', '{ if: vars.X }', 0],
  ['{ pull_request: { paths: [a] } }', '{}', 0],
])('twin names on %s with %s count only where they can be required', async (on, job, amount) => {
  const text = `on: ${on}\njobs:\n  test: ${job}\n`;
  const { findings } = await runRules(gate, { '.github/workflows/a.yml': text, '.github/workflows/b.yml': text });
  expect(findings).toHaveLength(amount);
});
