import { describe, expect, test } from '@jest/globals';
import { runAction } from '../../../support/action.js';
import { installApp } from '../../../support/github/app.js';
import { labelsOf } from '../../../support/github/areas/labels.js';
import { pullsOf } from '../../../support/github/areas/pulls.js';
import { rulesetsOf } from '../../../support/github/areas/rulesets.js';
import { startGitHub } from '../../../support/github/index.js';
import { governanceInProcess } from '../../../support/in-process.js';
import { governance } from '../../../support/process.js';
import { TestFolder } from '../../../support/repository.js';
import { branchEvent, runWorkflow, starter } from '../../../support/workflow/index.js';
import { README } from '../read/setup.js';
import { BRANCH, CONTACT, NEARLY_COMPLETE, writesOf } from './setup.js';

const POLICY = { '.github/governance.yml': `health: {repair: {${CONTACT}}, settings: {has_wiki: false}}\n` };
/** All that the first release asked of an App. A caller that asks for nothing new must need no more. */
const FIRST_PERMISSIONS = [
  ...['administration', 'checks', 'contents', 'discussions', 'issues', 'organization-administration'],
  ...['pull-requests', 'statuses', 'vulnerability-alerts', 'workflows'],
];

describe('governance health --mode remediate', () => {
  test('previews, and writes with --yes to as many as --limit allows', async () => {
    const github = await startGitHub();
    const api = github.addRepository('acme/api', NEARLY_COMPLETE);
    github.addMemoryRepository('acme/web', NEARLY_COMPLETE);
    const options = { cwd: new TestFolder().write(POLICY).root, env: github.env };
    const health = ['health', '--owner', 'acme', '--mode', 'remediate'];
    const preview = await governanceInProcess([...health, '--verbose'], options);
    for (const text of ['Repairs to make', '+# Security policy', 'nothing was written', 'Decision:'])
      expect(preview.stdout).toContain(text);
    expect(writesOf(github)).toEqual([]);

    const flags = ['--yes', '--limit', '1', '--format', 'json', '--json', 'report.json'];
    const { code, json } = await governance([...health, ...flags], options);
    expect({ code, ...json.repair }).toMatchObject({ code: 0, applied: true, deferred: 1 });
    expect(writesOf(github).filter(({ path }) => path.includes('acme/web'))).toEqual([]);
    expect(pullsOf(api)).toHaveLength(1);
    expect(labelsOf(api)).toContainEqual(expect.objectContaining({ name: 'maintenance', color: 'c5def5' }));
    expect(rulesetsOf(api.owner)).toHaveLength(2);
    expect(json.repair.steps).toContainEqual(
      expect.objectContaining({ status: 'done', setting: { key: 'has_wiki', from: true, to: false } }),
    );
    expect(
      (await governanceInProcess(['report', 'merge', 'report.json', '--format', 'json'], options)).json.repair,
    ).toEqual(json.repair);
  });

  test.each([
    [['--yes'], '--mode remediate'],
    [['--mode', 'remediate', '--only', 'label'], 'Did you mean "labels"?'],
  ])('refuses %j', async (args, hint) => {
    const result = await governanceInProcess(['health', '--owner', 'acme', ...args], { cwd: new TestFolder().root });
    expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining(hint) });
  });
});

test('the action fails for a refused write, and a public run names no private repository', async () => {
  const github = await startGitHub();
  github.addMemoryRepository('acme/open', README);
  github.addMemoryRepository('acme/skunkworks', README, { visibility: 'private' });
  github.faults.add({ on: /^POST .*skunkworks\/labels/, status: 403 });
  const cwd = new TestFolder();
  const run = await runAction('health-audit', {
    inputs: {
      owner: 'acme',
      mode: 'remediate',
      apply: true,
      only: 'labels, rulesets',
      token: github.token,
      'fail-on': 'never',
      'report-file': 'r.json',
      'html-file': 'r.html',
    },
    event: { repository: { private: false } },
    ...{ cwd: cwd.root, env: github.env },
  });
  expect(run).toMatchObject({ code: 1, outputs: { result: 'failed', repairs: '6', 'failed-repairs': '1' } });
  expect(run.summary).toContain('1 repair in private repositories');
  expect([run.stdout, run.stderr, run.summary, cwd.read('r.json'), cwd.read('r.html')].join()).not.toContain(
    'skunkworks',
  );
});

test('the starter previews, and repairs as the App when told to apply', async () => {
  const github = await startGitHub();
  const repository = github.addRepository('acme/admin', POLICY, { visibility: 'private' }).git;
  const api = github.addRepository('acme/api', NEARLY_COMPLETE, { labelsNeedIssues: true });
  const dispatch = (inputs, { standIns }) =>
    runWorkflow(starter('health-repair'), {
      ...{ repository, event: branchEvent(repository, 'workflow_dispatch'), env: github.env },
      inputs: { include: 'api', ...inputs },
      token: (permissions) => github.addToken({ permissions }),
      vars: { GOVERNANCE_APP_CLIENT_ID: 'id' },
      secrets: { GOVERNANCE_APP_PRIVATE_KEY: 'private-key-text' },
      standIns,
    });
  // The last run starts both actions as processes. The others differ in the token that the workflow asks for.
  const inProcess = ({ standIns }) => ({
    standIns: {
      ...standIns,
      'audit-plan': () => ({ outputs: { matrix: JSON.stringify({ include: [{ owner: 'acme', key: 'acme' }] }) } }),
      async 'health-audit'({ inputs: { owner, mode, include, only, apply, token } }) {
        const args = ['health', '--owner', owner, '--mode', mode, '--include', include, '--fail-on', 'never'];
        const flags = [only ? ['--only', only] : [], apply === 'true' ? '--yes' : []].flat();
        const env = { ...github.env, GITHUB_TOKEN: token };
        const { code, stderr } = await governanceInProcess([...args, ...flags], { cwd: repository.root, env });
        return code === 0 ? {} : { failure: stderr };
      },
    },
  });
  const passed = { 'repair / plan': 'success', 'repair / repair acme': 'success' };
  const modest = installApp(github, ['organization-administration']);
  expect((await dispatch({}, inProcess(modest))).checks).toEqual(passed);
  expect(new Set(modest.minted.flatMap(Object.values))).toEqual(new Set(['read']));
  expect(writesOf(github)).toEqual([]);
  const narrow = installApp(github);
  expect((await dispatch({ apply: true, only: 'settings' }, inProcess(narrow))).checks).toEqual(passed);
  expect(Object.entries(narrow.minted.at(-1)).filter(([, level]) => level === 'write')).toEqual([
    ['administration', 'write'],
  ]);
  expect(writesOf(github).map(({ body }) => body)).toEqual([{ has_wiki: false }]);
  const app = installApp(github);
  expect((await dispatch({ apply: true }, app)).checks).toEqual(passed);
  expect([app.minted.at(-1).issues, app.minted.at(-1).members]).toEqual(['write', undefined]);
  expect(Object.keys(app.minted.at(-1)).sort()).toEqual(FIRST_PERMISSIONS);
  expect(rulesetsOf(api.owner)).toHaveLength(2);
  expect(pullsOf(api)).toMatchObject([{ body: expect.stringContaining('SECURITY.md'), labels: ['maintenance'] }]);
  expect(api.git.git('diff', '--name-only', 'main', BRANCH)).toBe('SECURITY.md');
});

test('the starter brings one fix to one repository a run, as an App that has no permission for issues', async () => {
  const github = await startGitHub();
  const repository = github.addRepository('acme/admin', POLICY, { visibility: 'private' }).git;
  const services = ['api', 'web'].map((name) =>
    github.addRepository(`acme/${name}`, README, { visibility: 'private' }),
  );
  const app = installApp(github, ['issues', 'members', 'organization-administration']);
  const { checks } = await runWorkflow(starter('health-repair'), {
    ...{ repository, event: branchEvent(repository, 'workflow_dispatch'), env: github.env, standIns: app.standIns },
    inputs: { include: 'api, web', apply: true, only: 'artifacts/line-endings', limit: 1 },
    token: (permissions) => github.addToken({ permissions }),
    vars: { GOVERNANCE_APP_CLIENT_ID: 'id' },
    secrets: { GOVERNANCE_APP_PRIVATE_KEY: 'private-key-text' },
  });
  expect(checks['repair / repair acme']).toBe('success');
  expect(services.map(pullsOf)).toMatchObject([[{ body: expect.stringContaining('.gitattributes') }], []]);
  expect(app.minted).toMatchObject([{ administration: 'read', contents: 'write', workflows: 'write' }]);
});

describe('governance fix', () => {
  async function setUp() {
    const github = await startGitHub();
    github.addMemoryRepository('acme/.github', { 'SUPPORT.md': 'Ask.' });
    const clone = github.addRepository('acme/api', { ...README, ...POLICY }, { defaultBranch: 'trunk' }).git.clone();
    const fix = (runner = governanceInProcess) =>
      runner(['fix', '--only', 'community'], { cwd: clone.root, env: github.env });
    return { github, clone, fix };
  }

  test('adds what is not inherited, once', async () => {
    const { clone, fix } = await setUp();
    expect((await fix(governance)).code).toBe(0);
    expect(clone.git('ls-files', '--others').split('\n')).toEqual([
      '.github/ISSUE_TEMPLATE/bug.yml',
      '.github/ISSUE_TEMPLATE/feature.yml',
      '.github/pull_request_template.md',
      'CODE_OF_CONDUCT.md',
      'CONTRIBUTING.md',
      'SECURITY.md',
    ]);
    expect(clone.read('CONTRIBUTING.md')).toContain('against `trunk`');
    expect((await fix()).stdout).toBe('Nothing to repair.\n');
  });

  test('adds nothing that may be inherited when GitHub cannot be asked', async () => {
    const { github, clone, fix } = await setUp();
    github.faults.add({ share: 1 });
    expect(await fix()).toMatchObject({ code: 0, stdout: expect.stringContaining('It may be inherited') });
    expect(clone.git('status', '--porcelain')).toBe('');
  });
});
