import { chmodSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { groupBy } from '../../../base/collections.js';
import { EXIT, GovernanceError } from '../../../base/errors.js';
import { makeFolders } from '../../../base/replace-file.js';
import { listOf } from '../../../base/words.js';
import { changeBetween, type FileChange, type FileState } from '../../../changes/change.js';
import { unloggedFolders } from '../../../changes/disk/undo-log.js';
import { writeChanges } from '../../../changes/work-tree.js';
import type { Git } from '../../../git/git.js';
import { statEntry } from '../../../snapshot/disk-reader.js';
import { fileOnDisk, type IndexState, readIndex, removeIfEmpty, stateId } from './disk.js';
import { UndoJournal } from './journal.js';
import type { FileRecord, StepRecord } from './layout-journal.schema.js';

export interface Rollback {
  undone: Pick<StepRecord, 'id' | 'summary'>[];
  changes: FileChange[];
}

/** Undoes the latest run of `apply`, whether or not it came to its end. */
export async function rollBack(git: Git, { dryRun = false } = {}): Promise<Rollback> {
  const journal = await UndoJournal.latest(git);
  if (!journal) return { undone: [], changes: [] };
  const undone = journal.entries.steps.map(({ id, summary }) => ({ id, summary })).reverse();
  return { undone, changes: await undoSteps(journal, 0, dryRun) };
}

/** Undoes the steps from `first` on, all together or not at all. It can be cut short and run again. */
export async function undoSteps(journal: UndoJournal, first: number, dryRun = false): Promise<FileChange[]> {
  const { git, entries } = journal;
  const root = git.folder;
  const steps = entries.steps.slice(first);
  const histories = byPath(steps.flatMap(({ files }) => files));
  const originals = histories.map(([original]) => original);
  const index = await readIndex(git);
  const { staged } = index;
  const changes = planRestore(journal, histories, index);
  if (dryRun) return changes;

  journal.mark({ writing: true });
  const folders = byPath(steps.flatMap((step) => step.folders))
    .map(([original]) => original)
    .sort((a, b) => b.path.length - a.path.length);
  for (const { path, mode } of folders) if (mode === undefined) removeIfEmpty(root, path);
  await writeChanges({ root }, changes);
  for (const { path, before } of originals) if (before) setMode(join(root, path), before.mode);
  for (const { path, mode } of folders) {
    if (mode === undefined || originals.some((file) => file.path === path && file.before)) continue;
    makeFolders(join(root, path));
    setMode(join(root, path), mode);
  }
  for (const name of unloggedFolders(root))
    if (!entries.foreign.includes(name)) rmSync(join(root, name), { recursive: true });
  await restoreIndex(
    git,
    originals.filter(({ path, staged: entry }) => staged.get(path) !== entry),
    staged,
  );
  journal.forget(first);
  return changes;
}

const byPath = <Item extends { path: string }>(items: Item[]): [Item, ...Item[]][] => [
  ...groupBy(items, ({ path }) => path).values(),
];

function setMode(path: string, mode: number): void {
  if (((statEntry(path)?.mode ?? 0) & 0o7777) !== mode) chmodSync(path, mode);
}

function planRestore(
  journal: UndoJournal,
  histories: readonly [FileRecord, ...FileRecord[]][],
  { staged, unstaged }: IndexState,
): FileChange[] {
  const ours = new Set(
    histories
      .flat()
      .flatMap((file) => [file.staged ?? '', ...file.later])
      .map((state) => state.split(' ')[1]),
  );
  const edited: string[] = [];
  const changes = histories.flatMap((history) => {
    const [{ path, before }] = history;
    const original: FileState | undefined = before && {
      bytes: journal.content(before.blob),
      kind: before.mode & 0o100 ? 'executable' : 'file',
    };
    const found = fileOnDisk(journal.git.folder, path);
    const known = [original && stateId(original), ...history.flatMap(({ later }) => later)];
    // A run may have been killed halfway through a move.
    const mayBeAbsent = !original || journal.entries.writing || history.at(-1)?.later.length === 0;
    const isOnlyStaged = unstaged.has(path) && !ours.has(staged.get(path)?.split(' ')[1]);
    if (found !== 'other' && !isOnlyStaged && (found ? known.includes(stateId(found)) : mayBeAbsent))
      return changeBetween(path, found, original);
    edited.push(path);
    return [];
  });
  if (edited.length === 0) return changes;
  throw new GovernanceError(`${listOf(edited, { limit: 10 })} changed after the layout was applied.`, {
    hint: `Nothing was rolled back. Set those edits aside, so that the files are as apply left them, and run rollback again. To keep it all, delete ${journal.folder}.`,
    exitCode: EXIT.failed,
  });
}

async function restoreIndex(git: Git, files: readonly FileRecord[], staged: Map<string, string>): Promise<void> {
  if (files.length === 0) return;
  // Mode 0 removes an entry. Removals go first, since a file may take the place of a folder.
  const lines = files.map(
    ({ path, staged: entry }) => `${entry ?? `0 ${staged.get(path)?.split(' ')[1] ?? ''}`}\t${path}\0`,
  );
  await git.text(['update-index', '-z', '--index-info'], { input: lines.sort().join('') });
  await git.attempt(['update-index', '-q', '--refresh']);
}
