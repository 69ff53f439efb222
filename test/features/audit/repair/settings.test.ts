import { describe, expect, test } from '@jest/globals';
import { actionsOf } from '../../../support/github/areas/actions-policy.js';
import { rulesetsOf } from '../../../support/github/areas/rulesets.js';
import { optionsOf } from '../../../support/github/areas/settings.js';
import { addMany, audit, README } from '../read/setup.js';
import { setUp, writesOf } from './setup.js';

const enabled = { status: 'enabled' };
const OPTIONS = {
  ...{ allow_merge_commit: false, allow_rebase_merge: false, allow_auto_merge: true, allow_update_branch: true },
  ...{ squash_merge_commit_title: 'PR_TITLE', squash_merge_commit_message: 'PR_BODY', delete_branch_on_merge: true },
  ...{ has_issues: false, has_projects: false, has_wiki: false, has_pull_requests: false, is_template: true },
  ...{ pull_request_creation_policy: 'collaborators_only', web_commit_signoff_required: true },
  ...{ description: 'Billing', homepage: 'https://acme.dev' },
};
const TOKEN = { default_workflow_permissions: 'read', can_approve_pull_request_reviews: false };
const LIST = { github_owned_allowed: false, verified_allowed: true, patterns_allowed: ['docker/*'] };
const EVERYTHING = {
  ...{ ...OPTIONS, ...TOKEN, ...LIST, has_discussions: true, allowed_actions: 'selected', sha_pinning_required: true },
  ...{ automated_security_fixes: true, vulnerability_alerts: true, private_vulnerability_reporting: true },
  security_and_analysis: { secret_scanning_push_protection: enabled, secret_scanning: enabled },
};

const declaring = (settings, more = {}) => ({ health: `settings: ${JSON.stringify(settings)}`, ...more });
const outcomes = ({ steps }) => Object.fromEntries(steps.map(({ setting, status }) => [setting?.key, status]));
const stateOf = (repository) => structuredClone([optionsOf(repository), repository.settings, actionsOf(repository)]);

async function withRepository(settings = {}) {
  const { github, repair } = await setUp('settings');
  return { github, repair, api: github.addMemoryRepository('acme/api', README, settings) };
}

test('previews every setting, changes it, records the old value, and then writes nothing', async () => {
  const { github, repair, api } = await withRepository();
  const preview = await repair('', declaring(EVERYTHING, { apply: false }));
  expect(writesOf(github)).toEqual([]);
  const report = await repair('', declaring(EVERYTHING));
  expect(Object.values(outcomes(report))).toEqual(Array(Object.keys(EVERYTHING).length + 1).fill('done'));
  expect(new Set(preview.steps.map(({ summary }) => summary))).toEqual(
    new Set(report.steps.map(({ summary }) => summary)),
  );
  expect(report.steps).toContainEqual(
    expect.objectContaining({
      summary: 'Set `default_workflow_permissions` from `write` to `read`',
      setting: { key: 'default_workflow_permissions', from: 'write', to: 'read' },
    }),
  );
  expect(optionsOf(api)).toMatchObject(OPTIONS);
  const policy = { enabled: true, allowed_actions: 'selected', sha_pinning_required: true };
  expect(actionsOf(api)).toEqual({ policy, list: LIST, token: TOKEN });
  expect(api.settings).toMatchObject({
    ...{ alerts: [], securityUpdates: true, secretScanning: true, pushProtection: true, privateReporting: true },
    open: { discussions: [] },
  });
  expect((await repair('', declaring(EVERYTHING))).steps).toEqual([]);
  expect(writesOf(github)).toHaveLength(9);
});

test('sends only what is declared and differs, with the title that its message needs', async () => {
  const { github, repair } = await withRepository({ options: { squash_merge_commit_title: 'PR_TITLE' } });
  await repair('', declaring({ has_issues: true, squash_merge_commit_message: 'BLANK' }));
  expect(writesOf(github).map(({ body }) => body)).toEqual([
    { squash_merge_commit_title: 'PR_TITLE', squash_merge_commit_message: 'BLANK' },
  ]);
});

test("writes nothing without a declaration, or for the repository's own", async () => {
  const { github, repair } = await setUp('settings');
  github.addMemoryRepository('acme/api', { '.github/governance.yml': 'health: {settings: {has_wiki: false}}' });
  expect((await repair()).notes).toEqual([expect.stringContaining('declares no `health.settings`')]);
  await repair('settings: false', declaring({ has_wiki: false }));
  expect(writesOf(github)).toEqual([]);
});

describe('weakening', () => {
  const WEAK = {
    ...{ vulnerability_alerts: false, automated_security_fixes: false, private_vulnerability_reporting: false },
    ...{ default_workflow_permissions: 'write', can_approve_pull_request_reviews: true, sha_pinning_required: false },
    ...{ allowed_actions: 'selected', github_owned_allowed: true, patterns_allowed: ['docker/*', 'other/*'] },
    security_and_analysis: { secret_scanning: { status: 'disabled' } },
  };

  test('waits for its option', async () => {
    const { github, repair } = await withRepository();
    await repair('', declaring(EVERYTHING));
    const writes = writesOf(github).length;
    expect(Object.values(outcomes(await repair('', declaring(WEAK))))).toEqual(Array(9).fill('left'));
    expect(outcomes(await repair('', declaring({ allowed_actions: 'all' })))).toEqual({ allowed_actions: 'left' });
    expect(writesOf(github)).toHaveLength(writes);
    const report = await repair('weakenSettings: true', declaring(WEAK));
    expect(Object.values(outcomes(report))).toEqual(Array(9).fill('done'));
  });

  test('is judged by the value at the time of the write', async () => {
    const { github, repair, api } = await withRepository();
    const on = ({ body }) => {
      if (body?.query?.startsWith('query RepairSurvey')) actionsOf(api).policy.allowed_actions = 'local_only';
      return false;
    };
    github.faults.add({ on });
    expect(outcomes(await repair('', declaring({ allowed_actions: 'selected' })))).toEqual({ allowed_actions: 'left' });
    expect(writesOf(github)).toEqual([]);
  });
});

describe('leaves', () => {
  test.each([
    [{ mergeMethods: ['merge'] }, { allow_merge_commit: false }, 'No way to merge'],
    [
      { classic: { requiresLinearHistory: true }, mergeMethods: ['merge', 'squash'] },
      { allow_squash_merge: false },
      'linear history',
    ],
    [{}, { squash_merge_commit_message: 'PR_BODY' }, 'Declare both'],
    [{}, { automated_security_fixes: true }, 'needs `vulnerability_alerts`'],
    [{}, { security_and_analysis: { secret_scanning_push_protection: enabled } }, 'needs `secret_scanning`'],
    [{}, { security_and_analysis: { secret_scanning_ai_detection: enabled } }, 'plan may not include'],
  ])('in %j, %j unsent', async (settings, declared, reason) => {
    const { github, repair } = await withRepository(settings);
    const { steps } = await repair('', declaring(declared));
    expect(steps).toMatchObject([{ status: 'left', reason: expect.stringContaining(reason) }]);
    expect(writesOf(github)).toEqual([]);
  });

  test('what the plan or the organization forbids, and makes the rest', async () => {
    const { repair, api } = await withRepository({
      visibility: 'private',
      securityEnforced: true,
      options: { allow_forking: false },
    });
    Object.assign(api.owner, { isFree: true, forbidsForks: true });
    actionsOf(api.owner).token.default_workflow_permissions = actionsOf(api).token.default_workflow_permissions =
      'read';
    const declared = {
      ...{ allow_forking: true, allow_auto_merge: true, has_wiki: false, vulnerability_alerts: true },
      ...{ default_workflow_permissions: 'write', can_approve_pull_request_reviews: false },
      private_vulnerability_reporting: true,
    };
    const report = await repair('weakenSettings: true', declaring(declared));
    expect(outcomes(report)).toEqual({
      ...{ allow_forking: 'left', allow_auto_merge: 'left', has_wiki: 'done', vulnerability_alerts: 'left' },
      ...{ default_workflow_permissions: 'left', can_approve_pull_request_reviews: 'done' },
    });
    expect(report.steps.map(({ reason }) => reason).join()).toContain('disabled by the organization');
  });

  test('a write that the plan ignores out of the limit', async () => {
    const { github, repair, api } = await withRepository({ visibility: 'private' });
    api.owner.isFree = true;
    const web = github.addMemoryRepository('acme/web', README);
    await repair('', declaring({ allow_auto_merge: true }, { repair: { apply: true, only: ['settings'], limit: 1 } }));
    expect(optionsOf(web).allow_auto_merge).toBe(true);
  });

  test('Actions off', async () => {
    const { github, repair, api } = await withRepository();
    actionsOf(api).policy.enabled = false;
    expect((await repair('', declaring({ allowed_actions: 'selected', ...LIST }))).steps).toEqual([]);
    expect(writesOf(github)).toEqual([]);
  });

  test('linear history unrequired where the settings end squash and rebase merges', async () => {
    const { repair, api } = await withRepository();
    const declared = { allow_squash_merge: false, allow_rebase_merge: false };
    await repair('', declaring(declared, { repair: { apply: true, only: ['settings', 'rulesets'] } }));
    expect([api.settings.mergeMethods, rulesetsOf(api.owner).map(({ name }) => name)]).toEqual([
      ['merge'],
      ['governance'],
    ]);
  });
});

describe('fails', () => {
  test('for a token that may not write, naming the permission, and stops trying', async () => {
    const { github, repair } = await setUp('settings');
    addMany(github, 'acme', 6);
    const token = github.addToken({ permissions: { contents: 'read', administration: 'read' } });
    const { steps } = await repair('', declaring({ has_wiki: false, ...TOKEN }, { token }));
    expect(steps[0]).toMatchObject({ status: 'failed', reason: expect.stringContaining('administration: write') });
    expect(writesOf(github)).toHaveLength(5);
  });

  test('for a write that has no effect', async () => {
    const { github, repair } = await withRepository();
    github.faults.add({ on: 'PATCH /repos/{owner}/{repo}', status: 200, body: {} });
    expect(outcomes(await repair('', declaring({ has_wiki: false })))).toEqual({ has_wiki: 'failed' });
  });
});

describe('a rerun ends where a clean run does, and no old value is lost', () => {
  const SOME = {
    has_wiki: false,
    vulnerability_alerts: true,
    allowed_actions: 'selected',
    patterns_allowed: ['docker/*'],
  };
  /** Two to read, four to write, and three to read back. */
  const REQUESTS = 9;

  /** Fails the request of a repository's repair that is at this place. */
  function failAt(github, { name }, at, fault) {
    let seen = 0;
    const on = ({ path, body }) =>
      (body?.query?.startsWith('query Settings') ? body.variables.n0 === name : seen > 0 && path.includes(name)) &&
      seen++ === at;
    github.faults.add({ ...fault, on });
  }

  function expectOldValue({ steps }, repository) {
    const step = steps.find(({ target, setting }) => target === repository.fullName && setting?.key === 'has_wiki');
    expect(step?.setting.from ?? optionsOf(repository).has_wiki).toBe(true);
  }

  test.each([
    ['a refusal', { status: 422 }],
    ['a lost answer', { status: 502, applied: true }],
  ])('after %s at each request', async (_, fault) => {
    const { github, repair } = await setUp('settings');
    const [clean, ...others] = addMany(github, 'acme', REQUESTS + 1);
    for (const [at, repository] of others.entries()) failAt(github, repository, at, fault);
    const report = await repair('', declaring(SOME));
    expect(github.requests.filter(({ faulted }) => faulted)).toHaveLength(REQUESTS);
    for (const repository of others) expectOldValue(report, repository);
    await repair('', declaring(SOME));
    expect(actionsOf(clean).list.patterns_allowed).toEqual(['docker/*']);
    for (const repository of others) expect(stateOf(repository)).toEqual(stateOf(clean));
  });

  // With no token left to undo `selected`, nothing tells it from a list that was left empty on purpose.
  test.each([
    ['PUT /repos/{owner}/{repo}/vulnerability-alerts', ''],
    ['PUT /repos/{owner}/{repo}/actions/permissions/selected-actions', 'weakenSettings: true'],
  ])('after the token expires at %s, with "%s"', async (route, settings) => {
    const { github, repair, api } = await withRepository();
    const hasExpired = () => github.requestsTo(route).length > 0;
    github.faults.add({ on: hasExpired, status: 401, times: Infinity });
    const report = await repair('', declaring(SOME));
    expectOldValue(report, api);
    expect([report.unfinished, JSON.stringify(report.steps).includes('weakenSettings')]).toEqual([1, settings !== '']);
    github.faults.clear();
    await repair(settings, declaring(SOME));
    expect([api.settings.alerts, actionsOf(api).list.patterns_allowed]).toEqual([[], ['docker/*']]);
  });
});

describe('an audit', () => {
  const findingsOf = ({ findings }) =>
    findings
      .filter(({ rule }) => rule.startsWith('settings/'))
      .map(({ rule, severity, message }) => `${rule} ${severity} ${message}`);

  test('shows the drift from what is declared for each repository', async () => {
    const { github } = await withRepository({ secretScanning: true });
    github.addMemoryRepository('acme/docs', README, { mergeMethods: ['merge'] });
    const policy = `health:
      settings: {has_wiki: false, squash_merge_commit_title: PR_TITLE, security_and_analysis: {secret_scanning: {status: disabled}}}
      repositories: [{match: docs, settings: {has_wiki: true, default_workflow_permissions: read}}]`;
    const { repos } = await audit(github, 'acme', { policy });
    expect(repos.map(findingsOf)).toEqual([
      [
        'settings/drift warning `has_wiki` is `true`; the policy has `false`',
        'settings/drift warning `squash_merge_commit_title` is `COMMIT_OR_PR_TITLE`; the policy has `PR_TITLE`',
        'settings/security info `secret_scanning` is `enabled`; the policy has `disabled`, which is weaker',
      ],
      ['settings/security warning `default_workflow_permissions` is `write`; the policy has `read`'],
    ]);
    expect(github.requests.filter(({ path }) => path.includes('/actions/'))).toHaveLength(1);
  });

  test('names the permission for what the token cannot see, and spends nothing on it', async () => {
    const { github } = await withRepository({ hidesSilently: true, alerts: [] });
    const token = github.addToken({ permissions: { contents: 'read' } });
    const policy = `health: {settings: ${JSON.stringify({ ...TOKEN, vulnerability_alerts: true, has_wiki: false })}}`;
    const [repo] = (await audit(github, 'acme', { policy, token })).repos;
    expect(findingsOf(repo)).toEqual([expect.stringContaining('has_wiki')]);
    const reasons = repo.unknown.filter(({ rule }) => rule === 'settings/security').map(({ reason }) => reason);
    expect(reasons).toEqual(Array(2).fill(expect.stringContaining('Administration: read')));
    expect(github.requests.filter(({ path }) => path.includes('/actions/'))).toEqual([]);
  });

  test('pays only for the settings that are said to cost a request', async () => {
    const { github } = await setUp('settings');
    for (const each of addMany(github, 'acme', 3)) actionsOf(each).policy.allowed_actions = 'selected';
    const costOf = async (settings) => {
      const start = github.requests.length;
      await audit(github, 'acme', { policy: `health: {settings: ${JSON.stringify(settings)}}` });
      return github.requests.length - start;
    };
    const plain = await costOf({});
    const { security_and_analysis, automated_security_fixes, vulnerability_alerts } = EVERYTHING;
    expect(await costOf({ ...OPTIONS, security_and_analysis, automated_security_fixes, vulnerability_alerts })).toBe(
      plain,
    );
    expect(await costOf(EVERYTHING)).toBe(plain + 4 * 3);
  });
});
