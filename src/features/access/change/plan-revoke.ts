import { directoryOf } from '../../../rules/access/model/directory.js';
import { type Owner, sameName, type RepositoryWithOwner } from '../../../rules/access/model/model.js';
import { type DirectAccess, directAccessOf } from '../../../rules/access/model/standing.js';
import { planStep, refusedStep, type AccessStep, unchanged } from './step.js';

export function planRevoke(target: RepositoryWithOwner, login: string): AccessStep[] {
  const change = { kind: 'user', name: login, after: null, endsAccess: true } as const;
  const steps = directAccessOf(target, 'user', login).map((before) => planStep(target, { ...change, before }));
  if (steps.length > 0) return steps;
  const nothing: AccessStep = { place: target.repo.name, ...change, before: null, outcome: 'planned' };
  return [unchanged(nothing, 'No direct grant and no invitation.')];
}

/** A login's or an address's place in the organization, if any. */
export function membershipOf(owner: Owner, name: string): DirectAccess | null {
  const directory = directoryOf(owner);
  if (directory.isMember(name))
    return { role: directory.isOwner(name) ? 'owner' : 'member', teams: directory.teamsOf(name) };
  const pending = owner.invitations.find(({ login, email }) => sameName(login, name) || sameName(email, name));
  return pending ? { role: pending.role === 'admin' ? 'owner' : 'member', invitation: pending.id } : null;
}

/** Without `leave`, a pending invitation to the organization is only named: accepting it would give access. */
export function planLeaving(owner: Owner, name: string, leave: boolean): AccessStep[] {
  const before = membershipOf(owner, name);
  const kind = name.includes('@') ? 'email' : 'member';
  const step: AccessStep = { place: owner.login, kind, name, before, after: null, outcome: 'planned' };
  if (!leave) {
    const kept = { ...unchanged(step, 'Cancelling it needs --remove-from-org.'), remains: 'a pending invitation' };
    return before?.invitation === undefined ? [] : [kept];
  }
  if (owner.type === 'user') return [refusedStep(step, `${owner.login} is not an organization.`)];
  const gap = owner.gaps.members ?? owner.gaps.teams ?? owner.gaps.invitations;
  if (gap) return [refusedStep(step, gap)];
  if (!before) return [unchanged(step, 'Not a member, and not invited.')];
  return [before.teams ? { ...step, note: 'They leave every team, and GitHub may delete their private forks.' } : step];
}
