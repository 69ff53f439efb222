import { EXIT, GovernanceError, toGovernanceError } from '../../base/errors.js';
import { didYouMean, listOf } from '../../base/words.js';
import type { Git } from '../../git/git.js';
import type { Project } from '../../project/project.js';
import type { Checkout } from '../../snapshot/checkout.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import { snapshotOfWorkTree } from '../../snapshot/work-tree.js';
import { BACKUP_FOLDER, describeChange, type LayoutChange, subjectOf } from '../change.js';
import { searchFor } from '../references/search.js';
import { planStep, type Step } from '../step.js';
import { Journal } from './journal.js';
import { perform, withBackup } from './perform.js';

export type Decision = 'apply' | 'permanent' | 'skip' | 'quit';

export interface ApplyRequest {
  git: Git;
  now: Date;
  changes: readonly LayoutChange[];
  /** The files as the policy sees them. */
  projectOf: (snapshot: Snapshot) => Project;
  decide: (change: LayoutChange, step: Step) => Promise<Decision>;
  /** Pass over a refused change, as nobody has approved it yet. */
  skipRefused?: boolean;
}

export interface Outcome extends Pick<LayoutChange, 'id' | 'op' | 'from' | 'to'> {
  status: 'applied' | 'skipped' | 'failed' | 'not-reached';
  /** The files whose text was edited. */
  updates?: string[];
  backup?: string;
  error?: string;
  hint?: string;
}

const CACHES = /(^|\/)(__pycache__|\.DS_Store|\.\w+_cache)(\/|$)/;

export function gitOf({ git, root }: Checkout): Git {
  if (git) return git;
  throw new GovernanceError(`${root} is not a git repository.`, { hint: 'Run `git init` and commit the files first.' });
}

/** The changes with these ids, in the order of the plan. */
export function approved(
  offered: readonly LayoutChange[],
  ids: readonly string[],
  permanent: readonly string[],
): LayoutChange[] {
  for (const id of [...ids, ...permanent]) {
    const change = offered.find((each) => each.id === id);
    if (!change) {
      const again = 'It may be applied already. `governance layout review` lists the ids.';
      throw new GovernanceError(`The plan has no change "${id}".`, {
        hint: `Nothing was changed. ${
          didYouMean(
            id,
            offered.map((each) => each.id),
          ) ?? again
        }`,
      });
    }
    if (permanent.includes(id) && change.op !== 'delete')
      throw new GovernanceError(`${id} deletes nothing, so it cannot be permanent.`, { hint: 'Give it to --approve.' });
  }
  return offered.filter(({ id }) => ids.includes(id) || permanent.includes(id));
}

/** Works each change out afresh, since the one before may have moved what refers to it. Stops at the first error. */
export async function applyChanges(request: ApplyRequest): Promise<Outcome[]> {
  await requireSettled(request.git);
  const journal = await Journal.start(request.git, request.now);
  const outcomes: Outcome[] = [];
  let isStopped = false;
  for (const change of request.changes) {
    const { id, op, from, to } = change;
    const result: Result = isStopped
      ? { status: 'not-reached' }
      : await applyOne(change, journal, request).catch(failure);
    isStopped = result.status === 'failed' || result.status === 'not-reached';
    outcomes.push({ id, op, from, to, ...result });
  }
  return outcomes;
}

type Result = Omit<Outcome, 'id' | 'op' | 'from' | 'to'>;

function failure(thrown: unknown): Result {
  const { message, hint } = toGovernanceError(thrown);
  return { status: 'failed', error: message, hint };
}

async function applyOne(change: LayoutChange, journal: Journal, request: ApplyRequest): Promise<Result> {
  const { git, now } = request;
  const project = request.projectOf(await snapshotOfWorkTree(git));
  const search = await searchFor(project, change.from === null ? [] : [change.from]);
  const step = await planStep({ project, search, now }, change);
  const obstacles = [...step.obstacles, ...(await ignoredIn(git, project.snapshot, subjectOf(change)))];
  if (obstacles.length > 0) {
    const error = `Refusing to ${describeChange(change)}: ${listOf(obstacles, { limit: 5 })}.`;
    return {
      status: request.skipRefused ? 'skipped' : 'failed',
      error,
      hint: 'Settle that first, or make this change by hand.',
    };
  }
  const decision = await request.decide(change, step);
  if (decision === 'skip' || decision === 'quit') return { status: decision === 'skip' ? 'skipped' : 'not-reached' };
  const isBackedUp = change.op === 'delete' && decision !== 'permanent';
  await perform(journal, change, isBackedUp ? withBackup(step, journal) : step);
  const updates = step.edits.filter(({ op, path }) => op === 'write' && (change.op !== 'create' || path !== change.to));
  const backup = isBackedUp ? `${BACKUP_FOLDER}/${journal.name}/${change.from}` : undefined;
  return { status: 'applied', updates: updates.map(({ path }) => path), backup };
}

async function ignoredIn(git: Git, snapshot: Snapshot, folder: string): Promise<string[]> {
  if (!snapshot.hasFolder(folder)) return [];
  const list = ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory', '--', folder];
  const paths = await git.records(['--literal-pathspecs', ...list]);
  return paths
    .filter((path) => !CACHES.test(path))
    .map((path) => `${path} is ignored by git, and would be left behind`);
}

async function requireSettled(git: Git): Promise<void> {
  const [latest, unmerged] = await Promise.all([Journal.latest(git), git.text(['ls-files', '--unmerged'])]);
  if (latest?.entries.writing) {
    throw new GovernanceError('An earlier layout run was cut short, or is still going.', {
      hint: 'Once it has ended, run `governance layout rollback`, then apply again.',
      exitCode: EXIT.failed,
    });
  }
  if (unmerged !== '')
    throw new GovernanceError('The work tree has unresolved conflicts.', {
      hint: 'Finish or abort the merge first.',
      exitCode: EXIT.failed,
    });
}
