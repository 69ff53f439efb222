import { GovernanceError } from '../../base/errors.js';
import type { DataOf } from '../../github/client.js';
import { ifFound } from '../../github/errors.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import { changeBetween, readState } from '../change.js';
import type { Authorship, PlanContext, PlannedCommit } from '../delivery.js';
import { isDeclined, recordIn } from '../request/body.js';
import { diffTrees, isSameEntry } from '../tree-diff.js';
import type { Remote } from './remote.js';
import { changeSealedIn } from './seal.js';

export type PullRequest = Pick<
  DataOf<'GET /repos/{owner}/{repo}/pulls'>[number],
  'number' | 'node_id' | 'html_url' | 'state' | 'title' | 'body' | 'draft' | 'merged_at'
> & { auto_merge: object | null; head: { ref: string; sha: string }; base: { ref: string } };

export interface BranchState {
  tip: string | undefined;
  open: PullRequest | undefined;
  /** Newest first. */
  closed: PullRequest[];
  /** The change that the tip carries, if the tip is an unmerged commit of ours. */
  change?: string | undefined;
  /** Set when the branch has unmerged commits, all of them ours: the commit of the base on which they sit. */
  mergeBase?: string;
  /** Set when the branch holds someone's unmerged work: the commit from which to merge the base into it. */
  forkPoint?: string;
  /** With `forkPoint`, the unmerged commits; left out if there are more than GitHub lists. */
  commits?: { sha: string; parents: string[]; isOurs: boolean }[];
}

export async function readBranch(remote: Remote, branch: string, baseTip: string): Promise<BranchState> {
  const [tip, pulls] = await Promise.all([remote.tipOf(branch), listPullRequests(remote, branch)]);
  const closed = pulls.filter(({ state }) => state !== 'open');
  const state = { tip, open: pulls.find(({ state }) => state === 'open'), closed };
  if (tip === undefined) return state;

  // A squash or rebase leaves the branch's commits out of the base's history, though the base has their content.
  const settled = closed.map(({ merged_at, head, body }) => (merged_at ? head.sha : recordIn(body).retired));
  if (!state.open && settled.includes(tip)) return state;
  const route = 'GET /repos/{owner}/{repo}/compare/{basehead}';
  const compared = await ifFound(
    remote.client.request(route, { ...remote.repository, basehead: `${baseTip}...${tip}` }),
  );
  if (!compared) {
    throw new GovernanceError(`The branch ${branch} shares no history with the base.`, {
      hint: 'Delete it if nothing on it is needed, or set `pullRequest.branch` to another name.',
    });
  }
  const { data } = compared;
  const changes = new Map(data.commits.map(({ sha, commit }) => [sha, changeSealedIn(commit)]));
  const change = changes.get(tip);
  if (data.total_commits === changes.size && [...changes.values()].every(Boolean))
    return { ...state, change, mergeBase: data.merge_base_commit.sha };
  // Once the base has been merged in after a squash, git's own merge base is the later and better one.
  const squashed = data.commits.findLastIndex(({ sha }) => settled.includes(sha));
  const hasMergedSince = data.commits.slice(squashed + 1).some(({ parents }) => parents.length > 1);
  const forkPoint = (hasMergedSince ? undefined : data.commits[squashed]?.sha) ?? data.merge_base_commit.sha;
  const commits = data.commits.slice(squashed + 1).map(({ sha, parents }) => ({
    sha,
    parents: parents.map((parent) => parent.sha),
    isOurs: changes.get(sha) !== undefined,
  }));
  return { ...state, change, forkPoint, ...(data.total_commits === changes.size && { commits }) };
}

/** The requests from `branch`, newest first. */
export async function listPullRequests({ client, repository, info }: Remote, branch: string): Promise<PullRequest[]> {
  if (info.has_pull_requests === false) return [];
  const { data } = await client.request('GET /repos/{owner}/{repo}/pulls', {
    ...repository,
    head: `${repository.owner}:${branch}`,
    state: 'all',
    per_page: 30,
  });
  return data.filter(({ head }) => head.ref === branch).sort((a, b) => b.number - a.number);
}

export function earlierRequests({ open, closed }: BranchState): PlanContext['earlier'] {
  const declined = closed.filter(({ merged_at, body }) => !merged_at && isDeclined(body));
  return {
    open: open && (open.body ?? ''),
    declined: declined.map(({ body }) => body ?? ''),
    isLastDeclined: !open && declined.length > 0 && declined[0] === closed[0],
  };
}

export async function readProposed(
  remote: Remote,
  { tip, mergeBase }: BranchState,
  base: Snapshot,
  paths: readonly string[],
): ReturnType<PlanContext['proposed']> {
  if (tip === undefined || mergeBase === undefined || paths.length === 0) return { changes: [], outdated: [] };
  const [branch, fork] = await Promise.all([remote.snapshotOf(tip), remote.snapshotOf(mergeBase)]);
  const current = paths.filter((path) => isSameEntry(fork.file(path), base.file(path)));
  const changes = current.map(async (path) =>
    changeBetween(path, await readState(base, path), await readState(branch, path)),
  );
  const outdated = paths.filter((path) => !current.includes(path) && fork.has(path));
  return { changes: (await Promise.all(changes)).flat(), outdated };
}

export async function readAuthorship(remote: Remote, { tip, forkPoint, commits }: BranchState): Promise<Authorship> {
  const authorship = { ours: new Set<string>(), theirs: new Set<string>() };
  if (tip === undefined || forkPoint === undefined) return authorship;
  for (const { sha, parents, isOurs } of commits ?? [{ sha: tip, parents: [forkPoint], isOurs: false }]) {
    const tree = await remote.snapshotOf(sha);
    const [first = [], ...others] = await Promise.all(
      parents.map(async (parent) => diffTrees(await remote.snapshotOf(parent), tree).map(({ path }) => path)),
    );
    // A merge has only changed what differs from all of its parents.
    const changed = first.filter((path) => others.every((paths) => paths.includes(path)));
    for (const path of changed) authorship[isOurs ? 'ours' : 'theirs'].add(path);
  }
  return authorship;
}

/** The files that `commits` would create again after a person deleted ours, and the other half of each such rename. */
export async function deletedByPeople(
  commits: readonly PlannedCommit[],
  authorship: () => Promise<Authorship>,
): Promise<string[]> {
  const created = commits
    .flatMap(({ changes }) => changes.filter((change) => change.op === 'write'))
    .filter(({ before }) => !before);
  if (created.length === 0) return [];
  const { ours, theirs } = await authorship();
  return created
    .filter(({ path }) => ours.has(path) && theirs.has(path))
    .flatMap(({ path, renamedFrom }) => (renamedFrom === undefined ? path : [path, renamedFrom]));
}
