import type { GitHubClient } from '../../../github/client.js';
import { ifFound } from '../../../github/errors.js';
import type { Grant, MemberInvitation, OrganizationRole, Owner } from '../../../rules/access/model/model.js';
import { normalRole } from '../../../rules/access/model/roles.js';
import { NEEDS, partReader } from './part.js';
import { readTeams } from './teams.js';

export interface ReadOwner {
  owner: Owner;
  teamGrants: Map<string, Grant[]>;
}

const NOTHING = { owners: [], members: [], teams: [], roles: [], invitations: [], withoutTwoFactor: [] };

const loginsOf = (users: { login: string }[]): string[] => users.map(({ login }) => login);

export const personalOwner = (login: string): ReadOwner => ({
  owner: { login, type: 'user', ...NOTHING, owners: [login], gaps: {} },
  teamGrants: new Map(),
});

export async function readOrganization(client: GitHubClient, org: string, twoFactor: boolean): Promise<ReadOwner> {
  const gaps: Owner['gaps'] = {};
  const read = partReader(gaps);
  const [settings, people, roles = [], invitations = []] = await Promise.all([
    read('baseRole', NEEDS.organization, client.request('GET /orgs/{org}', { org })),
    read('members', NEEDS.members, readMembers(client, org)),
    read('roles', NEEDS.roles, readRoles(client, org)),
    read('invitations', NEEDS.members, readInvitations(client, org)),
  ]);
  const base = settings?.data.default_repository_permission;
  if (!base) gaps.baseRole ??= `The token needs ${NEEDS.organization}.`;
  // GitHub would return incomplete lists of both, without an error.
  if (!people) gaps.teams = gaps.twoFactor = gaps.members;
  const [teams, withoutTwoFactor = []] = await Promise.all([
    people && read('teams', NEEDS.members, readTeams(client, org)),
    people && twoFactor
      ? read('twoFactor', `to be an organization owner's, or ${NEEDS.members}`, readWithoutTwoFactor(client, org))
      : undefined,
  ]);
  const baseRole = base ? normalRole(base) : undefined;
  const parts = { ...NOTHING, ...people, teams: teams?.teams ?? [], roles, invitations, withoutTwoFactor };
  return {
    owner: { login: org, type: 'organization', baseRole, ...parts, gaps },
    teamGrants: teams?.grants ?? new Map<string, Grant[]>(),
  };
}

async function readMembers(client: GitHubClient, org: string): Promise<Pick<Owner, 'owners' | 'members'>> {
  // A weak token is shown only the public members, without an error. This route refuses it.
  await client.request('GET /orgs/{org}/outside_collaborators', { org, per_page: 1 });
  const [members, owners] = await Promise.all([
    client.paginate('GET /orgs/{org}/members', { org }),
    client.paginate('GET /orgs/{org}/members', { org, role: 'admin' }),
  ]);
  return { members: loginsOf(members), owners: loginsOf(owners) };
}

async function readWithoutTwoFactor(client: GitHubClient, org: string): Promise<string[]> {
  const lists = await Promise.all([
    client.paginate('GET /orgs/{org}/members', { org, filter: '2fa_disabled' }),
    client.paginate('GET /orgs/{org}/outside_collaborators', { org, filter: '2fa_disabled' }),
  ]);
  return loginsOf(lists.flat());
}

async function readInvitations(client: GitHubClient, org: string): Promise<MemberInvitation[]> {
  // Enterprise Server has no invitations.
  const invitations = (await ifFound(client.paginate('GET /orgs/{org}/invitations', { org }))) ?? [];
  return invitations.map(({ id, login, email, role }) => ({ id: Number(id), login, email, role }));
}

async function readRoles(client: GitHubClient, org: string): Promise<OrganizationRole[]> {
  const { data } = await client.request('GET /orgs/{org}/organization-roles', { org });
  const roles = await Promise.all(
    (data.roles ?? []).map(async ({ id, name, base_role: role }) => {
      if (!role) return [];
      const [users, teams] = await Promise.all([
        client.paginate('GET /orgs/{org}/organization-roles/{role_id}/users', { org, role_id: Number(id) }),
        client.paginate('GET /orgs/{org}/organization-roles/{role_id}/teams', { org, role_id: Number(id) }),
      ]);
      return { name, role, users: loginsOf(users), teams: teams.map(({ slug }) => slug) };
    }),
  );
  return roles.flat().filter(({ users, teams }) => users.length + teams.length > 0);
}
