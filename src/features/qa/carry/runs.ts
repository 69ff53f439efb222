import { isDeepStrictEqual } from 'node:util';
import {
  type CiJob,
  type CiRun,
  type CiStep,
  firstLineOf,
  type Obstacle,
  ON_OTHER_EVENTS,
  type Variables,
} from '../../../project/automation/ci-job.js';
import { type Effect, gateOf } from '../../../project/automation/purposes.js';
import { RUNTIME_IDS } from '../../../stacks/end-of-life.js';
import type { Sources } from '../../../stacks/sources.js';
import { does, isUnitTests, JUDGES_TESTS, type Line, linesOf } from './lines.js';
import { isTestAction, namesCheck, namesChore, namesOfJob, onlyLooks, seemsToHideTests } from './names.js';

// Sorts the lines of one run into those that can be repeated and those that cannot.

export interface LeftStep extends Obstacle {
  label: string;
  /** The stacks whose dependencies it installs. */
  installs?: Effect['stack'][];
  /** It lints, compiles or tests. */
  checks?: boolean;
}

/** Tests that a run has, or seems to have, in a step that was left. */
export interface UnreadTests {
  folder: string;
  env: Variables;
  /** What their command does, where it could be read. */
  effects?: Effect[];
  /** The lines that ran before them, where that is known. */
  earlier?: Line[];
}

export interface SortedRun {
  run: CiRun;
  lines: Line[];
  left: LeftStep[];
  unread: UnreadTests[];
  /** Those that its installs and tests had, by the variable that holds each. */
  secrets: Variables;
}

/** What a change is compared with is not there on a push. */
const NEEDS_BASE = /\borigin\/|\bHEAD[~^]|--(since|from-ref|new-from-rev)\b|\bnx affected\b/;
const TIDIES_UP = /^(exit \d|(sleep|cp|mv|mkdir|rm|zip|tar|find|chmod|sudo chown) )/;
const GENERATES = / (gen|generate|codegen)( |$)/;
const ASKS_GITHUB = /(?<![\w./-])gh (api|attestation|cache|extension|issue|pr|release|repo|run|search|workflow) /;
/** qa.yml provides these, whichever action the old CI took them from. */
const PROVIDED =
  /^(node|npm|pnpm|yarn|bun|python\d*|pip|poetry|uv|pdm|pipenv|go|cargo|dotnet|mvnw?|gradlew?|bundle|composer|php|terraform|docker|make|bash|sh)$/;
export async function sortRun(sources: Sources, job: CiJob, written: CiRun): Promise<SortedRun> {
  const run = { ...written, versions: { ...written.versions } };
  const sorted: SortedRun = { run, lines: [], left: [], unread: [], secrets: {} };
  for (const step of run.steps) {
    const lines = await linesOf(sources, step, run.env);
    const obstacle = obstacleOfStep(step, lines, sorted);
    if (obstacle) leave(sorted, step.label, obstacle, lines);
    else
      for (const line of lines)
        take(sorted, step.isAdvisory && !line.run.includes('\n') ? { ...line, run: `${line.run} || true` } : line);
  }
  const unread = run.steps.flatMap(({ label, name, obstacle }) =>
    obstacle?.isUnread ? { label, name, inputs: obstacle.inputs } : [],
  );
  const hidesTests = sorted.lines.every(({ gates }) => gates.length === 0)
    ? seemsToHideTests(namesOfJob(job)[0] ?? job.id, unread)
    : !sorted.lines.some(isUnitTests) && unread.some(({ label }) => isTestAction(label));
  if (hidesTests) sorted.unread.push({ folder: '', env: {} });
  // Beside tests that were left, a command that is only named for tests prepares for them.
  if (sorted.unread.length > 0)
    sorted.lines = sorted.lines.map((line) => (isOnlyNamedTests(line) ? { ...line, gates: [] } : line));
  sortTail(sorted, job);
  return sorted;
}

export const isOnlyNamedTests = ({ gates, effects }: Line): boolean =>
  gates.join() === 'tests' && effects.every((effect) => !gateOf(effect) || effect.isGuessed);

export const checksCode = ({ gates }: Line): boolean => gates.some((gate) => /^(lint|types|tests)$/.test(gate));

export const matters = ({ isMinor, reason }: Obstacle): boolean => !isMinor && !reason.endsWith(ON_OTHER_EVENTS);

/** In a job that is named for a check, any step may be that check. */
export const mayCheck = (step: LeftStep, job: CiJob): boolean =>
  step.checks === true || (matters(step) && namesOfJob(job).some(namesCheck) && !namesChore(step.label));

function leave(sorted: SortedRun, label: string, obstacle: Obstacle, lines: readonly Line[]): void {
  const installs = lines.flatMap(({ effects }) =>
    effects.flatMap(({ purpose, stack }) => (purpose === 'install' ? stack : [])),
  );
  // A step that fetches a program takes the steps that use it along.
  const fetches = lines.filter(({ run, gates }) => gates.length === 0 && /\b(wget|curl|install)\b/.test(run));
  const mentions =
    fetches.length > 0
      ? `install ${fetches
          .map(({ run }) =>
            run
              .toLowerCase()
              .match(/https?:\S+|\binstall .*/g)
              ?.join(' '),
          )
          .join(' ')}`
      : undefined;
  const checks = matters(obstacle) && (lines.some(checksCode) || (lines.length === 0 && namesCheck(label)));
  sorted.left.push({ label, installs, mentions, checks, ...obstacle });
  const tests = obstacle.isMinor ? [] : lines.filter(isUnitTests);
  sorted.unread.push(
    ...tests.map(({ folder, env, effects }) => ({ folder, env, effects, earlier: [...sorted.lines] })),
  );
  // A variable of the whole job has no lines.
  if (tests.length + installs.length > 0 || lines.length === 0) Object.assign(sorted.secrets, obstacle.secrets);
}

function take(sorted: SortedRun, line: Line): void {
  const choice = line.effects.findLast(({ purpose }) => purpose === 'version');
  const runtime = RUNTIME_IDS.find((id) => id === choice?.stack);
  const isOnlyChoice =
    line.effects.length > 0 && line.effects.every(({ purpose }) => purpose === 'version' || purpose === 'runtime');
  const version = choice?.line.split(' ').at(-1) ?? '';
  const isChecking = sorted.lines.some(({ gates }) => gates.length > 0);
  const obstacle =
    choice && (isChecking || !isOnlyChoice || version.includes('$'))
      ? { reason: 'changes the version of the runtime', blocks: true as const }
      : obstacleOfLine(line, sorted);
  if (obstacle) leave(sorted, firstLineOf(line.run), obstacle, [line]);
  else if (runtime) sorted.run.versions[runtime] = version;
  else if (!isOnlyChoice) {
    sorted.run.doubt ??= doubtOfLine(line, sorted);
    sorted.lines.push(mayJudgeTests(line, sorted) ? { ...line, gates: ['tests'] } : line);
  }
}

function doubtOfLine(line: Line, { left, lines }: SortedRun): string | undefined {
  if (line.gates.length === 0) return undefined;
  const lacking = left.find((step) => matters(step) && !(step.isUnread && onlyLooks(step.label)));
  if (lacking) return `may rely on \`${lacking.label}\`, which is not carried`;
  const isRepeated = lines.some((each) => isDeepStrictEqual(each, line));
  return isRepeated ? `runs \`${firstLineOf(line.run)}\` twice, and qa once` : undefined;
}

/** A check that only its name tells of may read what the tests before it wrote, and `lint` would run it first. */
const mayJudgeTests = ({ gates, effects }: Line, { lines }: SortedRun): boolean =>
  gates.includes('lint') &&
  effects.every((effect) => !gateOf(effect) || effect.isGuessed) &&
  lines.some((each) => each.gates.includes('tests'));

function obstacleOfStep(step: CiStep, lines: readonly Line[], { left }: SortedRun): Obstacle | undefined {
  // It only prints.
  if (step.script !== '' && lines.length === 0) return undefined;
  if (lines.length > 0 && lines.every((line) => line.gates.length === 0 && does(line, 'report')))
    return { reason: 'only reports', isMinor: true };
  if (step.obstacle) return step.obstacle;
  if (step.isAdvisory && lines.some(({ gates }) => gates.length > 0))
    return { reason: 'may fail without failing its job', isMinor: true };
  const blocker = left.find(({ blocks }) => blocks);
  return blocker && { reason: `follows \`${blocker.label}\`` };
}

function obstacleOfLine(line: Line, { left, run }: SortedRun): Obstacle | undefined {
  const blocker = left.find(
    ({ blocks, installs = [] }) => blocks ?? line.effects.some(({ stack }) => stack && installs.includes(stack)),
  );
  if (blocker) return { reason: `follows \`${blocker.label}\`` };
  if (does(line, 'deploy')) return { reason: 'deploys or publishes, or needs the credentials for that', blocks: true };
  if ([line.run, ...line.effects.map((effect) => effect.line)].some((text) => ASKS_GITHUB.test(text)))
    return { reason: "calls `gh`, which needs the workflow's token" };
  const provider = left.find(
    ({ mentions }) => mentions !== undefined && line.effects.some((effect) => isInstalledBy(mentions, effect)),
  );
  if (provider) return { reason: `needs what ${provider.label} installs` };
  if (line.gates.length === 0)
    return does(line, 'report') || /sonar/i.test(line.run) ? { reason: 'only reports', isMinor: true } : undefined;
  if (line.effects.some((effect) => effect.purpose === 'report' && /sonar|codecov|coveralls/.test(effect.line)))
    return { reason: 'also uploads a report, which needs a token' };
  if (NEEDS_BASE.test(line.run) && !(run.checkout.history && !line.run.includes('affected')))
    return { reason: 'compares with another commit' };
  if (/git status (--porcelain|-s\b)/.test(line.run))
    return { reason: 'needs a checkout in which nothing else was installed' };
  // qa.yml installs each stack's own tools, and no others.
  const unread = left.find(({ isUnread }) => isUnread);
  const isOfStack = line.effects.some((effect) => gateOf(effect) && effect.stack);
  return unread && !isOfStack ? { reason: `may need what ${unread.label} installs` } : undefined;
}

/** `cargo hack` is the program cargo-hack, and the hook `terraform_tflint` runs tflint. */
function isInstalledBy(mentions: string, { line, isContained }: Effect): boolean {
  const [program = '', command = ''] = line.toLowerCase().split(' ');
  const name =
    program === 'cargo' && !/^(test|build|check|fmt|clippy|doc)$/.test(command) ? command : program.replace(/^.*_/, '');
  const isSetup = /setup|install|^\S*\/action-/.test(mentions);
  return (
    isSetup &&
    !isContained &&
    /^[a-z][\w-]{2,}$/.test(name) &&
    !PROVIDED.test(name) &&
    new RegExp(`(?<![a-z])${name}(?![a-z])`).test(mentions)
  );
}

/** What follows the last check prepares for nothing that is carried, unless it does so for left tests or later jobs. */
function sortTail(sorted: SortedRun, { neededBy }: CiJob): void {
  // A variable that it reads may be a secret, or come from a step that was left.
  const writesForTests = (line: Line): boolean =>
    line.effects.length === 0 &&
    !line.run.includes('$') &&
    sorted.unread.some(({ earlier }) => earlier?.includes(line));
  const isBuild =
    neededBy.length > 0 &&
    sorted.lines.some(({ gates }) => gates.includes('package')) &&
    !sorted.lines.some(isUnitTests);
  const generatesForOthers = ({ effects }: Line): boolean =>
    isBuild && effects.some(({ purpose, line }) => purpose === 'prepare' && GENERATES.test(line));
  const last = sorted.lines.findLastIndex(({ gates }) => gates.length > 0);
  for (const line of sorted.lines.splice(last + 1)) {
    if (sorted.unread.length > 0 && does(line, 'install', 'tool', 'prepare')) sorted.lines.push(line);
    else if (writesForTests(line) || generatesForOthers(line)) sorted.lines.push(line);
    else if (
      sorted.lines.some(({ gates }) => gates.includes('tests')) &&
      line.effects.some((effect) => JUDGES_TESTS.test(effect.line))
    )
      sorted.lines.push({ ...line, gates: ['tests'] });
    else if (does(line, 'unknown', 'prepare') && !TIDIES_UP.test(line.run))
      leave(sorted, firstLineOf(line.run), { reason: 'is no check that qa knows' }, [line]);
  }
}
