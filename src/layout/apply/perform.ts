import { mkdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { unique } from '../../base/collections.js';
import { EXIT, GovernanceError, messageOf } from '../../base/errors.js';
import { folderOf, isInside } from '../../base/paths.js';
import { combineChanges, type FileChange, type FileWrite } from '../../changes/change.js';
import { checkDestinations } from '../../changes/destinations.js';
import { checkDisk } from '../../changes/disk/disk-check.js';
import { writeChanges } from '../../changes/work-tree.js';
import type { Git } from '../../git/git.js';
import { kindOnDisk, statEntry } from '../../snapshot/disk-reader.js';
import { BACKUP_FOLDER, describeChange, type LayoutChange } from '../change.js';
import type { Step } from '../step.js';
import { foldersAbove, removeIfEmpty, stagedEntries, unstagedPaths } from './disk.js';
import type { Journal } from './journal.js';
import { undoSteps } from './rollback.js';

type Writes = Pick<Step, 'moves' | 'edits'>;

/** A deletion as a move into this run's backup folder, which git ignores. */
export function withBackup({ edits }: Writes, journal: Journal): Writes {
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
export async function perform(journal: Journal, change: LayoutChange, writes: Writes): Promise<void> {
  const { git } = journal;
  const { moves, edits } = withKindsOnDisk(git.folder, writes);
  const all = [...moves, ...edits];
  checkDestinations(combineChanges(all));
  checkDisk(git.folder, moves);
  checkDisk(git.folder, combineChanges(all));
  const [staged, unstaged] = await Promise.all([stagedEntries(git), unstagedPaths(git)]);
  const first = journal.entries.steps.length;
  journal.begin({ id: change.id, summary: describeChange(change) }, all, staged);
  try {
    const arrivals = moves.filter((each) => each.op === 'write');
    for (const arrival of arrivals) await moveFile(git, arrival, staged);
    await writeChanges({ root: git.folder }, edits);
    for (const folder of foldersAbove(all.map(({ path }) => path))) removeIfEmpty(git.folder, folder);
    // The user's own unstaged work stays unstaged.
    const origins = new Map(arrivals.map(({ path, renamedFrom }) => [path, renamedFrom]));
    const isOnlyOurs = ({ op, path, before }: FileChange): boolean => {
      const origin = origins.get(path) ?? path;
      if (op === 'delete') return staged.has(path);
      return origin === path && !before ? true : staged.has(origin) && !unstaged.has(origin);
    };
    const paths = unique(all.filter(isOnlyOurs).map(({ path }) => path)).filter((path) => !isBackup(path));
    const input = paths.map((path) => `${path}\0`).join('');
    await git.text(['update-index', '--add', '--remove', '-z', '--stdin'], { input });
  } catch (error) {
    throw await undoAfter(error, journal, first);
  }
  journal.mark({ writing: false });
}

const isBackup = (path: string): boolean => isInside(path, BACKUP_FOLDER);

async function moveFile(git: Git, { path, renamedFrom = '' }: FileWrite, staged: Map<string, string>): Promise<void> {
  mkdirSync(join(git.folder, folderOf(path)), { recursive: true });
  if (staged.has(renamedFrom) && !isBackup(path))
    await git.text(['--literal-pathspecs', 'mv', '--', renamedFrom, path]);
  else renameSync(join(git.folder, renamedFrom), join(git.folder, path));
}

/** A snapshot has git's idea of what is executable, and the disk may have a newer one. */
function withKindsOnDisk(root: string, { moves, edits }: Writes): Writes {
  const origins = new Map(
    moves.flatMap((each) => (each.op === 'write' ? [[each.path, each.renamedFrom] as const] : [])),
  );
  const corrected = (change: FileChange): FileChange => {
    const kind = kindOnDisk(statEntry(join(root, origins.get(change.path) ?? change.path)));
    return change.op === 'write' && (kind === 'file' || kind === 'executable') ? { ...change, kind } : change;
  };
  return { moves: moves.map(corrected), edits: edits.map(corrected) };
}

async function undoAfter(cause: unknown, journal: Journal, first: number): Promise<GovernanceError> {
  const hint = await undoSteps(journal, first).then(
    () => 'This change was undone. Remove the cause, then run the command again.',
    (error: unknown) =>
      `Undoing it failed too (${messageOf(error)}). Remove the cause, then run \`governance layout rollback\`.`,
  );
  return new GovernanceError(messageOf(cause), { hint, cause, exitCode: EXIT.failed });
}
