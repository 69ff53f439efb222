import { describe, expect, test } from '@jest/globals';
import { pullsOf } from '../support/github/areas/pulls.js';
import { startGitHub } from '../support/github/index.js';
import { governance } from '../support/process.js';
import { branchEvent, runWorkflow, starter } from '../support/workflow/index.js';

const github = await startGitHub();
const CI = '.github/workflows/ci.yml';
const ACTION = '.github/actions/a/action.yml';
const setup = github.addRepository('tools/setup', { 'action.yml': 'name: a' }).git;
setup.git('tag', 'v1.0.0');
const PINNED = `tools/setup@${setup.git('rev-parse', 'HEAD')} # v1.0.0`;

function addApp() {
  return github.addRepository(`acme/api-${github.repositories.length}`, {
    [CI]: 'on: push\njobs:\n  a:\n    steps:\n      - uses: tools/setup@v1.0.0\n',
    [ACTION]: 'runs:\n  steps:\n    - uses: tools/setup@v1.0.0\n',
    '.github/governance.yml': 'pullRequest: { draft: true }\n',
  });
}

const run = (yaml, { git: repository }, options = {}) =>
  runWorkflow(yaml, {
    repository,
    event: branchEvent(repository, 'schedule'),
    env: { ...github.env, GITHUB_TOKEN: '' },
    token: (permissions) => github.addToken({ permissions }),
    ...options,
  });

describe('conventions-fix.yml', () => {
  test('with GITHUB_TOKEN, delivers the other files and names the workflow that it may not write', async () => {
    const app = addApp();
    const done = await run(starter('conventions-fix'), app);
    expect(done.checks).toEqual({ 'fix / fix': 'failure' });
    expect(done.job('fix / fix').summary).toContain('ci.yml');
    expect(app.git.git('show', `governance/fix:${ACTION}`)).toContain(PINNED);
    expect(app.git.git('show', `governance/fix:${CI}`)).not.toContain(PINNED);
  });

  test('as an App, delivers everything', async () => {
    const app = addApp();
    const token = github.addToken({ permissions: { contents: 'write', pull_requests: 'write', workflows: 'write' } });
    const done = await run(starter('conventions-fix'), app, {
      vars: { GOVERNANCE_APP_CLIENT_ID: 'id' },
      secrets: { GOVERNANCE_APP_PRIVATE_KEY: 'private-key-text' },
      standIns: { 'actions/create-github-app-token': () => ({ outputs: { token } }) },
    });
    expect(done.checks).toEqual({ 'fix / fix': 'success' });
    expect(app.git.git('show', `governance/fix:${CI}`)).toContain(PINNED);
    expect(pullsOf(app)).toHaveLength(1);
  });

  test.each([
    [true, 'read'],
    [false, ''],
  ])('with team-reviewers: %s, asks for members: %j', async (isWanted, level) => {
    const asked = [];
    const token = github.addToken({ permissions: { contents: 'write', pull_requests: 'write', workflows: 'write' } });
    const yaml = starter('conventions-fix').replace(/^ {4}with:\n/m, `$&      team-reviewers: ${isWanted}\n`);
    const done = await run(yaml, addApp(), {
      vars: { GOVERNANCE_APP_CLIENT_ID: 'id' },
      secrets: { GOVERNANCE_APP_PRIVATE_KEY: 'private-key-text' },
      standIns: {
        'actions/create-github-app-token': ({ inputs }) => {
          asked.push(inputs['permission-members']);
          return { outputs: { token } };
        },
      },
    });
    expect([done.checks, asked]).toEqual([{ 'fix / fix': 'success' }, [level]]);
  });
});

test('fix --open-pr keeps one pull request, even while actions cannot be resolved, and leaves the work tree alone', async () => {
  const app = addApp();
  const clone = app.git.clone();
  const fix = (...args) =>
    governance(['fix', clone.root, '--open-pr', '--only', 'workflows', '--format', 'json', ...args], {
      env: github.env,
    });
  expect((await fix('--dry-run')).json.delivery.outcome).toBe('created');
  expect(pullsOf(app)).toEqual([]);
  expect((await fix()).json.delivery).toMatchObject({ outcome: 'created', pullRequest: { draft: true } });
  expect((await fix()).json.delivery.outcome).toBe('unchanged');
  expect(clone.git('status', '--porcelain')).toBe('');

  setup.git('tag', '--delete', 'v1.0.0');
  expect(await fix()).toMatchObject({ code: 1, stderr: expect.stringContaining('left as it is') });
  expect(pullsOf(app)).toMatchObject([{ state: 'open' }]);
});
