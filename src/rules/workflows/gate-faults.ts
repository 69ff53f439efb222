import type { Problem } from '../../engine/rule.js';
import { evaluateExpression, UNKNOWN } from '../../formats/expressions.js';
import type { Job, Workflow } from '../../project/workflows.js';
import { expressionsOfCondition, isReadable, usesIn } from './expression-uses.js';
import { conditionOf, type GateJob, isHandWritten, jobsBefore, USE_THE_ACTION } from './gates.js';

export const goesByNeeds = ({ kind }: GateJob): boolean => kind !== 'checks';

// What findings are known by, in baselines and in repairs.
export const conditionSubject = ({ job }: GateJob): string => `${job.id} if`;
export const needSubject = ({ job }: GateJob, missing: Job): string => `${job.id} needs ${missing.id}`;

/** The outcome of the jobs before it with which the gate is skipped, and so counts as passed. */
export function skippedOn({ job }: GateJob): 'failure' | 'cancellation' | undefined {
  const condition = conditionOf(job.node);
  // GitHub adds `success()` to a condition that names no status.
  if (usesIn(condition).statuses.length === 0) return 'failure';
  const runsOn = (status: string): boolean => mayHold(condition, status);
  // One that runs only when cancelled is half of a pair.
  if (!runsOn('failure') && (runsOn('success') || !runsOn('cancelled'))) return 'failure';
  return runsOn('cancelled') ? undefined : 'cancellation';
}

/** The values of a condition's expressions after jobs that ended with `status`, or with any. */
export function valuesAfter(condition: string, status?: string): unknown[] {
  const lookup = ([name = '']: readonly string[]): unknown => {
    if (status === undefined || !/^(always|success|failure|cancelled)\(\)$/.test(name)) return UNKNOWN;
    return name === 'always()' || name === `${status}()`;
  };
  return expressionsOfCondition(condition).map((expression) => evaluateExpression(expression, lookup));
}

const mayHold = (condition: string, status?: string): boolean => valuesAfter(condition, status).every(Boolean);

/**
 * The jobs that can fail while every gate of the workflow passes. They are reported on the gate that needs the most
 * jobs.
 */
export function jobsMissingFrom(gate: GateJob, all: readonly GateJob[], workflow: Workflow): Job[] {
  const gates = all.filter(goesByNeeds);
  const reach = ({ job }: GateJob): number => jobsBefore(job, workflow).length;
  const widest = gates.reduce((best, other) => (reach(other) > reach(best) ? other : best));
  if (gate !== widest || onlyNamesOneMatrix(gate, workflow)) return [];
  const covered = new Set(gates.flatMap(({ job }) => jobsBefore(job, workflow)));
  return workflow.jobs.filter((job) => {
    const chain = [job, ...jobsBefore(job, workflow)];
    const isGateOrAfter = all.some((other) => chain.includes(other.job));
    return !covered.has(job) && !isGateOrAfter && !isAdvisory(job) && !chain.some(isForOtherOccasions);
  });
}

/** The jobs in `needs` whose result a script passes over, and that no job that it does read waits for. */
export function jobsUnreadBy({ job, reads }: GateJob, workflow: Workflow): Job[] {
  if (!reads) return [];
  const read = workflow.jobs.filter(({ id }) => reads.includes(id.toLowerCase()));
  const covered = new Set(read.flatMap((other) => [other, ...jobsBefore(other, workflow)]));
  return workflow.jobs.filter((other) => job.needs.includes(other.id) && !covered.has(other) && !isAdvisory(other));
}

/** Such a job only gives one matrix a stable check name, and is not a gate for the whole workflow. */
function onlyNamesOneMatrix(gate: GateJob, workflow: Workflow): boolean {
  const isGeneral = /^(ci|all)([-_]|$)|^(required|gate|conclusion)/i.test(gate.job.id);
  const awaited = jobsBefore(gate.job, workflow);
  const isLast = (job: Job): boolean => jobsBefore(job, workflow).length === awaited.length - 1;
  return isHandWritten(gate) && !isGeneral && awaited.some((job) => job.node.get('strategy', 'matrix') && isLast(job));
}

const NOT_A_CHECK =
  /(^|[-_])(bench\w*|coverage|codecov|comment|report|notify|upload|publish|release|deploy|preview|sdist|wheels?)([-_]|$)/i;

const A_CHECK =
  /test|lint|check|build|compile|format|fmt|clippy|types|e2e|unit|integration|verify|validate|security|audit|docs/i;

/** With other gates than ours, people leave out jobs that measure, report, ship or only prepare, on purpose. */
export const belongsIn = ({ kind }: GateJob, { id }: Job): boolean =>
  kind === 'ci-passed' || (A_CHECK.test(id) && !NOT_A_CHECK.test(id));

/** It may fail, or it reports on other jobs however they ended. */
function isAdvisory({ node, needs }: Job): boolean {
  const { statuses, strings } = usesIn(conditionOf(node));
  const runsAnyway = statuses.some((status) => !status.endsWith('success'));
  const isReport = runsAnyway && !statuses.includes('!failure') && !strings.includes('success');
  return node.get('continue-on-error')?.scalar === true || (needs.length > 0 && isReport);
}

/** Releases, deployments and nightly jobs, which do not run for a pull request. */
function isForOtherOccasions({ node }: Job): boolean {
  const condition = conditionOf(node);
  const { contexts, comparisons } = usesIn(condition);
  if (comparisons.some((each) => /^github\.event_name == (pull_request|merge_group)/.test(each))) return false;
  return (
    !mayHold(condition) ||
    contexts.some((context) => /^github\.ref(_name|_type)?$|\.(labels|merged)(\.|$)/.test(context)) ||
    comparisons.some((each) => /^github\.event_name (==|!= pull_request)/.test(each))
  );
}

export function gateProblems(
  gates: readonly GateJob[],
  workflow: Workflow,
  unknown: (reason: string, path: string) => void,
): Problem[] {
  const judged = gates.filter(goesByNeeds);
  // Any job's condition may decide whether a gate has to wait for it.
  const unread = judged.length > 0 && workflow.jobs.find(({ node }) => !isReadable(conditionOf(node)));
  if (unread) unknown(`the condition of \`${unread.id}\` in ${workflow.path} cannot be read`, workflow.path);
  return unread
    ? []
    : judged.flatMap((one) => [
        ...conditionProblems(one),
        ...toleranceProblems(one),
        ...needsProblems(one, gates, workflow),
      ]);
}

function conditionProblems(one: GateJob): Problem[] {
  const { id, key, node } = one.job;
  const outcome = skippedOn(one);
  const place = { ...(node.entry('if')?.key ?? key).at, subject: conditionSubject(one) };
  if (one.kind === 'empty') {
    const fault = outcome
      ? 'is skipped when a job that it needs fails, which counts as passed'
      : 'reads no result, so it always passes';
    return [{ ...place, atMost: 'warning', message: `The gate \`${id}\` ${fault}`, fix: USE_THE_ACTION }];
  }
  if (!outcome) return [];
  const [certain, lessCertain] =
    outcome === 'failure' ? (['error', 'warning'] as const) : (['warning', 'info'] as const);
  const when = outcome === 'failure' ? 'a job that it needs fails' : 'the run is cancelled';
  return [
    {
      ...place,
      atMost: isHandWritten(one) ? lessCertain : certain,
      message: `The gate \`${id}\` lacks \`if: always()\`: when ${when} it is skipped, which counts as passed`,
    },
  ];
}

function toleranceProblems({ job, step }: GateJob): Problem[] {
  const tolerance = step?.entry('continue-on-error');
  // A later step may act on its outputs.
  if (tolerance?.value.scalar !== true || step !== job.steps.at(-1)) return [];
  return [
    {
      ...tolerance.key.at,
      subject: `${job.id} continue-on-error`,
      message: `The gate \`${job.id}\` has \`continue-on-error\`, so it always passes`,
      fix: 'Remove it, and list the jobs that may fail under `allowed-failures`.',
    },
  ];
}

function needsProblems(one: GateJob, gates: readonly GateJob[], workflow: Workflow): Problem[] {
  const { id, key, node } = one.job;
  const { at } = node.entry('needs')?.key ?? key;
  return [
    ...jobsMissingFrom(one, gates, workflow).map((job): Problem => ({
      ...at,
      subject: needSubject(one, job),
      atMost: one.kind === 'ci-passed' ? 'error' : belongsIn(one, job) ? 'warning' : 'info',
      message: `The gate \`${id}\` does not need \`${job.id}\`, and so passes when that job fails`,
      fix: `Add \`${job.id}\` to \`needs\`${one.step ? ', and to `allowed-failures` if it may fail' : ''}.`,
    })),
    ...(skippedOn(one) === 'failure' ? [] : jobsUnreadBy(one, workflow)).map((job): Problem => ({
      ...at,
      subject: `${id} reads ${job.id}`,
      atMost: 'warning',
      message: `The gate \`${id}\` needs \`${job.id}\` but never reads its result`,
      fix: USE_THE_ACTION,
    })),
  ];
}
