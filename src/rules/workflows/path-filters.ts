import { nameMatcher } from '../../base/glob.js';
import { baseName } from '../../base/paths.js';
import { defineRule, levels } from '../../engine/rule.js';
import type { DataEntry } from '../../formats/data-node.js';
import { ruleOption } from '../../policy/rule-options.js';
import { type Job, type Workflow, workflowsOf } from '../../project/workflows.js';
import { areTwins, namesakesOf } from './check-names.js';
import { callsQa, CHANGE_EVENTS, gatesOf, isHandWritten } from './gates.js';

export const requiredPathFilter = defineRule({
  id: 'workflows/required-path-filter',
  summary: 'A required workflow starts for every pull request',
  explanation:
    'A workflow that `paths` or `paths-ignore` keeps from starting reports nothing, so its required check stays pending and the pull request cannot merge. A checkout does not tell which checks are required: a workflow counts when it has a gate, calls qa.yml, or is listed in `required`. Filters are fine where another workflow waits for all checks with `mode: checks`, or a second workflow with the opposite filter or none reports a check of the same name.',
  fix: 'Drop the filter and skip jobs with `if:`, or require a ci-passed job in `mode: checks` instead.',
  levels: levels('info', 'warning', 'error'),
  needs: 'top-level',
  options: { required: ruleOption.texts('File names or globs of further workflows whose checks are required.') },
  async check({ project, options, report, notApplicable }) {
    const workflows = await workflowsOf(project);
    const matches = nameMatcher(options.required.map(baseName));
    const isListed = ({ path }: Workflow): boolean => matches(baseName(path));
    const all = await Promise.all(workflows.map(async (workflow) => ({ workflow, gates: await gatesOf(workflow) })));
    const isAwaited = all.some(
      ({ workflow, gates }) => gates.some(({ kind }) => kind === 'checks') && pathFiltersOf(workflow).length === 0,
    );
    const required = all.filter(
      ({ workflow, gates }) => isListed(workflow) || (!isAwaited && (gates.length > 0 || workflow.jobs.some(callsQa))),
    );
    if (required.length === 0) notApplicable();
    for (const { workflow, gates } of required) {
      const namesakes = workflow.jobs.flatMap((job) => namesakesOf(job, workflow, workflows));
      if (namesakes.some((other) => areTwins(workflow, other.workflow))) continue;
      const startsAlways = (other: Workflow): boolean =>
        other.triggers.has('pull_request') && pathFiltersOf(other).length === 0;
      const isReportedElsewhere = ({ job }: { job: Job }): boolean =>
        namesakesOf(job, workflow, workflows).some((other) => startsAlways(other.workflow));
      if (!isListed(workflow) && gates.length > 0 && gates.every(isReportedElsewhere)) continue;
      const isGuess = !isListed(workflow) && !workflow.jobs.some(callsQa) && gates.every(isHandWritten);
      for (const { name, key } of pathFiltersOf(workflow)) {
        report({
          path: workflow.path,
          ...key.at,
          atMost: isGuess ? 'info' : undefined,
          message: `\`${name}\` keeps this workflow from starting for some pull requests, which leaves its required check pending`,
        });
      }
    }
  },
});

function pathFiltersOf({ triggers }: Workflow): DataEntry[] {
  const events = CHANGE_EVENTS.filter((event) => triggers.has(event));
  return (events.length > 0 ? events : ['push']).flatMap((event) =>
    ['paths', 'paths-ignore'].flatMap((key) => triggers.get(event)?.entry(key) ?? []),
  );
}
