import { isDefined, unique } from '../../base/collections.js';
import { baseName } from '../../base/paths.js';
import type { RepositoryName } from '../../base/repository-name.js';
import type { GitHubClient } from '../../github/client.js';
import { ifFound } from '../../github/errors.js';

export interface WorkflowRun {
  id: number;
  workflowId: number;
  /** The workflow's name, or failing that the run's. */
  name: string;
  /** All that stands for the workflow in a list: its names, and the path and name of its file. */
  aliases: string[];
  /** What `run-name` made of it, which may hold text from a pull request. */
  title: string;
  /** GitHub told only the title. */
  isNameless: boolean;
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
  /** The name of that app. */
  app?: string | undefined;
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

/** The names of workflows by id, kept from one look to the next. Undefined where GitHub has none. */
export type WorkflowNames = Map<number, string | undefined>;

export async function readCommitState(
  client: GitHubClient,
  name: RepositoryName,
  sha: string,
  workflows: WorkflowNames,
): Promise<CommitState> {
  // Runs come first: one that is seen finished then has all its jobs in the list that follows.
  const runs = await readRuns(client, name, sha, workflows);
  const checks = await Promise.all([readCheckRuns(client, name, sha), readStatuses(client, name, sha)]);
  return { runs, checks: checks.flat() };
}

function progressOf(status: string | null, conclusion: string | null): { finished: boolean; result: string } {
  const finished = status === 'completed';
  return { finished, result: (finished ? conclusion : status) ?? '' };
}

async function readRuns(
  client: GitHubClient,
  name: RepositoryName,
  sha: string,
  workflows: WorkflowNames,
): Promise<WorkflowRun[]> {
  const runs = await client.paginate('GET /repos/{owner}/{repo}/actions/runs', { ...name, head_sha: sha });
  const unasked = unique(runs.map((run) => run.workflow_id)).filter((id) => !workflows.has(id));
  await Promise.all(
    unasked.map(async (id) => {
      // A workflow that a ruleset requires belongs to another repository.
      const route = 'GET /repos/{owner}/{repo}/actions/workflows/{workflow_id}';
      workflows.set(id, (await ifFound(client.request(route, { ...name, workflow_id: id })))?.data.name);
    }),
  );
  return runs.map((run) => ({
    id: Number(run.id),
    workflowId: run.workflow_id,
    ...namesOf(run, workflows.get(run.workflow_id)),
    event: run.event,
    suiteId: Number(run.check_suite_id),
    attempt: run.run_attempt ?? 1,
    startedAt: run.run_started_at ?? run.created_at,
    url: run.html_url,
    ...progressOf(run.status, run.conclusion),
  }));
}

/** With `run-name`, a run's name is its title. Without, it is the workflow's name at that commit. */
function namesOf(
  run: { name?: string | null; display_title: string; path: string },
  workflow: string | undefined,
): Pick<WorkflowRun, 'name' | 'aliases' | 'title' | 'isNameless'> {
  const path = run.path.replace(/@.*/s, '');
  const title = run.name ?? path;
  const names = [workflow, title === run.display_title ? undefined : title].filter(isDefined);
  const aliases = unique([...names, path, baseName(path)]);
  return { name: workflow ?? title, aliases, title, isNameless: names.length === 0 };
}

async function readCheckRuns(client: GitHubClient, name: RepositoryName, ref: string): Promise<CommitCheck[]> {
  const route = 'GET /repos/{owner}/{repo}/commits/{ref}/check-runs';
  return (await client.paginate(route, { ...name, ref, filter: 'all' })).map((check) => ({
    id: Number(check.id),
    name: check.name,
    source: String(check.app?.id),
    app: check.app?.name,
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
