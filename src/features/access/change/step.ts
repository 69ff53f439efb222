import { EXIT, type ExitCode } from '../../../base/errors.js';
import type { UnreadRepo } from '../../../github/selection.js';
import type { Target } from '../../../rules/access/model/model.js';
import { type AccessLog, type LoggedStep, OUTCOMES } from './access-log.schema.js';
import type { Resolved } from './resolve.js';

export type Outcome = (typeof OUTCOMES)[number];

/** What happens to one person or team in one place. Only a `planned` step is written. */
export type Step = LoggedStep;

export type Operation = NonNullable<AccessLog['operation']>;

export interface Plan {
  operation: Operation;
  people: Resolved[];
  steps: Step[];
  notRead: UnreadRepo[];
  /** Why nothing at all may be written. */
  stopped?: string;
}

export interface ChangeResult extends Plan {
  /** False for a preview. */
  applied: boolean;
  logFile?: string;
}

export const isPlanned = ({ outcome }: Step): boolean => outcome === 'planned';

export const unchanged = (step: Step, note: string): Step => ({
  ...step,
  after: step.before,
  outcome: 'unchanged',
  note,
});

export const skipped = (step: Step, note: string): Step => ({ ...step, after: step.before, outcome: 'skipped', note });

export const refused = (step: Step, note: string): Step => ({ ...skipped(step, note), refused: true });

/** A planned step, unless GitHub would refuse it or do something else. */
export function propose({ repo, owner }: Target, change: Omit<Step, 'place' | 'outcome'>): Step {
  const step: Step = { place: repo.name, ...change, outcome: 'planned' };
  if (repo.archived) return refused(step, 'The repository is archived, so its access cannot change.');
  if (owner.type === 'user' && step.after && step.after.role !== 'write')
    return refused(step, `A personal repository has no ${step.after.role} role: GitHub would give write.`);
  const losesFork = !step.after && step.kind === 'user' && step.before?.invitation === undefined;
  if (!losesFork || repo.visibility === 'public') return step;
  return { ...step, note: [step.note, 'GitHub may delete their private fork.'].filter(Boolean).join(' ') };
}

export function countsOf({ steps }: Plan): Record<Outcome, number> {
  const counts = OUTCOMES.map((outcome) => [outcome, steps.filter((step) => step.outcome === outcome).length]);
  return Object.fromEntries(counts) as Record<Outcome, number>;
}

export const needsAttention = (step: Step): boolean =>
  step.outcome === 'failed' || step.refused === true || step.remains !== undefined;

/** A preview exits as the real run would if every write succeeded. */
export function exitCodeOfChange({ steps, notRead, stopped }: Plan): ExitCode {
  if (notRead.length > 0) return EXIT.couldNotRun;
  return stopped !== undefined || steps.some(needsAttention) ? EXIT.failed : EXIT.passed;
}
