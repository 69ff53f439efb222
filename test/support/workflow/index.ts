import { STOCK_SUITE, SUITE_ROOT } from '../process.js';
import { TestFolder } from '../repository.js';
import { githubContext } from './contexts.js';
import { branchEvent, type WorkflowEvent } from './events.js';
import { mapValues } from './expressions.js';
import { resolveInputs } from './inputs.js';
import { loadWorkflow } from './load.js';
import { runJobs } from './scheduler.js';
import type { RunState, WorkflowOptions } from './types.js';

export { branchEvent, mergeGroup, pullRequest, tagEvent } from './events.js';

/** The text of `workflows/<name>.yml`. */
export const starter = (name: string) => new TestFolder(SUITE_ROOT).read(`workflows/${name}.yml`);

/** One of this suite's own workflows, to run without a caller. */
export const ourWorkflow = (name: string) => ({ path: `.github/workflows/${name}.yml` });

/** Stand-ins that pass without a process, for steps that are not what a test is about. */
export const idle = (...actions: string[]) => Object.fromEntries(actions.map((name) => [name, () => {}]));

/**
 * Runs a caller workflow, given as YAML, into ours: `ANY-OWNER/governance/…@ANY-REF` is this checkout. It rejects
 * where GitHub would refuse the workflow. Jobs run one at a time; trigger filters and concurrency are not applied.
 */
export async function runWorkflow(source: string | ReturnType<typeof ourWorkflow>, options: WorkflowOptions) {
  const { repository, defaultBranch = 'main', suiteRoot = STOCK_SUITE } = options;
  const event: WorkflowEvent = options.event ?? branchEvent(repository, 'push', { branch: defaultBranch });
  const suite = new TestFolder(suiteRoot);
  const isCaller = typeof source === 'string';
  const file = isCaller
    ? { name: 'caller.yml', content: source.replaceAll('$default-branch', defaultBranch) }
    : { name: source.path, content: suite.read(source.path) };
  const workflow = await loadWorkflow(file, { home: isCaller ? repository : suite, suite });
  if (!(event.name in workflow.on)) throw new Error(`The workflow does not run on ${event.name}.`);

  const github = githubContext(workflow.name ?? file.name, event, options);
  const scope = { contexts: { github, vars: options.vars ?? {}, inputs: {} } };
  const inputs = resolveInputs(workflow.on[event.name]?.inputs, options.inputs ?? {}, scope);
  if (event.name === 'workflow_dispatch') Object.assign(github.event, { inputs: mapValues(inputs, String) });

  const run: RunState = { options, event, github, cancelled: false, artifacts: {}, jobs: [] };
  const secrets = event.untrusted ? {} : (options.secrets ?? {});
  const { result, outputs } = await runJobs({ run, workflow, prefix: '', inputs, secrets });
  if (options.cancelAt && !run.cancelled) throw new Error(`The run never reached ${JSON.stringify(options.cancelAt)}.`);
  return {
    result: run.cancelled ? 'cancelled' : result,
    /** Check names to results. */
    checks: Object.fromEntries(run.jobs.map((job) => [job.name, job.result])),
    annotations: run.jobs.flatMap((job) => job.annotations),
    log: run.jobs.map((job) => job.log).join(''),
    outputs,
    artifacts: run.artifacts,
    jobs: run.jobs,
    job(name: string) {
      const job = run.jobs.find((candidate) => candidate.name === name);
      if (!job) throw new Error(`No check is named ${name}, only ${run.jobs.map((other) => other.name).join('; ')}.`);
      return job;
    },
  };
}
