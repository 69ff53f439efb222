import { EXIT, GovernanceError } from '../../../base/errors.js';
import { treeHolds } from '../../../changes/branch/steps.js';
import { changeBetween, combineChanges, type FileChange, readState, stateAfter } from '../../../changes/change.js';
import type { PlanContext, PlannedCommit } from '../../../changes/delivery.js';
import { snapshotAfter } from '../../../changes/overlay.js';
import type { Snapshot } from '../../../snapshot/snapshot.js';

export interface FittedCommits {
  commits: readonly PlannedCommit[];
  /** Files that the conventions would change, but that keep a person's version. */
  leftAlone: string[];
}

/** Adapts commits that were made on the base to our branch. A file that a person changed there keeps their version. */
export async function fitToBranch(commits: readonly PlannedCommit[], context: PlanContext): Promise<FittedCommits> {
  const { snapshot, base, baseBranch } = context;
  const net = combineChanges(commits.flatMap(({ changes }) => changes));
  const lacks = (tree: Snapshot, change: FileChange): boolean => !treeHolds(tree, change.path, stateAfter(change));
  const moved = net.find((change) => lacks(base, change) && !treeHolds(base, change.path, change.before));
  if (moved) {
    throw new GovernanceError(`${moved.path} on ${baseBranch} is not the file that the conventions ran on.`, {
      hint: `Nothing was pushed. Run again from the newest commit of ${baseBranch}.`,
      exitCode: EXIT.failed,
    });
  }
  if (snapshot === base) return { commits, leftAlone: [] };

  const { ours, theirs } = await context.authorship();
  const pending = new Set(net.filter((change) => lacks(snapshot, change)).map(({ path }) => path));
  const wanted = new Set(net.map(({ path }) => path));
  const withdrawn = [...ours].filter((path) => !wanted.has(path) && !theirs.has(path));
  const undoing = withdrawn.map(async (path) =>
    changeBetween(path, await readState(snapshot, path), await readState(base, path)),
  );
  const undo = {
    message: 'Take back what the conventions no longer change',
    changes: (await Promise.all(undoing)).flat(),
  };
  const fitted: PlannedCommit[] = [undo];
  let tree = snapshotAfter(snapshot, undo.changes);
  for (const { message, changes: made } of commits) {
    const free = made.filter(({ path }) => pending.has(path) && !theirs.has(path));
    const moving = free.map(async (change) =>
      changeBetween(change.path, await readState(tree, change.path), stateAfter(change)),
    );
    const changes = (await Promise.all(moving)).flat();
    fitted.push({ message, changes });
    tree = snapshotAfter(tree, changes);
  }
  return { commits: fitted, leftAlone: [...pending].filter((path) => theirs.has(path)) };
}
