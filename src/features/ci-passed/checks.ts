import { compareText, unique } from '../../base/collections.js';
import { nameMatcher } from '../../base/glob.js';
import type { WorkflowRun } from './commit-state.js';
import type { CurrentCheck, CurrentState } from './current-checks.js';
import type { Allowances, CheckRow, CheckRuling, GateVerdict } from './verdict.js';
import { conclude, fail, pass, unmatchedWarnings, wait } from './verdict.js';

export interface CheckSelection extends Allowances {
  /** Empty means every check. */
  include: readonly string[];
  ignore: readonly string[];
}

type Named = Pick<CurrentCheck, 'name' | 'run' | 'app'>;
type Tests = Record<'isIncluded' | 'isIgnored' | 'mayFail' | 'maySkip', (check: Named) => boolean>;

const PASSING = ['success', 'neutral', 'skipped'];
const FAILING = ['failure', 'error', 'cancelled', 'timed_out', 'action_required', 'startup_failure', 'stale'];
/** As `ci/circleci: build`. With a `/` after the colon, it may be an approval that nobody gives. */
const JOB_STATUS = /^([^:]+): [^/]+$/;

const CUT_SHORT = fail('The workflow ended without running all its jobs');

const hasFailed = ({ finished, result }: CurrentCheck | WorkflowRun): boolean => finished && !PASSING.includes(result);
const fullNameOf = ({ name, run }: Named): string => (run ? `${run.name} / ${name}` : name);
const namesUnder = (workflows: readonly string[], { name }: Named): string[] => [
  name,
  ...workflows.flatMap((workflow) => [`${workflow} / ${name}`, workflow]),
];
/** A run's title can bring a check in, but never excuse one: a pull request may choose it. */
const includingNamesOf = (run: WorkflowRun | undefined): string[] => (run ? [...run.aliases, run.title] : []);
const namesOf = (check: Named): string[] =>
  namesUnder(!check.run && check.app ? [check.app] : includingNamesOf(check.run), check);

/** Judges a commit's checks as they stand now. Rows that say `wait` may yet change. */
export function judgeChecks(state: CurrentState, selection: CheckSelection): GateVerdict {
  const tests = testsFor(selection, state);
  const counted = state.checks.filter((check) => tests.isIncluded(check) && !tests.isIgnored(check));
  const checkRows = counted.map((check) => ({
    name: fullNameOf(check),
    result: check.result,
    url: check.url,
    ...ruleOnCheck(check, state, tests),
  }));
  const names = state.checks.flatMap(namesOf);
  const unmatched = selection.include.filter((pattern) => !names.some(nameMatcher([pattern])));
  const runRows = state.runs
    .filter((run) => mayHoldIncluded(run, state, selection.include))
    .flatMap((run) => rowForUnstarted(run, state, unmatched, tests) ?? rowForRun(run, state, tests) ?? []);
  const appRows = rowsForApps(state, unmatched, tests);
  const rows = [...checkRows, ...runRows, ...appRows].sort((a, b) => compareText(a.name, b.name));
  // The other lists may well name checks that path filters left out.
  const warnings = unmatchedWarnings('checks', { include: selection.include }, names);
  return conclude('checks', rows, warnings);
}

function testsFor({ include, ignore, allowedFailures, allowedSkips }: CheckSelection, { checks }: CurrentState): Tests {
  const listedIn = (patterns: readonly string[]): Tests['mayFail'] => {
    const matches = nameMatcher(patterns);
    return (check) => namesUnder(check.run?.aliases ?? [], check).some(matches);
  };
  const isIncluded = nameMatcher(include.length > 0 ? include : ['*']);
  // A pattern that matches nothing may mean a workflow whose name GitHub did not tell.
  const names = checks.flatMap(namesOf);
  const takesNameless = include.some((pattern) => !names.some(nameMatcher([pattern])));
  return {
    isIncluded: (check) => namesOf(check).some(isIncluded) || (takesNameless && check.run?.isNameless === true),
    isIgnored: listedIn(ignore),
    mayFail: listedIn(allowedFailures),
    maySkip: listedIn(allowedSkips),
  };
}

function ruleOnCheck(check: CurrentCheck, { checks }: CurrentState, tests: Tests): CheckRuling {
  if (!check.finished) return wait('Not finished');
  if (check.result === 'success') return pass('Succeeded');
  if (check.result === 'neutral') return pass('Neutral');
  if (check.result !== 'skipped' && !FAILING.includes(check.result)) return fail('An unknown result never passes');
  if (tests.mayFail(check)) return pass('Listed in `allowed-failures`');
  if (check.result !== 'skipped') return fail('Did not succeed, and not in `allowed-failures`');
  if (tests.maySkip(check)) return pass('Listed in `allowed-skips`');
  // A job is also skipped when one that it needs fails, and `include` may leave that one out.
  const isUnseen = (other: CurrentCheck): boolean =>
    !tests.isIncluded(other) && !tests.isIgnored(other) && !tests.mayFail(other);
  const cause = check.run && checks.find((other) => other.run === check.run && hasFailed(other) && isUnseen(other));
  return cause ? fail(`Skipped in a run where "${cause.name}" did not succeed`) : pass('Skipped');
}

/** False only when every pattern is seen to name another workflow, or jobs that have their checks already. */
function mayHoldIncluded(run: WorkflowRun, { checks }: CurrentState, include: readonly string[]): boolean {
  const names = (pattern: string, named: WorkflowRun): boolean =>
    includingNamesOf(named).some((workflow) => `${pattern} / `.startsWith(`${workflow} / `));
  const namesAnother = (pattern: string): boolean =>
    !names(pattern, run) &&
    checks.some((check) => check.run && names(pattern, check.run) && namesOf(check).some(nameMatcher([pattern])));
  // What the workflow starts later, such as a deployment, need not hold the gate up. A pattern with `*` may match more
  // jobs yet, unless all that is left waits for an approval.
  const unfinished = checks.filter((check) => check.run === run && !check.finished);
  const isHeld = unfinished.length > 0 && unfinished.every(({ result }) => result === 'waiting');
  const isFound = (pattern: string): boolean =>
    (isHeld || !pattern.includes('*')) &&
    checks.some(
      (check) =>
        check.run === run && run.aliases.some((workflow) => nameMatcher([pattern])(`${workflow} / ${check.name}`)),
    );
  return include.length === 0 || !include.every((pattern) => namesAnother(pattern) || isFound(pattern));
}

/** A job whose matrix could not be built has no check, and one that is skipped lacks the end of its name. */
function rowForUnstarted(
  run: WorkflowRun,
  { checks }: CurrentState,
  unmatched: readonly string[],
  tests: Tests,
): CheckRow | undefined {
  const pattern = unmatched.find((each) => run.aliases.some((workflow) => each.startsWith(`${workflow} / `)));
  const failed = checks.filter((check) => check.run === run && hasFailed(check));
  const isExcused = (failed.length > 0 ? failed : [{ name: '', run }]).every(
    (check) => tests.isIgnored(check) || tests.mayFail(check),
  );
  if (pattern === undefined || !hasFailed(run) || isExcused || failed.some(tests.isIncluded)) return undefined;
  return {
    name: run.name,
    result: run.result,
    url: run.url,
    ...CUT_SHORT,
  };
}

/** A job has no check until those that it needs are done, and an invalid workflow has none at all. */
function rowForRun(run: WorkflowRun, { checks }: CurrentState, tests: Tests): CheckRow | undefined {
  const anyJob = { name: '', run };
  if (tests.isIgnored(anyJob)) return undefined;
  const row = { name: run.name, result: run.result, url: run.url };
  const jobs = checks.filter((check) => check.run === run);
  if (run.finished) {
    const unexplained = hasFailed(run) && !jobs.some(hasFailed) && !tests.mayFail(anyJob);
    const matters = tests.isIncluded(anyJob) || jobs.length === 0 || jobs.some(tests.isIncluded);
    return unexplained && matters ? { ...row, ...CUT_SHORT } : undefined;
  }
  const running = jobs.filter((job) => !job.finished);
  const awaited = running.filter((job) => !tests.isIgnored(job));
  const onlyIgnoredLeft = running.length > 0 && awaited.length === 0;
  if (onlyIgnoredLeft || awaited.some(tests.isIncluded)) return undefined;
  return { ...row, ...wait('The workflow may still start jobs') };
}

/** An outside service reports a later stage only when it starts, so a name without a check may yet get one. */
function rowsForApps({ checks }: CurrentState, unmatched: readonly string[], tests: Tests): CheckRow[] {
  const running = checks.filter((check) => !check.run && !check.finished && !tests.isIgnored(check));
  const isAwaited = (service: string): boolean =>
    unmatched.some((pattern) => [' / ', ': ', '*: '].some((mark) => pattern.startsWith(service + mark)));
  return unique(running.flatMap(({ app, name }) => app ?? JOB_STATUS.exec(name)?.[1] ?? []))
    .filter(isAwaited)
    .map((app) => ({
      name: app,
      result: 'in_progress',
      url: undefined,
      ...wait('The service may still start checks'),
    }));
}
