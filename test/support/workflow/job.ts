import { TestFolder } from '../repository.js';
import { runnerContext } from './contexts.js';
import { evaluate, evaluateTexts, holds, type Scope, statusFunctions } from './expressions.js';
import { hashFiles } from './files.js';
import { readOnly } from './permissions.js';
import type { Call } from './scheduler.js';
import { executeStep } from './step.js';
import {
  type Definition,
  type JobReport,
  type Moment,
  nothingPublished,
  type Result,
  type StepReport,
} from './types.js';

/** What the steps of one job share. */
export type Runner = ReturnType<typeof startRunner>;

/** Runs a job's steps in a fresh, empty workspace. */
export async function runJob(call: Call, job: Definition, scope: Scope): Promise<JobReport> {
  if (job.container) throw new Error(`${job.name}: the harness runs no containers.`);
  const runner = startRunner(call, job, scope);
  const steps: StepReport[] = [];
  for (const step of job.steps) {
    const report = await runStep(runner, step, job);
    if (step.id)
      runner.steps[step.id] = { outputs: report.outputs, outcome: report.outcome, conclusion: report.conclusion };
    if (report.conclusion === 'failure' && runner.status === 'success') runner.status = 'failure';
    steps.push(report);
  }
  const isSecret = (value: string) => runner.secrets.some((secret) => secret !== '' && value.includes(secret));
  const outputs = Object.entries(evaluateTexts(job.outputs, scopeOf(runner))).filter(([, value]) => !isSecret(value));
  const report = {
    name: job.name,
    result: runner.status,
    steps,
    outputs: Object.fromEntries(outputs),
    annotations: steps.flatMap((step) => step.annotations),
    summary: steps.map((step) => step.summary).join(''),
    log: steps.map((step) => step.log).join(''),
    permissions: runner.permissions,
    runsOn: runner.runsOn,
    services: Object.values<any>(evaluate(job.services, scope) ?? {}).filter(({ image }) => image),
    timeoutMinutes: evaluate(job['timeout-minutes'], scope),
    workspace: runner.workspace,
  };
  call.run.jobs.push(report);
  return report;
}

function startRunner({ run, workflow, secrets }: Call, job: Definition, outer: Scope) {
  const permissions = run.event.untrusted ? readOnly(job.grant) : job.grant;
  const { token: issue = 'job-token' } = run.options;
  const token = typeof issue === 'string' ? issue : issue(permissions);
  const [workspace, temp, files] = [new TestFolder(), new TestFolder(), new TestFolder()];
  const runsOn = evaluate(job['runs-on'], outer);
  const contexts = {
    ...outer.contexts,
    github: { ...run.github, token, job: job.id, workspace: workspace.root },
    runner: runnerContext(runsOn, temp.root),
    secrets: { ...secrets, GITHUB_TOKEN: token },
  };
  const env = { ...evaluateTexts(workflow.env, { contexts }), ...evaluateTexts(job.env, { contexts }) };
  return {
    ...{ run, permissions, workspace, files, runsOn, contexts, env },
    sources: workflow.sources,
    defaults: { ...workflow.defaults?.run, ...evaluate(job.defaults?.run, { contexts: { ...contexts, env } }) },
    secrets: Object.values<string>(contexts.secrets),
    path: [] as string[],
    steps: {} as Record<string, Pick<StepReport, 'outputs' | 'outcome' | 'conclusion'>>,
    status: 'success' as Result,
  };
}

function scopeOf({ contexts, env, steps, status, workspace, run }: Runner): Scope {
  const is = { success: status === 'success', failure: status === 'failure', cancelled: status === 'cancelled' };
  return {
    contexts: { ...contexts, env, steps, job: { status, check_run_id: run.options.checkRunId ?? 1 } },
    functions: { ...statusFunctions(is), hashFiles: (...globs) => hashFiles(workspace, globs) },
  };
}

async function runStep(runner: Runner, step: Definition, job: Definition): Promise<StepReport> {
  const env = { ...runner.env, ...evaluateTexts(step.env, scopeOf(runner)) };
  const scope = () => scopeOf({ ...runner, env });
  const uses = step.uses?.split('@')[0];
  const labels = [step.id, evaluate(step.name, scope()), uses, evaluate(step.run, scope())].filter(Boolean);
  const unrun = { label: labels[0], uses, inputs: {}, ...nothingPublished() };
  const isNow = (moment?: Moment) =>
    moment !== undefined &&
    moment.job === job.name &&
    (moment.step === undefined ? step === job.steps[0] : labels.includes(moment.step));

  const wanted = holds(step.if, scope());
  if (isNow(runner.run.options.cancelAt)) {
    runner.run.cancelled = true;
    if (!job.wanted(true)) runner.status = 'cancelled';
  }
  if (isNow(runner.run.options.timeOutAt)) runner.status = 'cancelled';
  if (!wanted) return { ...unrun, outcome: 'skipped', conclusion: 'skipped' };
  if (!holds(step.if, scope())) return { ...unrun, outcome: 'cancelled', conclusion: 'cancelled' };

  const { failed, ...published } = await executeStep(runner, step, scope());
  const outcome = failed ? 'failure' : 'success';
  const conclusion = evaluate(step['continue-on-error'], scope()) ? 'success' : outcome;
  return { ...unrun, ...published, outcome, conclusion };
}
