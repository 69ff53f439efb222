import { evaluate, evaluateTexts, Expression, holds, mapValues, type Scope, statusFunctions } from './expressions.js';
import { resolveInputs } from './inputs.js';
import { runJob } from './job.js';
import { expandMatrix, legSuffix } from './matrix.js';
import { type Definition, nothingPublished, type Result, type RunState, type Texts } from './types.js';

interface Outcome {
  result: Result;
  outputs: Texts;
}

/** One workflow file within a run. */
export interface Call {
  run: RunState;
  workflow: any;
  /** What the calling jobs put before each check name. */
  prefix: string;
  inputs: Record<string, unknown>;
  secrets: Texts;
}

const withoutOutputs = (result: Result): Outcome => ({ result, outputs: {} });

/** Runs a workflow's jobs one at a time, each after those that it needs. */
export async function runJobs(call: Call): Promise<Outcome> {
  const { jobs, on } = call.workflow;
  const done: Record<string, Outcome> = {};
  const next = () => Object.keys(jobs).find((id) => !done[id] && jobs[id].needs.every((need: string) => done[need]));
  for (let id = next(); id; id = next()) done[id] = await runIfWanted(call, id, done);
  const declared = mapValues(on.workflow_call?.outputs ?? {}, ({ value }) => value);
  return {
    result: worstOf(Object.values(done)),
    outputs: evaluateTexts(declared, { contexts: { ...sharedContexts(call), jobs: done } }),
  };
}

function sharedContexts({ run, inputs, secrets }: Call) {
  return { github: run.github, vars: run.options.vars ?? {}, inputs, secrets };
}

function worstOf(outcomes: Outcome[]): Result {
  const order: Result[] = ['failure', 'cancelled', 'success'];
  return order.find((wanted) => outcomes.some(({ result }) => result === wanted)) ?? 'skipped';
}

async function runIfWanted(call: Call, id: string, done: Record<string, Outcome>): Promise<Outcome> {
  const { jobs } = call.workflow;
  const job = jobs[id];
  const ancestorsOf = (child: string): string[] =>
    jobs[child].needs.flatMap((need: string) => [need, ...ancestorsOf(need)]);
  const before = ancestorsOf(id).map((ancestor) => done[ancestor]?.result);
  const contexts = {
    ...sharedContexts(call),
    needs: Object.fromEntries(job.needs.map((need: string) => [need, done[need]])),
  };
  const wanted = (cancelled: boolean) => {
    const success = !cancelled && before.every((result) => result === 'success');
    const functions = statusFunctions({ success, failure: before.includes('failure'), cancelled });
    return holds(job.if, { contexts, functions });
  };
  if (wanted(call.run.cancelled)) return runLegs(call, { ...job, id, wanted }, { contexts });
  // On GitHub, a job that needs nothing would have been under way when the run was cancelled.
  const interrupted = job.needs.length === 0 && wanted(false);
  const name = call.prefix + (typeof job.name === 'string' ? job.name : id);
  return neverStarted(call.run, name, interrupted ? 'cancelled' : 'skipped');
}

function neverStarted(run: RunState, name: string, result: Result): Outcome {
  run.jobs.push({ name, result, steps: [], ...nothingPublished() });
  return withoutOutputs(result);
}

async function runLegs(call: Call, job: Definition, { contexts }: Scope): Promise<Outcome> {
  const { matrix: axes, 'fail-fast': failFast = true } = evaluate(job.strategy, { contexts }) ?? {};
  const legs = axes === undefined ? [null] : expandMatrix(axes);
  const outcomes: Outcome[] = [];
  for (const [index, matrix] of legs.entries()) {
    const strategy = { 'fail-fast': failFast, 'job-index': index, 'job-total': legs.length };
    const scope = { contexts: { ...contexts, matrix, strategy } };
    const suffix = matrix && !(job.name instanceof Expression) ? legSuffix(matrix) : '';
    const name = `${call.prefix}${evaluate(job.name, scope) ?? job.id}${suffix}`;
    if ((failFast && worstOf(outcomes) === 'failure') || !job.wanted(call.run.cancelled)) {
      outcomes.push(neverStarted(call.run, name, 'cancelled'));
    } else {
      const { result, outputs } = await (job.callee ? runCallee : runJob)(call, { ...job, name }, scope);
      const forgiven = result === 'failure' && evaluate(job['continue-on-error'], scope);
      outcomes.push({ result: forgiven ? 'success' : result, outputs });
    }
  }
  const outputs: Texts = {};
  for (const [name, value] of outcomes.flatMap((outcome) => Object.entries(outcome.outputs))) {
    outputs[name] = value || (outputs[name] ?? '');
  }
  return { result: worstOf(outcomes), outputs };
}

function runCallee(call: Call, job: Definition, scope: Scope) {
  const given = evaluate(job.with, scope) ?? {};
  return runJobs({
    run: call.run,
    workflow: job.callee,
    prefix: `${job.name} / `,
    inputs: resolveInputs(job.callee.on.workflow_call?.inputs, given, scope),
    secrets: job.secrets === 'inherit' ? call.secrets : evaluateTexts(job.secrets, scope),
  });
}
