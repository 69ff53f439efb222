import { type Grant, type Owner, sameName, type RepositoryWithOwner } from '../../../rules/access/model/model.js';
import type { AccessStep } from './step.js';

/** The repository once a step has changed an existing grant. */
export function afterStep(
  { repo, owner }: RepositoryWithOwner,
  { kind, name, before, after }: AccessStep,
): RepositoryWithOwner {
  if (before?.invitation !== undefined) return { repo, owner };
  const change = (grants: Grant[]): Grant[] =>
    grants.flatMap((grant) =>
      sameName(grant.name, name) ? (after ? { name: grant.name, role: after.role } : []) : grant,
    );
  const changed = kind === 'team' ? { teams: change(repo.teams) } : { collaborators: change(repo.collaborators) };
  return { repo: { ...repo, ...changed }, owner };
}

/** The organization once someone has left it. */
export function withoutMember(owner: Owner, login: string): Owner {
  const others = (logins: string[]): string[] => logins.filter((other) => !sameName(other, login));
  return {
    ...owner,
    owners: others(owner.owners),
    members: others(owner.members),
    teams: owner.teams.map((team) => ({ ...team, members: others(team.members) })),
    roles: owner.roles.map((role) => ({ ...role, users: others(role.users) })),
  };
}
