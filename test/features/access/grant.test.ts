import { describe, expect, test } from '@jest/globals';
import {
  accessOf,
  addCollaborators,
  addInvitation,
  addUser,
  directRoles,
  organizationOf,
} from '../../support/github/areas/access-state.js';
import { ACME, ADD, setUp } from './setup.js';

const invited = (repository) => accessOf(repository).invitations.map(({ invitee, role }) => [invitee.login, role]);

describe('resolving', () => {
  test('takes logins and addresses in any case, each person once', async () => {
    const { github, api, grant } = await setUp();
    addUser(github, 'dev-4', { email: 'dev-4@example.com' });
    const result = await grant('@GUEST-1, guest-1\n DEV-4@example.com dev-4 nobody acme ../x none@example.com');
    expect(result.people.map(({ type, login, status }) => [type, login, status])).toEqual([
      ['user', 'guest-1', 'user_ok'],
      ['email', 'dev-4', 'email_to_user'],
      ['user', 'dev-4', 'user_ok'],
      ['user', null, 'user_not_found'],
      ['user', null, 'user_not_found'],
      ['user', null, 'user_not_found'],
      ['email', null, 'email_no_account'],
    ]);
    expect(github.requestsTo(ADD)).toHaveLength(2);
    expect(directRoles(api)['dev-4']).toBe('read');
    expect(invited(api)).toEqual([['guest-1', 'read']]);
    expect(result.code).toBe(1);
  });

  test.each([
    ['a near match', ['guest@example.com.au'], false],
    ['two matches', ['guest@example.com', 'GUEST@example.com'], false],
    ['two matches, even with --invite-to-org', ['guest@example.com', 'guest@example.com'], true],
  ])('invites nobody for %s', async (_, emails, inviteToOrg) => {
    const { github, grant, writes } = await setUp();
    emails.forEach((email, index) => addUser(github, `guest-${index + 1}`, { email }));
    expect(await grant('guest@example.com', { inviteToOrg })).toMatchObject({
      code: 1,
      people: [{ status: 'email_no_account' }],
    });
    expect(writes()).toEqual([]);
  });

  test('does not take a failed search for "no account"', async () => {
    const { github, grant, writes } = await setUp();
    github.faults.add({
      on: 'GET /search/users',
      status: 200,
      body: { total_count: 0, incomplete_results: true, items: [] },
    });
    expect(await grant('a@example.com', { inviteToOrg: true })).toMatchObject({
      code: 1,
      people: [{ status: 'lookup_failed' }],
    });
    expect(writes()).toEqual([]);
  });

  test('invites an unknown address to the organization only when told to, once, and says what that means', async () => {
    const { acme, grant, undo } = await setUp({ baseRole: 'read' });
    expect((await grant('new@example.com')).steps[0].note).toContain('--invite-to-org');
    expect(organizationOf(acme).invitations).toEqual([]);
    const result = await grant('new@example.com', { inviteToOrg: true });
    expect(result).toMatchObject({ code: 0, people: [{ status: 'email_invited' }], steps: [{ outcome: 'invited' }] });
    expect(result.steps[0].note).toContain('base role (read) on every repository');
    expect((await grant('NEW@example.com', { inviteToOrg: true })).steps).toMatchObject([{ outcome: 'unchanged' }]);
    expect(organizationOf(acme).invitations).toMatchObject([{ email: 'new@example.com' }]);
    await undo(result);
    expect(organizationOf(acme).invitations).toEqual([]);
  });
});

describe('roles', () => {
  test.each([
    ['write', { role: 'read' }, 'unchanged', 'write', 0],
    ['write', { role: 'write' }, 'unchanged', 'write', 0],
    ['write', { role: 'read', allowDowngrade: true }, 'granted', 'read', 0],
    ['read', { role: 'write' }, 'granted', 'write', 0],
    ['read', { role: 'maintain' }, 'skipped', 'read', 1],
    ['read', { role: 'admin' }, 'skipped', 'read', 1],
    ['read', { role: 'admin', allowAdmin: true }, 'granted', 'admin', 0],
    ['Releaser', { role: 'write' }, 'unchanged', 'Releaser', 0],
  ])('from %s with %j: %s', async (before, terms, outcome, after, code) => {
    const { acme, api, grant } = await setUp();
    organizationOf(acme).customRoles.Releaser = 'triage';
    addCollaborators(api, { 'guest-1': before });
    expect(await grant('guest-1', terms)).toMatchObject({ code, steps: [{ outcome }] });
    expect(directRoles(api)['guest-1']).toBe(after);
  });

  test('adds no direct grant for what a team gives', async () => {
    const { api, engineering, grant, writes } = await setUp();
    engineering.repositories.set(api, 'write');
    expect((await grant('dev-3')).steps[0].note).toBe(
      'Already has write through team engineering (write, as a member of backend).',
    );
    expect(writes()).toEqual([]);
  });

  test('raises a live invitation, keeps a higher one and renews an expired one', async () => {
    const { api, grant } = await setUp();
    const live = addInvitation(api, 'guest-1');
    addInvitation(api, 'guest-2', { role: 'admin' });
    const expired = addInvitation(api, 'guest-3', { role: 'write', ageDays: 9 });
    const { outcomes } = await grant('guest-1 guest-2 guest-3', { role: 'write' });
    expect(outcomes).toEqual({ 'guest-1': 'invited', 'guest-2': 'unchanged', 'guest-3': 'invited' });
    expect(invited(api)).toEqual([
      ['guest-1', 'write'],
      ['guest-2', 'admin'],
      ['guest-3', 'write'],
    ]);
    expect(accessOf(api).invitations).toContain(live);
    expect(accessOf(api).invitations).not.toContain(expired);
  });

  test('refuses read on a personal repository, where GitHub would give write', async () => {
    const { addRepository, grant, writes } = await setUp();
    const notes = addRepository('dev-1/notes');
    const selection = { owners: [], repos: [{ owner: 'dev-1', repo: 'notes' }] };
    const refusal = await grant('guest-1', { selection });
    expect(refusal).toMatchObject({ code: 1, steps: [{ note: expect.stringContaining('GitHub would give write') }] });
    expect(writes()).toEqual([]);
    await grant('guest-1', { selection, role: 'write' });
    expect(invited(notes)).toEqual([['guest-1', 'write']]);
  });
});

describe('writing', () => {
  test('goes on past a 403 for one of ten', async () => {
    const { github, api, grant } = await setUp();
    github.faults.add({ on: /PUT .*guest-4/, status: 403 });
    const result = await grant(`dev-4 ${[1, 2, 3, 4, 5, 6, 7, 8, 9].map((number) => `guest-${number}`)}`);
    expect(result).toMatchObject({
      code: 1,
      outcomes: { 'dev-4': 'granted', 'guest-4': 'failed', 'guest-9': 'invited' },
    });
    expect(invited(api)).toHaveLength(8);
  });

  test('invites once when the answer is lost', async () => {
    const { github, api, grant } = await setUp();
    github.faults.add({ on: ADD, connection: 'drop', applied: true });
    expect((await grant('guest-1')).code).toBe(0);
    expect(invited(api)).toHaveLength(1);
  });

  test('writes nothing with a token that sees a short list, or to an archived repository', async () => {
    const { github, api, grant, writes } = await setUp();
    const weak = await grant('guest-1', {}, { token: github.addToken({ permissions: { contents: 'write' } }) });
    expect(weak).toMatchObject({ code: 2, notRead: [{ reason: expect.stringContaining('Administration') }] });
    api.settings.archived = true;
    expect((await grant('guest-1')).code).toBe(1);
    expect(writes()).toEqual([]);
  });

  test('reaches a whole owner only through a filter', async () => {
    const { api, addRepository, grant } = await setUp();
    const web = addRepository('acme/web');
    await expect(grant('dev-4', { selection: ACME })).rejects.toThrow('needs --include');
    await grant('dev-4', { selection: { ...ACME, include: ['w*'] } });
    expect([directRoles(api)['dev-4'], directRoles(web)['dev-4']]).toEqual([undefined, 'read']);
  });
});
