import { getOrCreate, memoize } from '../../../../src/base/collections.js';
import type { Repository } from '../repository.js';
import type { Account, World } from '../world.js';

// Who may reach what, for the collaborators, members and teams areas. Roles are spelt `read` and `write` here.

export const ROLES = ['read', 'triage', 'write', 'maintain', 'admin'];

export interface Team {
  id: number;
  slug: string;
  parent?: Team;
  members: Set<Account>;
  repositories: Map<Repository, string>;
  /** Where its access is set, if not on each repository. */
  accessSource?: 'organization' | 'enterprise';
}

export interface OrganizationRole {
  id: number;
  name: string;
  baseRole: string | null;
  users: Account[];
  teams: Team[];
}

export interface Invitation {
  id: number;
  invitee: Account | null;
  email?: string;
  role: string;
  createdAt: string;
}

const newOrganization = () => ({
  baseRole: 'none',
  members: new Map<Account, 'admin' | 'member'>(),
  teams: new Map<string, Team>(),
  roles: [] as OrganizationRole[],
  /** The built-in role behind each custom one. */
  customRoles: {} as Record<string, string>,
  invitations: [] as Invitation[],
});

const newAccess = () => ({
  direct: new Map<Account, string>(),
  invitations: [] as Invitation[],
  keys: [] as Record<string, unknown>[],
});

export const organizationOf = memoize<Account, ReturnType<typeof newOrganization>>(newOrganization);
export const accessOf = memoize<Repository, ReturnType<typeof newAccess>>(newAccess);
export const profileOf = memoize<Account, { email: string | null; twoFactor: boolean }>(() => ({
  email: null,
  twoFactor: true,
}));

const daysAgo = (world: World, days: number) => new Date(world.now() - days * 86_400_000).toISOString();

export function addUser(world: World, login: string, profile: Partial<ReturnType<typeof profileOf>> = {}) {
  const account = world.addAccount(login);
  Object.assign(profileOf(account), profile);
  return account;
}

export function addOrganization(world: World, login: string, { owners = [], members = [], baseRole = 'none' }: any) {
  const account = world.addAccount(login, 'Organization');
  const organization = Object.assign(organizationOf(account), { baseRole });
  for (const member of members) organization.members.set(world.addAccount(member), 'member');
  for (const owner of owners) organization.members.set(world.addAccount(owner), 'admin');
  return account;
}

export function addTeam(world: World, owner: Account, slug: string, { members = [], parent }: any = {}): Team {
  const accounts = new Set<Account>(members.map((login: string) => world.addAccount(login)));
  const team = { id: world.nextId(), slug, parent, members: accounts, repositories: new Map() };
  return getOrCreate(organizationOf(owner).teams, slug, () => team);
}

export function addCollaborators(repository: Repository, roles: Record<string, string>) {
  for (const [login, role] of Object.entries(roles))
    accessOf(repository).direct.set(repository.world.addAccount(login), role);
}

export function addInvitation(repository: Repository, login: string | null, { role = 'read', ageDays = 0 } = {}) {
  const { world } = repository;
  const invitee = login === null ? null : world.addAccount(login);
  const invitation = { id: world.nextId(), invitee, role, createdAt: daysAgo(world, ageDays) };
  accessOf(repository).invitations.push(invitation);
  return invitation;
}

export function addDeployKey(repository: Repository, title: string, options: any = {}) {
  const { world } = repository;
  const { readOnly = true, ageDays = 0, idleDays, enabled = true } = options;
  accessOf(repository).keys.push({
    ...{ id: world.nextId(), title, read_only: readOnly, enabled, created_at: daysAgo(world, ageDays) },
    last_used: idleDays === undefined ? null : daysAgo(world, idleDays),
  });
}

export const directRoles = (repository: Repository) =>
  Object.fromEntries([...accessOf(repository).direct].map(([{ login }, role]) => [login, role]));

export const builtInRole = (owner: Account, role: string) => organizationOf(owner).customRoles[role] ?? role;

export const rankOf = (owner: Account, role: string) => ROLES.indexOf(builtInRole(owner, role));

export const highest = (owner: Account, roles: string[]): string | undefined =>
  [...roles].sort((a, b) => rankOf(owner, b) - rankOf(owner, a))[0];

export const lineOf = (team: Team | undefined): Team[] => (team ? [team, ...lineOf(team.parent)] : []);

/** The roles that a person has without a grant of their own. */
export function inheritedRoles(repository: Repository, user: Account): string[] {
  if (user === repository.owner) return ['admin'];
  const { members, baseRole, teams, roles } = organizationOf(repository.owner);
  if (!members.has(user)) return [];
  const joined = [...teams.values()].filter((team) => team.members.has(user)).flatMap(lineOf);
  const held = roles.filter((role) => role.users.includes(user) || role.teams.some((team) => joined.includes(team)));
  return [
    ...(members.get(user) === 'admin' ? ['admin'] : []),
    ...(baseRole === 'none' ? [] : [baseRole]),
    ...joined.flatMap((team) => team.repositories.get(repository) ?? []),
    ...held.flatMap((role) => role.baseRole ?? []),
  ];
}

export function effectiveRole(repository: Repository, user: Account) {
  const direct = accessOf(repository).direct.get(user);
  return highest(repository.owner, [...(direct ? [direct] : []), ...inheritedRoles(repository, user)]);
}

export const fromWire = (permission: string) => ({ pull: 'read', push: 'write' })[permission] ?? permission;
export const toWire = (role: string) => ({ read: 'pull', write: 'push' })[role] ?? role;

export const permissionFlags = (owner: Account, role: string) =>
  Object.fromEntries(ROLES.map((each, rank) => [toWire(each), rank <= rankOf(owner, role)]));

export function remove<Item>(items: Item[], item: Item) {
  items.splice(items.indexOf(item), 1);
}
