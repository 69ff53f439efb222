import { groupBy, unique } from '../../../base/collections.js';
import type { QaSection } from '../../../policy/sections/qa.js';
import type { CiJob } from '../../../project/automation/ci-job.js';
import { isWithin } from '../../../project/units.js';
import { type GateStep, isNamed, type QaPlan } from '../step.js';
import type { CarriedCi } from './carry.js';
import { deploys, isCarried, runsUnitTests, type SortedJob } from './jobs.js';
import { does } from './lines.js';
import { withLevel } from './untried.js';

// What could not be carried whole is not guessed at: the old jobs go on deciding, and the required status waits for them.

/** The id of the caller's job that waits. */
export const WAITING_JOB = 'old-ci';

export interface Handover {
  section: QaSection;
  /** The old jobs that the required status waits for. */
  awaited: CiJob[];
  /** Why the gates may fail where the old jobs pass. With any, those jobs decide and the gates only warn. */
  doubts: string[];
}

export function handoverOf({ section, evidence }: CarriedCi, plan: QaPlan): Handover {
  const unread = evidence.filter((sorted) => sorted.unread.length > 0);
  // One that deploys may wait for an approval.
  const staying = evidence.filter(
    (sorted) => unread.includes(sorted) || (sorted.hasLeftChecks && canBeAwaited(sorted) && !deploys(sorted)),
  );
  const checking = evidence.filter((sorted) => isCarried(sorted) || staying.includes(sorted));
  const required = plan.steps.filter((step) => step.required);
  const tests = required.filter(({ gate }) => gate === 'tests');
  const showsTests = checking.some(({ runs }) => runs.some(runsUnitTests));
  const standsIn = (step: GateStep): boolean => !(showsTests && isNamed(step)) && isLeftTo(unread, step, tests);
  const guessesOthers = required.some((step) => step.gate !== 'tests' && !isNamed(step));
  const replaced = guessesOthers ? staying : !showsTests || tests.some(standsIn) ? unread : [];
  const doubts = unique([
    ...replaced.map(({ job }) => `The checks of \`${job.id}\` could not be carried, so qa guesses how to run them.`),
    ...checking.flatMap((sorted) => doubtOf(sorted, checking) ?? []),
  ]);
  if (doubts.length === 0 || !checking.every(canBeAwaited))
    return { section, awaited: jobsOf(staying.filter(canBeAwaited)), doubts: [] };
  // No old job would notice that these fail.
  const uncovered = tests.filter((step) => !(showsTests && isNamed(step)) && !standsIn(step));
  return {
    section: uncovered.reduce<QaSection>((each, step) => withLevel(each, step, 'error'), {
      decidedBy: WAITING_JOB,
      ...section,
    }),
    awaited: jobsOf(checking),
    doubts,
  };
}

const canBeAwaited = ({ job }: SortedJob): boolean => job.check !== undefined;

const jobsOf = (sorted: readonly SortedJob[]): CiJob[] =>
  [...groupBy(sorted, ({ job }) => `${job.path} ${job.id}`).values()].map(([{ job }]) => job);

/** Tests that were left are those of their folder or, if that has none, those below it. */
const isLeftTo = (jobs: readonly SortedJob[], step: GateStep, tests: readonly GateStep[]): boolean =>
  jobs.some(({ unread }) =>
    unread.some(
      ({ folder }) =>
        isWithin({ folder }, step.folder) ||
        (isWithin(step, folder) && (step.fault !== undefined || !tests.some((each) => each.folder === folder))),
    ),
  );

function doubtOf(sorted: SortedJob, all: readonly SortedJob[]): string | undefined {
  if (!isCarried(sorted)) return undefined;
  const { job, runs } = sorted;
  const preparations = (each: SortedJob): string[] =>
    each.runs.flatMap(({ lines }) =>
      lines.flatMap((line) => (line.gates.length === 0 && does(line, 'unknown', 'prepare') ? line.run : [])),
    );
  const tested = all.find((each) => each.runs.some(runsUnitTests)) ?? all.find(isCarried) ?? sorted;
  const doubt =
    runs.map(({ run }) => run.doubt).find(Boolean) ??
    (preparations(sorted).some((run) => !preparations(tested).includes(run)) &&
      `prepares in its own way, and now shares a machine with other jobs`);
  return doubt ? `\`${job.id}\` ${doubt}.` : undefined;
}
