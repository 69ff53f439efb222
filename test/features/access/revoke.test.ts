import { describe, expect, test } from '@jest/globals';
import {
  accessOf,
  addCollaborators,
  addInvitation,
  directRoles,
  organizationOf,
} from '../../support/github/areas/access-state.js';
import { ACME, refuseSources, REMOVE, setUp } from './setup.js';

describe('revoke', () => {
  test('removes grants, cancels invitations, warns of forks and changes nothing the second time', async () => {
    const { api, revoke, writes } = await setUp();
    addCollaborators(api, { 'guest-1': 'write' });
    addInvitation(api, 'guest-2');
    expect(await revoke('guest-1,guest-2')).toMatchObject({
      code: 0,
      steps: [{ outcome: 'revoked', note: expect.stringContaining('private fork') }, { outcome: 'revoked' }],
    });
    expect([directRoles(api), accessOf(api).invitations]).toEqual([{ 'dev-2': 'admin' }, []]);
    expect(await revoke('guest-1,guest-2')).toMatchObject({ code: 0, applied: false });
    expect(writes()).toHaveLength(2);
  });

  test.each([false, true])('names what remains through a team and the base role (writing: %s)', async (yes) => {
    const { api, backend, revoke } = await setUp({ baseRole: 'read' });
    backend.repositories.set(api, 'write');
    addCollaborators(api, { 'dev-3': 'maintain' });
    const result = await revoke('dev-3', {}, { yes });
    expect(result).toMatchObject({ code: 1, steps: [{ remains: 'team backend (write) and the base role (read)' }] });
    expect('dev-3' in directRoles(api)).toBe(!yes);
  });

  test('believes the read-back, not the answer to the write', async () => {
    const { github, api, revoke } = await setUp();
    addCollaborators(api, { 'guest-1': 'write' });
    github.faults.add({ on: REMOVE, status: 204, headers: { 'content-type': 'text/plain' } });
    expect(await revoke('guest-1')).toMatchObject({ code: 1, steps: [{ remains: 'a direct grant (write)' }] });
  });

  test('waits for a removal that shows late', async () => {
    const { github, api, revoke } = await setUp();
    addCollaborators(api, { 'guest-1': 'write' });
    github.faults.add({ on: REMOVE, status: 204, headers: { 'content-type': 'text/plain' } });
    let looks = 0;
    const catchUp = () => ++looks === 3 && accessOf(api).direct.delete(github.addAccount('guest-1'));
    github.faults.add({ on: ({ body }) => /DirectGrants/.test(body?.query ?? '') && catchUp() && false });
    expect([(await revoke('guest-1')).code, looks]).toEqual([0, 3]);
  });

  test('never removes the caller, nor whoever started the workflow', async () => {
    const { api, revoke, writes } = await setUp();
    addCollaborators(api, { 'dev-1': 'admin', 'dev-4': 'write' });
    const result = await revoke('DEV-1 dev-4', {}, { extraEnv: { GITHUB_ACTOR: 'dev-4' } });
    expect(result).toMatchObject({ code: 1, outcomes: { 'dev-1': 'skipped', 'dev-4': 'skipped' } });
    expect((await revoke('dev-1', { removeFromOrg: true })).code).toBe(1);
    expect(writes()).toEqual([]);
  });

  test('keeps the last admin, also when all admins are named at once or one is lowered', async () => {
    const { api, revoke, grant } = await setUp();
    addCollaborators(api, { 'dev-4': 'admin' });
    expect(await revoke('dev-2 dev-4')).toMatchObject({
      code: 1,
      outcomes: { 'dev-2': 'revoked', 'dev-4': 'skipped' },
    });
    expect((await grant('dev-4', { allowDowngrade: true })).steps[0].note).toContain('last admin');
    expect((await revoke('dev-4', { removeFromOrg: true })).steps.map(({ outcome }) => outcome)).toEqual([
      'skipped',
      'skipped',
    ]);
    expect(directRoles(api)).toEqual({ 'dev-4': 'admin' });
    expect((await revoke('dev-4', {}, { allowOwnersOnly: true })).code).toBe(0);
  });

  test("keeps the organization's last owner", async () => {
    const { github, revoke, writes } = await setUp();
    const token = github.addToken({ login: 'acme-access[bot]' });
    expect((await revoke('dev-1', { removeFromOrg: true }, { token })).steps.at(-1).note).toContain('last owner');
    expect(writes()).toEqual([]);
  });

  test('ends a membership only with its own flag, and logs every grant that goes with it', async () => {
    const { github, acme, api, backend, addRepository, revoke, undo } = await setUp({ baseRole: 'read' });
    const web = addRepository('acme/web');
    backend.repositories.set(api, 'write');
    addCollaborators(web, { 'dev-3': 'maintain' });
    const isMember = () => organizationOf(acme).members.has(github.addAccount('dev-3'));
    expect([(await revoke('dev-3')).code, isMember()]).toEqual([1, true]);
    const result = await revoke('dev-3', { removeFromOrg: true });
    expect([result.code, isMember(), directRoles(web)]).toEqual([0, false, {}]);

    expect((await undo(result)).code).toBe(0);
    expect(organizationOf(acme).invitations).toMatchObject([{ invitee: { login: 'dev-3' } }]);
    expect(accessOf(web).invitations).toMatchObject([{ role: 'maintain' }]);
    expect(github.requests.map(({ path }) => path)).toContain('/orgs/acme/teams/backend/memberships/dev-3');
  });

  test('names a pending invitation to the organization, and cancels it with the flag', async () => {
    const { acme, grant, revoke } = await setUp();
    await grant('new@example.com', { inviteToOrg: true });
    expect(await revoke('new@example.com')).toMatchObject({ code: 1, steps: [{ remains: 'a pending invitation' }] });
    expect((await revoke('new@example.com', { removeFromOrg: true })).code).toBe(0);
    expect(organizationOf(acme).invitations).toEqual([]);
  });

  test("takes a person out of all of an owner's repositories", async () => {
    const { api, addRepository, revoke } = await setUp();
    const fork = addRepository('acme/fork', { fork: true });
    for (const repository of [api, fork]) addCollaborators(repository, { 'guest-1': 'write' });
    expect((await revoke('guest-1', { selection: ACME })).code).toBe(0);
    expect([directRoles(api), directRoles(fork)]).toEqual([{ 'dev-2': 'admin' }, {}]);
  });
});

describe('undo', () => {
  test("restores the grant's own role, not the higher one of a team", async () => {
    const { api, backend, revoke, undo } = await setUp();
    backend.repositories.set(api, 'maintain');
    addCollaborators(api, { 'dev-3': 'triage' });
    const result = await revoke('dev-3');
    await undo(result);
    expect(directRoles(api)['dev-3']).toBe('triage');
    expect(await undo(result)).toMatchObject({ code: 0, applied: false });
  });

  test('does not guess a role that the token could not see', async () => {
    const { github, api, backend, revoke, undo } = await setUp();
    refuseSources(github);
    backend.repositories.set(api, 'maintain');
    addCollaborators(api, { 'dev-3': 'triage', 'dev-4': 'write' });
    expect((await undo(await revoke('dev-3 dev-4'))).code).toBe(1);
    expect(directRoles(api)).toEqual({ 'dev-2': 'admin', 'dev-4': 'write' });
  });

  test('takes back an invitation that was accepted, and leaves what someone changed since', async () => {
    const { api, grant, undo } = await setUp();
    const result = await grant('guest-1 dev-4');
    accessOf(api).invitations.length = 0;
    addCollaborators(api, { 'guest-1': 'read', 'dev-4': 'write' });
    expect(await undo(result)).toMatchObject({ code: 1, outcomes: { 'guest-1': 'revoked', 'dev-4': 'skipped' } });
    expect(directRoles(api)).toEqual({ 'dev-2': 'admin', 'dev-4': 'write' });
  });

  test('works from the log as it was when a run was cut short', async () => {
    const { github, api, folder, grant, undo } = await setUp();
    const copyLog = () => folder.write({ 'cut.json': folder.read('log-1.json') });
    github.faults.add({ on: ({ method, path }) => method === 'PUT' && path.endsWith('dev-4') && copyLog() && false });
    await grant('dev-4');
    expect(folder.read('cut.json')).toContain('"planned"');
    await undo({ logFile: 'cut.json' });
    expect(directRoles(api)).toEqual({ 'dev-2': 'admin' });
  });

  test.each([
    ['{"version": 2, "entries": []}', 'format version 2'],
    ['{"version": 1, "api": "https://github.example.com/api/v3", "steps": []}', 'is of a run on'],
    ['{"version": 1, "api": "x", "steps": [{"place": "acme/api"}]}', /kind/],
    ['{"version": 1, "ap', /./],
  ])('refuses the log %s', async (text, message) => {
    const { github, folder, undo } = await setUp();
    folder.write({ 'bad.json': text });
    await expect(undo({ logFile: 'bad.json' })).rejects.toThrow(message);
    expect(github.requests).toEqual([]);
  });
});

test('an App that GitHub does not tell its own name can revoke, and the actor is still spared', async () => {
  const { github, api, revoke } = await setUp();
  addCollaborators(api, { 'guest-1': 'read', 'guest-2': 'read' });
  const errors = [{ type: 'FORBIDDEN', path: ['viewer'], message: 'Resource not accessible by integration' }];
  github.faults.add({ on: ({ body }) => /query Caller/.test(body?.query), status: 200, body: { data: null, errors } });
  const { outcomes } = await revoke('guest-1 guest-2', {}, { extraEnv: { GITHUB_ACTOR: 'guest-2' } });
  expect(outcomes).toEqual({ 'guest-1': 'revoked', 'guest-2': 'skipped' });
});
