import { sameName } from '../../../rules/access/model/model.js';
import { sameRole } from '../../../rules/access/model/roles.js';
import { describeStanding, type DirectAccess, directAccessOf } from '../../../rules/access/model/standing.js';
import type { AccessReading } from '../read/access.js';
import { membershipOf } from './plan-revoke.js';
import { planStep, refusedStep, type AccessStep, unchanged } from './step.js';

/** A step that is still `planned` in a log belongs to a run that was cut short, perhaps in the middle of it. */
export const mayHaveWritten = ({ outcome, uncertain }: AccessStep): boolean =>
  uncertain ?? ['planned', 'granted', 'invited', 'revoked'].includes(outcome);

const live = (standing: DirectAccess | null | undefined): DirectAccess | null =>
  standing && !standing.expired ? standing : null;

/** An invitation that has since been accepted is still the same grant. */
const same = (a: DirectAccess | null, b: DirectAccess | null): boolean =>
  a && b ? sameRole(a.role, b.role) || (a.atMost ?? false) : a === b;

/** Puts back what was there before, last step first, wherever nobody has changed it since. */
export function planUndo(done: readonly AccessStep[], reading: AccessReading): AccessStep[] {
  return done.toReversed().flatMap((earlier) => {
    const wanted = live(earlier.before);
    const step = reversal(earlier, wanted && { role: wanted.role, teams: wanted.teams }, reading);
    if (!step) return [];
    const now = live(step.before);
    if (earlier.kind === 'email' && !now && !wanted)
      return unchanged(step, 'No invitation is pending. If it was accepted, revoke with --remove-from-org.');
    const isRestored = now && wanted ? sameRole(now.role, wanted.role) : now === wanted;
    if (isRestored) return unchanged(step, 'Already as it was.');
    if (!same(now, earlier.after))
      return refusedStep(step, `Changed since: the run left ${describeStanding(earlier.after)}.`);
    return wanted?.atMost ? refusedStep(step, `The log knows only that it was at most ${wanted.role}.`) : step;
  });
}

function reversal(
  { place, kind, name }: AccessStep,
  after: DirectAccess | null,
  { targets, owners }: AccessReading,
): AccessStep | undefined {
  if (kind === 'user' || kind === 'team') {
    const target = targets.find(({ repo }) => sameName(repo.name, place));
    return target && planStep(target, { kind, name, before: directAccessOf(target, kind, name)[0] ?? null, after });
  }
  const owner = owners.find(({ login }) => sameName(login, place));
  if (!owner) return undefined;
  const step: AccessStep = { place, kind, name, before: membershipOf(owner, name), after, outcome: 'planned' };
  const gap = owner.gaps.members ?? owner.gaps.invitations;
  return gap ? refusedStep(step, gap) : step;
}
