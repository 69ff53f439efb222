import { listOf } from '../../base/words.js';
import { defineRule, levels, type Problem } from '../../engine/rule.js';
import { type Workflow, workflowsOf } from '../../project/workflows.js';
import { areTwins, gateJobsOf, namesakesOf } from './check-names.js';
import {
  belongsIn,
  conditionSubject,
  jobsMissingFrom,
  jobsUnreadBy,
  needsGatesOf,
  needSubject,
  skippedOn,
} from './gate-faults.js';
import { type Gate, isHandWritten, USE_THE_ACTION } from './gates.js';

export const gate = defineRule({
  id: 'workflows/gate',
  summary: 'A gate job fails whenever a job of its workflow does',
  explanation:
    'A gate is the one job that branch protection requires: the ci-passed action, re-actors/alls-green, or a hand-written job that only sums up others. It lies when a job is missing from its `needs`, directly and through other jobs; when it lacks `if: always()`, as GitHub counts a skipped job as passed; when it never reads a result, or its step has `continue-on-error`; and when another workflow reports a check of the same name, which is `info` for jobs that are not gates. Jobs that run after the gate, that have `continue-on-error`, or that are only for other events or refs need not be listed. Hand-written gates are recognised by their shape, so their findings are warnings at most. A job that is missing from such a gate, or from alls-green, is `info` unless its name says that it tests, lints or builds.',
  fix: 'Run `governance fix`, which completes `needs` and adds `if: always()`.',
  levels: levels('warning', 'error', 'error'),
  needs: 'top-level',
  async check({ project, report, notApplicable }) {
    const workflows = await workflowsOf(project);
    if (workflows.every((workflow) => gateJobsOf(workflow).length === 0)) notApplicable();
    for (const workflow of workflows) {
      const problems = needsGatesOf(workflow).flatMap((one) => [
        ...conditionProblems(one),
        ...toleranceProblems(one),
        ...needsProblems(one, workflow),
      ]);
      for (const problem of [...problems, ...collisions(workflow, workflows)])
        report({ path: workflow.path, ...problem });
    }
  },
  repair: async (context) => (await import('./repairs/gates.js')).repairGates(context),
});

function conditionProblems(one: Gate): Problem[] {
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

function toleranceProblems({ job, step }: Gate): Problem[] {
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

function needsProblems(one: Gate, workflow: Workflow): Problem[] {
  const { id, key, node } = one.job;
  const { at } = node.entry('needs')?.key ?? key;
  return [
    ...jobsMissingFrom(one, workflow).map((job): Problem => ({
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

function collisions(workflow: Workflow, workflows: readonly Workflow[]): Problem[] {
  return workflow.jobs.flatMap((job) => {
    const others = namesakesOf(job, workflow, workflows).filter((other) => !areTwins(workflow, other.workflow));
    const isGate = gateJobsOf(workflow).includes(job);
    // An ordinary name is told once: at its gate if it has one, or else in the first workflow.
    const isToldElsewhere = others.some(
      (other) => other.workflow.path < workflow.path || gateJobsOf(other.workflow).includes(other.job),
    );
    if (!others[0] || (!isGate && isToldElsewhere)) return [];
    const paths = listOf(
      others.map((other) => other.workflow.path),
      { limit: 3 },
    );
    return {
      ...(job.node.get('name') ?? job.key).at,
      subject: `${job.id} name`,
      atMost: isGate ? 'warning' : 'info',
      message: `The check \`${others[0].name}\` is also reported by ${paths}, and branch protection cannot tell them apart`,
      fix: 'Give each job a name of its own, and require each name.',
    };
  });
}
