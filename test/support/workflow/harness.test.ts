import { describe, expect, test } from '@jest/globals';
import { createGitServer } from '../repository.js';
import { branchEvent, pullRequest, runWorkflow } from './index.js';
import { expandMatrix } from './matrix.js';
import { PINS } from './pins.js';

const pinned = (name) => `${name}@${PINS[name].sha}`;
const job = (steps, more = {}) => ({
  'runs-on': 'ubuntu-latest',
  steps: [steps].flat().map((step) => (typeof step === 'string' ? { run: step } : step)),
  ...more,
});
const plain = createGitServer().add('acme/api', { 'a.txt': 'a\n' });
const run = (jobs, options = {}, top = {}) =>
  runWorkflow(JSON.stringify({ on: ['push', 'pull_request'], ...top, jobs }), { repository: plain, ...options });

function call(callee, caller = {}, { after = {}, ...options } = {}) {
  const suite = createGitServer()
    .add('org/governance')
    .write({ '.github/workflows/x.yml': JSON.stringify(callee) });
  const jobs = { outer: { uses: 'org/governance/.github/workflows/x.yml@v1', ...caller }, ...after };
  return run(jobs, { suiteRoot: suite.root, ...options }, { env: { OUTER: 'set' } });
}

describe('jobs', () => {
  test('status functions see every ancestor, and a forgiven failure counts as success', async () => {
    const { checks, result } = await run({
      late: job('true', { needs: 'always' }),
      broken: job('false'),
      implied: job('true', { needs: 'broken', if: "github.event_name == 'push'" }),
      wrapped: job('true', { needs: 'broken', if: "${{ github.event_name == 'push' }}" }),
      always: job('true', { needs: 'broken', if: 'always()' }),
      rescue: job('true', { needs: 'always', if: '${{ failure() }}' }),
      forgiven: job('false', { 'continue-on-error': true }),
      after: job('true', { needs: 'forgiven' }),
    });
    expect(result).toBe('failure');
    expect(checks).toEqual({
      ...{ broken: 'failure', implied: 'skipped', wrapped: 'skipped', always: 'success' },
      ...{ late: 'skipped', rescue: 'success', forgiven: 'failure', after: 'success' },
    });
  });

  test('cancelling leaves only what says always()', async () => {
    const jobs = {
      slow: job(['true', 'true', { run: 'true', if: 'cancelled()' }]),
      beside: job('true'),
      polite: job('true', { needs: 'slow', if: '${{ !cancelled() }}' }),
      gate: job('true', { needs: 'slow', if: 'always()' }),
    };
    const cancelled = await run(jobs, { cancelAt: { job: 'slow' } });
    expect(cancelled.checks).toEqual({ slow: 'cancelled', beside: 'cancelled', polite: 'skipped', gate: 'success' });
    expect(cancelled.job('slow').steps.map((step) => step.outcome)).toEqual(['cancelled', 'skipped', 'success']);
    const timedOut = await run(jobs, { timeOutAt: { job: 'slow' } });
    expect(timedOut.checks).toEqual({ slow: 'cancelled', beside: 'success', polite: 'success', gate: 'success' });
  });

  test('a matrix comes from an output, names its checks and fails fast', async () => {
    const { checks } = await run({
      plan: job(
        { id: 'p', run: `echo 'm={"n":[1,2,3]}' >> "$GITHUB_OUTPUT"` },
        { outputs: { m: '${{ steps.p.outputs.m }}' } },
      ),
      leg: job('test "$N" = 1', {
        needs: 'plan',
        env: { N: '${{ matrix.n }}' },
        strategy: { matrix: '${{ fromJSON(needs.plan.outputs.m) }}' },
      }),
      named: job('true', { name: 'on ${{ matrix.os }}', strategy: { matrix: { os: ['linux'] } } }),
    });
    expect(checks).toEqual({
      plan: 'success',
      'leg (1)': 'success',
      'leg (2)': 'failure',
      'leg (3)': 'cancelled',
      'on linux': 'success',
    });
  });

  test('include extends the legs that it fits and adds the rest', () => {
    const include = [{ os: 'a', extra: true }, { os: 'c' }];
    expect(expandMatrix({ os: ['a', 'b'], v: [1, 2], exclude: [{ os: 'b', v: 1 }], include })).toEqual([
      { os: 'a', v: 1, extra: true },
      { os: 'a', v: 2, extra: true },
      { os: 'b', v: 2 },
      { os: 'c' },
    ]);
    expect(() => expandMatrix({ os: [] })).toThrow('no values');
    expect(() => expandMatrix({ include: [] })).toThrow('0 jobs');
  });

  test('steps share env and outcomes, and outputs that hold a secret are dropped', async () => {
    const steps = [
      'echo "A=1" >> "$GITHUB_ENV"; echo hello >> "$GITHUB_STEP_SUMMARY"; echo "::warning::careful"; touch f',
      { id: 'pipe', run: 'false | true', shell: 'bash', 'continue-on-error': true },
      {
        run: 'echo "$A $B"',
        env: { B: '${{ steps.pipe.outcome }}' },
        if: "env.A == 1 && hashFiles('f') && !hashFiles('g')",
      },
    ];
    const outputs = { open: '${{ steps.pipe.conclusion }}', hidden: 'x${{ secrets.KEY }}' };
    const done = (await run({ j: job(steps, { outputs }) }, { secrets: { KEY: 'k3y' } })).job('j');
    expect(done).toMatchObject({ result: 'success', summary: 'hello\n', annotations: [{ message: 'careful' }] });
    expect(done.log).toContain('1 failure');
    expect(done.outputs).toEqual({ open: 'success' });
  });
});

describe('called workflows', () => {
  const callee = {
    on: {
      workflow_call: {
        inputs: { n: { type: 'number', default: 3 }, flag: { type: 'boolean' }, text: { type: 'string' } },
        secrets: { key: {} },
        outputs: { seen: { value: '${{ jobs.inner.outputs.seen }}' } },
      },
    },
    jobs: {
      inner: job('echo "[$OUTER][$KEY][$OTHER]"', {
        env: { KEY: '${{ secrets.key }}', OTHER: '${{ secrets.OTHER }}' },
        outputs: { seen: '${{ inputs.n }} ${{ inputs.flag }} ${{ inputs.text }}' },
      }),
    },
  };

  test('inputs, passed secrets and outputs cross; env and other secrets do not', async () => {
    const after = { last: job('echo "$SEEN"', { needs: 'outer', env: { SEEN: '${{ needs.outer.outputs.seen }}' } }) };
    const caller = { with: { text: '${{ github.ref_name }}' }, secrets: { key: '${{ secrets.KEY }}' } };
    const done = await call(callee, caller, { after, secrets: { KEY: 'k3y', OTHER: 'o7her' } });
    expect(done.job('outer / inner').log).toBe('[][k3y][]\n');
    expect(done.job('last').log).toBe('3 false main\n');
  });

  test.each([
    [{ with: { nope: 1 } }, 'nope is not defined'],
    [{ with: { flag: "${{ 'true' }}" } }, 'The boolean input flag cannot be "true"'],
    [{ secrets: { nope: 'x' } }, 'Invalid secret'],
    [{ uses: 'org/governance/.github/workflows/absent.yml@v1' }, 'Unable to find reusable workflow'],
  ])('%j is refused', (caller, message) => expect(call(callee, caller)).rejects.toThrow(message));

  test('permissions only shrink, whatever `if` says', async () => {
    const writer = { on: 'workflow_call', jobs: { w: job('true', { if: false, permissions: { issues: 'write' } }) } };
    await expect(call(writer)).rejects.toThrow("'w' is requesting 'issues: write', but is only allowed 'issues: none'");
    expect((await call(writer, { permissions: 'write-all' })).checks).toEqual({ 'outer / w': 'skipped' });
    const inherited = await call(callee, { permissions: { checks: 'read' } });
    expect(inherited.job('outer / inner').permissions).toEqual({ checks: 'read' });
  });

  test('a workflow runs only on its own events', () =>
    expect(run({ j: job('true') }, { event: branchEvent(plain, 'schedule') })).rejects.toThrow('not run on schedule'));
});

describe('third-party steps', () => {
  test.each([
    [{ uses: 'acme/tool@v1' }, 'not a known action'],
    [{ uses: 'actions/checkout@v7' }, 'must be pinned'],
    [{ uses: pinned('actions/checkout'), with: { depth: 1 } }, 'has no input depth'],
    [{ uses: pinned('trufflesecurity/trufflehog') }, 'Nothing stands in'],
  ])('%j fails the test', (step, message) => expect(run({ j: job(step) })).rejects.toThrow(message));

  test('a test brings its own stand-in', async () => {
    const standIns = { 'trufflesecurity/trufflehog': () => ({ failure: 'leak' }) };
    const done = await run({ j: job({ uses: pinned('trufflesecurity/trufflehog') }) }, { standIns });
    expect(done).toMatchObject({ result: 'failure', annotations: [{ message: 'leak' }] });
  });

  test('a fork gets a shallow merge commit, a read-only token and no secrets', async () => {
    const repository = createGitServer().add('acme/api', { 'a.txt': 'a\n' });
    repository.git('switch', '--quiet', '--create', 'topic');
    repository.commit({ 'b.txt': 'b\n' });
    repository.git('switch', '--quiet', 'main');
    repository.commit({ 'c.txt': 'c\n' });
    const look = 'echo "[$KEY]" * "$(git rev-list --count HEAD)" "[$(git branch --show-current)]"';
    const checkout = (inputs) => job([{ uses: pinned('actions/checkout'), with: inputs }, look]);
    const done = await run(
      { merge: checkout({}), full: checkout({ 'fetch-depth': 0 }), base: checkout({ ref: 'main' }) },
      { repository, event: pullRequest(repository, { head: 'topic', fork: true }), secrets: { KEY: 'k3y' } },
      { env: { KEY: '${{ secrets.KEY }}' }, permissions: { contents: 'write' } },
    );
    expect(done.log).toBe('[] a.txt b.txt c.txt 1 []\n[] a.txt b.txt c.txt 4 []\n[] a.txt c.txt 1 [main]\n');
    expect(done.job('merge').permissions).toEqual({ contents: 'read' });
  });

  test('artifacts carry files between jobs, without hidden ones', async () => {
    const upload = { uses: pinned('actions/upload-artifact'), with: { name: 'part-${{ matrix.n }}', path: 'out' } };
    const download = (inputs) => ({ uses: pinned('actions/download-artifact'), with: inputs });
    const done = await run({
      make: job(['mkdir -p out/d; echo x > out/d/f; touch out/.hidden', upload], {
        strategy: { matrix: { n: [1, 2] } },
      }),
      use: job([download({ pattern: 'part-*' }), 'find . -type f | sort', download({ name: 'absent' })], {
        needs: 'make',
      }),
    });
    expect(done.job('use')).toMatchObject({ result: 'failure', log: './part-1/d/f\n./part-2/d/f\n' });
  });
});
