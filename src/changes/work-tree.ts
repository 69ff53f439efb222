import { setImmediate as nextTurn } from 'node:timers/promises';
import { EXIT, GovernanceError, messageOf } from '../base/errors.js';
import { withInterrupts } from '../base/interrupts.js';
import { folderOf, foldersUpFrom } from '../base/paths.js';
import type { Git } from '../git/git.js';
import type { FileChange } from './change.js';
import { checkDestinations } from './destinations.js';
import { checkDisk } from './disk/disk-check.js';
import { diskAbilities, existingPaths, recordInIndex, requireCheckedOut } from './disk/git-index.js';
import { Transaction } from './disk/transaction.js';
import { withTurn } from './disk/turn.js';

/** A `Checkout` is one. Without `git` it is a plain folder. */
export interface WorkTree {
  root: string;
  git?: Git | undefined;
}

/**
 * Writes all of `changes`, uncommitted, or none: a refusal, a failure or Ctrl-C leaves the tree as it was.
 * A caller that has not taken its turn in the work tree already gives `tell`, to pass on why it waits.
 */
export async function writeChanges(
  tree: WorkTree,
  changes: readonly FileChange[],
  tell: (message: string) => void = () => undefined,
): Promise<void> {
  if (changes.length === 0) return;
  checkDestinations(changes);
  const notes: string[] = [];
  const note = (message: string): void => {
    notes.push(message);
    tell(message);
  };
  await withTurn(tree.root, note, ({ hasRecovered }) => {
    if (!hasRecovered) return transact(tree, changes);
    throw new GovernanceError(notes.join(' '), {
      hint: 'Nothing else was written. Run the command again.',
      exitCode: EXIT.failed,
    });
  });
}

async function transact({ root, git }: WorkTree, changes: readonly FileChange[]): Promise<void> {
  if (git) await requireCheckedOut(git, existingPaths(changes));
  const disk = await diskAbilities(git);
  checkDisk(root, changes);
  const deletions = changes.filter((change) => change.op === 'delete');
  const writes = changes.filter((change) => change.op === 'write');

  await withInterrupts(async (signal) => {
    let transaction: Transaction | undefined;
    try {
      transaction = new Transaction(root, disk.symlinks);
      transaction.begin();
      for (const { path } of deletions) transaction.delete(path);
      // Only a folder that a file replaces is removed early, as another may be a shell's working folder and get new
      // files.
      const written = new Set(writes.map(({ path }) => path));
      for (const { path } of deletions) if (isBelowAny(path, written)) transaction.prune(path);
      for (const write of writes) transaction.write(write);
      for (const { path } of deletions) if (!isBelowAny(path, written)) transaction.prune(path);
      await stopIfInterrupted(signal);
      if (git) await recordInIndex(git, writes, disk);
    } catch (error) {
      throw undo(transaction, error);
    }
    transaction.finish();
  });
}

const isBelowAny = (path: string, folders: ReadonlySet<string>): boolean =>
  foldersUpFrom(folderOf(path)).some((folder) => folders.has(folder));

function undo(transaction: Transaction | undefined, cause: unknown): GovernanceError {
  let hint = 'Every file is as it was. Remove the cause, then run the command again.';
  try {
    transaction?.rollBack();
  } catch (error) {
    hint = `Undoing failed too (${messageOf(error)}). The earlier files are kept in ${transaction?.holding ?? ''}.`;
  }
  const message = `The changes were not written: ${messageOf(cause)}`;
  return new GovernanceError(message, { hint, cause, exitCode: EXIT.failed });
}

async function stopIfInterrupted(signal: AbortSignal): Promise<void> {
  // Node handles signals in the poll phase of the event loop, and two turns are sure to include one.
  await nextTurn();
  await nextTurn();
  if (signal.aborted) throw new Error(`interrupted by ${String(signal.reason)}.`);
}
