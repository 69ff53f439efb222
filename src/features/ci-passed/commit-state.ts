import type { RepositoryName } from '../../base/repository-name.js';
import type { GitHubClient } from '../../github/client.js';

export interface WorkflowRun {
  id: number;
  workflowId: number;
  name: string;
  event: string;
  suiteId: number;
  attempt: number;
  /** When the latest attempt started, in ISO 8601. */
  startedAt: string;
  finished: boolean;
  /** The conclusion once finished, else the status. */
  result: string;
  url: string;
}

/** A check run, or a commit status. */
export interface CommitCheck {
  id: number;
  name: string;
  /** Who reported it: an app's id, or `status`. */
  source: string;
  suiteId?: number | undefined;
  startedAt?: string | undefined;
  finished: boolean;
  result: string;
  url?: string | undefined;
}

/** All that was ever reported on a commit, earlier attempts included. */
export interface CommitState {
  runs: WorkflowRun[];
  checks: CommitCheck[];
}

export async function readCommitState(client: GitHubClient, name: RepositoryName, sha: string): Promise<CommitState> {
  // Runs come first: one that is seen finished then has all its jobs in the list that follows.
  const runs = await readRuns(client, name, sha);
  const checks = await Promise.all([readCheckRuns(client, name, sha), readStatuses(client, name, sha)]);
  return { runs, checks: checks.flat() };
}

function progressOf(status: string | null, conclusion: string | null): { finished: boolean; result: string } {
  const finished = status === 'completed';
  return { finished, result: (finished ? conclusion : status) ?? '' };
}

async function readRuns(client: GitHubClient, name: RepositoryName, sha: string): Promise<WorkflowRun[]> {
  const runs = await client.paginate('GET /repos/{owner}/{repo}/actions/runs', { ...name, head_sha: sha });
  return runs.map((run) => ({
    id: Number(run.id),
    workflowId: run.workflow_id,
    name: run.name ?? run.path,
    event: run.event,
    suiteId: Number(run.check_suite_id),
    attempt: run.run_attempt ?? 1,
    startedAt: run.run_started_at ?? run.created_at,
    url: run.html_url,
    ...progressOf(run.status, run.conclusion),
  }));
}

async function readCheckRuns(client: GitHubClient, name: RepositoryName, ref: string): Promise<CommitCheck[]> {
  const route = 'GET /repos/{owner}/{repo}/commits/{ref}/check-runs';
  return (await client.paginate(route, { ...name, ref, filter: 'all' })).map((check) => ({
    id: Number(check.id),
    name: check.name,
    source: String(check.app?.id),
    suiteId: check.check_suite?.id,
    startedAt: check.started_at ?? undefined,
    url: check.html_url ?? undefined,
    ...progressOf(check.status, check.conclusion),
  }));
}

async function readStatuses(client: GitHubClient, name: RepositoryName, ref: string): Promise<CommitCheck[]> {
  const statuses = await client.paginate('GET /repos/{owner}/{repo}/commits/{ref}/status', { ...name, ref });
  return statuses.map(({ id, context, state, target_url }) => ({
    id,
    name: context,
    source: 'status',
    finished: state !== 'pending',
    result: state,
    url: target_url ?? undefined,
  }));
}
