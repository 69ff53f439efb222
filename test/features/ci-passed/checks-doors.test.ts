import { expect, test } from '@jest/globals';
import { addStatus } from '../../support/github/areas/statuses.js';
import { addJob, addWorkflowRun } from '../../support/github/areas/workflow-runs.js';
import { startGitHub } from '../../support/github/index.js';
import { governance } from '../../support/process.js';
import { TestFolder } from '../../support/repository.js';
import { pullRequest, runWorkflow } from '../../support/workflow/index.js';

const github = await startGitHub();
const api = github.addRepository('acme/api', { 'a.txt': 'a' }, { visibility: 'private' });
const failed = { conclusion: 'failure' };
addJob(api, addWorkflowRun(api, { name: 'CI', ...failed }), { name: 'test | <b> ##[error]boom', ...failed });
api.git.git('switch', '--quiet', '--create', 'topic');
const head = api.git.commit({ 'b.txt': 'b' });
addStatus(api, { sha: head, context: 'build', state: 'success', target_url: 'https://ci.example.com/1' });

function runGate(permissions, { ref = '', checkRunId = 0, runId = 1 } = {}) {
  const step = {
    uses: 'org/governance/actions/ci-passed@v1',
    with: { mode: 'checks', 'interval-seconds': 1, 'timeout-seconds': 30, ref },
  };
  const jobs = { gate: { name: 'All green', 'runs-on': 'ubuntu-latest', steps: [step] } };
  return runWorkflow(JSON.stringify({ on: 'pull_request', permissions, jobs }), {
    ...{ repository: api.git, env: github.env, runId, checkRunId },
    event: pullRequest(api.git, { head: 'topic' }),
    token: (granted) => github.addToken({ permissions: granted }),
  });
}

const DOCUMENTED = { actions: 'read', checks: 'read', statuses: 'read' };

test("the action judges a pull request's head, without itself", async () => {
  const own = addWorkflowRun(api, { name: 'Gate', status: 'in_progress', head_sha: head });
  const itself = addJob(api, own, { name: 'All green', status: 'in_progress' });
  const run = await runGate(DOCUMENTED, { runId: own.id, checkRunId: itself.id });
  expect(run.result).toBe('success');
  expect(run.job('All green').steps[0].inputs['check-run-id']).toBe(String(itself.id));
  expect(run.job('All green').summary).toContain('| [build](https://ci.example.com/1) | success | ✅ pass |');
});

test("a check's name stays text", async () => {
  const run = await runGate(DOCUMENTED, { ref: 'main' });
  expect(run).toMatchObject({ result: 'failure', annotations: [{ title: 'CI did not pass' }] });
  expect(run.job('All green').summary).toContain('test &#124; &lt;b&gt;');
});

test('a token that cannot see everything never passes', async () => {
  const run = await runGate({ checks: 'read', statuses: 'read' });
  expect(run).toMatchObject({
    result: 'failure',
    annotations: [{ message: expect.stringContaining('`actions: read`') }],
  });
});

test("the command judges a checkout's HEAD, or a named repository", async () => {
  const cwd = api.git.clone('--branch=topic').root;
  const once = ['ci-passed', '--timeout-seconds=0', '--ignore=Gate', '--format=json'];
  const local = await governance(once, { cwd, env: github.env });
  expect([local.code, local.json.message]).toEqual([0, '1 check passed.']);
  const named = await governance([...once, '--repo=acme/api'], { cwd, env: github.env });
  expect([named.code, named.json.jobs[0].result]).toEqual([1, 'failure']);
});

test('the command says what to do about an unpushed commit or a plain folder', async () => {
  const clone = api.git.clone();
  clone.commit();
  const unpushed = await governance(['ci-passed'], { cwd: clone.root, env: github.env });
  expect(unpushed).toMatchObject({ code: 2, stderr: expect.stringContaining('commit is pushed') });
  const plain = await governance(['ci-passed'], { cwd: new TestFolder().root, env: github.env });
  expect(plain).toMatchObject({ code: 2, stderr: expect.stringContaining('--repo OWNER/REPO') });
});
