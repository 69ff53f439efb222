import { describe, expect, test } from '@jest/globals';
import { askedRules } from '../../../src/features/audit/repair/fixes.js';
import { scopeOf } from '../../../src/features/audit/repair/scope.js';
import { auditNotes } from '../../../src/features/audit/report/wording.js';
import { standardOf } from '../../../src/features/audit/tighten.js';
import { repairPolicyFor, Standards } from '../../../src/policy/health-standards.js';
import { LEVELS } from '../../../src/policy/levels.js';
import { parseLayer } from '../../../src/policy/parse.js';
import { Policy } from '../../../src/policy/policy.js';
import { ALL_RULES } from '../../../src/rules/reference.js';
import { auditOf, repo, reviewed } from '../../support/audits.js';
import { addTeam } from '../../support/github/areas/access-state.js';
import { propertiesOf } from '../../support/github/areas/properties.js';
import { startGitHub } from '../../support/github/index.js';
import { governanceInProcess } from '../../support/in-process.js';
import { STOCK_SUITE } from '../../support/process.js';
import { TestFolder } from '../../support/repository.js';
import { addMany, audit, queriesNamed, README } from './read/setup.js';

const github = await startGitHub();
const add = (name, properties) => github.addMemoryRepository(name, README, { visibility: 'private', properties });
const api = add('acme/api', { class: 'Gold', stage: 'live', zones: ['eu', 'us'] });
const web = add('acme/web', { class: 'silver', stage: 'trial' });
add('acme/lab', {});
Object.assign(propertiesOf(api.owner), {
  class: { defaultValue: 'bronze' },
  stage: { editable: true },
  zones: {},
});
addTeam(github, api.owner, 'payments').repositories.set(api, 'write');
addTeam(github, api.owner, 'design').repositories.set(web, 'read');
const narrow = github.addToken({ permissions: { contents: 'read', administration: 'read' } });

const run = (args, env = {}) =>
  governanceInProcess([...args, '--owner', 'acme', '--no-cache', '--format', 'json'], {
    cwd: new TestFolder().root,
    env: { ...github.env, ...env },
  });
const names = (list) => list.map(({ name }) => name.replace('acme/', ''));

describe('selection', () => {
  test.each([
    ['--property CLASS=gold', ['api']],
    ['--property class=gold,class=silver --property stage=trial', ['web']],
    ['--property zones=us', ['api']],
    ['--property class=bronze', ['lab']],
    ['--team payments --team @acme/design --team globex/other', ['api', 'web']],
    ['--team payments --property class=silver', []],
  ])('%s', async (flags, wanted) => {
    const { json } = await run(['health', ...flags.split(' ')]);
    expect([names(json.repos), json.skipped.filtered, json.notRead]).toEqual([wanted, 3 - wanted.length, []]);
  });

  test('the access audit takes them too, and a mistyped property is named', async () => {
    expect(names((await run(['access', 'audit', '--team', 'design'])).json.repos)).toEqual(['web']);
    const { stdout } = await run(['access', 'audit', '--property', 'clas=gold']);
    expect(stdout).toContain('acme has no custom property `clas`. Did you mean');
  });

  test.each([
    [['health', '--team', 'payments'], narrow, '`members: read`'],
    [['access', 'audit', '--team', 'paymnts'], github.token, 'does not exist, or the token cannot see it'],
  ])('%j: a team that cannot be read is not taken for an empty one', async (args, token, reason) => {
    const { code, json } = await run([...args, '--exclude', 'lab'], { GITHUB_TOKEN: token });
    expect([code, names(json.notRead)]).toEqual([2, ['api', 'web']]);
    expect(json.notRead[0].reason).toContain(reason);
  });

  test.each([
    ['--property', 'class', 'Write NAME=VALUE'],
    ['--team', 'Site Reliability', 'not the slug of a team'],
  ])('refuses %s %s', async (flag, value, message) => {
    expect(await run(['health', flag, value])).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
  });

  test('properties that cannot be read cost only their own repository', async () => {
    const [hidden] = addMany(github, 'initech', 2, { properties: { class: 'gold' } });
    hidden.settings.hidesProperties = true;
    const { repos, notRead } = await audit(github, 'initech', { select: { properties: { class: ['gold'] } } });
    expect([names(repos), names(notRead)]).toEqual([['initech/r001'], ['initech/r000']]);
  });

  test('teams are paged together, and properties cost one request for an owner', async () => {
    const many = addMany(github, 'globex', 130, { archived: true });
    for (const slug of ['a', 'b']) {
      const team = addTeam(github, many[0].owner, slug);
      for (const each of many.slice(0, 120)) team.repositories.set(each, 'read');
    }
    github.requests.length = 0;
    const policy = 'health: {repositories: [{properties: {x: 1}, tier: 4}]}';
    const { skipped } = await audit(github, 'globex', { policy, select: { teams: ['a', 'b'] } });
    expect(skipped).toMatchObject({ archived: 120, filtered: 10 });
    expect(
      ['OwnerRepositories', 'TeamRepositories', 'PropertyDefinitions'].map((name) => queriesNamed(github, name).length),
    ).toEqual([2, 2, 1]);
  });
});

describe('health.repositories', () => {
  const RULE = 'community/contributing';
  const under = async (entries, options = {}) => {
    const policy = `health: {tier: 2, tiers: {2: {rules: {${RULE}: warning}}}, repositories: [${entries}]}`;
    const report = await audit(github, 'acme', { policy, cache: 'none', ...options });
    const levels = report.repos.map(
      ({ tier, findings }) => `${tier} ${findings.find(({ rule }) => rule === RULE)?.severity ?? 'off'}`,
    );
    return { ...report, levels };
  };

  test('chooses by property and by team, and takes rules', async () => {
    const { levels } = await under(
      `{properties: {class: [gold, silver]}, tier: 1, rules: {${RULE}: off}}, {teams: design, match: 'w*', rules: {${RULE}: {level: error}}}`,
    );
    expect(levels).toEqual(['1 off', '2 warning', '1 error']);
  });

  test('an editable property only tightens, and so does one whose editors are not known', async () => {
    const entries = (name, lax, strict) =>
      `{properties: {${name}: ${lax}}, tier: 1, rules: {community/*: off}}, {properties: {${name}: ${strict}}, tier: 3, rules: {${RULE}: error}}`;
    const editable = await under(entries('stage', 'trial', 'live'));
    expect(editable.levels).toEqual(['3 error', '2 warning', '2 warning']);
    expect(editable.repos[0].tightenedBy).toEqual(['stage=live']);
    const unsure = await under(entries('class', 'silver', 'gold'), { token: narrow });
    expect(unsure.levels).toEqual(editable.levels);
    expect(unsure.notes.join()).toContain('Who may edit `class` in acme could not be read');
  });

  test('an editable property adds settings, and takes none away', async () => {
    const settings = '{vulnerability_alerts: false, delete_branch_on_merge: true}';
    const { repos } = await under(
      `{match: '*', settings: {vulnerability_alerts: true}}, {properties: {stage: live}, settings: ${settings}}`,
    );
    const drift = repos.map(({ findings }) => findings.filter(({ rule }) => rule.startsWith('settings/')).length);
    expect(drift).toEqual([2, 1, 1]);
  });

  test('a repository whose entries cannot be told is not judged', async () => {
    const { repos, notRead } = await under('{match: api, teams: [payments], tier: 4}', { token: narrow });
    expect([names(repos), names(notRead)]).toEqual([['lab', 'web'], ['api']]);
  });

  const policyOf = async (health) => new Policy([await parseLayer(`health: ${health}`, 'policy.yml', false)]);
  const traits = {
    properties: { known: true, value: new Map([['stage', ['x']]]) },
    fixed: new Set(),
    teams: new Map(),
  };
  const standardUnder = async (health) =>
    standardOf({ owner: 'acme', repo: 'api', traits }, 2, await Standards.of(await policyOf(health), STOCK_SUITE))
      .standard;

  test('nothing that an editable property chooses waits longer, skips review, stops a repair or deletes', async () => {
    const common = 'repair: {direct: [3], contact: a@acme.dev, labels: false, onboard: [qa]}, labels: [{name: bug}]';
    const floor = await standardUnder(`{${common}}`);
    const chosen = await standardUnder(`{${common}, repositories: [{properties: {stage: x}, tier: 3,
      labels: [{name: risk, aliases: [bug]}], ruleset: {enforcement: disabled, rules: [{type: required_signatures}]},
      repair: {files: false, labels: true, onboard: [], contact: b@acme.dev, weakenRulesets: true, deleteLabels: ['*']}}]}`);
    expect(chosen.tiers[chosen.tier]).toEqual(floor.tiers[2]);
    expect(chosen.repair).toEqual({ ...floor.repair, direct: [], labels: true, conductContact: 'a@acme.dev' });
    expect(chosen.labels).toEqual([{ name: 'bug' }, { name: 'risk', aliases: [] }]);
    expect(chosen.ruleset).toMatchObject({
      enforcement: 'active',
      rules: [...floor.ruleset.rules, { type: 'required_signatures' }],
    });
  });

  test('the fixes that an editable property asks for do not narrow those of `--only`', async () => {
    const entry = 'repositories: [{properties: {stage: x}, repair: {fixes: [workflows/gate]}}]';
    const asked = async (only, health) =>
      askedRules(scopeOf(only), await standardUnder(health), false).map(({ id }) => id);
    expect(await asked(['fixes'], `{${entry}}`)).toEqual(await asked(['fixes'], '{}'));
    expect(await asked([], `{${entry}}`)).toEqual(['workflows/gate']);
    expect(await asked(['fixes'], `{repair: {fixes: false}, ${entry}}`)).toEqual(['workflows/gate']);
  });

  test('no rule asks less of a higher tier', () => {
    const falls = (tiers) => tiers.some((level, at) => LEVELS.indexOf(level) < LEVELS.indexOf(tiers[at - 1]));
    expect(ALL_RULES.filter(({ tiers = [] }) => falls(tiers)).map(({ id }) => id)).toEqual([]);
  });

  test('unsetting an editable property is named in the next report', () => {
    const previous = auditOf([repo('acme/a', [], { tightenedBy: ['stage=live'] })]);
    expect(auditNotes(reviewed(auditOf([repo('acme/a')]), { previous })).join()).toMatch(/`stage=live`.*: acme\/a/);
  });

  test('a checkout says that it cannot tell its teams, and an entry needs a condition', async () => {
    const policy = await policyOf('{repositories: [{teams: payments, repair: {files: false}}]}');
    expect(repairPolicyFor(policy, { owner: 'acme', repo: 'api' }, ['files']).known).toBe(false);
    expect(repairPolicyFor(policy, { owner: 'acme', repo: 'api' }, ['contact']).known).toBe(true);
    await expect(policyOf('{repositories: [{properties: {}, tier: 1}]}')).rejects.toThrow('which repositories');
  });
});
