import { directoryOf } from '../../../rules/access/model/directory.js';
import { type Owner, sameName, type RepositoryWithOwner } from '../../../rules/access/model/model.js';
import { describeSources, personIn } from '../../../rules/access/model/people.js';
import { isCustom, reaches, sameRole } from '../../../rules/access/model/roles.js';
import { directAccessOf } from '../../../rules/access/model/standing.js';
import { planStep, refusedStep, type AccessStep, unchanged } from './step.js';

export interface GrantTerms {
  role: string;
  allowAdmin: boolean;
  allowDowngrade: boolean;
}

export function planGrant(
  target: RepositoryWithOwner,
  login: string,
  { role, allowAdmin, allowDowngrade }: GrantTerms,
): AccessStep {
  const [before = null] = directAccessOf(target, 'user', login);
  const step = planStep(target, { kind: 'user', name: login, before, after: { role } });
  if (target.owner.type === 'user' && role !== 'write') return step;
  if (reaches({ role }, 'maintain') && !allowAdmin) return refusedStep(step, `The ${role} role needs --allow-admin.`);

  if (before && !before.expired) {
    const link = target.repo.invitations.find(({ id }) => id === before.invitation)?.url;
    const has = `${link ? 'Already invited as' : 'Already has'} ${before.role}`;
    if (sameRole(before.role, role)) return { ...unchanged(step, `${has}.`), link };
    // A custom role may hold permissions that any role but admin lacks.
    const lowers = isCustom(before.role) ? role !== 'admin' : reaches(before, role);
    if (lowers && !allowDowngrade) return { ...unchanged(step, `${has}; lowering it needs --allow-downgrade.`), link };
    if (lowers) return lower(target, step, role);
  }
  const person = personIn(target, login);
  if (!person || !reaches(person, role)) return step;
  return unchanged(step, `Already has ${person.role} through ${describeSources(person.sources)}.`);
}

function lower(target: RepositoryWithOwner, step: AccessStep, role: string): AccessStep {
  const { baseRole = 'none' } = target.owner;
  if (directoryOf(target.owner).isMember(step.name) && !reaches({ role }, baseRole))
    return refusedStep(step, `GitHub allows no grant below the base role, ${baseRole}. Revoke the grant instead.`);
  const higher = (personIn(target, step.name)?.sources ?? []).filter(
    (source) => source.type !== 'direct' && !reaches({ role }, source.level ?? source.role),
  );
  return higher.length > 0 ? { ...step, note: `They keep more through ${describeSources(higher)}.` } : step;
}

/** No endpoint invites an address to one repository. */
export function planInvitation(owner: Owner, email: string): AccessStep {
  const pending = owner.invitations.find((invitation) => sameName(invitation.email, email));
  const before = pending ? { role: 'member', invitation: pending.id } : null;
  const step: AccessStep = {
    place: owner.login,
    kind: 'email',
    name: email,
    before,
    after: { role: 'member' },
    outcome: 'planned',
  };
  if (owner.type === 'user')
    return refusedStep(step, `${owner.login} is not an organization, so it cannot invite an address.`);
  if (pending) return unchanged(step, 'Already invited to the organization.');
  const base = `the base role (${owner.baseRole ?? 'unknown'}) on every repository`;
  return {
    ...step,
    note: `They become a member of ${owner.login}, with ${base}. Grant more by login once they accept.`,
  };
}
