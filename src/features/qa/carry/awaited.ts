import { baseName } from '../../../base/paths.js';
import type { CiJob } from '../../../project/automation/ci-job.js';
import { deploys, holdsTests, isCarried, type SortedJob, WHOLE_JOB } from './jobs.js';
import { namesBuild, namesChore, namesOfJob, namesSuite } from './names.js';
import { matters } from './runs.js';

// A job that qa does not replace may hold tests under any name. So it is waited for, unless it is plainly something else.

export interface AwaitedJob extends CiJob {
  /** Without secrets it would fail or not start. It shows no sign of tests that could then run, so it is not waited for. */
  onlyWithSecrets: boolean;
  /** The checks of the jobs beside it in a called workflow that are not waited for. */
  ignored: string[];
}

/** Whether what was left of the job shows a sign of tests. */
function showsTests(sorted: SortedJob): boolean {
  const { job, left } = sorted;
  const lost = left.filter(
    (step) => matters(step) && (!isCarried(sorted) || namesSuite(nameIn(step.label)) || !namesChore(step.label)),
  );
  const steps = job.runs.flatMap((run) => run.steps.filter(({ obstacle }) => !obstacle || matters(obstacle)));
  const labels = lost.some(({ label }) => label === WHOLE_JOB) ? steps : lost;
  return lost.length > 0 && [...namesOfJob(job), ...labels.map(({ label }) => nameIn(label))].some(namesSuite);
}

const nameIn = (label: string): string => (/^\S+\/\S+$/.test(label) ? baseName(label) : label);

function mayHideTests(sorted: SortedJob): boolean {
  const { job, left } = sorted;
  const shared = left.filter(({ isUnread, label }) => isUnread && label.includes('/workflows/'));
  if (shared.some(({ label }) => namesBuild(baseName(label)))) return true;
  // One that deploys may wait for an approval.
  return (
    !deploys(sorted) &&
    !(job.names ?? [job.id]).every(namesChore) &&
    left.some((step) => matters(step) && !namesChore(step.label))
  );
}

function jobsAfter(first: SortedJob, all: readonly SortedJob[]): SortedJob[] {
  const chain = new Set([first]);
  for (const { job } of chain)
    for (const later of all) if (later.job.path === job.path && later.job.needs.includes(job.id)) chain.add(later);
  return [...chain].slice(1);
}

/** `needed` are waited for in any case. */
export function awaitedJobs(evidence: readonly SortedJob[], needed: readonly SortedJob[]): AwaitedJob[] {
  const visible = evidence.filter(({ job }) => job.check);
  const testing = visible.filter((sorted) => needed.includes(sorted) || showsTests(sorted));
  const awaited = visible.filter((sorted) => testing.includes(sorted) || mayHideTests(sorted));
  const areForksTested = awaited.some((sorted) => holdsTests(sorted) && !sorted.job.check?.missesForks);
  const isOnlyWithSecrets = (sorted: SortedJob): boolean => {
    const { usesCredentials = false, missesForks = false } = sorted.job.check ?? {};
    if (!testing.includes(sorted)) return usesCredentials || missesForks;
    if (holdsTests(sorted)) return false;
    return (missesForks && areForksTested) || (usesCredentials && deploys(sorted) && !isCarried(sorted));
  };
  return awaited.map((sorted) => {
    const { job } = sorted;
    const beside = visible.filter((other) => other.job.path === job.path && other.job.id === job.id);
    const onlyWithSecrets = isOnlyWithSecrets(sorted);
    const isAwaitedWithIt = (other: SortedJob): boolean =>
      awaited.includes(other) && (onlyWithSecrets || !isOnlyWithSecrets(other));
    const kept = beside.filter(isAwaitedWithIt);
    // An ignored part that fails would skip the jobs after it, and a skipped job passes.
    const isNeeded = jobsAfter(sorted, visible).some(isAwaitedWithIt);
    const parts = isNeeded ? [] : beside.flatMap((other) => other.job.check?.part ?? []);
    return {
      ...job,
      onlyWithSecrets,
      ignored: parts.filter((part) => kept.every((other) => other.job.check?.part !== part)),
    };
  });
}
