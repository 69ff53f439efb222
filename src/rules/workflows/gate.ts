import { listOf } from '../../base/words.js';
import { defineRule, levels, type Problem } from '../../engine/rule.js';
import { type Job, type Workflow, workflowsOf } from '../../project/workflows.js';
import { areTwins, gateJobsOf, mayBeRequired, namesakesOf } from './check-names.js';
import { gatesOf } from './gates.js';

export const gate = defineRule({
  id: 'workflows/gate',
  summary: 'A gate job fails whenever a job of its workflow does',
  explanation:
    'A gate is the one job that branch protection requires: the ci-passed action, re-actors/alls-green, or a hand-written job that only sums up others. It can pass wrongly when it does not wait for a job, either in its `needs` or through other jobs; when it lacks `if: always()`, as GitHub counts a skipped job as passed; when it never reads a result, or its step has `continue-on-error`; and when another workflow reports a check of the same name, which is `info` for other jobs that run on every pull request. Jobs that run after the gate, that have `continue-on-error`, or that are only for other events or refs need not be listed. Hand-written gates are recognised by their shape, so their findings are warnings at most. A job that is missing from such a gate, or from alls-green, is `info` unless its name says that it tests, lints or builds.',
  fix: 'Run `governance fix`, which completes `needs` and adds `if: always()`.',
  levels: levels('warning', 'error', 'error'),
  needs: 'top-level',
  async check({ project, report, unknown, notApplicable }) {
    const workflows = await workflowsOf(project);
    const gateJobs = new Set((await Promise.all(workflows.map(gateJobsOf))).flat());
    if (gateJobs.size === 0) notApplicable();
    for (const workflow of workflows) {
      const gates = await gatesOf(workflow);
      const problems =
        gates.length > 0 ? (await import('./gate-faults.js')).gateProblems(gates, workflow, unknown) : [];
      for (const problem of [...problems, ...collisions(workflow, workflows, gateJobs)])
        report({ path: workflow.path, ...problem });
    }
  },
  repair: async (context) => (await import('./repairs/gates.js')).repairGates(context),
});

function collisions(workflow: Workflow, workflows: readonly Workflow[], gateJobs: ReadonlySet<Job>): Problem[] {
  return workflow.jobs.flatMap((job) => {
    const isGate = gateJobs.has(job);
    const others = namesakesOf(job, workflow, workflows).filter(
      (other) =>
        !areTwins(workflow, other.workflow) &&
        (isGate || mayBeRequired(job, workflow) || mayBeRequired(other.job, other.workflow)),
    );
    // A duplicate name is reported once: at its gate if it has one, or else in the first workflow.
    const isToldElsewhere = others.some((other) => other.workflow.path < workflow.path || gateJobs.has(other.job));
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
