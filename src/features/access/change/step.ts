import { EXIT, type ExitCode } from '../../../base/errors.js';
import { joinPresent } from '../../../base/words.js';
import type { ResolvedPerson } from '../../../github/people.js';
import type { UnreadRepo } from '../../../github/selection.js';
import type { RepositoryWithOwner } from '../../../rules/access/model/model.js';
import { type AccessLog, type LoggedStep, OUTCOMES } from './access-log.schema.js';

export type AccessStepOutcome = (typeof OUTCOMES)[number];

/** What happens to one person or team in one place. Only a `planned` step is written. */
export type AccessStep = LoggedStep;

export type AccessOperation = NonNullable<AccessLog['operation']>;

export interface AccessPlan {
  operation: AccessOperation;
  people: ResolvedPerson[];
  steps: AccessStep[];
  notRead: UnreadRepo[];
  /** Why nothing at all may be written. */
  stopped?: string;
}

export interface ChangeResult extends AccessPlan {
  /** False for a preview. */
  applied: boolean;
  logFile?: string;
}

export const isPlanned = ({ outcome }: AccessStep): boolean => outcome === 'planned';

export const unchanged = (step: AccessStep, note: string): AccessStep => ({
  ...step,
  after: step.before,
  outcome: 'unchanged',
  note,
});

export const skipped = (step: AccessStep, note: string): AccessStep => ({
  ...step,
  after: step.before,
  outcome: 'skipped',
  note,
});

export const refusedStep = (step: AccessStep, note: string): AccessStep => ({ ...skipped(step, note), refused: true });

/** A planned step, unless GitHub would refuse it or do something else. */
export function planStep(
  { repo, owner }: RepositoryWithOwner,
  change: Omit<AccessStep, 'place' | 'outcome'>,
): AccessStep {
  const step: AccessStep = { place: repo.name, ...change, outcome: 'planned' };
  if (repo.archived) return refusedStep(step, 'The repository is archived, so its access cannot change.');
  if (owner.type === 'user' && step.after && step.after.role !== 'write')
    return refusedStep(step, `A personal repository has no ${step.after.role} role: GitHub would give write.`);
  const losesFork = !step.after && step.kind === 'user' && step.before?.invitation === undefined;
  if (!losesFork || repo.visibility === 'public') return step;
  return { ...step, note: joinPresent(' ', [step.note, 'GitHub may delete their private fork.']) };
}

export function countsOf({ steps }: AccessPlan): Record<AccessStepOutcome, number> {
  const counts = OUTCOMES.map((outcome) => [outcome, steps.filter((step) => step.outcome === outcome).length]);
  return Object.fromEntries(counts) as Record<AccessStepOutcome, number>;
}

export const needsAttention = (step: AccessStep): boolean =>
  step.outcome === 'failed' || step.refused === true || step.remains !== undefined;

/** A preview exits as the real run would if every write succeeded. */
export function exitCodeOfChange({ steps, notRead, stopped }: AccessPlan): ExitCode {
  if (notRead.length > 0) return EXIT.couldNotRun;
  return stopped !== undefined || steps.some(needsAttention) ? EXIT.failed : EXIT.passed;
}
