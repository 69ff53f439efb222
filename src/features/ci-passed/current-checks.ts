import { groupBy } from '../../base/collections.js';
import type { Env } from '../../base/host.js';
import type { CommitCheck, CommitState, WorkflowRun } from './commit-state.js';

/** The job that is doing the waiting. */
export interface RunningJob {
  runId: number;
  /** Its id in the workflow file. */
  job: string;
  /** Older GitHub Enterprise Servers do not tell a job this. */
  checkRunId?: number | undefined;
}

/** Undefined outside GitHub Actions. */
export function runningJob(env: Env, checkRunId?: number): RunningJob | undefined {
  return env.GITHUB_RUN_ID ? { runId: Number(env.GITHUB_RUN_ID), job: env.GITHUB_JOB ?? '', checkRunId } : undefined;
}

export interface CurrentCheck extends CommitCheck {
  run: WorkflowRun | undefined;
}

export interface CurrentState {
  checks: CurrentCheck[];
  /** Without the gate's own workflow, which cannot finish before the gate does. */
  runs: WorkflowRun[];
}

const newest = <Item extends { id: number }>(items: [Item, ...Item[]]): Item =>
  items.reduce((best, item) => (item.id > best.id ? item : best));

/** Drops what a later run or attempt has replaced, and the gate itself. */
export function currentState(state: CommitState, self?: RunningJob): CurrentState {
  const runs = [...groupBy(state.runs, (run) => `${run.workflowId} ${run.event}`).values()].map(newest);
  const runOfSuite = new Map(state.runs.map((run) => [run.suiteId, run]));
  const all = state.checks.map((check) => ({
    ...check,
    run: check.suiteId === undefined ? undefined : runOfSuite.get(check.suiteId),
  }));
  const ownWorkflow = state.runs.find(({ id }) => id === self?.runId)?.workflowId;
  const ownCheck = self && findSelf(all, self);
  // The same job in another run of its workflow would wait for this one.
  const isGate = ({ id, name, run }: CurrentCheck): boolean =>
    id === ownCheck?.id || (name === ownCheck?.name && run !== undefined && run.workflowId === ownWorkflow);
  const candidates = all.filter((check) => !isGate(check) && (!check.run || runs.includes(check.run)));
  const sameCheck = groupBy(candidates, ({ run, source, name }) => `${run ? `run ${run.id}` : source}\n${name}`);
  return {
    checks: [...sameCheck.values()].flatMap((checks) => latestAttempt(checks, ownWorkflow)),
    runs: runs.filter(({ workflowId }) => workflowId !== ownWorkflow),
  };
}

function findSelf(checks: CurrentCheck[], { runId, job, checkRunId }: RunningJob): CurrentCheck | undefined {
  if (checkRunId !== undefined) return checks.find(({ id, source }) => id === checkRunId && source !== 'status');
  const running = checks.filter(({ run, result }) => run?.id === runId && result === 'in_progress');
  const named = running.find(({ name }) => name === job || name.endsWith(` / ${job}`));
  return named ?? (running.length === 1 ? running[0] : undefined);
}

/** Checks of one name are attempts at one job, or, within one attempt, different jobs that share the name. */
function latestAttempt(checks: [CurrentCheck, ...CurrentCheck[]], ownWorkflow: number | undefined): CurrentCheck[] {
  const latest = newest(checks);
  const { run } = latest;
  if (!run) return [latest];
  const current = checks.filter(
    ({ finished, startedAt = '' }) => run.attempt === 1 || !finished || startedAt >= run.startedAt,
  );
  if (current.length > 0) return current;
  // An old failure may still be run again, unless only the gate keeps its run open.
  const awaitsRerun =
    !run.finished && run.workflowId !== ownWorkflow && latest.result !== 'success' && latest.result !== 'skipped';
  return [awaitsRerun ? { ...latest, finished: false, result: 'queued' } : latest];
}
