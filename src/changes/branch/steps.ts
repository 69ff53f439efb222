import { EXIT, GovernanceError } from '../../base/errors.js';
import { isInside } from '../../base/paths.js';
import { blobId } from '../../git/blob-id.js';
import { MAX_READ_BYTES, type Snapshot } from '../../snapshot/snapshot.js';
import { type FileChange, type FileState, stateAfter } from '../change.js';
import type { PlannedCommit } from '../delivery.js';
import { checkDestinations, refusal } from '../destinations.js';
import { lfsContentId } from '../lfs.js';
import { snapshotAfter } from '../overlay.js';

/** A commit to make, with the tree that it leaves. */
export interface CommitStep extends PlannedCommit {
  result: Snapshot;
}

export const isWorkflow = (path: string): boolean => isInside(path, '.github/workflows');

/** The paths that need the workflows permission, and the other half of each rename that has one. */
export function pathsToHoldBack(changes: readonly FileChange[]): string[] {
  return changes.flatMap((change) => {
    const paths = change.op === 'write' && change.renamedFrom ? [change.renamedFrom, change.path] : [change.path];
    return paths.some(isWorkflow) ? paths : [];
  });
}

/** Checks each commit against the tree that it goes on, without the paths `leftOut` and what is already there. */
export function toSteps(
  start: Snapshot,
  commits: readonly PlannedCommit[],
  leftOut: ReadonlySet<string>,
): CommitStep[] {
  const steps: CommitStep[] = [];
  // Commits made elsewhere may come again after they were delivered; a path that has its last state is left alone.
  const last = new Map(commits.flatMap(({ changes }) => changes.map((change) => [change.path, stateAfter(change)])));
  const isWanted = ({ path }: FileChange): boolean => !leftOut.has(path) && !treeHolds(start, path, last.get(path));
  for (const { message, changes: planned } of commits) {
    const tree = steps.at(-1)?.result ?? start;
    checkDestinations(planned);
    const changes = planned.filter((change) => isWanted(change) && !treeHolds(tree, change.path, stateAfter(change)));
    checkDestinations(changes, tree);
    const huge = changes.find((change) => change.op === 'write' && change.bytes.length > MAX_READ_BYTES);
    if (huge) throw refusal(huge.path, 'it is too large to deliver');
    const pointer = changes.find((change) => isNewPointer(change, tree));
    if (pointer)
      throw refusal(pointer.path, 'its content is in Git LFS, which a pull request made this way cannot carry');
    const stale = changes.find(({ path, before }) => !treeHolds(tree, path, before));
    if (stale) {
      throw new GovernanceError(`${stale.path} on GitHub is not the file that this change was planned for.`, {
        hint: 'Nothing was pushed. Plan again from the current branch.',
        exitCode: EXIT.failed,
      });
    }
    if (changes.length > 0) steps.push({ message, changes, result: snapshotAfter(tree, changes) });
  }
  return steps;
}

/** A pointer that only moves has its content on GitHub already. */
function isNewPointer(change: FileChange, tree: Snapshot): boolean {
  const oid = change.op === 'write' && lfsContentId(change.bytes) ? blobId(change.bytes) : undefined;
  return oid !== undefined && !tree.files.some((file) => file.oid === oid);
}

export function treeHolds(tree: Snapshot, path: string, state: FileState | undefined): boolean {
  const file = tree.file(path);
  return state ? file?.kind === state.kind && file.oid === blobId(state.bytes) : !file;
}
