import type { Problem } from '../../engine/rule.js';
import type { Workflow } from '../../project/workflows.js';
import { isReadable } from './expression-uses.js';
import {
  belongsIn,
  conditionSubject,
  goesByNeeds,
  jobsMissingFrom,
  jobsUnreadBy,
  needSubject,
  skippedOn,
} from './gate-faults.js';
import { conditionOf, type GateJob, isHandWritten, USE_THE_ACTION } from './gates.js';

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
