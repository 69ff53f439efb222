import { describe, expect, test } from '@jest/globals';
import { parse, stringify } from 'yaml';
import { setUp } from '../features/access/setup.js';
import { runAction } from '../support/action.js';
import { installApp } from '../support/github/app.js';
import { addCollaborators, directRoles } from '../support/github/areas/access-state.js';
import { addArtifact } from '../support/github/areas/artifacts.js';
import { branchEvent, runWorkflow, starter } from '../support/workflow/index.js';

const POLICY = '.github/governance.yml';
const ADMIN = { login: 'dev-2', role: 'admin' };
const declaring = (collaborators) => ({
  [POLICY]: stringify({ access: { repositories: { api: { collaborators } } } }),
});

/** The starters run in acme/admin, with an App whose tokens have only what they ask for. */
async function setUpCaller(files = {}) {
  const world = await setUp();
  const { github, env } = world;
  const caller = github.addRepository('acme/admin', { 'README.md': '# Admin\n', ...files }, { visibility: 'private' });
  const run = (name, eventName, options = {}) =>
    runWorkflow(starter(name), {
      repository: caller.git,
      event: branchEvent(caller.git, eventName),
      env: { ...env, GITHUB_TOKEN: '' },
      token: (permissions) => github.addToken({ permissions, repositories: ['acme/admin'] }),
      vars: { ACCESS_AUDIT_APP_CLIENT_ID: 'reader', ACCESS_APP_CLIENT_ID: 'writer' },
      secrets: { ACCESS_AUDIT_APP_PRIVATE_KEY: 'reader-key', ACCESS_APP_PRIVATE_KEY: 'writer-key' },
      standIns: installApp(github).standIns,
      ...options,
    });
  return { ...world, caller, run };
}

describe('the scheduled audit', () => {
  test('goes green with its reports, then red on drift, naming who gained what', async () => {
    const { api, caller, run } = await setUpCaller(declaring([ADMIN]));
    const first = await run('access-audit', 'schedule');
    expect(first.checks).toEqual({ 'access / audit': 'success' });
    expect(Object.keys(first.artifacts['access-report']).sort()).toEqual([
      'access.csv',
      'access.html',
      'access.json',
      'access.sarif',
    ]);

    addArtifact(caller, 'access-report', { run: 1 });
    addCollaborators(api, { 'guest-1': 'read' });
    const second = await run('access-audit', 'schedule', { runId: 2, earlierRuns: { 1: first.artifacts } });
    expect(second.checks).toEqual({ 'access / audit': 'failure' });
    expect(second.job('access / audit').outputs).toMatchObject({ result: 'failed', errors: '1', changes: '1' });
    expect(second.job('access / audit').summary).toMatch(/`guest-1` gained read on acme\/api[^]*access\/drift/);
    const [{ results }] = JSON.parse(String(second.artifacts['access-report']['access.sarif'])).runs;
    expect(results).toContainEqual(
      expect.objectContaining({
        ruleId: 'access/drift',
        message: { text: expect.stringMatching(/^acme\/api: `guest-1`/) },
      }),
    );
  });

  test('goes red as incomplete, and says why, with only GITHUB_TOKEN', async () => {
    const done = await (await setUpCaller()).run('access-audit', 'schedule', { vars: {} });
    const job = done.job('access / audit');
    expect([done.checks, job.outputs.result]).toEqual([{ 'access / audit': 'failure' }, 'incomplete']);
    expect(job.summary).toContain('Administration: read');
  });

  test('keeps names out of a public run', async () => {
    const { api, run } = await setUpCaller();
    addCollaborators(api, { 'guest-1': 'write' });
    const done = await run('access-audit', 'schedule', { visibility: 'public' });
    expect(done.artifacts).toEqual({});
    expect(done.job('access / audit').summary).toContain('3 people (1 outside)');
    expect(done.log + done.job('access / audit').summary).not.toMatch(/guest-1|acme\/api/);
  });
});

describe('granting and revoking on request', () => {
  test('previews, writes and keeps the log, and goes red for someone who is not found', async () => {
    const { api, run, writes } = await setUpCaller();
    const dispatch = (inputs) =>
      run('access-change', 'workflow_dispatch', { inputs: { repo: 'acme/api', who: 'dev-4', ...inputs } });
    const preview = await dispatch({});
    expect([preview.checks, preview.artifacts, writes()]).toEqual([{ access: 'success' }, {}, []]);
    expect(preview.job('access').summary).toContain('This is a preview');

    const granted = await dispatch({ apply: true, permission: 'push' });
    expect([granted.checks, directRoles(api)['dev-4']]).toEqual([{ access: 'success' }, 'write']);
    const revoked = await dispatch({ apply: true, command: 'revoke', who: 'dev-4 nobody' });
    expect([revoked.checks, directRoles(api)['dev-4']]).toEqual([{ access: 'failure' }, undefined]);
    expect(String(Object.values(revoked.artifacts['access-log-1'])[0])).toContain('"revoked"');
  });

  test("refuses a writer who runs an owner's request again", async () => {
    const { caller, run, writes } = await setUpCaller();
    const event = { ...branchEvent(caller.git, 'workflow_dispatch'), rerunBy: 'dev-4' };
    const done = await run('access-change', event.name, {
      event,
      inputs: { repo: 'acme/api', who: 'dev-4', apply: true },
    });
    expect([done.checks, writes()]).toEqual([{ access: 'failure' }, []]);
    expect(done.job('access').summary).toContain('dev-4 ran this again');
  });

  test.each([
    ['access-change', 'access'],
    ['access-expiry', 'access-expiry'],
  ])('%s takes its key in the environment %s', (name, environment) => {
    expect(Object.values(parse(starter(name)).jobs)).toMatchObject([{ environment }]);
  });
});

test('the nightly run ends expired access and nothing else, and goes red when GitHub refuses', async () => {
  const { github, api, run } = await setUpCaller(declaring([{ login: 'guest-1', expires: '2020-01-01' }, 'dev-4']));
  addCollaborators(api, { 'guest-1': 'write' });
  github.faults.add({ on: /^DELETE/, status: 403 });
  expect((await run('access-expiry', 'schedule')).checks).toEqual({ access: 'failure' });
  expect((await run('access-expiry', 'schedule')).checks).toEqual({ access: 'success' });
  expect(directRoles(api)).toEqual({ 'dev-2': 'admin' });
});

describe('the action', () => {
  const event = { repository: { private: true } };

  test('exports, and undoes from a log', async () => {
    const { github, api, env, folder, grant } = await setUp();
    const act = (inputs) =>
      runAction('access-audit', { inputs: { token: github.token, ...inputs }, env, event, cwd: folder.root });
    await act({ command: 'export', repo: 'acme/api', 'report-folder': 'out' });
    expect(folder.read('out/access.yml')).toContain('{ login: dev-2, role: admin }');
    const { outputs } = await act({ command: 'undo', log: (await grant('dev-4')).logFile, apply: true });
    expect([outputs.revoked, directRoles(api)]).toEqual(['1', { 'dev-2': 'admin' }]);
  });

  test.each([
    ['a pull request', 'pull_request', 'acme/admin', 'A pull request cannot apply access'],
    ["another repository's checkout", 'schedule', 'acme/other', 'another repository'],
  ])('takes no declared access from %s', async (_, eventName, running, message) => {
    const { github, env, caller, writes } = await setUpCaller(declaring(['guest-1']));
    const clone = caller.git.clone();
    clone.git('remote', 'set-url', 'origin', `${env.GITHUB_SERVER_URL}/acme/admin`);
    const inputs = { token: github.token, command: 'apply', owner: 'acme', apply: true };
    const options = { inputs, event, eventName, cwd: clone.root, env: { ...env, GITHUB_REPOSITORY: running } };
    const { code, summary } = await runAction('access-audit', options);
    expect([code, writes(), summary]).toEqual([2, [], expect.stringContaining(message)]);
  });
});
