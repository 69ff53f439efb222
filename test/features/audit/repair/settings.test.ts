import { describe, expect, test } from '@jest/globals';
import { actionsOf } from '../../../support/github/areas/actions-policy.js';
import { rulesetsOf } from '../../../support/github/areas/rulesets.js';
import { optionsOf } from '../../../support/github/areas/settings.js';
import { TestFolder } from '../../../support/repository.js';
import { addMany, README } from '../read/setup.js';
import { enabled, EVERYTHING, LIST, OPTIONS, TOKEN, withRepository } from './declared.js';
import { setUp, writesOf } from './setup.js';

const declaring = (settings, more = {}) => ({ health: `settings: ${JSON.stringify(settings)}`, ...more });
const outcomes = ({ steps }) => Object.fromEntries(steps.map(({ setting, status }) => [setting?.key, status]));
const stateOf = (repository) => structuredClone([optionsOf(repository), repository.settings, actionsOf(repository)]);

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
  const blind = (github) =>
    github.faults.add({
      on: ({ route }) => /^GET .*(\{org\}|\{org\}\/actions.*|\/rulesets|-configuration)$/.test(route),
      ...{ status: 403, times: Infinity },
    });

  test('secret scanning off where it is billed, unless the policy declares it', async () => {
    const { github, repair, api } = await withRepository({ visibility: 'private' });
    const others = [{}, { visibility: 'private' }].map((each, at) =>
      github.addMemoryRepository(`acme/r${at}`, README, each),
    );
    const health =
      'repositories: [{match: r1, settings: {security_and_analysis: {secret_scanning: {status: enabled}}}}]';
    const { steps } = await repair('', { only: ['security/secret-scanning'], health });
    expect(steps[0]).toMatchObject({ target: 'acme/api', status: 'left', reason: expect.stringContaining('billed') });
    expect(
      [api, ...others].map(({ settings }) => [settings.secretScanning, settings.pushProtection].filter(Boolean).length),
    ).toEqual([0, 2, 2]);
  });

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

  test.each([
    ['unsent', false],
    ['once GitHub has refused it, where that cannot be read', true],
  ])('what the plan or the organization forbids %s, and makes the rest', async (_, isBlind) => {
    const { github, repair, api } = await withRepository({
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
    if (isBlind) blind(github);
    const report = await repair('weakenSettings: true', declaring(declared));
    expect(outcomes(report)).toEqual({
      ...{ allow_forking: 'left', allow_auto_merge: 'left', has_wiki: 'done', vulnerability_alerts: 'left' },
      ...{ default_workflow_permissions: 'left', can_approve_pull_request_reviews: 'done' },
    });
    const reasons = report.steps.map(({ reason }) => reason).join();
    expect(reasons).toContain(isBlind ? 'disabled by the organization' : 'The organization does not allow it');
    if (isBlind) return;
    const again = await repair('weakenSettings: true', declaring(declared));
    expect(Object.values(outcomes(again))).toEqual(Array(4).fill('left'));
    expect(writesOf(github).map(({ body }) => body)).toEqual([
      { has_wiki: false },
      { can_approve_pull_request_reviews: false },
    ]);
  });

  test('a write that the plan ignores out of the limit', async () => {
    const { github, repair, api } = await withRepository({ visibility: 'private' });
    api.owner.isFree = true;
    blind(github);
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

  const LIST_ROUTE = 'PUT /repos/{owner}/{repo}/actions/permissions/selected-actions';

  async function cutShortAt(route) {
    const { github, repair, api } = await withRepository();
    const options = declaring(SOME, { folder: new TestFolder() });
    github.faults.add({ on: () => github.requestsTo(route).length > 0, status: 401, times: Infinity });
    const report = await repair('', options);
    expectOldValue(report, api);
    expect([report.unfinished, JSON.stringify(report.steps).includes('without its list')]).toEqual([
      1,
      route === LIST_ROUTE,
    ]);
    github.faults.clear();
    return { api, rerun: (more = {}) => repair('', { ...options, ...more }) };
  }

  test('after the token expires', async () => {
    const { api, rerun } = await cutShortAt('PUT /repos/{owner}/{repo}/vulnerability-alerts');
    await rerun();
    expect([api.settings.alerts, actionsOf(api).list.patterns_allowed]).toEqual([[], ['docker/*']]);
  });

  test('after it expires between `selected` and its list, but a list that a person chose stays', async () => {
    const { api, rerun } = await cutShortAt(LIST_ROUTE);
    const { list } = actionsOf(api);
    const LEFT = { patterns_allowed: 'left' };
    expect(outcomes(await rerun({ cache: 'none' }))).toEqual(LEFT);
    list.patterns_allowed = ['other/*'];
    expect(outcomes(await rerun())).toEqual(LEFT);
    list.patterns_allowed = [];
    await rerun();
    expect([api.settings.alerts, list.patterns_allowed]).toEqual([[], ['docker/*']]);
    list.patterns_allowed = [];
    expect(outcomes(await rerun())).toEqual(LEFT);
  });
});
