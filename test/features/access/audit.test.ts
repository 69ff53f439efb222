import { describe, expect, test } from '@jest/globals';
import { auditJson } from '../../../src/features/access/audit/json.js';
import { exitCodeOfAudit, findingsOf } from '../../../src/features/access/audit/report.js';
import { accessResultOf } from '../../../src/features/access/audit/wording.js';
import {
  accessOf,
  addCollaborators,
  addDeployKey,
  addInvitation,
  addOrganization,
  addTeam,
  addUser,
  effectiveRole,
  organizationOf,
} from '../../support/github/areas/access-state.js';
import { ACME, API, setUp } from './setup.js';

const accessIn = ({ access }) => Object.fromEntries(access.map(({ login, role, via }) => [login, `${role} ${via}`]));
const found = (report) =>
  findingsOf(report).map(({ rule, login }) => [rule.replace('access/', ''), login].join(' ').trim());
const logins = (prefix, total) => Array.from({ length: total }, (_, at) => `${prefix}-${at}`);
const stored = (report) => JSON.parse(JSON.stringify(auditJson(report)));

describe('who can reach what', () => {
  test.each([
    ['a repository', API],
    ['an owner', ACME],
  ])('gives each source, for %s', async (_, selection) => {
    const { github, acme, api, engineering, audit } = await setUp({ baseRole: 'read' });
    engineering.repositories.set(api, 'write');
    addCollaborators(api, { 'dev-3': 'triage', 'guest-1': 'read' });
    const users = [github.addAccount('dev-4')];
    organizationOf(acme).roles.push({ id: 1, name: 'all_repo_maintain', baseRole: 'maintain', users, teams: [] });
    const [repo] = (await audit({ selection })).repos;
    expect(accessIn(repo)).toEqual({
      'dev-1': 'admin owner,base',
      'dev-2': 'admin direct,base',
      'dev-3': 'write direct,team:engineering,base',
      'dev-4': 'maintain organization-role:all_repo_maintain,base',
      'dev-5': 'read base',
      'guest-1': 'read direct',
    });
    expect(repo.access[2].sources.slice(0, 2)).toMatchObject([
      { role: 'triage' },
      { name: 'engineering', through: 'backend' },
    ]);
    expect(repo.unknown).toEqual([]);
  });

  test("reads every page, and agrees with the server's own reckoning", async () => {
    const { github, acme, api, addRepository, audit } = await setUp();
    const members = logins('member', 210);
    addOrganization(github, 'acme', { members });
    const repositories = [api, ...logins('acme/repo', 105).map((name) => addRepository(name))];
    const all = addTeam(github, acme, 'all', { members });
    for (const repository of repositories.slice(1)) all.repositories.set(repository, 'read');
    members.slice(0, 30).forEach((login, at) => {
      addTeam(github, acme, `team-${at}`, { members: [login], parent: all }).repositories.set(
        repositories[at],
        'write',
      );
    });
    addCollaborators(api, Object.fromEntries(logins('guest', 120).map((login) => [login, 'triage'])));
    const { repos } = await audit({ selection: ACME });
    for (const repository of [api, repositories[7], repositories[105]]) {
      const expected = [...github.accounts.values()].map((user) => [user.login, effectiveRole(repository, user)]);
      const { access } = repos.find(({ name }) => name === repository.fullName);
      const roles = Object.fromEntries(access.map(({ login, role }) => [login, role]));
      expect(roles).toEqual(Object.fromEntries(expected.filter(([login, role]) => role && login !== 'acme')));
    }
  });

  test('--user shows all that one person reaches, and refuses a slip', async () => {
    const { api, backend, addRepository, audit } = await setUp();
    backend.repositories.set(addRepository('acme/old', { archived: true }), 'read');
    addRepository('acme/other');
    addInvitation(api, 'dev-3');
    const report = await audit({ selection: ACME, user: '@DEV-3' });
    expect(report.repos.map((repo) => [repo.name, accessIn(repo), repo.invitations.length])).toEqual([
      ['acme/api', {}, 1],
      ['acme/old', { 'dev-3': 'read team:backend' }, 0],
    ]);
    await expect(audit({ user: 'dev-33' })).rejects.toThrow('was not found');
  });

  test('a personal repository has its owner and its collaborators', async () => {
    const { addRepository, audit } = await setUp();
    addCollaborators(addRepository('dev-1/notes'), { 'guest-1': 'write' });
    const report = await audit({ selection: { owners: ['dev-1'], repos: [] } });
    expect(accessIn(report.repos[0])).toEqual({ 'dev-1': 'admin owner', 'guest-1': 'write direct' });
    expect([found(report), accessResultOf(report, 'info')]).toEqual([[], 'passed']);
  });
});

describe('what cannot be seen', () => {
  test("GITHUB_TOKEN's short list is unknown, with the permission, even with every rule off", async () => {
    const { github, api, backend, audit } = await setUp();
    backend.repositories.set(api, 'admin');
    const token = github.addToken({ permissions: { contents: 'read' } });
    const report = await audit({ token });
    expect(found(report)).toEqual([]);
    expect(report.repos[0].unknown).toHaveLength(10);
    expect(JSON.stringify(report.repos[0].unknown)).toMatch(/Administration: read[^]*Members: read/);
    expect(accessResultOf(await audit({ token, policy: { rules: { 'access/*': 'off' } } }), 'error')).toBe(
      'incomplete',
    );
  });

  test("without the organization's facts, GitHub's own list still shows everyone", async () => {
    const { github, api, backend, audit } = await setUp();
    backend.repositories.set(api, 'write');
    const report = await audit({
      selection: ACME,
      token: github.addToken({ permissions: { administration: 'read' } }),
    });
    expect(accessIn(report.repos[0])).toEqual({
      'dev-1': 'admin other',
      'dev-2': 'admin direct',
      'dev-3': 'write other',
    });
    expect([found(report), accessResultOf(report, 'error')]).toEqual([[], 'incomplete']);
  });

  test('a spent budget keeps what was read, names the rest and exits 2', async () => {
    const { github, addRepository, audit } = await setUp();
    addRepository('acme/web');
    const headers = { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': String(Math.ceil(Date.now() / 1000) + 3000) };
    github.faults.add({ on: /web\/invitations/, status: 403, headers });
    const report = await audit({ selection: ACME });
    expect([report.repos.length, report.notRead[0].name, exitCodeOfAudit(report, 'never')]).toEqual([1, 'acme/web', 2]);
  });
});

describe('rules', () => {
  const admins = (total) =>
    Object.fromEntries(
      logins('dev', total + 2)
        .slice(2)
        .map((login) => [login, 'admin']),
    );
  const declare = (collaborators) => ({ access: { repositories: { api: { collaborators } } } });

  test.each<any>([
    [() => {}, {}, []],
    [
      ({ api }) => addCollaborators(api, { 'guest-1': 'write', 'guest-2': 'triage', 'dev-4': 'write' }),
      {},
      ['outside-collaborator guest-1'],
    ],
    [
      ({ api }) => addCollaborators(api, { 'guest-2': 'read' }),
      { rules: { 'access/outside-collaborator': { role: 'read' } } },
      ['outside-collaborator guest-2'],
    ],
    [({ api }) => addCollaborators(api, admins(2)), { rules: { 'access/too-many-admins': { max: 2 } } }, []],
    [
      ({ api, engineering }) => engineering.repositories.set(api, 'admin'),
      { rules: { 'access/too-many-admins': { max: 1 } } },
      ['too-many-admins'],
    ],
    [({ api }) => accessOf(api).direct.clear(), {}, ['no-admin']],
    [
      ({ api, backend }) => [backend.repositories.set(api, 'write'), addCollaborators(api, { 'dev-3': 'write' })],
      {},
      ['redundant-grant dev-3'],
    ],
    [
      ({ api, backend }) => [backend.repositories.set(api, 'read'), addCollaborators(api, { 'dev-3': 'write' })],
      {},
      [],
    ],
    [
      ({ api }) => [1, 6].map((ageDays) => addInvitation(api, `guest-${ageDays}`, { ageDays })),
      {},
      ['stale-invitation guest-6'],
    ],
    [
      ({ api }) => addInvitation(api, null, { ageDays: 8 }),
      { rules: { 'access/stale-invitation': { days: 30 } } },
      ['stale-invitation'],
    ],
    [
      ({ api }) => [true, false].map((enabled) => addDeployKey(api, 'ci', { readOnly: false, enabled })),
      {},
      ['writable-deploy-key'],
    ],
    [
      ({ api }) => [1, 100, undefined].map((idleDays) => addDeployKey(api, 'ci', { ageDays: 200, idleDays })),
      {},
      ['unused-deploy-key', 'unused-deploy-key'],
    ],
    [
      ({ github }) => ['dev-2', 'dev-5'].map((login) => addUser(github, login, { twoFactor: false })),
      {},
      ['two-factor dev-2'],
    ],
    [({ acme }) => (organizationOf(acme).baseRole = 'write'), {}, ['base-role']],
    [() => {}, declare(['dev-4']), ['drift dev-2', 'drift dev-4']],
    [() => {}, declare([{ login: 'dev-2', expires: '2020-01-01' }]), ['expired-grant dev-2']],
  ])('case %#', async (arrange, policy, expected) => {
    const world = await setUp();
    arrange(world);
    expect(found(await world.audit({ policy }))).toEqual(expected);
  });

  test('what is true of an organization is reported once', async () => {
    const { addRepository, audit } = await setUp({ baseRole: 'write' });
    addCollaborators(addRepository('acme/web'), { 'dev-2': 'admin' });
    expect(found(await audit({ selection: ACME }))).toEqual(['base-role']);
  });

  test('a waiver names a repository and a login, expires, and is unused only where the audit looked', async () => {
    const { api, addRepository, audit } = await setUp();
    for (const each of [api, addRepository('acme/web')])
      addCollaborators(each, { 'dev-2': 'admin', 'guest-1': 'write', 'guest-2': 'write' });
    const waiver = (repository, login, expires?) => ({
      rule: 'access/outside-collaborator',
      repository,
      login,
      reason: 'Agency',
      expires,
    });
    const policy = {
      waivers: [waiver('api', '@Guest-1'), waiver('acme/w*', 'guest-2', '2020-01-01'), waiver('web', 'guest-9')],
    };
    const report = await audit({ selection: ACME, policy });
    expect(report.repos.map(({ findings }) => findings.map(({ status }) => status))).toEqual([
      ['waived', 'new'],
      ['new', 'new'],
    ]);
    expect(report.findings.map(({ rule }) => rule)).toEqual(['policy/expired-waiver', 'policy/unused-waiver']);
    expect((await audit({ policy })).findings).toEqual([]);
  });
});

describe('against the previous report', () => {
  const changesIn = ({ changes }) =>
    changes.map(({ change, name, repositories }) => `${change} ${name} ${repositories.length}`);

  test('tells who gained or lost what, by any source', async () => {
    const { github, api, backend, addRepository, audit } = await setUp({ baseRole: 'read' });
    const web = addRepository('acme/web');
    backend.repositories.set(api, 'write');
    addCollaborators(api, { 'guest-1': 'read' });
    const previous = stored(await audit({ selection: ACME }));
    expect((await audit({ selection: ACME, previous })).changes).toEqual([]);
    accessOf(api).direct.delete(github.addAccount('guest-1'));
    addOrganization(github, 'acme', { members: ['dev-6'], baseRole: 'read' });
    backend.members = new Set([github.addAccount('dev-4')]);
    addDeployKey(web, 'ci');
    expect(changesIn(await audit({ selection: ACME, previous }))).toEqual([
      'gained ci 1',
      'gained dev-6 2',
      'raised dev-4 1',
      'lowered dev-3 1',
      'lost guest-1 1',
    ]);
  });

  test('a weaker token is not a loss', async () => {
    const { github, audit } = await setUp({ baseRole: 'read' });
    const report = await audit({ previous: stored(await audit()), token: github.addToken({ permissions: {} }) });
    expect([report.changes, report.notes]).toEqual([[], [expect.stringContaining('Not compared')]]);
  });

  test('a report too large to list everyone still shows a change in a team', async () => {
    const { github, api, backend, addRepository, audit } = await setUp();
    addOrganization(github, 'acme', { members: logins('member', 1700), baseRole: 'read' });
    logins('acme/repo', 60).forEach((name) => addRepository(name));
    const previous = stored(await audit({ selection: ACME }));
    expect([previous.folded, previous.counts.people, accessIn(previous.repos[0])]).toEqual([
      true,
      1705,
      { 'dev-2': 'admin direct,base' },
    ]);
    backend.repositories.set(api, 'write');
    expect(changesIn(await audit({ selection: ACME, previous }))).toEqual(['raised dev-3 1']);
  });
});
