import type { FileChange } from '../../../changes/change.js';
import { BACKUP_FOLDER, type LayoutChange, type SCOPES } from '../change.js';
import { type PlanningTree, planningAfter } from '../planning.js';
import { changesOf, filesTouched, planStep, updatesOf } from '../step.js';

export interface PlanLimits {
  scope?: (typeof SCOPES)[number];
  maxChanges?: number;
  maxFiles?: number;
}

export type PlannedChange = LayoutChange & {
  reversible: true;
  reversal: string;
  /** How many files it moves or edits. */
  files: number;
  /** The files whose text it edits. */
  updates: string[];
  cautions: string[];
};

export interface LayoutPlan {
  changes: PlannedChange[];
  refused: (LayoutChange & { obstacles: string[] })[];
  /** How many changes the limits left out. */
  omitted: number;
}

/** A change enters the plan if it works both alone and after those before it. */
export async function planWithin(
  planning: PlanningTree,
  proposed: readonly LayoutChange[],
  { maxChanges = Infinity, maxFiles = Infinity }: PlanLimits,
): Promise<LayoutPlan> {
  const plan: LayoutPlan = { changes: [], refused: [], omitted: 0 };
  const made: FileChange[] = [];
  let touched = new Set<string>();
  for (const change of proposed) {
    const alone = await planStep(planning, change);
    // Only changes that meet in a file need to be tried together.
    const own = new Set(changesOf(alone).map(({ path }) => path.toLowerCase()));
    const meets = alone.obstacles.length === 0 && made.some(({ path }) => own.has(path.toLowerCase()));
    const step = meets ? await planStep(await planningAfter(planning, made), change) : alone;
    const obstacles = step.obstacles.map((each) => (meets ? `after the changes before it, ${each}` : each));
    const total = new Set([...touched, ...filesTouched(alone)]);
    if (obstacles.length > 0) plan.refused.push({ ...change, obstacles });
    else if (plan.changes.length >= maxChanges || total.size > maxFiles) plan.omitted++;
    else {
      touched = total;
      made.push(...changesOf(step));
      plan.changes.push({
        ...change,
        reversible: true,
        reversal: change.op === 'delete' ? `by rollback, or from ${BACKUP_FOLDER}/` : 'by rollback',
        files: filesTouched(alone).length,
        updates: updatesOf(change, alone),
        cautions: alone.cautions,
      });
    }
  }
  return plan;
}
