import { memoize } from '../../base/collections.js';
import type { Job, Workflow } from '../../project/workflows.js';
import { callsQa, gatesOf, runsOnChanges } from './gates.js';

export interface DuplicateCheck {
  workflow: Workflow;
  job: Job;
  name: string;
}

/** The jobs whose status is there to be required. */
export const gateJobsOf = async (workflow: Workflow): Promise<Job[]> => [
  ...(await gatesOf(workflow)).map(({ job }) => job),
  ...workflow.jobs.filter(callsQa),
];

/** The name of a job's check, if the file alone tells it. */
function checkNameOf(job: Job): string | undefined {
  const name = job.node.get('name')?.text ?? job.id;
  if (name.includes('${{') || job.node.get('strategy', 'matrix')) return undefined;
  if (callsQa(job)) return `${name} / ci-passed`;
  return job.node.get('uses') ? undefined : name;
}

const jobsByCheckName = memoize(({ jobs }: Workflow) => new Map(jobs.map((job) => [checkNameOf(job), job])));

/** The other workflows that report a check under this job's name, for the same commits. */
export function namesakesOf(job: Job, home: Workflow, workflows: readonly Workflow[]): DuplicateCheck[] {
  const name = checkNameOf(job);
  if (name === undefined || !runsOnChanges(home)) return [];
  return workflows.flatMap((workflow) => {
    const other = workflow === home ? undefined : jobsByCheckName(workflow).get(name);
    return other && runsOnChanges(workflow) && !haveSeparateBranches(home, workflow)
      ? { workflow, job: other, name }
      : [];
  });
}

const filterOf = ({ triggers }: Workflow, key: string): string[] | undefined =>
  triggers.get('pull_request')?.get(key)?.texts;

/** Nobody requires a check that only some pull requests get, or that comes after the merge. */
export const mayBeRequired = ({ node }: Job, { triggers }: Workflow): boolean =>
  !node.get('if') &&
  triggers.get('pull_request')?.get('types')?.texts.join() !== 'closed' &&
  ![...triggers.values()].some((event) => event.get('paths') ?? event.get('paths-ignore'));

/** One starts for exactly the changes that the other ignores: a known way to always report a required check. */
export function areTwins(a: Workflow, b: Workflow): boolean {
  const mirrors = (one: Workflow, other: Workflow): boolean =>
    !!filterOf(one, 'paths') && !!filterOf(other, 'paths-ignore');
  return mirrors(a, b) || mirrors(b, a);
}

function haveSeparateBranches(a: Workflow, b: Workflow): boolean {
  const [ours, theirs] = [filterOf(a, 'branches'), filterOf(b, 'branches')];
  return !!ours && !!theirs && !ours.some((branch) => theirs.includes(branch)) && ![...ours, ...theirs].includes('**');
}
