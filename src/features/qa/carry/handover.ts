import { unique } from '../../../base/collections.js';
import type { QaSection } from '../../../policy/sections/qa.js';
import type { Project } from '../../../project/project.js';
import { isWithin } from '../../../project/units.js';
import { isCode } from '../../../stacks/stacks.js';
import { commandText } from '../../../stacks/task.js';
import { type GateStep, isNamed, type QaPlan } from '../step.js';
import { type AwaitedJob, awaitedJobs } from './awaited.js';
import type { CarriedCi } from './carry.js';
import { isCarried, runsUnitTests, type SortedJob } from './jobs.js';
import { does, usesDocker } from './lines.js';
import { isOnlyNamedTests } from './runs.js';
import { withLevel } from './untried.js';

// What could not be carried whole is not guessed at: the old jobs go on deciding, and the required status waits for them.

/** The id of the caller's job that waits. */
export const WAITING_JOB = 'old-ci';

export interface Handover {
  section: QaSection;
  /** The old jobs that the required status waits for. */
  awaited: AwaitedJob[];
  /** Why the gates may fail where the old jobs pass. With any, those jobs decide and the gates only warn. */
  doubts: string[];
  /** The required test commands that no old job is seen to run. */
  guesses: string[];
}

export function handoverOf({ ownFiles }: Project, { section, evidence }: CarriedCi, plan: QaPlan): Handover {
  const unread = evidence.filter((sorted) => sorted.unread.length > 0);
  const awaitable = evidence.filter(canBeAwaited);
  const staying = unique([
    ...unread,
    ...awaitable.filter(({ job, hasLeftChecks }) => hasLeftChecks && !/deploy/i.test(job.id)),
  ]);
  const checking = evidence.filter((sorted) => isCarried(sorted) || staying.includes(sorted));
  const showsTests = checking.some(({ runs }) => runs.some(runsUnitTests));
  const required = plan.steps.filter((step) => step.required);
  const guessed = required.filter((step) => !isNamed(step) || (step.gate === 'tests' && !showsTests));
  const untried = showsTests ? guessed.filter(({ fault }) => fault === undefined) : [];
  const awaited = awaitedJobs(evidence, staying);
  const replaced = guessed.some(({ gate }) => gate !== 'tests')
    ? [...staying.map(({ job }) => job), ...awaited]
    : guessed.length > 0 || !showsTests
      ? unread.map(({ job }) => job)
      : [];
  const doubts = unique([
    ...replaced.map(({ id }) => `The checks of \`${id}\` could not be carried, so qa guesses how to run them.`),
    ...(unread.length > 0 && !showsTests && unread.every(({ left }) => left.some(({ isUnread }) => isUnread))
      ? ['Only their names say that the old jobs run the tests. If they do not, set the gate `tests` to `error`.']
      : []),
    ...untried.map((step) => `No old job is seen to run ${describe(step)}.`),
    ...checking.flatMap((sorted) => doubtOf(sorted, checking) ?? []),
  ]);
  if (doubts.length === 0 || !checking.every(canBeAwaited)) {
    const guesses = guessed.filter(({ gate, fault }) => gate === 'tests' && fault === undefined).map(describe);
    return { section, awaited, doubts: [], guesses };
  }
  // Where the old jobs run no tests, or a filter keeps most of the code from them, nothing else would notice a failure.
  const testing = checking.filter((sorted) => unread.includes(sorted) || sorted.runs.some(runsUnitTests));
  const code = ownFiles.filter(({ path, role }) => role === 'source' && isCode(path));
  const isUnnoticed = (step: GateStep): boolean => {
    const own = code.filter(({ path }) => isWithin({ folder: path }, step.project ?? step.folder));
    const tested = own.filter(({ path }) => testing.some(({ job }) => job.check?.startsFor?.(path) ?? true));
    return testing.length === 0 || (tested.length < own.length / 4 && (isNamed(step) || !showsTests));
  };
  const insisted = required.filter((step) => step.gate === 'tests' && isUnnoticed(step));
  return {
    section: insisted.reduce<QaSection>((each, step) => withLevel(each, step, 'error'), {
      decidedBy: WAITING_JOB,
      ...section,
    }),
    awaited: awaitedJobs(evidence, checking),
    doubts,
    guesses: insisted.filter((step) => guessed.includes(step) && step.fault === undefined).map(describe),
  };
}

const describe = ({ run, folder }: GateStep): string => `\`${commandText(run)}\`${folder && ` in ${folder}`}`;

const canBeAwaited = ({ job }: SortedJob): boolean => job.check !== undefined;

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
    (runs.some(({ lines }) => lines.some(isOnlyNamedTests))
      ? 'has a command of which only the name says that it tests'
      : undefined) ??
    (runs.some(({ lines }) => lines.some(usesDocker))
      ? "uses Docker, which now sees the files of qa's installs"
      : undefined) ??
    (preparations(sorted).some((run) => !preparations(tested).includes(run)) &&
      `prepares in its own way, and now shares a machine with other jobs`);
  return doubt ? `\`${job.id}\` ${doubt}.` : undefined;
}
