import { groupBy } from '../../../base/collections.js';
import { count } from '../../../base/words.js';
import type { AccessDeclaration } from '../../../rules/access/model/declared.js';
import { type AccessDifference, differencesOf, managedNames } from '../../../rules/access/model/drift.js';
import type { RepositoryWithOwner } from '../../../rules/access/model/model.js';
import { isPlanned, type AccessPlan, planStep, refusedStep, skipped, type AccessStep } from './step.js';

export const DEFAULT_PRUNE_LIMIT = 25;

export interface ApplyTerms {
  prune: boolean;
  onlyExpired: boolean;
  /** A percentage. */
  pruneLimit: number;
}

export function planApply(
  targets: readonly RepositoryWithOwner[],
  declarationOf: (repository: string) => AccessDeclaration,
  terms: ApplyTerms,
): Pick<AccessPlan, 'steps' | 'stopped'> {
  const steps: AccessStep[] = [];
  const shares: Share[] = [];
  for (const target of targets) {
    const declaration = declarationOf(target.repo.name);
    const differences = differencesOf(target, declaration).filter(
      ({ cause }) => !terms.onlyExpired || cause === 'expired',
    );
    const planned = differences.map((difference) => stepFor(target, difference, terms));
    const pruned = planned.filter((step, at) => isPlanned(step) && differences[at]?.cause === 'undeclared');
    const managed = [
      ...(declaration.teams ? managedNames(target, 'team') : []),
      ...(declaration.collaborators ? managedNames(target, 'user') : []),
    ];
    const removed = groupBy(pruned, ({ kind, name }) => `${kind} ${name}`).size;
    shares.push({ where: `in ${target.repo.name}`, removed, total: managed.length });
    // Additions go first, so that a run which is cut short has locked nobody out.
    steps.push(...planned.filter(({ after }) => after), ...planned.filter(({ after }) => !after));
  }
  return { steps, stopped: overLimit(shares, terms.pruneLimit) };
}

function stepFor(
  target: RepositoryWithOwner,
  { cause, kind, name, actual, declared }: AccessDifference,
  { prune }: ApplyTerms,
): AccessStep {
  const after = declared && !declared.expired ? { role: declared.role } : null;
  const note = cause === 'expired' ? `Expired on ${declared?.since ?? ''}.` : after ? undefined : 'Not declared.';
  const endsAccess = (cause === 'expired' && !after) || undefined;
  const step = planStep(target, { kind, name, before: actual, after, note, endsAccess });
  if (cause === 'undeclared' && !prune) return skipped(step, 'Not declared; removing it needs --prune.');
  // A glob also matches archived repositories. In those, only expired access is worth failing for.
  if (target.repo.archived && cause !== 'expired') return { ...step, refused: undefined };
  if (cause !== 'uncertain') return step;
  return refusedStep(
    step,
    "The grant's own role is hidden behind an inherited one. The token needs the scope admin:org.",
  );
}

interface Share {
  where: string;
  removed: number;
  total: number;
}

/** The limit also applies to each repository, so that many unchanged ones cannot hide one that loses everyone. */
function overLimit(shares: readonly Share[], limit: number): string | undefined {
  const sum = (key: 'removed' | 'total'): number => shares.reduce((total, share) => total + share[key], 0);
  const excess = [...shares, { where: 'in all', removed: sum('removed'), total: sum('total') }].find(
    ({ removed, total }) => removed > 1 && 100 * removed > limit * total,
  );
  return (
    excess &&
    `--prune would remove ${excess.removed} of ${count(excess.total, 'grant')} ${excess.where}, more than ${limit}%. ` +
      'Declare those who should stay (`access export` lists them), or raise `access.pruneLimit`.'
  );
}
