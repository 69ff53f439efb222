import { lazy } from '../../base/collections.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import type { Planner, Proposal } from '../delivery.js';
import { diffTrees } from '../tree-diff.js';
import {
  type BranchState,
  deletedByPeople,
  earlierRequests,
  readAuthorship,
  readBranch,
  readProposed,
} from './branch-state.js';
import { mergeTrees } from './merge-trees.js';
import type { Remote } from './remote.js';
import { digestOf, digestOfChange } from './seal.js';
import { type CommitStep, toSteps } from './steps.js';

export interface DeliveryTarget {
  base: string;
  baseTip: string;
  branch: string;
}

/** What earlier attempts of this run found that the token may not do. */
export interface TokenRestrictions {
  heldBack: Set<string>;
  noMerge: boolean;
}

/** Where new commits go: on `commit`, after a merge commit with `merge` if that is set. */
export interface BranchStart {
  commit: string;
  merge?: string;
  snapshot: Snapshot;
  /** The paths that keep the base from being merged into the branch. */
  conflicts: string[];
}

/** Everything that delivery knows before its first write. */
export interface PreparedDelivery extends DeliveryTarget {
  state: BranchState;
  start: BranchStart;
  proposal: Proposal;
  steps: CommitStep[];
  /** Paths of the plan that are left out, because a person took them off the branch. */
  unwanted: string[];
  /** Whether the base already has all that the request would hold. */
  isEmpty: boolean;
  /** Digests: of the request's whole diff, and of that with what a draft asks of people. */
  change: string;
  content: string;
}

export async function prepare(
  remote: Remote,
  target: DeliveryTarget,
  plan: Planner,
  limits: TokenRestrictions,
): Promise<PreparedDelivery> {
  const { base: baseBranch, baseTip, branch } = target;
  const [state, base] = await Promise.all([readBranch(remote, branch, baseTip), remote.snapshotOf(baseTip)]);
  const start = await findStart(remote, state, baseTip, limits);
  const { snapshot } = start;
  const heldBack = new Set(limits.heldBack);
  const authorship = lazy(() => readAuthorship(remote, state));
  const proposal = await plan({
    snapshot,
    base,
    baseBranch,
    baseCommit: baseTip,
    authorship,
    earlier: earlierRequests(state),
    proposed: (paths) => readProposed(remote, state, base, paths),
    branch,
    defaultBranch: remote.info.default_branch,
    heldBack,
  });
  const unwanted = await deletedByPeople(proposal.commits, authorship);
  const steps = toSteps(snapshot, proposal.commits, new Set([...heldBack, ...unwanted]));
  const differences = diffTrees(base, steps.at(-1)?.result ?? snapshot);
  const change = digestOfChange(differences);
  const content = proposal.draft ? digestOf(change, proposal.body) : change;
  return { ...target, state, start, proposal, steps, unwanted, isEmpty: differences.length === 0, change, content };
}

async function findStart(
  remote: Remote,
  state: BranchState,
  baseTip: string,
  limits: TokenRestrictions,
): Promise<BranchStart> {
  const { tip, forkPoint } = state;
  const base = await remote.snapshotOf(baseTip);
  if (tip === undefined || forkPoint === undefined) return { commit: baseTip, snapshot: base, conflicts: [] };
  const [branch, fork] = await Promise.all([remote.snapshotOf(tip), remote.snapshotOf(forkPoint)]);
  if (forkPoint === baseTip || limits.noMerge) return { commit: tip, snapshot: branch, conflicts: [] };
  const { snapshot, conflicts } = await mergeTrees(remote, { fork, base, branch });
  return snapshot ? { commit: tip, merge: baseTip, snapshot, conflicts } : { commit: tip, snapshot: branch, conflicts };
}
