// Run by .ci/act, which installs the tools. `npm test` leaves it out.
import { expect, test } from '@jest/globals';
import { manifest } from '../features/qa/files.js';
import { addJob, addWorkflowRun } from '../support/github/areas/workflow-runs.js';
import { startGitHub } from '../support/github/index.js';
import { adopt, propose, RUNNERS } from './setup.js';

const onBoth = test.concurrent.each(RUNNERS);

const QA = '.github/workflows/qa.yml';
/** These would ask a registry, for an audit or for a tool. */
const gates = { security: 'off', types: 'off', spelling: 'off' };
const AROUND = { 'qa / policy': 'success', 'qa / plan': 'success', 'qa / ci-passed': 'success' };

const NODE = {
  '.nvmrc': '24\n',
  'package.json': manifest({ type: 'module', scripts: { lint: 'node --check src/answer.js', test: 'node --test' } }),
  'package-lock.json': JSON.stringify({ name: 'widgets', lockfileVersion: 3, packages: { '': { name: 'widgets' } } }),
  'src/answer.js': 'export const answer = 6 * 7;\n',
  'test/answer.test.js': `import assert from 'node:assert';
import { test } from 'node:test';
import { answer } from '../src/answer.js';

test('answer', () => assert.equal(answer, 42));
`,
};
const NODE_LEG = '(Node.js 24, ubuntu-latest)';

const PYTHON = {
  '.python-version': '3.12\n',
  'requirements.txt': 'pytest\n',
  'answer.py': 'ANSWER = 6 * 7\n',
  'tests/test_answer.py': 'from answer import ANSWER\n\n\ndef test_answer():\n    assert ANSWER == 42\n',
};

const PROJECTS = [
  { name: 'Node', files: NODE, source: 'src/answer.js', leg: NODE_LEG, passes: /pass 1\b/, fails: /48 == 42/ },
  {
    name: 'Python',
    files: PYTHON,
    source: 'answer.py',
    leg: '(Python 3.12, ubuntu-latest)',
    passes: /1 passed/,
    fails: /assert 48 == 42/,
  },
];

for (const { name, files, source, leg, passes, fails } of PROJECTS) {
  const TESTS = `qa / tests ${leg}`;

  onBoth(`%s: a push to a ${name} project goes green`, async (_, run) => {
    const github = await startGitHub();
    const { git } = await adopt(github, files, { qa: { gates: { ...gates, lint: 'off' } } });
    const done = await run(github, git.read(QA), { repository: git });
    done.expectChecks({ ...AROUND, [TESTS]: 'success' });
    expect(done.result).toBe('success');
    expect(done.job(TESTS).log).toMatch(passes);
    expect(done.job('qa / policy').summary).toMatch(/Health audit[^]*Conventions/);
  });

  onBoth(`%s: a pull request that breaks a ${name} test goes red`, async (_, run) => {
    const github = await startGitHub();
    const { git } = await adopt(github, files, { qa: { gates: { ...gates, lint: 'off' } } });
    const event = propose(git, { [source]: git.read(source).replace('7', '8') });
    const done = await run(github, git.read(QA), { repository: git, event });
    done.expectChecks({ ...AROUND, [TESTS]: 'failure', 'qa / ci-passed': 'failure' });
    expect(done.result).toBe('failure');
    expect(done.job(TESTS).summary).toMatch(fails);
    expect(done.job('qa / ci-passed').summary).toContain('| tests | failure |');
  });
}

// These jobs get their steps through YAML anchors.
onBoth('%s: with a job for each gate, only the faulty gate and the new finding go red', async (_, run) => {
  const github = await startGitHub();
  const unpinned = (name) => ({
    [`.github/workflows/${name}.yml`]: `name: ${name}\non: workflow_dispatch\npermissions: {}\njobs:\n  a:\n    runs-on: ubuntu-latest\n    steps:\n      - uses: vendor/${name}@main\n`,
  });
  const { git } = await adopt(github, { ...NODE, ...unpinned('old') }, { qa: { gates, jobs: 'per-gate' } });
  const event = propose(git, {
    ...unpinned('new'),
    'package.json': NODE['package.json'].replace('src/answer.js', 'src/lost.js'),
  });
  const done = await run(github, git.read(QA), { repository: git, event });
  done.expectChecks({
    'qa / plan': 'success',
    'qa / policy': 'failure',
    [`qa / lint ${NODE_LEG}`]: 'failure',
    [`qa / tests ${NODE_LEG}`]: 'success',
    'qa / ci-passed': 'failure',
  });
  expect(done.job('qa / policy')).toMatchObject({
    outputs: { errors: '1' },
    summary: expect.stringMatching(/new\.yml:8[^]*baselined[^]*old\.yml:8/),
  });
});

onBoth("%s: another owner's setup action is reached through the local action that a step unpacks", async (_, run) => {
  const github = await startGitHub();
  const files = { '.ruby-version': '3.3\n', Gemfile: '', 'lib/answer.rb': '' };
  const qa = { install: ['true'], gates: { ...gates, lint: 'off', tests: { run: 'test -e lib/answer.rb' } } };
  const { git } = await adopt(github, files, { qa });
  const installed = [];
  const standIns = { 'ruby/setup-ruby': ({ inputs }) => void installed.push(inputs['ruby-version']) };
  const done = await run(github, git.read(QA), { repository: git, standIns });
  done.expectChecks({ ...AROUND, 'qa / tests (Ruby 3.3, ubuntu-latest)': 'success' });
  expect(installed).toEqual(['3.3']);
});

for (const result of ['success', 'failure']) {
  onBoth(`%s: the ${result} of an old job reaches ci-passed through the input needs`, async (_, run) => {
    const github = await startGitHub();
    const oldCi = 'on: pull_request\njobs: { shared: { uses: acme/shared/.github/workflows/node-ci.yml@v1 } }\n';
    const api = await adopt(github, { ...NODE, '.github/workflows/ci.yml': oldCi }, { qa: { gates } });
    const { git } = api;
    const event = propose(git, { 'docs/guide.md': '# Guide\n' });
    const ended = { status: 'completed', conclusion: result };
    const old = addWorkflowRun(api, { name: 'CI', head_sha: git.git('rev-parse', 'topic'), ...ended });
    addJob(api, old, { name: 'shared / test', ...ended });

    const permissions = { actions: 'read', checks: 'read', contents: 'read', statuses: 'read' };
    const done = await run(github, git.read(QA), { repository: git, event, permissions });
    done.expectChecks({
      ...AROUND,
      'old-ci': result,
      'qa / optional (Node.js 24, ubuntu-latest, optional)': 'success',
      'qa / ci-passed': result,
    });
    expect(done.job('qa / ci-passed').summary).toContain(`| old-ci | ${result} |`);
  });
}
