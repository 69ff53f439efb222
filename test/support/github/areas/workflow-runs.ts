import { getOrCreate, memoize } from '../../../../src/base/collections.js';
import { type Area, found, type RestContext } from '../area.js';
import type { Repository } from '../repository.js';
import { addCheckRun, addCheckSuite, type CheckRun, type CheckSuite, type Progress } from './checks.js';
import { presentRepository } from './repositories.js';

/** A run and its check suite share their progress. To rerun, raise `run_attempt` and add the jobs again. */
export interface WorkflowRun extends Progress {
  id: number;
  /** The workflow's. */
  name: string;
  /** The evaluated `run-name`, which REST gives as the run's name. */
  runName?: string;
  /** A ruleset requires it from another repository, so this one does not know the workflow. */
  foreign?: boolean;
  path: string;
  workflow_id: number;
  event: string;
  head_branch: string;
  run_attempt: number;
  created_at: string;
  suite: CheckSuite;
  jobs: { check: CheckRun; attempt: number }[];
}

export const workflowRunsOf = memoize<Repository, WorkflowRun[]>(() => []);
const workflowIdsOf = memoize<Repository, Map<string, number>>(() => new Map());

export function addWorkflowRun(
  repository: Repository,
  { head_sha, status, conclusion, ...fields }: Partial<WorkflowRun> & { name: string; head_sha?: string },
): WorkflowRun {
  const { world, settings } = repository;
  const suite = addCheckSuite(repository, { head_sha, status, conclusion });
  const path = fields.path ?? `.github/workflows/${fields.name.toLowerCase()}.yml`;
  const run = {
    ...{ id: world.nextId(), path, workflow_id: getOrCreate(workflowIdsOf(repository), path, () => world.nextId()) },
    ...{ event: 'push', head_branch: settings.defaultBranch, run_attempt: 1, created_at: world.timestamp() },
    ...{ suite, jobs: [], ...fields },
  };
  for (const key of ['status', 'conclusion'] as const) {
    Object.defineProperty(run, key, { enumerable: true, get: () => suite[key], set: (value) => (suite[key] = value) });
  }
  workflowRunsOf(repository).push(run as WorkflowRun);
  return run as WorkflowRun;
}

/** A job is a check run of the same id in its run's suite. */
export function addJob(repository: Repository, run: WorkflowRun, fields: Partial<CheckRun> & { name: string }) {
  const check = addCheckRun(repository, { ...fields, suite: run.suite });
  run.jobs.push({ check, attempt: run.run_attempt });
  return check;
}

function presentRun(repository: Repository, run: WorkflowRun) {
  const { id, suite } = run;
  return {
    ...{ ...run, suite: undefined, jobs: undefined, head_sha: suite.head_sha, check_suite_id: suite.id },
    ...{
      runName: undefined,
      foreign: undefined,
      name: run.runName ?? run.name,
      display_title: run.runName ?? 'A commit',
    },
    run_number:
      workflowRunsOf(repository)
        .filter((other) => other.workflow_id === run.workflow_id)
        .indexOf(run) + 1,
    html_url: `https://github.com/${repository.fullName}/actions/runs/${id}`,
    repository: presentRepository(repository),
    head_repository: presentRepository(repository),
  };
}

const runOf = ({ repository, params }: RestContext) =>
  found(workflowRunsOf(repository).find(({ id }) => id === params.run_id));

function listJobs(context: RestContext, wanted: number | 'all' | undefined) {
  const run = runOf(context);
  const jobs = run.jobs.filter(({ attempt }) => wanted === 'all' || attempt === (wanted ?? run.run_attempt));
  const rows = context.page(jobs).map(({ attempt, check: { suite, ...check } }) => ({
    ...{ ...check, head_sha: suite.head_sha, run_id: run.id, run_attempt: attempt, workflow_name: run.name },
    check_run_url: `https://api.github.com/repos/${context.repository.fullName}/check-runs/${check.id}`,
  }));
  return { total_count: jobs.length, jobs: rows };
}

export const workflowRuns: Area = {
  routes: {
    'GET /repos/{owner}/{repo}/actions/runs': {
      needs: 'actions=read',
      handle({ repository, params, page }) {
        const allows = (name: string, ...values: unknown[]) =>
          params[name] === undefined || values.includes(params[name]);
        const runs = workflowRunsOf(repository)
          .filter(({ suite }) => allows('head_sha', suite.head_sha) && allows('check_suite_id', suite.id))
          .filter((run) => allows('event', run.event) && allows('branch', run.head_branch))
          .filter((run) => allows('status', run.status, run.conclusion))
          .reverse();
        return { total_count: runs.length, workflow_runs: page(runs).map((run) => presentRun(repository, run)) };
      },
    },
    'GET /repos/{owner}/{repo}/actions/workflows/{workflow_id}': {
      needs: 'actions=read',
      handle({ repository, params }) {
        const runs = workflowRunsOf(repository).filter(({ foreign }) => !foreign);
        const {
          workflow_id: id,
          name,
          path,
        } = found(runs.find((run) => run.workflow_id === Number(params.workflow_id)));
        return { id, name, path, state: 'active' };
      },
    },
    'GET /repos/{owner}/{repo}/actions/runs/{run_id}': {
      needs: 'actions=read',
      handle: (context) => presentRun(context.repository, runOf(context)),
    },
    'GET /repos/{owner}/{repo}/actions/runs/{run_id}/jobs': {
      needs: 'actions=read',
      handle: (context) => listJobs(context, context.params.filter === 'all' ? 'all' : undefined),
    },
    'GET /repos/{owner}/{repo}/actions/runs/{run_id}/attempts/{attempt_number}/jobs': {
      needs: 'actions=read',
      handle: (context) => listJobs(context, context.params.attempt_number),
    },
  },
};
