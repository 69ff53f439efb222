import { groupBy } from '../../../base/collections.js';
import { baseName } from '../../../base/paths.js';
import { type CiJob, type Variables } from '../../../project/automation/ci-job.js';
import { ciJobsOf } from '../../../project/automation/ci-jobs.js';
import type { Project } from '../../../project/project.js';
import { systemOf, USUAL_RUNNER } from '../placement.js';
import { does, isUnitTests } from './lines.js';
import { namesCheck, namesOfJob, namesScanner, namesTests } from './names.js';
import { checksCode, type LeftStep, mayCheck, type SortedRun, sortRun } from './runs.js';

// Chooses the jobs that count as evidence, and keeps the account of what became of each.

export interface SortedJob {
  job: CiJob;
  /** Those that are still to be carried. */
  runs: SortedRun[];
  left: LeftStep[];
  /** Also of the runs that were left. */
  unread: SortedRun['unread'];
  /** It lints, compiles or tests something that qa does not. */
  hasLeftChecks: boolean;
}

/** What can be done with one job of the old CI. */
export interface JobVerdict {
  path: string;
  job: string;
  /** Whether any of its commands are carried. */
  isCarried: boolean;
  /** Nothing would be checked less without it. */
  canGo: boolean;
  /** The required status waits for it. */
  isAwaited?: boolean;
  /** The jobs that stay and wait for it. */
  neededBy: string[];
  left: { step: string; reason: string }[];
}

export const WHOLE_JOB = 'the job';

export const runsUnitTests = ({ lines }: SortedRun): boolean => lines.some(isUnitTests);
export const isCarried = ({ runs }: SortedJob): boolean =>
  runs.some(({ lines }) => lines.some(({ gates }) => gates.length > 0));
export const seemsToTest = (run: SortedRun): boolean => runsUnitTests(run) || run.unread.length > 0;

/** Whether they are carried or were left. */
export const holdsTests = ({ runs, unread }: SortedJob): boolean => unread.length > 0 || runs.some(runsUnitTests);

export function leaveJob(sorted: SortedJob, reason: string): void {
  const tests = sorted.runs.flatMap(({ lines }) => lines.filter(isUnitTests));
  sorted.unread.push(...tests.map(({ folder, env, effects }) => ({ folder, env, effects })));
  // Of a job that could not be read at all, only the name tells.
  if (sorted.job.runs.length === 0 && namesTests(sorted.job.id)) sorted.unread.push({ folder: '', env: {} });
  sorted.hasLeftChecks ||=
    namesOfJob(sorted.job).some(namesCheck) || sorted.runs.some(({ lines }) => lines.some(checksCode));
  sorted.left = [{ label: WHOLE_JOB, reason }];
  sorted.runs = [];
}

/** The jobs of pull requests. Only if those run no tests do the jobs after a merge count, and other CI systems. */
export async function sortedJobsOf(project: Project): Promise<SortedJob[]> {
  const byTrigger = groupBy(await ciJobsOf(project), ({ trigger }) => trigger);
  const sortedOf = async (trigger: CiJob['trigger']): Promise<SortedJob[]> => {
    const jobs = await Promise.all((byTrigger.get(trigger) ?? []).map((job) => sortJob(project, job)));
    leaveThoseAfterDeployment(jobs);
    return jobs;
  };
  const own = await sortedOf('pull-request');
  if (own.some(({ runs, unread }) => runs.some(seemsToTest) || unread.length > 0)) return own;
  const afterMerge = (await sortedOf('default-branch')).filter(isPlainTestJob);
  const others = await sortedOf('other-ci');
  if (afterMerge.length === 0) return [...own, ...others];
  // A workflow shows more of what the tests need, but it is the other system that judges pull requests.
  const reporting = others.filter(({ job }) => job.check);
  for (const sorted of reporting) leaveJob(sorted, 'runs on another CI system');
  return [...own, ...afterMerge, ...reporting];
}

async function sortJob(project: Project, job: CiJob): Promise<SortedJob> {
  const runs = await Promise.all(
    job.runs.filter(({ isAdvisory }) => !isAdvisory).map((run) => sortRun(project, job, run)),
  );
  // They would change the dependencies under the runs that share their machine.
  const steady = runs.filter(({ lines }) => !lines.some((line) => does(line, 'repin')));
  const sorted: SortedJob = {
    job,
    runs: steady.length > 0 ? steady : runs,
    left: runs.flatMap(({ left }) => left),
    unread: runs.flatMap(({ unread }) => unread),
    hasLeftChecks: runs.some(({ left }) => left.some((step) => mayCheck(step, job))),
  };
  if (runs.length < job.runs.length)
    sorted.left.push({
      label: WHOLE_JOB,
      reason: 'has runs that may fail without failing the workflow',
      isMinor: true,
    });
  if (sorted.runs.length < runs.length)
    sorted.left.push({ label: WHOLE_JOB, reason: 'has runs that try other versions of the dependencies' });
  if (job.obstacle) leaveJob(sorted, job.obstacle.reason);
  const scans = sorted.left.filter(({ isUnread, label }) => isUnread && namesScanner(label));
  const checksToo = sorted.unread.length > 0 || runs.some(({ lines }) => lines.some(checksCode));
  // What it builds, it builds for the scanner.
  if (scans.length > 0 && !checksToo && !/test|lint/i.test(job.id))
    return { job, runs: [], left: scans, unread: [], hasLeftChecks: false };
  return sorted;
}

export const deploys = ({ job, left }: SortedJob): boolean =>
  /deploy/i.test(job.id) ||
  left.some(({ reason, label, isUnread }) => /deploy/.test(isUnread ? baseName(label) : reason));

function leaveThoseAfterDeployment(jobs: readonly SortedJob[]): void {
  const deploying = new Set(jobs.filter(deploys));
  for (const earlier of deploying) {
    for (const later of jobs.filter(({ job }) => job.path === earlier.job.path && job.needs.includes(earlier.job.id))) {
      if (!deploying.has(later)) leaveJob(later, `follows the deployment of \`${earlier.job.id}\``);
      // It tests what was deployed, and says nothing of the repository's own tests.
      later.unread = [];
      deploying.add(later);
    }
  }
}

const isPlainTestJob = (sorted: SortedJob): boolean =>
  !deploys(sorted) &&
  sorted.runs.some(runsUnitTests) &&
  sorted.runs.every(({ run }) => systemOf(run.runner ?? USUAL_RUNNER) === 'linux');

/** The secrets that the old CI gave to the installs and tests which qa runs too. */
export function secretsOf(jobs: readonly SortedJob[]): Variables {
  const needed = jobs.flatMap(({ runs }) =>
    runs.filter((run) => seemsToTest(run) || run.left.some(({ installs = [] }) => installs.length > 0)),
  );
  return Object.fromEntries(needed.flatMap(({ secrets }) => Object.entries(secrets)));
}

export function verdictsOf(jobs: readonly SortedJob[]): JobVerdict[] {
  const verdicts = [...groupBy(jobs, ({ job }) => `${job.path} ${job.id}`).values()].map((parts) => {
    const { path, id, needs, neededBy, trigger } = parts[0].job;
    const left = [
      ...groupBy(
        parts.flatMap((part) => part.left),
        ({ label, reason }) => `${label} ${reason}`,
      ).values(),
    ].map(([first]) => first);
    const hasCarried = parts.some(isCarried);
    // Of another system's job, more than the commands is not read.
    const isWhole = trigger !== 'other-ci' && left.every(({ isMinor }) => isMinor);
    const onlyWaits = isWhole && !hasCarried && left.length === 0 && needs.length > 0;
    const steps = left.map(({ label, reason }) => ({ step: label, reason }));
    return {
      path,
      job: id,
      isCarried: hasCarried,
      canGo: isWhole && hasCarried,
      needs: onlyWaits ? needs : [],
      neededBy,
      left: steps,
    };
  });
  const goes = (path: string, id: string): boolean =>
    verdicts.some((each) => each.path === path && each.job === id && each.canGo);
  for (const verdict of verdicts)
    verdict.canGo ||= verdict.needs.length > 0 && verdict.needs.every((id) => goes(verdict.path, id));
  return verdicts.map(({ path, job, isCarried: hasCarried, canGo, neededBy, left }) => ({
    ...{ path, job, isCarried: hasCarried, canGo, left },
    neededBy: neededBy.filter((id) => !goes(path, id)),
  }));
}
