import { join } from 'node:path';
import { EXIT, GovernanceError } from '../../../base/errors.js';
import type { Subject } from '../../../engine/evaluate.js';
import type { Git } from '../../../git/git.js';
import type { Checkout } from '../../../snapshot/checkout.js';
import { statEntry } from '../../../snapshot/disk-reader.js';
import type { Snapshot } from '../../../snapshot/snapshot.js';
import { snapshotOfWorkTree } from '../../../snapshot/work-tree.js';
import { BACKUP_FOLDER, type LayoutChange, changedPathOf } from '../change.js';
import { type PlanningTree, planningAfter, planningFor } from '../planning.js';
import { changesOf, planStep, type LayoutStep, updatesOf } from '../step.js';
import { UndoJournal } from './journal.js';
import { inTurn, type ChangeOutcome, refusedChange } from './outcome.js';
import { perform, withBackup } from './perform.js';

export type ChangeDecision = 'apply' | 'permanent' | 'skip' | 'quit';

export interface ApplyRequest {
  subject: Subject;
  git: Git;
  changes: readonly LayoutChange[];
  decide: (change: LayoutChange, step: LayoutStep) => Promise<ChangeDecision>;
  /** Set when a person is asked about each change. They may edit files between questions, and a refusal is no failure. */
  isAsking?: boolean;
}

const CACHES = /(^|\/)(__pycache__|\.DS_Store|\.\w+_cache)(\/|$)/;

export function gitOf({ git, root }: Pick<Checkout, 'git' | 'root'>): Git {
  if (git) return git;
  throw new GovernanceError(`${root} is not a git repository.`, { hint: 'Run `git init` and commit the files first.' });
}

/** Works each change out afresh, since the one before may have moved what refers to it. */
export async function applyChanges(request: ApplyRequest): Promise<ChangeOutcome[]> {
  const { git, subject, changes, isAsking } = request;
  const [journal] = await Promise.all([UndoJournal.start(git, subject.now), requireMerged(git)]);
  let last: { planning: PlanningTree; step: LayoutStep } | undefined;
  return inTurn(changes, async (change) => {
    const snapshot = await snapshotOfWorkTree(git);
    const planning =
      last && !isAsking
        ? await planningAfter(last.planning, changesOf(last.step), snapshot)
        : await planningFor(subject, snapshot, changes);
    const step = await planStep(planning, change);
    last = { planning, step };
    const obstacles = [...step.obstacles, ...(await obstaclesOnDisk(git, snapshot, change))];
    if (obstacles.length > 0) return { ...refusedChange(change, obstacles), ...(isAsking && { status: 'skipped' }) };
    const decision = await request.decide(change, step);
    if (decision === 'skip' || decision === 'quit') return { status: decision === 'skip' ? 'skipped' : 'not-reached' };
    const isBackedUp = change.op === 'delete' && decision !== 'permanent';
    await perform(journal, change, isBackedUp ? withBackup(step, journal) : step);
    const backup = isBackedUp ? `${BACKUP_FOLDER}/${journal.name}/${change.from}` : undefined;
    return { status: 'applied', updates: updatesOf(change, step), cautions: step.cautions, backup };
  });
}

/** What only the disk can tell about a folder that is to move. */
async function obstaclesOnDisk(git: Git, snapshot: Snapshot, change: LayoutChange): Promise<string[]> {
  const folder = changedPathOf(change);
  if (change.op === 'create' || !snapshot.hasFolder(folder)) return [];
  if (change.to?.toLowerCase() === folder.toLowerCase() && statEntry(join(git.folder, change.to)))
    return [`this disk takes ${change.to} for ${folder}, so rename it in two steps, by way of another name`];
  const list = ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory', '--', folder];
  const paths = await git.records(['--literal-pathspecs', ...list]);
  return paths
    .filter((path) => !CACHES.test(path))
    .map((path) => `${path} is ignored by git, and would be left behind`);
}

async function requireMerged(git: Git): Promise<void> {
  if ((await git.text(['ls-files', '--unmerged'])) === '') return;
  throw new GovernanceError('The work tree has unresolved conflicts.', {
    hint: 'Finish or abort the merge first.',
    exitCode: EXIT.failed,
  });
}
