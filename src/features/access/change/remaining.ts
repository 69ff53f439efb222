import { loginKey, type RepositoryWithOwner } from '../../../rules/access/model/model.js';
import { describeSources, personIn } from '../../../rules/access/model/people.js';
import { directAccessOf } from '../../../rules/access/model/standing.js';
import type { AccessStep } from './step.js';

const CHECKED = ['planned', 'revoked', 'unchanged'];

export const shouldEndAccess = ({ endsAccess, kind, outcome }: AccessStep): boolean =>
  endsAccess === true && kind === 'user' && CHECKED.includes(outcome);

/** Notes on each step how its person can still reach the repository, given the state after the run. */
export function markRemaining(steps: readonly AccessStep[], targets: readonly RepositoryWithOwner[]): void {
  const byName = new Map(targets.map((target) => [loginKey(target.repo.name), target]));
  for (const step of steps.filter(shouldEndAccess)) {
    const target = byName.get(loginKey(step.place));
    if (!target) continue;
    const person = personIn(target, step.name);
    const invited = step.outcome === 'revoked' && directAccessOf(target, 'user', step.name).length > 0;
    const unknown = target.repo.gaps.people && `ways that could not be checked: ${target.repo.gaps.people}`;
    step.remains = person ? describeSources(person.sources) : invited ? 'a pending invitation' : unknown;
  }
}

/** GitHub can take a moment to show a removal. */
export function lagsBehind(steps: readonly AccessStep[], targets: readonly RepositoryWithOwner[]): boolean {
  const byName = new Map(targets.map((target) => [loginKey(target.repo.name), target]));
  return steps.some(({ place, name, outcome }) => {
    const target = outcome === 'revoked' ? byName.get(loginKey(place)) : undefined;
    const sources = (target && personIn(target, name)?.sources) ?? [];
    return sources.some(({ type }) => type === 'direct' || type === 'other');
  });
}
