import { combineChanges, type FileChange } from '../../../changes/change.js';
import type { Subject } from '../../../engine/evaluate.js';
import type { Snapshot } from '../../../snapshot/snapshot.js';
import type { LayoutChange } from '../change.js';
import { planningAfter, planningFor } from '../planning.js';
import { changesOf, planStep, updatesOf } from '../step.js';
import { inTurn, type ChangeOutcome, refusedChange } from './outcome.js';

export interface InMemoryRun {
  outcomes: ChangeOutcome[];
  /** The net effect of the changes before the first error. */
  files: FileChange[];
}

/** Makes the changes in memory. */
export async function rehearse(
  subject: Subject,
  snapshot: Snapshot,
  changes: readonly LayoutChange[],
): Promise<InMemoryRun> {
  const start = await planningFor(subject, snapshot, changes);
  const made: FileChange[] = [];
  const outcomes = await inTurn(changes, async (change) => {
    const step = await planStep(made.length > 0 ? await planningAfter(start, made) : start, change);
    if (step.obstacles.length > 0) return refusedChange(change, step.obstacles);
    made.push(...changesOf(step));
    return { status: 'planned', updates: updatesOf(change, step), cautions: step.cautions };
  });
  return { outcomes, files: combineChanges(made) };
}
