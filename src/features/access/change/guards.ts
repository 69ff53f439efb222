import { directoryOf } from '../../../rules/access/model/directory.js';
import {
  type Grant,
  loginKey,
  type Owner,
  type RepositoryWithOwner,
  sameName,
} from '../../../rules/access/model/model.js';
import { adminsOf, personIn } from '../../../rules/access/model/people.js';
import { rankOf } from '../../../rules/access/model/roles.js';
import { type AccessStep, isPlanned, refusedStep } from './step.js';

export interface GuardTerms {
  /** The token's user, and whoever started the workflow. */
  callers: readonly string[];
  /** Whether this step may leave the organization's owners as the only admins. */
  ownersSuffice: (step: AccessStep) => boolean;
}

const CALLER = 'This would take access from the caller. Ask another admin to do it.';

/**
 * Refuses the steps that would lock out the caller or the last admin, and tells what the rest would leave.
 * New admins do not count yet: their grant may fail, or be an invitation that is never accepted.
 */
export function guard(
  steps: readonly AccessStep[],
  targets: readonly RepositoryWithOwner[],
  terms: GuardTerms,
): { steps: AccessStep[]; left: RepositoryWithOwner[] } {
  const state = new Map(targets.map((target) => [loginKey(target.repo.name), target]));
  const kept = new Set<string>();
  const guarded = steps.map((step) => {
    if (!isPlanned(step) || !step.before || step.before.invitation !== undefined) return step;
    const target = state.get(loginKey(step.place));
    const changes = target ? changeOfGrant(target, step) : changesOfLeaving([...state.values()], step);
    const objection =
      objectionToPerson(step, changes[0]?.[0].owner, { callers: terms.callers, kept }) ??
      changes.map(([before, after]) => objectionTo(before, after, step, terms)).find(Boolean);
    if (objection) kept.add(loginKey(step.name));
    else for (const [, after] of changes) state.set(loginKey(after.repo.name), after);
    return objection ? refusedStep(step, objection) : step;
  });
  return { steps: guarded, left: [...state.values()] };
}

type Change = [before: RepositoryWithOwner, after: RepositoryWithOwner];

function changeOfGrant(target: RepositoryWithOwner, step: AccessStep): Change[] {
  const raises = step.before && step.after && rankOf(step.after) > rankOf(step.before);
  return raises ? [] : [[target, afterStep(target, step)]];
}

function changesOfLeaving(targets: RepositoryWithOwner[], { place, name }: AccessStep): Change[] {
  const affected = targets.filter(({ owner }) => sameName(owner.login, place));
  const owner = affected[0] && withoutMember(affected[0].owner, name);
  return owner ? affected.map((target) => [target, { repo: target.repo, owner }]) : [];
}

function objectionToPerson(
  { kind, name }: AccessStep,
  owner: Owner | undefined,
  { callers, kept }: { callers: readonly string[]; kept: Set<string> },
): string | undefined {
  if (!owner || kind === 'team') return undefined;
  if (callers.some((caller) => sameName(caller, name))) return CALLER;
  if (kind !== 'member') return undefined;
  if (directoryOf(owner).isOwner(name) && owner.owners.length === 1) return `This is the last owner of ${owner.login}.`;
  return kept.has(loginKey(name)) ? 'Leaving would also take a grant that must stay.' : undefined;
}

function objectionTo(
  before: RepositoryWithOwner,
  after: RepositoryWithOwner,
  step: AccessStep,
  terms: GuardTerms,
): string | undefined {
  const rankIn = (target: RepositoryWithOwner, login: string): number =>
    rankOf(personIn(target, login) ?? { role: 'none' });
  if (terms.callers.some((caller) => rankIn(after, caller) < rankIn(before, caller))) return CALLER;
  if (adminsOf(before).length === 0 || adminsOf(after).length > 0) return undefined;
  const hasOwners = after.owner.owners.length > 0;
  if (hasOwners && terms.ownersSuffice(step)) return undefined;
  const way = hasOwners ? ", or leave it to the organization's owners with --allow-owners-only" : '';
  return `This is the last admin of ${before.repo.name}. Make someone else an admin first${way}.`;
}

/** The repository once a step has changed an existing grant. */
function afterStep(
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
function withoutMember(owner: Owner, login: string): Owner {
  const others = (logins: string[]): string[] => logins.filter((other) => !sameName(other, login));
  return {
    ...owner,
    owners: others(owner.owners),
    members: others(owner.members),
    teams: owner.teams.map((team) => ({ ...team, members: others(team.members) })),
    roles: owner.roles.map((role) => ({ ...role, users: others(role.users) })),
  };
}
