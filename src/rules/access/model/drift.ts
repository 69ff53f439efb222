import { unique } from '../../../base/collections.js';
import type { AccessDeclaration, DeclaredGrant } from './declared.js';
import { directoryOf } from './directory.js';
import { loginKey, sameName, type RepositoryWithOwner } from './model.js';
import { grantOf } from './people.js';
import { isCustom, reaches, sameRole } from './roles.js';
import { type GranteeKind, type DirectAccess, directAccessOf } from './standing.js';

/** One way in which a repository departs from its declaration. The audit reports it, and `apply` ends it. */
export interface AccessDifference {
  /** `uncertain` is a role that may differ: the token cannot tell. */
  cause: 'missing' | 'role' | 'uncertain' | 'expired' | 'undeclared';
  kind: GranteeKind;
  name: string;
  actual: DirectAccess | null;
  declared?: DeclaredGrant;
}

/** Why the comparison cannot be trusted, if so. Only what is `undeclared` could be a security manager's team. */
export function driftGap(
  { repo, owner }: RepositoryWithOwner,
  { teams, collaborators }: AccessDeclaration,
  { undeclared = true } = {},
): string | undefined {
  const ofTeams = teams && (repo.gaps.teams ?? (undeclared ? owner.gaps.roles : undefined));
  return ofTeams ?? (collaborators && (repo.gaps.invitations ?? owner.gaps.members));
}

export function differencesOf(
  target: RepositoryWithOwner,
  { teams, collaborators }: AccessDeclaration,
): AccessDifference[] {
  return [
    ...(teams && target.owner.type === 'organization' ? compare(target, 'team', teams) : []),
    ...(collaborators ? compare(target, 'user', collaborators) : []),
  ];
}

/**
 * The people and teams that a declaration manages. Owners and teams with an organization role inherit access, and are
 * left out.
 */
export function managedNames(target: RepositoryWithOwner, kind: GranteeKind): string[] {
  const { teams, collaborators, invitations } = target.repo;
  const names =
    kind === 'team'
      ? teams.filter(({ inherited, grantedBy }) => !inherited && !grantedBy).map(({ name }) => name)
      : [
          ...collaborators.map(({ name }) => name),
          ...invitations.flatMap(({ login, expired }) => (expired || login === null ? [] : login)),
        ];
  return unique(names).filter((name) => !isInherited(target, kind, name));
}

function isInherited({ owner, repo }: RepositoryWithOwner, kind: GranteeKind, name: string): boolean {
  if (kind === 'user') return directoryOf(owner).isOwner(name);
  const { role: granted = 'none' } = grantOf(repo.teams, name) ?? {};
  return owner.roles.some((role) => role.teams.some((slug) => sameName(slug, name)) && reaches(role, granted));
}

function compare(target: RepositoryWithOwner, kind: GranteeKind, grants: DeclaredGrant[]): AccessDifference[] {
  const declared = new Set(grants.map(({ name }) => loginKey(name)));
  const undeclared = managedNames(target, kind).filter((name) => !declared.has(loginKey(name)));
  return [
    ...grants.flatMap((grant) => compareOne(target, kind, grant)),
    ...undeclared.flatMap((name) =>
      directAccessOf(target, kind, name).map((actual): AccessDifference => ({
        cause: 'undeclared',
        kind,
        name,
        actual,
      })),
    ),
  ];
}

function compareOne(target: RepositoryWithOwner, kind: GranteeKind, declared: DeclaredGrant): AccessDifference[] {
  const { name, role } = declared;
  const standings = directAccessOf(target, kind, name);
  if (declared.expired) return standings.map((actual) => ({ cause: 'expired', kind, name, actual, declared }));
  const [actual = null] = standings;
  const differs = (cause: AccessDifference['cause']): AccessDifference[] => [{ cause, kind, name, actual, declared }];
  if (kind === 'user' && directoryOf(target.owner).isOwner(name)) return [];
  if (!actual || actual.expired) return isImplied(target, kind, declared) ? [] : differs('missing');
  if (sameRole(actual.role, role)) return [];
  if (actual.atMost && reaches(actual, role)) return differs('uncertain');
  return differs(declared.since !== undefined && reaches(actual, role) ? 'expired' : 'role');
}

/** GitHub refuses a grant below the base role, and hides a team's grant behind its parent's. */
function isImplied({ repo, owner }: RepositoryWithOwner, kind: GranteeKind, { name, role }: DeclaredGrant): boolean {
  if (kind === 'team') return reaches(grantOf(repo.teams, name), role);
  return !isCustom(role) && directoryOf(owner).isMember(name) && !reaches({ role }, owner.baseRole ?? 'none');
}
