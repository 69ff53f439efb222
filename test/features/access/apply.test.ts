import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { exportAccess, exportYaml } from '../../../src/features/access/export.js';
import { readAccess } from '../../../src/features/access/read/access.js';
import {
  accessOf,
  addCollaborators,
  addInvitation,
  addTeam,
  directRoles,
  organizationOf,
} from '../../support/github/areas/access-state.js';
import { ACME, policyOf, refuseSources, setUp } from './setup.js';

const PRUNE = { prune: true };
const PAST = '2020-01-01';
const onApi = (lists, rest = {}) => ({ repositories: { api: lists }, ...rest });
const ADMIN = { login: 'dev-2', role: 'admin' };
const guests = (total) => Object.fromEntries(Array.from({ length: total }, (_, at) => [`guest-${at}`, 'read']));

test('adds and changes teams and people by glob, converges, and can be undone', async () => {
  const { api, backend, addRepository, apply, undo, writes } = await setUp();
  const [web, other] = [addRepository('acme/web'), addRepository('acme/other')];
  addCollaborators(api, { 'dev-4': 'write' });
  const repositories = {
    'acme/a*': { teams: ['backend'], collaborators: [ADMIN, '@DEV-4', { login: 'guest-1', role: 'push' }] },
    API: { teams: [{ team: 'backend', role: 'maintain' }] },
    web: { teams: ['backend'] },
  };
  expect(await apply({ repositories }, { selection: ACME }, { yes: false })).toMatchObject({ code: 0, applied: false });
  expect(writes()).toEqual([]);
  const result = await apply({ repositories }, { selection: ACME });
  expect([api, web, other].map((each) => backend.repositories.get(each))).toEqual(['maintain', 'read', undefined]);
  expect(directRoles(api)).toEqual({ 'dev-2': 'admin', 'dev-4': 'read' });
  expect(accessOf(api).invitations).toMatchObject([{ role: 'write' }]);
  expect((await apply({ repositories }, { selection: ACME, prune: true })).steps).toEqual([]);

  await undo(result);
  expect([backend.repositories.size, accessOf(api).invitations, directRoles(api)['dev-4']]).toEqual([0, [], 'write']);
});

test('a trial policy with one of forty stops before any write, whatever else is in order', async () => {
  const { api, addRepository, apply, writes } = await setUp();
  addCollaborators(api, guests(39));
  addCollaborators(addRepository('acme/big'), guests(250));
  const repositories = { api: { collaborators: [ADMIN, 'dev-4'] }, big: { collaborators: Object.keys(guests(250)) } };
  const result = await apply({ repositories }, { ...PRUNE, selection: ACME });
  expect(result).toMatchObject({
    code: 1,
    stopped: expect.stringContaining('39 of 40 grants in acme/api, more than 25%'),
  });
  expect(writes()).toEqual([]);
});

test.each([
  [1, 1, undefined, 1],
  [2, 7, undefined, 2],
  [2, 6, undefined, 0],
  [2, 6, 30, 2],
])(
  'pruning %i of %i guests beside the admin, with the limit %s, removes %i',
  async (undeclared, total, pruneLimit, removed) => {
    const { api, apply, writes } = await setUp();
    addCollaborators(api, guests(total));
    await apply(onApi({ collaborators: [ADMIN, ...Object.keys(guests(total - undeclared))] }, { pruneLimit }), PRUNE);
    expect(writes()).toHaveLength(removed);
  },
);

test('an empty list means nobody, an absent one is not managed, and nothing goes without --prune', async () => {
  const { api, backend, apply } = await setUp();
  accessOf(api).direct.clear();
  addCollaborators(api, { 'guest-1': 'write' });
  backend.repositories.set(api, 'write');
  expect((await apply(onApi({ teams: [{ team: 'backend', role: 'write' }] }), PRUNE)).steps).toEqual([]);
  expect(await apply(onApi({ collaborators: [] }))).toMatchObject({ code: 0, outcomes: { 'guest-1': 'skipped' } });
  await apply(onApi({ collaborators: [] }), PRUNE);
  expect([directRoles(api), backend.repositories.size]).toEqual([{}, 1]);
});

test('ends expired grants without --prune and beyond its limit, and keeps those that end today', async () => {
  const { api, backend, apply } = await setUp();
  addCollaborators(api, { 'guest-1': 'write', 'guest-2': 'read', 'guest-4': 'read' });
  addInvitation(api, 'guest-3');
  backend.repositories.set(api, 'write');
  const today = new Date().toISOString().slice(0, 10);
  const collaborators = [
    ...['guest-1', 'guest-3', 'guest-5', 'dev-2'].map((login) => ({ login, expires: PAST })),
    ...[{ login: 'guest-2', expires: today }, 'guest-6'],
  ];
  const scheduled = { extraEnv: { GITHUB_EVENT_NAME: 'schedule', GITHUB_ACTOR: 'guest-1' } };
  const result = await apply(
    onApi({ collaborators, teams: [{ team: 'backend', expires: PAST }] }),
    { onlyExpired: true },
    scheduled,
  );
  expect(result.code).toBe(0);
  expect([directRoles(api), accessOf(api).invitations, backend.repositories.size]).toEqual([
    { 'guest-2': 'read', 'guest-4': 'read' },
    [],
    0,
  ]);
});

test('an expired raise falls back to the grant that still holds', async () => {
  const { api, apply } = await setUp();
  addCollaborators(api, { 'guest-1': 'write' });
  const repositories = {
    '*': { collaborators: ['guest-1'] },
    api: { collaborators: [{ login: 'guest-1', role: 'write', expires: PAST }] },
  };
  await apply({ repositories }, { onlyExpired: true });
  expect(directRoles(api)['guest-1']).toBe('read');
});

test('owners and security managers are never drift', async () => {
  const { github, acme, api, apply, audit } = await setUp();
  const security = addTeam(github, acme, 'security', { members: ['dev-5'] });
  security.repositories.set(api, 'read');
  organizationOf(acme).roles.push({ id: 1, name: 'security_manager', baseRole: 'read', users: [], teams: [security] });
  addCollaborators(api, { 'dev-1': 'admin' });
  const access = onApi({ teams: [], collaborators: [ADMIN] });
  expect((await apply(access, PRUNE)).steps).toEqual([]);
  expect((await audit({ policy: { access } })).repos[0].findings).toEqual([]);
});

test("does not prune the team that gives the caller access, or the last admins' team", async () => {
  const { github, api, backend, apply, writes } = await setUp();
  backend.repositories.set(api, 'admin');
  const token = github.addToken({ login: 'dev-3' });
  expect((await apply(onApi({ teams: [] }), PRUNE, { token })).steps[0].note).toContain('caller');
  accessOf(api).direct.clear();
  expect((await apply(onApi({ teams: [] }), PRUNE)).steps[0].note).toContain('last admin');
  expect(writes()).toEqual([]);
});

test('prunes no team while the security managers are unknown, but still grants', async () => {
  const { github, api, backend, engineering, apply } = await setUp();
  engineering.repositories.set(api, 'write');
  const token = github.addToken({ permissions: { administration: 'write', members: 'read' } });
  expect(await apply(onApi({ teams: ['backend'] }), PRUNE, { token })).toMatchObject({ code: 2, steps: [] });
  await apply(onApi({ teams: ['backend'] }), {}, { token });
  expect([backend.repositories.get(api), engineering.repositories.get(api)]).toEqual(['read', 'write']);
});

test('does not write the same role for ever when a team hides it', async () => {
  const { github, api, backend, apply, writes } = await setUp();
  refuseSources(github);
  backend.repositories.set(api, 'write');
  addCollaborators(api, { 'dev-3': 'read' });
  expect((await apply(onApi({ collaborators: [ADMIN, 'dev-3'] }))).steps).toMatchObject([
    { note: expect.stringContaining('admin:org') },
  ]);
  expect(writes()).toEqual([]);
});

test('names a declared repository or team that does not exist, and does the rest', async () => {
  const { api, apply } = await setUp();
  const repositories = { apii: { teams: [] }, api: { teams: ['nope'], collaborators: [ADMIN, 'dev-4'] } };
  expect(await apply({ repositories }, { selection: ACME })).toMatchObject({
    code: 2,
    notRead: [{ name: 'apii' }],
    outcomes: { nope: 'failed' },
  });
  expect(directRoles(api)['dev-4']).toBe('read');
});

test.each([
  [{ collaborators: [{ login: 'dev-2', role: 'wirte' }] }, /role/],
  [{ collaborators: ['dev@example.com'] }, /a login/],
  [{ colaborators: [] }, /colaborators/],
])('refuses the declaration %j', (lists, message) =>
  expect(policyOf({ access: onApi(lists) })).rejects.toThrow(message),
);

test('applying an export changes nothing, and the export keeps the dates', async () => {
  const { acme, api, backend, engineering, addRepository, connect, apply } = await setUp({ baseRole: 'read' });
  organizationOf(acme).customRoles.Releaser = 'write';
  engineering.repositories.set(api, 'Releaser');
  backend.repositories.set(api, 'triage');
  addCollaborators(api, { 'dev-1': 'admin', 'dev-3': 'read', 'guest-1': 'Releaser', 1234: 'read' });
  addInvitation(api, 'guest-2', { role: 'write' });
  addInvitation(api, 'guest-3', { ageDays: 30 });
  addInvitation(api, null);
  addCollaborators(addRepository('acme/old', { archived: true }), { 'guest-1': 'read' });
  const now = new Date();
  const dated = await policyOf({ access: onApi({ collaborators: [{ login: 'guest-1', expires: '2999-01-01' }] }) });
  const text = exportYaml(exportAccess(await readAccess(connect(), ACME, { now, exactTeams: () => true }), dated, now));
  expect(text).toContain('- { login: guest-1, role: custom:Releaser, expires: 2999-01-01 }');
  expect(await apply(parse(text).access, { ...PRUNE, selection: ACME })).toMatchObject({ code: 0, steps: [] });
});
