import { compareText, isDefined, memoize, unique } from '../../../base/collections.js';
import { listOf } from '../../../base/words.js';
import { directoryOf } from './directory.js';
import { type Grant, loginKey, type RepositoryWithOwner } from './model.js';
import { type GrantedRole, highest, reaches } from './roles.js';

export interface AccessSource extends GrantedRole {
  type: 'direct' | 'team' | 'base' | 'owner' | 'organization-role' | 'other';
  /** The team's slug, or the organization role. */
  name?: string;
  /** The child team through which the person is in the team. */
  through?: string;
  atMost?: true;
}

export interface Person extends GrantedRole {
  login: string;
  /** `direct`, `team:SLUG`, `base`, `owner`, `organization-role:NAME` or `other`, each once. */
  via: string[];
  sources: AccessSource[];
  /** Not a member of the organization. Absent when that is not known, and for a personal repository. */
  outside?: boolean;
}

const byName = memoize((grants: Grant[]) => new Map(grants.map((grant) => [loginKey(grant.name), grant])));

export const grantOf = (grants: Grant[], name: string): Grant | undefined => byName(grants).get(loginKey(name));

/** What the person has without a grant of their own. */
export function inheritedSources({ repo, owner }: RepositoryWithOwner, login: string): AccessSource[] {
  const directory = directoryOf(owner);
  const joined = directory
    .teamsOf(login)
    .flatMap((team) => directory.lineOf(team).map((slug) => ({ slug, through: slug === team ? undefined : team })));
  const sources: AccessSource[] = joined.flatMap(({ slug, through }) => {
    const grant = grantOf(repo.teams, slug);
    return grant && !grant.inherited ? { type: 'team', role: grant.role, level: grant.level, name: slug, through } : [];
  });
  if (directory.isOwner(login)) sources.push({ type: 'owner', role: 'admin' });
  for (const { name, role, users, teams } of owner.roles) {
    if (users.some((user) => loginKey(user) === loginKey(login)) || joined.some(({ slug }) => teams.includes(slug)))
      sources.push({ type: 'organization-role', role, name });
  }
  const { baseRole = 'none' } = owner;
  if (baseRole !== 'none' && directory.isMember(login)) sources.push({ type: 'base', role: baseRole });
  return sources;
}

/** Undefined for someone without access. */
export function personIn(target: RepositoryWithOwner, login: string): Person | undefined {
  const { repo, owner } = target;
  const own = (type: AccessSource['type'], grant: Grant | undefined): AccessSource[] =>
    grant ? [{ type, role: grant.role, level: grant.level, atMost: grant.atMost }] : [];
  const sources = [
    ...own('direct', grantOf(repo.collaborators, login)),
    ...inheritedSources(target, login),
    ...own('other', grantOf(repo.unexplained, login)),
  ];
  const best = highest(sources);
  if (!best) return undefined;
  const via = unique(sources.map(({ type, name }) => (name === undefined ? type : `${type}:${name}`)));
  const knowsMembers = owner.type === 'organization' && !owner.gaps.members;
  const outside = knowsMembers ? !directoryOf(owner).isMember(login) : undefined;
  return { login, role: best.role, level: best.level, via, sources, outside };
}

/** Lists of logins that together hold everyone with at least `role`. They overlap. */
export function groupsIn({ repo, owner }: RepositoryWithOwner, role = 'read'): string[][] {
  const directory = directoryOf(owner);
  const enough = <Item extends GrantedRole>(items: Item[]): Item[] => items.filter((item) => reaches(item, role));
  return [
    enough([...repo.collaborators, ...repo.unexplained]).map(({ name }) => name),
    owner.owners,
    ...enough(repo.teams).map(({ name }) => directory.everyoneIn(name)),
    ...enough(owner.roles).flatMap(({ users, teams }) => [users, ...teams.map((slug) => directory.everyoneIn(slug))]),
    reaches({ role: owner.baseRole ?? 'none' }, role) ? owner.members : [],
  ];
}

/** Those of `logins` who have access, in order of login. */
export function peopleIn(target: RepositoryWithOwner, logins = groupsIn(target).flat()): Person[] {
  return [...new Map(logins.map((login) => [loginKey(login), login]))]
    .sort(([a], [b]) => compareText(a, b))
    .map(([, login]) => personIn(target, login))
    .filter(isDefined);
}

/** The repository's own admins. An organization's owners are admins everywhere, and are left out. */
export function adminsOf(target: RepositoryWithOwner): string[] {
  const logins = unique(groupsIn(target, 'admin').flat());
  return target.owner.type === 'user' ? logins : logins.filter((login) => !directoryOf(target.owner).isOwner(login));
}

export function describeSource({ type, name = '', through, role, atMost }: AccessSource): string {
  const origin = {
    direct: 'a direct grant',
    team: `team ${name}`,
    base: 'the base role',
    owner: 'being an owner',
    'organization-role': `the organization role ${name}`,
    other: 'a source that this token cannot see',
  }[type];
  return `${origin} (${atMost ? 'at most ' : ''}${role}${through === undefined ? '' : `, as a member of ${through}`})`;
}

export const describeSources = (sources: readonly AccessSource[]): string => listOf(sources.map(describeSource));
