import { keyOf, type Target } from '../../../rules/access/model/model.js';
import { describeSources, personIn } from '../../../rules/access/model/people.js';
import { standingsOf } from '../../../rules/access/model/standing.js';
import type { Step } from './step.js';

const CHECKED = ['planned', 'revoked', 'unchanged'];

export const shouldEndAccess = ({ endsAccess, kind, outcome }: Step): boolean =>
  endsAccess === true && kind === 'user' && CHECKED.includes(outcome);

/** Notes on each step how its person can still reach the repository, given the state after the run. */
export function markRemaining(steps: readonly Step[], targets: readonly Target[]): void {
  const byName = new Map(targets.map((target) => [keyOf(target.repo.name), target]));
  for (const step of steps.filter(shouldEndAccess)) {
    const target = byName.get(keyOf(step.place));
    if (!target) continue;
    const person = personIn(target, step.name);
    const invited = step.outcome === 'revoked' && standingsOf(target, 'user', step.name).length > 0;
    const unknown = target.repo.gaps.people && `ways that could not be checked: ${target.repo.gaps.people}`;
    step.remains = person ? describeSources(person.sources) : invited ? 'a pending invitation' : unknown;
  }
}

/** GitHub can take a moment to show a removal. */
export function lagsBehind(steps: readonly Step[], targets: readonly Target[]): boolean {
  const byName = new Map(targets.map((target) => [keyOf(target.repo.name), target]));
  return steps.some(({ place, name, outcome }) => {
    const target = outcome === 'revoked' ? byName.get(keyOf(place)) : undefined;
    const sources = (target && personIn(target, name)?.sources) ?? [];
    return sources.some(({ type }) => type === 'direct' || type === 'other');
  });
}
