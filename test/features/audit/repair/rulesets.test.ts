import { describe, expect, test } from '@jest/globals';
import { mergeRuleset } from '../../../../src/features/audit/repair/rulesets/merge.js';
import { rulesetsOf } from '../../../support/github/areas/rulesets.js';
import { README } from '../read/setup.js';
import { passGate, QA, setUp, statuses, writesOf } from './setup.js';

const OWN = 'rulesets: repository';
const conditions = { ref_name: { include: ['~DEFAULT_BRANCH'], exclude: [] } };
const ruleset = (rules, more = {}) => ({
  name: 'governance',
  target: 'branch',
  enforcement: 'active',
  conditions,
  rules,
  ...more,
});
const checks = (...names) => ({
  type: 'required_status_checks',
  parameters: {
    strict_required_status_checks_policy: false,
    required_status_checks: names.map((context) => ({ context })),
  },
});
const reviews = (parameters) => ({ type: 'pull_request', parameters });
const largest = (max_file_size) => ({ type: 'max_file_size', parameters: { max_file_size } });
const barred = (...restricted_file_paths) => ({ type: 'file_path_restriction', parameters: { restricted_file_paths } });
const typesIn = (holder) => rulesetsOf(holder).flatMap(({ rules }) => rules.map(({ type }) => type).sort());
const targetsIn = (owner) =>
  Object.fromEntries(rulesetsOf(owner).map((each) => [each.name, each.conditions.repository_name.include]));
const changes = ({ steps }) => steps.filter(({ status }) => status !== 'left');

describe('merging', () => {
  const scanning = (alerts_threshold) => ({
    type: 'code_scanning',
    parameters: { code_scanning_tools: [{ tool: 'CodeQL', alerts_threshold }] },
  });
  const admin = { actor_type: 'RepositoryRole', actor_id: 5 };
  const approvals = (amount) => ruleset([reviews({ required_approving_review_count: amount })]);

  test.each([
    ['approvals', approvals(2), approvals(1)],
    [
      'a flag',
      ruleset([reviews({ require_code_owner_review: true })]),
      ruleset([reviews({ require_code_owner_review: false })]),
    ],
    [
      'merge methods',
      ruleset([reviews({ allowed_merge_methods: ['squash'] })]),
      ruleset([reviews({ allowed_merge_methods: ['merge', 'squash'] })]),
    ],
    ['checks', ruleset([checks('a', 'b')]), ruleset([checks('a')])],
    ['a threshold', ruleset([scanning('all')]), ruleset([scanning('errors')])],
    ['a size', ruleset([largest(5)]), ruleset([largest(50)])],
    ['paths', ruleset([barred('a', 'b')]), ruleset([barred('a')])],
    ['rules', ruleset([{ type: 'deletion' }]), ruleset([])],
    ['enforcement', ruleset([]), ruleset([], { enforcement: 'evaluate' })],
    ['bypass', ruleset([], { bypass_actors: [] }), ruleset([], { bypass_actors: [admin] })],
    [
      'branches',
      ruleset([]),
      ruleset([], { conditions: { ref_name: { include: ['~DEFAULT_BRANCH'], exclude: ['x'] } } }),
    ],
  ])('raises %s, and lowers only on request', (_, strong, weak) => {
    expect(mergeRuleset(weak, strong, false).ruleset).toEqual(strong);
    expect(mergeRuleset(strong, weak, false)).toMatchObject({ ruleset: strong, changed: [] });
    expect(mergeRuleset(strong, weak, true).ruleset).toEqual(weak);
  });
});

describe('per repository', () => {
  test('requires the gate only once it is seen, and then changes nothing', async () => {
    const { github, repair } = await setUp('rulesets');
    const app = github.addMemoryRepository('acme/app', QA);
    await repair(OWN, { apply: false });
    expect(writesOf(github)).toEqual([]);
    expect((await repair(OWN)).steps).toMatchObject([
      { status: 'left', summary: 'Require `qa / ci-passed`' },
      { status: 'left', summary: 'Require `CodeQL`' },
      { status: 'done' },
    ]);
    expect(typesIn(app)).toEqual(['deletion', 'non_fast_forward', 'pull_request', 'required_linear_history']);
    passGate(app);
    expect(changes(await repair(OWN))).toMatchObject([{ status: 'done' }]);
    expect(rulesetsOf(app)[0].rules).toContainEqual(checks('qa / ci-passed'));
    await repair(OWN);
    expect(writesOf(github)).toHaveLength(2);
  });

  test.each(['push', '{pull_request: {paths: [src]}}'])('does not require a check that runs on %s', async (trigger) => {
    const { github, repair } = await setUp('rulesets');
    const [[path, text]] = Object.entries(QA);
    const app = github.addMemoryRepository(
      'acme/app',
      { [path]: text.replace('pull_request', trigger) },
      { mergeMethods: ['merge'] },
    );
    passGate(app);
    await repair(OWN);
    expect(typesIn(app)).toEqual(['deletion', 'non_fast_forward', 'pull_request']);
  });

  test('does not turn on a ruleset whose check nothing reports', async () => {
    const { github, repair } = await setUp('rulesets');
    rulesetsOf(github.addMemoryRepository('acme/app', README)).push(
      ruleset([checks('gone')], { id: 1, enforcement: 'disabled' }),
    );
    expect((await repair(OWN)).steps.at(-1)).toMatchObject({
      status: 'left',
      reason: expect.stringContaining('`gone`'),
    });
    expect(writesOf(github)).toEqual([]);
  });

  test.each([
    ['a lost answer', { status: 502, applied: true }, 'done', 1],
    ['a write that has no effect', { status: 201, body: { id: 7 } }, 'failed', 0],
  ])('reads back after %s', async (_, fault, status, amount) => {
    const { github, repair } = await setUp('rulesets');
    const app = github.addMemoryRepository('acme/app', README);
    github.faults.add({ on: 'POST /repos/{owner}/{repo}/rulesets', ...fault });
    expect(changes(await repair(OWN))).toMatchObject([{ status }]);
    expect(rulesetsOf(app)).toHaveLength(amount);
  });
});

describe('for an organization', () => {
  test('lists each repository only where it can meet the rule, and drops none in a narrower run', async () => {
    const { github, repair } = await setUp('rulesets');
    const [api, web, odd] = ['api', 'web', 'odd'].map((name) => github.addMemoryRepository(`acme/${name}`, QA));
    const health = 'repositories: [{match: odd, ruleset: {rules: [{type: deletion}]}}]';
    passGate(api);
    await repair('', { health });
    const everywhere = { governance: ['api', 'web'], 'governance: linear history': ['api', 'web'] };
    expect(targetsIn(api.owner)).toEqual({ ...everywhere, 'governance: qa / ci-passed': ['api'] });
    expect([api, odd].map(typesIn)).toEqual([[], ['deletion']]);
    passGate(web);
    await repair('', { target: 'acme/web' });
    expect(targetsIn(api.owner)).toEqual({ ...everywhere, 'governance: qa / ci-passed': ['api', 'web'] });
    expect(changes(await repair('', { health }))).toEqual([]);

    const token = github.addToken({ permissions: { contents: 'read', administration: 'write' } });
    expect(statuses(await repair('', { target: 'acme/api', token }))).toEqual(['acme/api left']);
  });

  test("a property that asks for more takes no repository out of the organization's", async () => {
    const { github, repair } = await setUp('rulesets');
    const api = github.addMemoryRepository('acme/api', README, { properties: { stage: 'live' } });
    const health = 'repositories: [{properties: {stage: live}, ruleset: {rules: [{type: required_signatures}]}}]';
    await repair('', { health });
    expect(targetsIn(api.owner)).toMatchObject({ governance: ['api'] });
    expect(typesIn(api)).toEqual(expect.arrayContaining(['deletion', 'required_signatures']));
    expect(changes(await repair('', { health }))).toEqual([]);
  });

  test("adds no repository to someone's ruleset that requires a check it lacks", async () => {
    const { github, repair } = await setUp('rulesets');
    const { owner } = github.addMemoryRepository('acme/api', README);
    const repository_name = { include: ['old'], exclude: [] };
    rulesetsOf(owner).push(ruleset([checks('build')], { id: 1, conditions: { ...conditions, repository_name } }));
    await repair();
    expect(targetsIn(owner).governance).toEqual(['old']);
    expect(rulesetsOf(owner)[0].rules).toContainEqual(checks('build'));
  });

  test('falls back to each repository on a plan without them', async () => {
    const { github, repair } = await setUp('rulesets');
    const api = github.addMemoryRepository('acme/api', README);
    github.addMemoryRepository('acme/hidden', README, { visibility: 'private' });
    api.owner.isFree = true;
    const report = await repair();
    expect(statuses(report).slice(-2)).toEqual(['acme/api done', 'acme/hidden left']);
    expect(report.notes).toEqual([expect.stringContaining('its plan has no organization rulesets')]);
  });
});

describe('several', () => {
  const TAGS = { name: 'tags', target: 'tag', rules: [{ type: 'deletion' }] };
  const PUSHES = { name: 'pushes', target: 'push', rules: [largest(10)] };
  const declaring = (...rulesets) => ({ health: `ruleset: {rules: []}, rulesets: ${JSON.stringify(rulesets)}` });

  test.each([
    ['', (api) => api.owner, { repository_name: { include: ['api'], exclude: [] } }],
    [OWN, (api) => api, {}],
  ])('makes those for tags and pushes once, with "%s"', async (settings, holderOf, pushConditions) => {
    const { github, repair } = await setUp('rulesets');
    const api = github.addMemoryRepository('acme/api', README, { visibility: 'private' });
    github.addMemoryRepository('acme/open', README);
    const run = () => repair([settings, 'deleteRulesets: ["*"]'].filter(Boolean).join(), declaring(TAGS, PUSHES));
    expect((await run()).steps).toContainEqual(
      expect.objectContaining({
        target: 'acme/open',
        status: 'left',
        reason: expect.stringContaining('push rulesets'),
      }),
    );
    const [tags, pushes] = rulesetsOf(holderOf(api));
    expect(tags).toMatchObject({ ...TAGS, enforcement: 'active', conditions: { ref_name: { include: ['~ALL'] } } });
    expect([pushes.rules, pushes.conditions]).toEqual([PUSHES.rules, pushConditions]);
    const writes = writesOf(github).length;
    await run();
    expect(writesOf(github)).toHaveLength(writes);
  });

  test.each([
    ['', 'POST /orgs/{org}/rulesets'],
    [`${OWN},`, 'POST /repos/{owner}/{repo}/rulesets'],
  ])('goes on after one is refused, and deletes nothing, with "%s"', async (settings, on) => {
    const { github, repair } = await setUp('rulesets');
    const api = github.addMemoryRepository('acme/api', README, { visibility: 'private' });
    for (const holder of [api, api.owner]) rulesetsOf(holder).push(ruleset([], { name: 'old', id: github.nextId() }));
    github.faults.add({ on, status: 422 });
    const report = await repair(`${settings} deleteRulesets: [old]`, declaring(TAGS, PUSHES));
    expect(report.steps.map(({ status }) => status)).toEqual(['failed', 'done']);
  });

  test('stand beside the baseline, or in its place under its name', async () => {
    const { github, repair } = await setUp('rulesets');
    const [api, web] = ['api', 'web'].map((name) => github.addMemoryRepository(`acme/${name}`, README));
    const own = '{match: web, rulesets: [{name: governance, rules: [{type: creation}]}]}';
    await repair(OWN, { health: `rulesets: [${JSON.stringify(TAGS)}], repositories: [${own}]` });
    expect(rulesetsOf(api).map(({ name }) => name)).toEqual(['governance', 'tags']);
    expect(typesIn(web)).toEqual(['creation']);
  });

  test.each([
    ['{branches: [main]}', 'left'],
    ['{branches: ["release/*"]}', 'left'],
    ['{branches: ["**", "!release/old"]}', 'left'],
    ['{branches-ignore: [release/old]}', 'left'],
    ['{branches: [main, "release/**"]}', 'done'],
  ])('a check that runs for %s is %s on release branches', async (filter, status) => {
    const { github, repair } = await setUp('rulesets');
    const [[path, text]] = Object.entries(QA);
    passGate(
      github.addMemoryRepository('acme/api', { [path]: text.replace('pull_request', `{pull_request: ${filter}}`) }),
    );
    const ref_name = { include: ['refs/heads/release/**'] };
    const releases = { name: 'releases', conditions: { ref_name }, rules: [checks('qa / ci-passed')] };
    expect((await repair(OWN, declaring(releases))).steps).toMatchObject([{ status }]);
  });

  test("under a limit, an organization's grows wave by wave, and its rules wait", async () => {
    const { github, repair } = await setUp('rulesets');
    const [{ owner }] = ['a', 'b', 'c'].map((name) => github.addMemoryRepository(`acme/${name}`, README));
    const wave = (tags) => repair('', { ...declaring(tags), repair: { apply: true, only: ['rulesets'], limit: 2 } });
    expect(statuses(await wave(TAGS))).toEqual(['acme left', 'acme done']);
    expect(targetsIn(owner)).toEqual({ tags: ['a', 'b'] });
    await wave(TAGS);
    expect(targetsIn(owner)).toEqual({ tags: ['a', 'b', 'c'] });
    expect(statuses(await wave({ ...TAGS, rules: [{ type: 'update' }] }))).toEqual(['acme left']);
  });

  test('a condition of the baseline that would be ignored stops its repair, and no other', async () => {
    const { github, repair } = await setUp('rulesets');
    github.addMemoryRepository('acme/api', README);
    const naming = (name) => ({ health: `ruleset: {conditions: {repository_name: {include: ['${name}']}}}` });
    await expect(repair('', naming('web'))).rejects.toThrow('would ignore the ruleset\'s condition "repository_name"');
    expect(writesOf(github)).toEqual([]);
    await repair('', { ...naming('web'), repair: { apply: false, only: ['labels'] } });
    expect(statuses(await repair('', naming('~ALL')))).toContain('acme done');
  });
});

describe('deleting', () => {
  const ALL = 'deleteRulesets: ["legacy*", "governance*"]';
  const namesIn = (holder) => rulesetsOf(holder).map(({ name }) => name);

  async function withOldRulesets() {
    const { github, repair } = await setUp('rulesets');
    const api = github.addMemoryRepository('acme/api', README);
    const old = (name) => ruleset([{ type: 'deletion' }], { name, id: github.nextId() });
    rulesetsOf(api).push(old('legacy'), old('tags'));
    rulesetsOf(api.owner).push(old('governance: gone'));
    return { github, repair, api };
  }

  test('takes only what is asked for, never what is declared, and previews', async () => {
    const { github, repair, api } = await withOldRulesets();
    const { steps } = await repair(ALL, { apply: false });
    expect(steps).toContainEqual(
      expect.objectContaining({ status: 'planned', summary: 'Delete the ruleset `legacy`' }),
    );
    expect(writesOf(github)).toEqual([]);
    await repair();
    expect(namesIn(api)).toEqual(['legacy', 'tags']);
    expect(changes(await repair(ALL)).map(({ status }) => status)).toEqual(['done', 'done']);
    expect([namesIn(api), namesIn(api.owner)]).toEqual([['tags'], ['governance', 'governance: linear history']]);
    expect(changes(await repair(ALL))).toEqual([]);
  });

  test("waits until the declared one is in place, and the organization's for a run of the whole owner", async () => {
    const { github, repair, api } = await withOldRulesets();
    github.faults.add({ on: 'POST /orgs/{org}/rulesets', status: 422 });
    await repair(ALL);
    expect(namesIn(api)).toContain('legacy');
    const { steps } = await repair(ALL, { target: 'acme/api' });
    expect(namesIn(api.owner)).toContain('governance: gone');
    expect(steps).toContainEqual(
      expect.objectContaining({ status: 'left', reason: expect.stringContaining('whole owner') }),
    );
  });
});

test('checks that the token cannot see are not said never to have run', async () => {
  const { github, repair } = await setUp('rulesets');
  passGate(github.addMemoryRepository('acme/api', QA, { visibility: 'private' }));
  const permissions = { contents: 'read', pull_requests: 'read', administration: 'write' } as const;
  const { steps } = await repair('', { apply: false, token: github.addToken({ role: 'ADMIN', permissions }) });
  const reasons = steps.map(({ reason }) => reason).join();
  expect(reasons).toContain('is not known: the token cannot see checks');
  expect(reasons).not.toContain('not yet seen');
});
