import { unique } from '../../../base/collections.js';
import type { QaSection } from '../../../policy/sections/qa.js';
import type { Project } from '../../../project/project.js';
import { commandText } from '../../../stacks/task.js';
import { type GateStep, isNamed, type QaPlan } from '../step.js';
import { type AwaitedJob, awaitedJobs } from './awaited.js';
import type { CarriedCi } from './carry.js';
import { isCarried, runsUnitTests, type SortedJob } from './jobs.js';
import { does, type Line, usesDocker } from './lines.js';
import { isNoticed } from './noticed.js';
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

export function handoverOf(project: Project, { section, evidence }: CarriedCi, plan: QaPlan): Handover {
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
  // Nothing else would notice that these fail, so they stay required whoever decides.
  const insisted = required.filter((step) => step.gate === 'tests' && !isNoticed(project, checking, step));
  const untried = showsTests ? guessed.filter((step) => step.fault === undefined && !insisted.includes(step)) : [];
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

const removesTools = ({ effects }: Line): boolean =>
  effects.some(
    ({ line }) =>
      /^(npm|pnpm|yarn|composer) .*(prune|--omit[= ]dev|--no-dev|--production)/.test(line) && !/ audit\b/.test(line),
  );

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
    (sorted !== tested && tested.runs.some(({ lines }) => lines.some(removesTools))
      ? `now follows \`${tested.job.id}\`, which removes the development dependencies`
      : undefined) ??
    (preparations(sorted).some((run) => !preparations(tested).includes(run)) &&
      `prepares in its own way, and now shares a machine with other jobs`);
  return doubt ? `\`${job.id}\` ${doubt}.` : undefined;
}
