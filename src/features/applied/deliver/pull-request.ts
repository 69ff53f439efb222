import { isDefined, unique } from '../../../base/collections.js';
import { EXIT, GovernanceError } from '../../../base/errors.js';
import type { Host } from '../../../base/host.js';
import { listOfNames } from '../../../base/words.js';
import { treeHolds } from '../../../changes/branch/steps.js';
import { changeBetween, combineChanges, type FileChange, readState, stateAfter } from '../../../changes/change.js';
import { deliver } from '../../../changes/deliver.js';
import type { Delivery, DeliveryRequest, PlanContext, PlannedCommit, Planner } from '../../../changes/delivery.js';
import { snapshotAfter } from '../../../changes/overlay.js';
import type { Git } from '../../../git/git.js';
import { mergePullRequestOptions, type PullRequestOptions } from '../../../policy/pull-request.js';
import * as md from '../../../report/markdown.js';
import type { Snapshot } from '../../../snapshot/snapshot.js';
import { conventionsTable } from '../markdown.js';
import type { PullRequestWishes } from '../plan/conventions-file.schema.js';
import { type ConventionPlan, lineage, type PlannedConvention } from '../plan/plan.js';
import { positionOf } from '../run/checkpoint.js';

const TITLE = 'chore: apply repository conventions';

/** What the conventions did, as data. */
export interface ConventionCommits {
  start: string;
  changed: PlannedConvention[];
  contents: PlannedCommit[];
}

export interface Destination {
  connection: Pick<DeliveryRequest, 'client' | 'repository' | 'git' | 'access'>;
  /** The branch that the conventions ran on. */
  base: string;
  purpose: string;
  flags: PullRequestOptions;
  dryRun: boolean;
}

class NothingKnown extends Error {}

/** The branch that a pull request goes into. Throws unless what is checked out is on GitHub. */
export async function findBase(git: Git, { policy }: ConventionPlan, flags: PullRequestOptions): Promise<string> {
  const base = flags.base ?? policy.merged('pullRequest').base ?? (await positionOf(git)).branch;
  if (base === undefined) {
    throw new GovernanceError('HEAD is detached, so the pull request has no base.', {
      hint: 'Switch to the branch that it should go into, or name that with --pr-base.',
    });
  }
  const pushed = await git.text(['for-each-ref', '--format=%(refname)', '--contains=HEAD', `refs/remotes/*/${base}`]);
  const hasRemote = (await git.text(['remote'])) !== '';
  if (pushed !== '' || !hasRemote) return base;
  throw new GovernanceError(`The checkout has commits that are not pushed to ${base}.`, {
    hint: `Push them, or switch to ${base} as GitHub has it. The conventions must run on the pull request's base.`,
    exitCode: EXIT.failed,
  });
}

/** Undefined if nothing changed and the base has new commits since. An open request is then left as it is. */
export async function deliverConventions(
  plan: ConventionPlan,
  made: ConventionCommits,
  destination: Destination,
  host: Host,
): Promise<Delivery | undefined> {
  const { connection, base, purpose, flags, dryRun } = destination;
  const notes = new Set<string>();
  const planner: Planner = async (context) => {
    if (made.contents.length === 0 && context.baseCommit !== made.start) throw new NothingKnown();
    const { commits, leftAlone } = await fitToBranch(made.contents, context);
    const note =
      leftAlone.length > 0 &&
      `Not updated, because someone changed them on this branch: ${listOfNames(leftAlone, { limit: 20 })}.`;
    if (note) notes.add(note);
    const body = md.blocks(
      `This applies ${md.code(plan.config.path)}.`,
      conventionsTable(made.changed, host.env),
      note && md.prose(note),
      md.bullets(plan.warnings.map(md.prose)),
    );
    return { title: TITLE, body, commits };
  };
  try {
    const options = { ...pullRequestOptions(plan, made.changed, flags), base };
    const delivery = await deliver({ ...connection, purpose, plan: planner, options, dryRun });
    const refusal = {
      message: 'Auto-merge was asked for, but could not be enabled.',
      hint: "Allow it in the repository's settings and require a check, or leave --auto-merge out.",
    };
    const problems = flags.autoMerge && delivery.autoMerge === 'refused' ? [refusal] : [];
    return { ...delivery, problems: [...delivery.problems, ...problems], notes: [...delivery.notes, ...notes] };
  } catch (error) {
    if (!(error instanceof NothingKnown)) throw error;
    host.progress(`${base} has moved since the conventions ran, so an open pull request is left as it is.`);
    return undefined;
  }
}

/** RepoConventions puts it on every request, so searches and automation may rely on it. */
const LABEL = 'repo-conventions';

/** Flags win, then the top-level file, then the conventions that committed and those above them, then the policy. */
export function pullRequestOptions(
  plan: ConventionPlan,
  changed: readonly PlannedConvention[],
  flags: PullRequestOptions,
): PullRequestOptions {
  const involved = new Set(changed.flatMap(lineage));
  const contributors = plan.conventions.filter((convention) => involved.has(convention));
  const said = <Key extends keyof PullRequestWishes>(key: Key): NonNullable<PullRequestWishes[Key]>[] =>
    unique(
      contributors.flatMap(({ pullRequest }) =>
        pullRequest
          .map((wishes) => wishes[key])
          .filter(isDefined)
          .slice(-1),
      ),
    ) as NonNullable<PullRequestWishes[Key]>[];
  const [drafts, autoMerges, methods] = [said('draft'), said('auto-merge'), said('merge-method')];
  const top = plan.pullRequest;
  const options = mergePullRequestOptions(
    plan.policy.merged('pullRequest'),
    {
      draft: drafts.length > 1 ? true : drafts[0],
      autoMerge: autoMerges.length > 1 ? false : autoMerges[0],
      mergeMethod: methods.length > 1 ? 'squash' : methods[0],
    },
    { draft: top.draft, autoMerge: top['auto-merge'], mergeMethod: top['merge-method'] },
    flags,
  );
  const layers = [options, top, ...contributors.flatMap(({ pullRequest }) => pullRequest)];
  const all = (key: 'labels' | 'reviewers' | 'assignees'): string[] => layers.flatMap((layer) => layer[key] ?? []);
  return {
    ...options,
    labels: uniqueIgnoringCase([LABEL, ...all('labels')]),
    reviewers: options.autoMerge ? [] : uniqueIgnoringCase(all('reviewers')),
    assignees: options.autoMerge ? [] : uniqueIgnoringCase(all('assignees')),
  };
}

const uniqueIgnoringCase = (names: readonly string[]): string[] =>
  names.filter((name, index) => names.findIndex((other) => other.toLowerCase() === name.toLowerCase()) === index);

interface FittedCommits {
  commits: readonly PlannedCommit[];
  /** Files that the conventions would change, but that keep a person's version. */
  leftAlone: string[];
}

/** Adapts commits that were made on the base to our branch. A file that a person changed there keeps their version. */
async function fitToBranch(commits: readonly PlannedCommit[], context: PlanContext): Promise<FittedCommits> {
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
