import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { groupBy } from '../../../base/collections.js';
import { EXIT, GovernanceError, messageOf } from '../../../base/errors.js';
import { baseName, folderOf, isInside } from '../../../base/paths.js';
import { makeFolders } from '../../../base/replace-file.js';
import { combineChanges, type FileChange, type FileWrite } from '../../../changes/change.js';
import { checkDestinations } from '../../../changes/destinations.js';
import { checkDisk } from '../../../changes/disk/disk-check.js';
import { existingPaths, requireCheckedOut } from '../../../changes/disk/git-index.js';
import { writeChanges } from '../../../changes/work-tree.js';
import type { Git } from '../../../git/git.js';
import { kindOnDisk, statEntry } from '../../../snapshot/disk-reader.js';
import { BACKUP_FOLDER, describeChange, type LayoutChange } from '../change.js';
import { changesOf, type LayoutStep } from '../step.js';
import { foldersAbove, type IndexState, readIndex, removeIfEmpty } from './disk.js';
import type { UndoJournal } from './journal.js';
import { undoSteps } from './rollback.js';

type Writes = Pick<LayoutStep, 'moves' | 'edits'>;

/** Keeps a command within what Windows allows. */
const MOST_PER_COMMAND = 100;

/** A deletion as a move into this run's backup folder, which git ignores. */
export function withBackup({ edits }: Writes, journal: UndoJournal): Writes {
  const folder = `${BACKUP_FOLDER}/${journal.name}`;
  const moves = edits.flatMap((change): FileChange[] => {
    if (change.op !== 'delete') return [];
    const copy = { ...change.before, path: `${folder}/${change.path}`, renamedFrom: change.path };
    return [change, { op: 'write', ...copy, before: undefined }];
  });
  const path = `${BACKUP_FOLDER}/.gitignore`;
  const ignore: FileChange = { op: 'write', path, bytes: Buffer.from('*\n'), kind: 'file', before: undefined };
  return { moves, edits: statEntry(join(journal.git.folder, path)) ? [] : [ignore] };
}

/** Makes one change and stages it. If that fails, this change alone is undone. */
export async function perform(journal: UndoJournal, change: LayoutChange, writes: Writes): Promise<void> {
  const { git } = journal;
  const { moves, edits } = withKindsOnDisk(git.folder, writes);
  const all = changesOf({ moves, edits });
  checkDestinations(combineChanges(all));
  await requireCheckedOut(git, existingPaths(combineChanges(all)));
  checkDisk(git.folder, moves);
  checkDisk(git.folder, combineChanges(all));
  const index = await readIndex(git);
  const first = journal.entries.steps.length;
  journal.begin({ id: change.id, summary: describeChange(change) }, all, index.staged);
  try {
    await moveFiles(
      git,
      moves.filter((each) => each.op === 'write'),
      index.staged,
    );
    await writeChanges({ root: git.folder }, edits);
    for (const folder of foldersAbove(all.map(({ path }) => path))) removeIfEmpty(git.folder, folder);
    await stageEdits(git, { moves, edits }, index);
  } catch (error) {
    throw await undoAfter(error, journal, first);
  }
  journal.mark({ writing: false });
}

const isBackup = (path: string): boolean => isInside(path, BACKUP_FOLDER);

/** Files that keep their names go to a folder together, since each `git mv` writes the whole index. */
async function moveFiles(git: Git, arrivals: readonly FileWrite[], staged: Map<string, string>): Promise<void> {
  const gitMove = (...paths: string[]): Promise<string> => git.text(['--literal-pathspecs', 'mv', '--', ...paths]);
  for (const [folder, files] of groupBy(arrivals, ({ path }) => folderOf(path))) {
    makeFolders(join(git.folder, folder));
    const together: string[] = [];
    for (const { path, renamedFrom = '' } of files) {
      if (!staged.has(renamedFrom) || isBackup(path)) renameSync(join(git.folder, renamedFrom), join(git.folder, path));
      else if (baseName(renamedFrom) === baseName(path)) together.push(renamedFrom);
      else await gitMove(renamedFrom, path);
    }
    while (together.length > 0) await gitMove(...together.splice(0, MOST_PER_COMMAND), folder || '.');
  }
}

/** Stages what `git mv` has not. The user's own unstaged work stays unstaged. */
async function stageEdits(git: Git, { moves, edits }: Writes, { staged, unstaged }: IndexState): Promise<void> {
  const origins = originsOf(moves);
  const isOnlyOurs = ({ op, path, before }: FileChange): boolean => {
    const origin = origins.get(path) ?? path;
    if (op === 'delete') return staged.has(path);
    return before ? staged.has(origin) && !unstaged.has(origin) : !isBackup(path);
  };
  const backedUp = [...origins].flatMap(([path, origin]) => (isBackup(path) && staged.has(origin) ? origin : []));
  const input = [...backedUp, ...edits.filter(isOnlyOurs).map(({ path }) => path)].map((path) => `${path}\0`).join('');
  if (input !== '') await git.text(['update-index', '--add', '--remove', '-z', '--stdin'], { input });
}

const originsOf = (moves: readonly FileChange[]): Map<string, string> =>
  new Map(moves.flatMap((each) => (each.op === 'write' ? [[each.path, each.renamedFrom ?? each.path]] : [])));

/** A snapshot has git's idea of what is executable, and the disk may have a newer one. */
function withKindsOnDisk(root: string, { moves, edits }: Writes): Writes {
  const origins = originsOf(moves);
  const corrected = (change: FileChange): FileChange => {
    const kind = kindOnDisk(statEntry(join(root, origins.get(change.path) ?? change.path)));
    return change.op === 'write' && (kind === 'file' || kind === 'executable') ? { ...change, kind } : change;
  };
  return { moves: moves.map(corrected), edits: edits.map(corrected) };
}

async function undoAfter(cause: unknown, journal: UndoJournal, first: number): Promise<GovernanceError> {
  const hint = await undoSteps(journal, first).then(
    () => 'This change was undone. Remove the cause, then run the command again.',
    (error: unknown) =>
      `Undoing it failed too (${messageOf(error)}). Remove the cause, then run \`governance layout rollback\`.`,
  );
  return new GovernanceError(messageOf(cause), { hint, cause, exitCode: EXIT.failed });
}
