import { isGitHubError } from '../../github/errors.js';
import type { PullRequest } from '../branch/branch-state.js';
import type { RemoteCommit } from '../branch/git-data.js';
import type { PreparedDelivery } from '../branch/prepare.js';
import { buildCommits, moveOurBranch } from '../branch/push.js';
import { advanceBranch, swapBranch } from '../branch/refs.js';
import type { Remote } from '../branch/remote.js';
import type { Delivery, DeliveryRequest } from '../delivery.js';
import { isDeclined, recordIn } from './body.js';
import {
  closePullRequest,
  describeRequest,
  openPullRequest,
  settlePullRequest,
  type WantedPullRequest,
} from './pull-request.js';
import { disableAutoMerge } from './readiness.js';

const NO_REQUESTS = 'The repository has pull requests turned off.';

export type ProposalResult = Pick<Delivery, 'outcome'> & Partial<Delivery>;

export interface ProposalRun extends Pick<DeliveryRequest, 'direct' | 'dryRun' | 'options'> {
  heldBack: readonly string[];
}

/** GitHub would not store the commits or move the branch, in the way that it refuses workflow files. */
export class PushRefused extends Error {}

/** Does what a prepared delivery calls for: close, leave alone, commit, or push and open or update the request. */
export async function propose(remote: Remote, prepared: PreparedDelivery, run: ProposalRun): Promise<ProposalResult> {
  const { state, proposal, steps } = prepared;
  if (prepared.isEmpty && !proposal.draft) {
    if (run.heldBack.length > 0) return { outcome: 'blocked', pullRequest: linkTo(state.open) };
    return retire(remote, prepared, run);
  }
  const declined = state.open ? undefined : state.closed.find((pull) => wasDeclined(pull, prepared));
  if (declined) return { outcome: 'declined', pullRequest: linkTo(declined) };

  const wanted = describeRequest(prepared, run.options ?? {}, run.heldBack);
  const isShared = state.forkPoint !== undefined;
  const mustPush = isShared ? steps.length > 0 : state.change !== prepared.change;
  const isDirect = run.direct && !state.open && !isShared && !wanted.record.draft;
  const takesRequests = remote.info.has_pull_requests !== false;
  if (!takesRequests && !isDirect) return { outcome: 'skipped', notes: [NO_REQUESTS] };
  if (run.dryRun) {
    if (!state.open) return { outcome: isDirect ? 'committed' : 'created' };
    return { outcome: mustPush ? 'updated' : 'unchanged', pullRequest: linkTo(state.open) };
  }
  const direct = isDirect ? await refusable(commitDirectly(remote, prepared)) : undefined;
  if (direct) return { outcome: 'committed', branch: prepared.base, commit: direct };
  if (!takesRequests)
    return { outcome: 'skipped', notes: [`${prepared.base} does not accept direct commits.`, NO_REQUESTS] };

  if (state.open?.auto_merge && !wanted.isComplete && mustPush) await disableAutoMerge(remote, state.open);
  const commit = mustPush ? await refusable(push(remote, prepared)) : undefined;
  const result = await request(remote, prepared, withHead(wanted, prepared, commit));
  const notes = isDirect ? [`${prepared.base} does not accept direct commits, so this is a pull request.`] : [];
  const outcome = commit && result.outcome === 'unchanged' ? 'updated' : result.outcome;
  return { ...result, outcome, commit, notes: [...notes, ...(result.notes ?? [])] };
}

const linkTo = (pull: PullRequest | undefined): Delivery['pullRequest'] =>
  pull && { number: pull.number, url: pull.html_url, draft: Boolean(pull.draft) };

function wasDeclined(
  { merged_at, body, head }: PullRequest,
  { state, change, content, proposal }: PreparedDelivery,
): boolean {
  if (merged_at || !isDeclined(body)) return false;
  const isUntouched = head.sha === state.tip && !proposal.draft && state.change === change;
  return isUntouched || recordIn(body).content === content;
}

async function retire(remote: Remote, prepared: PreparedDelivery, { dryRun }: ProposalRun): Promise<ProposalResult> {
  const { open, tip, change, forkPoint } = prepared.state;
  if (!dryRun) {
    if (open) await closePullRequest(remote, open, prepared);
    const isOnlyOurs = change !== undefined && forkPoint === undefined;
    if (isOnlyOurs) await swapBranch(remote, { branch: prepared.branch, from: tip, to: undefined });
  }
  return { outcome: open ? 'closed' : 'nothing-to-do', pullRequest: linkTo(open) };
}

const push = async (remote: Remote, prepared: PreparedDelivery): Promise<RemoteCommit> =>
  moveOurBranch(remote, prepared, await buildCommits(remote, prepared, true));

/** Undefined if the branch's rules refuse it. */
async function commitDirectly(remote: Remote, prepared: PreparedDelivery): Promise<RemoteCommit | undefined> {
  const { commit } = await buildCommits(remote, prepared, false);
  try {
    await advanceBranch(remote, { branch: prepared.base, from: prepared.baseTip, to: commit.sha });
    return commit;
  } catch (error) {
    const isRule = isGitHubError(error, 'invalid', 'conflict', 'forbidden') && error.reason !== 'workflow-permission';
    if (isRule) return undefined;
    throw error;
  }
}

async function refusable<Result>(writes: Promise<Result>): Promise<Result> {
  try {
    return await writes;
  } catch (error) {
    const isRefusal = isGitHubError(error) && (error.reason === 'workflow-permission' || isDenial(error));
    throw isRefusal ? new PushRefused(error.message, { cause: error }) : error;
  }
}

const isDenial = (error: unknown): boolean => isGitHubError(error, 'forbidden', 'not-found');

/** When the plan adds nothing to a branch that people have committed to, the existing description is kept. */
function withHead(
  wanted: WantedPullRequest,
  { state }: PreparedDelivery,
  commit: RemoteCommit | undefined,
): WantedPullRequest {
  const before = recordIn(state.open?.body ?? null);
  const head = commit?.sha ?? (state.change === undefined ? before.head : state.tip);
  const isDescribed = state.forkPoint !== undefined && head === before.head && before.text !== undefined;
  const keepsText = isDescribed && wanted.isComplete && wanted.record.draft === before.draft;
  return { ...wanted, record: { ...wanted.record, ...(keepsText && { text: before.text }), head } };
}

async function request(remote: Remote, prepared: PreparedDelivery, wanted: WantedPullRequest): Promise<ProposalResult> {
  const { open } = prepared.state;
  let pull: PullRequest;
  try {
    pull = open ?? (await openPullRequest(remote, prepared, wanted));
  } catch (error) {
    if (!isGitHubError(error, 'forbidden', 'not-found')) throw error;
    return { outcome: 'blocked', problems: [mayNotOpen(remote, prepared, error.reason === 'actions-may-not-open')] };
  }
  const { changed, ...settled } = await settlePullRequest(remote, pull, wanted);
  if (!open && wanted.record.draft && !pull.draft) settled.notes.push('This repository has no draft pull requests.');
  return { ...settled, outcome: open ? (changed ? 'updated' : 'unchanged') : 'created' };
}

function mayNotOpen(
  { info }: Remote,
  { base, branch }: PreparedDelivery,
  isSetting: boolean,
): Delivery['problems'][number] {
  const range = [base, branch].map((name) => encodeURIComponent(name).replaceAll('%2F', '/')).join('...');
  const remedy = isSetting
    ? 'Turn on "Allow GitHub Actions to create and approve pull requests" in Settings > Actions > General'
    : 'Give the token `pull-requests: write`';
  return {
    message: `The branch ${branch} is pushed, but ${isSetting ? 'GitHub Actions' : 'the token'} may not open pull requests.`,
    hint: `${remedy}, or open it yourself: ${info.html_url}/compare/${range}?expand=1`,
  };
}
