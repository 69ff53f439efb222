import { getOrCreate, isDefined, memoize } from '../../base/collections.js';
import type { DataNode } from '../../formats/data-node.js';
import type { Job, Workflow } from '../../project/workflows.js';

/** A job that stands for others, so that branch protection can require one status. */
export interface GateJob {
  job: Job;
  /** `script` reads the results itself; `empty` does nothing and counts on being skipped; `checks` asks the API. */
  kind: 'ci-passed' | 'alls-green' | 'checks' | 'script' | 'empty';
  /** The only jobs whose results it reads, in lower case. Undefined if it takes whatever `needs` lists. */
  reads?: string[];
  /** The step of an action. */
  step?: DataNode;
}

export const CHANGE_EVENTS = ['pull_request', 'pull_request_target', 'merge_group'];

export const USE_THE_ACTION = 'Give the job `if: always()` and the ci-passed action with `jobs: ${{ toJSON(needs) }}`.';

const GATE_NAME =
  /\b(all|pass(ed)?|success(ful)?|succeeded|green|required|gate(keeper)?|conclusion|results?|status|complete(d)?|done|ok|final(ly)?)\b/i;
const FAILS =
  /\bexit\s+[1-9$]|^[ \t]*(false|test|\[\[?)(\s|$)|--exit-status|\bjq\b.*\s-e\b|setFailed|exit\(\s*[^0\s)]/m;
const NOTIFIES = /\b(curl|wget|gh|git|slack|webhook)\b|github\.rest\./i;
const DOES_NOTHING = /^(true|:|exit 0)$/;
const ONLY_PRINTS = /^(echo|printf)\b[^|>;&]*$/;

export const isHandWritten = ({ kind }: GateJob): boolean => kind === 'script' || kind === 'empty';

export const conditionOf = (holder: DataNode): string => holder.get('if')?.text ?? '';

/** Whether it runs for the commits of a pull request, which a push of tags or to named branches does not. */
export function runsOnChanges({ triggers }: Workflow): boolean {
  const push = triggers.get('push');
  return CHANGE_EVENTS.some((event) => triggers.has(event)) || (!!push && !push.get('branches') && !push.get('tags'));
}

export const gatesOf = memoize(async (workflow: Workflow): Promise<GateJob[]> => {
  const canBeRequired = runsOnChanges(workflow) || workflow.triggers.has('workflow_call');
  const gates = workflow.jobs.map(
    async (job) => actionGate(job) ?? (canBeRequired ? handWrittenGate(job, workflow) : undefined),
  );
  return (await Promise.all(gates)).filter(isDefined);
});

/** The call of a suite's qa.yml, which ends in a gate of its own. Another repository's qa.yml may have none. */
export const callsQa = ({ node }: Job): boolean =>
  /governance[^/]*\/\.github\/workflows\/qa\.yml@/i.test(node.get('uses')?.text ?? '');

function actionGate(job: Job): GateJob | undefined {
  for (const step of job.steps) {
    const uses = step.get('uses')?.text ?? '';
    if (/^re-actors\/alls-green@/i.test(uses)) return { job, step, kind: 'alls-green' };
    if (/\/actions\/ci-passed\/?(@|$)/.test(uses))
      return { job, step, kind: step.get('with', 'mode')?.text === 'checks' ? 'checks' : 'ci-passed' };
  }
  return undefined;
}

async function handWrittenGate(job: Job, { jobs }: Workflow): Promise<GateJob | undefined> {
  const scripts = job.steps.flatMap((step) => (step.get('run') ?? step.get('with', 'script'))?.text ?? []);
  const isScriptOnly = job.steps.every(
    (step) => step.get('run') ?? /^actions\/github-script@|harden-runner@/.test(step.get('uses')?.text ?? ''),
  );
  const script = scripts.join('\n');
  if (job.needs.length === 0 || scripts.length === 0 || !isScriptOnly || NOTIFIES.test(script)) return undefined;

  const hasGateName = GATE_NAME.test(`${job.id} ${job.node.get('name')?.text ?? ''}`.replaceAll('_', ' '));
  const { usesBelow, usesIn } = await import('./expression-uses.js');
  const { statuses, contexts } = usesBelow(job.node);
  const needed = contexts.map((context) => context.split('.')).filter(([root]) => root === 'needs');
  if (FAILS.test(script)) {
    if (contexts.some((context) => /^needs(\.\*(\.result)?)?$/.test(context))) return { job, kind: 'script' };
    if (!hasGateName) return undefined;
    if (usesIn(conditionOf(job.node)).statuses.some((status) => /failure|success/.test(status)))
      return { job, kind: 'script' };
    const reads = needed.map(([, id = '']) => id);
    return needed.some(([, , key]) => key === 'result') ? { job, kind: 'script', reads } : undefined;
  }
  const lines = script
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('#'));
  const isEmpty = lines.every((line) => DOES_NOTHING.test(line) || (hasGateName && ONLY_PRINTS.test(line)));
  // A job with a condition on results is half of a pair, or a report, so its author meant it to be skipped at times.
  const isDeliberate = statuses.some((status) => status !== 'always') || needed.some((keys) => keys.length > 1);
  // One that other jobs wait for divides the workflow into stages.
  const isStage = !hasGateName && jobs.some(({ needs }) => needs.includes(job.id));
  return isEmpty && !isDeliberate && !isStage && !job.node.get('outputs') && !job.node.get('environment')
    ? { job, kind: 'empty' }
    : undefined;
}

const ancestries = memoize<Workflow, Map<Job, Job[]>>(() => new Map());

/** The jobs that `job` waits for, directly or through others. */
export function jobsBefore(job: Job, workflow: Workflow): Job[] {
  return getOrCreate(ancestries(workflow), job, () => {
    const found = new Set([job]);
    for (const { needs } of found) {
      const ids = needs.map((id) => id.toLowerCase());
      for (const other of workflow.jobs) if (ids.includes(other.id.toLowerCase())) found.add(other);
    }
    return [...found].slice(1);
  });
}
