import type { Effect } from '../../../project/automation/purposes.js';
import type { Project } from '../../../project/project.js';
import { isWithin } from '../../../project/units.js';
import { isCode } from '../../../stacks/stacks.js';
import { type GateStep, isNamed } from '../step.js';
import { holdsTests, runsUnitTests, type SortedJob } from './jobs.js';
import { namesLinter, namesOfJob, namesSuite } from './names.js';

const overlap = (a: string, b: string): boolean => isWithin({ folder: a }, b) || isWithin({ folder: b }, a);

/** A tool tests its own stack and folder. Where only a name tells of tests, they may be any, unless the job is a linter. */
function runsSuiteOf({ job, runs, unread, left }: SortedJob, step: GateStep): boolean {
  const mayRunAny = !namesOfJob(job).every(namesLinter);
  const isOfStep = ({ stack, folder, isGuessed, isContained }: Effect): boolean =>
    isGuessed || stack === undefined
      ? mayRunAny
      : step.stack === undefined || (stack === step.stack && (isContained ?? overlap(folder, step.folder)));
  const effects = [...runs.flatMap(({ lines }) => lines), ...unread].flatMap((each) => each.effects ?? []);
  const unknown = [
    ...left.flatMap(({ checks, label }) => (checks ? [] : label)),
    ...effects.flatMap(({ purpose, line }) => (purpose === 'unknown' ? line.split(' ', 1) : [])),
  ];
  return (
    unread.some((each) => each.effects === undefined) ||
    (mayRunAny && unknown.some(namesSuite)) ||
    effects.some((effect) => /^(tests|e2e)$/.test(effect.purpose) && isOfStep(effect))
  );
}

/** Whether one of the old jobs would fail with the tests of a step. Not if a filter keeps most of their code from it. */
export function isNoticed({ ownFiles }: Project, jobs: readonly SortedJob[], step: GateStep): boolean {
  const testing = jobs.filter(holdsTests);
  const showsTests = jobs.some(({ runs }) => runs.some(runsUnitTests));
  const running = isNamed(step) && showsTests ? testing : testing.filter((sorted) => runsSuiteOf(sorted, step));
  const own = ownFiles.filter(
    ({ path, role }) => role === 'source' && isCode(path) && isWithin({ folder: path }, step.project ?? step.folder),
  );
  const tested = own.filter(({ path }) => running.some(({ job }) => job.check?.startsFor?.(path) ?? true));
  return running.length > 0 && tested.length >= own.length / 4;
}
