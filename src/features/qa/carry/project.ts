import { groupBy, unique } from '../../../base/collections.js';
import type { Runner, VersionLists } from '../../../policy/sections/qa.js';
import type { Variables } from '../../../project/automation/ci-job.js';
import type { Project } from '../../../project/project.js';
import { isWithin, unitsOf } from '../../../project/units.js';
import { RUNTIME_IDS } from '../../../stacks/end-of-life.js';
import type { RuntimeId } from '../../../stacks/vocabulary.js';
import { runnerName } from '../placement.js';
import type { Placement } from '../step.js';
import { declaredVersions, isLibrary } from '../versions.js';
import { type Carried, isGate, keyOf, mergeInto, slotted, withoutCosmetics, withPlaceholders } from './commands.js';
import { leaveJob, runsUnitTests, seemsToTest, type SortedJob, WHOLE_JOB } from './jobs.js';
import { does, type Line } from './lines.js';
import { byRunners, inOrder, isPlainUbuntu, placementOf, usableRunner, versionsIn } from './machines.js';
import { isOnlyNamedTests, type SortedRun } from './runs.js';

// Merges the jobs that work on one project into what one machine can run.

/** The runs of one job, with only the lines for this project. */
export interface ProjectJob {
  sorted: SortedJob;
  runs: SortedRun[];
}

export interface CarriedProject {
  folder: string;
  commands: Carried[];
  /** Of the job that runs the tests. */
  env: Variables;
  runners: Runner[];
  versions: VersionLists;
  /** The runtimes for which their CI names no version of its own, so that the repository's files go on deciding. */
  declared: RuntimeId[];
  /** Its tests run with nothing installed first, as tox, uv and a container need nothing. */
  installsNothing: boolean;
}

/** More kinds of a job on one machine would take as long as all of them together. */
const MOST_VARIANTS = { main: 16, other: 4 };
const STARTS_SERVERS = /[^&]&\s*$|\bdocker[ -](compose .*\b(up|run)|run .*(-d|--detach))\b/m;

export function mainJobOf(jobs: readonly ProjectJob[]): ProjectJob | undefined {
  const weight = ({ runs }: ProjectJob): number =>
    (runs.some(runsUnitTests) ? 4000 : runs.some(seemsToTest) ? 2000 : 0) +
    (runs.some(({ run }) => isPlainUbuntu(run.runner)) ? 1000 : 0) +
    (runs.every(({ run }) => /nightly|beta|head|dev/.test(Object.values(run.versions).join())) ? 0 : 500) +
    unique(runs.map(({ run }) => JSON.stringify([run.runner, run.versions]))).length;
  return jobs.toSorted((a, b) => weight(b) - weight(a))[0];
}

/** A job that would change what the tests run on cannot share their machine. */
export function leaveClashing(jobs: readonly ProjectJob[]): void {
  const main = mainJobOf(jobs);
  const linesOf = ({ runs }: ProjectJob): Line[] => runs.flatMap(({ lines }) => lines);
  const serversOf = (job: ProjectJob): string[] =>
    linesOf(job).flatMap(({ run }) => (STARTS_SERVERS.test(run) ? run : []));
  for (const job of jobs) {
    if (!main || job === main) continue;
    const mainHasServers =
      serversOf(main).length > 0 || main.runs.some(({ run }) => Object.keys(run.services).length > 0);
    const variants = unique(job.runs.map(({ lines }) => JSON.stringify(lines.map(({ run, env }) => [run, env]))));
    const machines = unique(job.runs.map(({ run }) => JSON.stringify([run.runner, run.versions])));
    if (linesOf(job).some((line) => does(line, 'repin')))
      leaveJob(job.sorted, 'tries other versions of the dependencies');
    else if (linesOf(job).some(({ run }) => /\brm -\w+ (\.\/)?(vendor|node_modules|\.?venv)\/?(\s|$)/.test(run)))
      leaveJob(job.sorted, 'removes the installed dependencies');
    else if (mainHasServers && serversOf(job).some((run) => !serversOf(main).includes(run)))
      leaveJob(job.sorted, 'starts servers of its own');
    else if (variants.length > machines.length * MOST_VARIANTS.other)
      leaveJob(job.sorted, `runs in ${variants.length} ways, too many for one machine`);
  }
}

/** Projects share the machine too, so a job that starts a whole system gives way to unit tests that have servers. */
export function leaveOtherSystems(jobs: readonly SortedJob[]): void {
  const startsServers = ({ lines }: SortedRun): boolean => lines.some(({ run }) => STARTS_SERVERS.test(run));
  const hasServers = (each: SortedRun): boolean => startsServers(each) || Object.keys(each.run.services).length > 0;
  if (!jobs.some(({ runs }) => runs.some((run) => runsUnitTests(run) && hasServers(run)))) return;
  for (const sorted of jobs)
    if (sorted.runs.some(startsServers) && !sorted.runs.some(seemsToTest))
      leaveJob(sorted, 'starts servers of its own');
}

/** A command that only its name tells of would pass for the tests of every project below it, and those would not run. */
export function leaveNamedOverOthers(jobs: readonly SortedJob[]): void {
  const leftFolders = jobs.flatMap(({ unread }) => unread.map(({ folder }) => folder));
  const hides = (line: Line): boolean =>
    isOnlyNamedTests(line) && leftFolders.some((folder) => folder !== line.folder && isWithin({ folder }, line.folder));
  for (const sorted of jobs) {
    const checks = sorted.runs.flatMap(({ lines }) => lines.filter(({ gates }) => gates.length > 0));
    if (checks.length > 0 && checks.every(hides) && sorted.unread.length === 0)
      leaveJob(sorted, 'would be taken for the tests of the projects below it');
  }
}

export async function carryProject(
  project: Project,
  folder: string,
  jobs: readonly ProjectJob[],
  ubuntu: Runner,
): Promise<CarriedProject | undefined> {
  const main = mainJobOf(jobs);
  if (!main) return undefined;
  const own = (await unitsOf(project)).filter((unit) => unit.folder === folder);
  const used = RUNTIME_IDS.filter(
    (id) =>
      own.some(({ stack }) => stack === id) ||
      jobs.some(({ runs }) => runs.some(({ run }) => run.versions[id] !== undefined)),
  );
  const pins = await Promise.all(used.map(async (id) => [id, await declaredVersions(project, id, folder)] as const));
  // Where no file pins it either, a job has whatever its runner has, and any version will do.
  const declared = Object.fromEntries(pins.map(([id, { main: version, source }]) => [id, source && version]));
  const home = { runner: ubuntu, versions: {} as VersionLists };
  const ubuntus = unique(
    main.runs.flatMap(({ run }) => (isPlainUbuntu(run.runner) ? runnerName(usableRunner(run.runner)) : [])),
  );
  const placeOf = ({ run }: SortedRun, job: ProjectJob): Placement =>
    placementOf(
      run,
      job === main && ubuntus.length > 1 ? { ...home, runner: usableRunner(run.runner) } : home,
      declared,
    );
  const [tested] = byRunners(main.runs.map((run) => placeOf(run, main)));
  home.versions = tested?.versions ?? {};
  const ordered = [main, ...jobs.filter((job) => job !== main)];
  const elsewhere = versionsIn(ordered.slice(1).flatMap((job) => job.runs.slice(0, 1).map((run) => placeOf(run, job))));
  for (const [id, { main: version, source }] of pins) {
    const tried = home.versions[id] ?? elsewhere[id]?.slice(0, 1) ?? [version];
    home.versions[id] = inOrder(tried, [
      source && version,
      ...(elsewhere[id] ?? []).filter((each) => /^\d/.test(each)),
      version,
    ]);
  }

  const commands: Carried[] = [];
  // A job without tests may install too little for them.
  const replacesInstall = main.runs.some(
    (run) =>
      runsUnitTests(run) ||
      (seemsToTest(run) && run.lines.some(installsProject)) ||
      run.lines.every((line) => !does(line, 'install') || isWholeInstall(line)),
  );
  for (const job of ordered) {
    const isMain = job === main;
    const perRun = job.runs.map((sorted) =>
      slotted(sorted.lines, { isMain, replacesInstall: isMain && replacesInstall }).map(([slot, line]): Carried => ({
        ...{ slot, run: line.run, effects: line.effects },
        // A program is installed for the whole machine.
        folder:
          line.effects.length > 0 &&
          line.effects.every(
            ({ purpose, line: text }) => purpose === 'tool' && / install /.test(text) && !/[./]$/.test(text),
          )
            ? folder
            : line.folder,
        env: withoutCosmetics({ ...sorted.run.env, ...line.env }),
        placements: [placeOf(sorted, job)],
      })),
    );
    for (const run of withOneSetupEach(withPlaceholders(perRun), job))
      mergeInto(
        commands,
        run.flatMap((each) => onTopOf(commands, each)),
      );
  }
  const isPlainlyRead = main.runs.every(
    ({ left, lines }) =>
      left.every(({ isMinor }) => isMinor) && !lines.some((line) => line.gates.length === 0 && does(line, 'install')),
  );
  const tests = commands.flatMap(({ effects }) => effects.filter(({ purpose }) => purpose === 'tests'));
  const [first] = main.runs;
  const leftEnv = first?.unread[0]?.env;
  return {
    folder,
    commands,
    env: withoutCosmetics({ ...sharedBy(main.runs.map(({ run }) => run.env)), ...leftEnv }),
    runners: tested?.runners ?? [ubuntu],
    versions: home.versions,
    declared: pins.flatMap(([id, { main: version, lowest = version }]) => {
      const isNamed = jobs.some(({ runs }) => runs.some(({ run }) => run.versions[id]));
      // Without a list, a library would also be held to its lowest version, which their CI has never tried.
      const gainsLowest = lowest !== version && own.some((unit) => unit.stack === id && isLibrary(unit));
      return isNamed || gainsLowest ? [] : id;
    }),
    installsNothing:
      tests.length > 0 && tests.every(({ stack, isContained }) => isContained ?? (isPlainlyRead && stack === 'python')),
  };
}

/** More than a tool, as `pip install invoke` is. */
const installsProject = ({ effects }: Line): boolean =>
  effects.some(({ purpose, line }) => purpose === 'install' && !/pip[\d.]* install( -(?![re])\S+| \w\S*)*$/.test(line));

const isWholeInstall = ({ run, effects }: Line): boolean =>
  !/omit|prod|no-dev|--only|without|--filter|focus/.test(run) && effects.every(({ stack }) => stack !== 'python');

export const sharedBy = ([first = {}, ...others]: readonly Variables[]): Variables =>
  Object.fromEntries(Object.entries(first).filter(([name, value]) => others.every((each) => each[name] === value)));

/** These say which part of the tests a run takes, and every part is prepared alike. */
const SHARD = /(^|_)(SHARD|INDEX|GROUP|SPLIT|CHUNK|PARTITION|SLICE)(_|$)/i;

const withoutShard = (env: Variables): Variables =>
  Object.fromEntries(Object.entries(env).filter(([name]) => !SHARD.test(name)));

/** One machine can hold only one install, so of a matrix over frameworks or databases the first is taken. */
function withOneSetupEach(runs: Carried[][], { sorted }: ProjectJob): Carried[][] {
  const setupOf = (commands: Carried[]): string =>
    commands.flatMap((each) => (isGate(each.slot) ? [] : keyOf({ ...each, env: withoutShard(each.env) }))).join();
  const kept = [...groupBy(runs, (commands) => JSON.stringify(commands[0]?.placements)).values()].flatMap((same) =>
    same.filter((commands) => setupOf(commands) === setupOf(same[0])).slice(0, MOST_VARIANTS.main),
  );
  if (kept.length < runs.length)
    sorted.left.push({
      label: WHOLE_JOB,
      reason: 'has a matrix with several setups for one machine, of which the first is carried',
    });
  return kept;
}

/** An install that is not the project's own: Python's add to the environment, and the others would only repeat it. */
function onTopOf(commands: readonly Carried[], command: Carried): Carried[] {
  const installs = command.effects.filter(({ purpose }) => purpose === 'install');
  if (command.slot !== 'setup' || installs.length === 0) return [command];
  if (commands.some((each) => each.run === command.run && each.folder === command.folder)) return [command];
  if (installs.some(({ stack }) => stack === 'python'))
    return [{ ...command, run: command.run.replace(/\buv sync\b/, '$& --inexact') }];
  const own = commands.filter(
    ({ slot, effects }) =>
      slot === 'install' &&
      effects.some((effect) =>
        installs.some(({ stack, folder }) => stack === effect.stack && folder === effect.folder),
      ),
  );
  return own.length > 0 ? own.map((each) => ({ ...each, placements: command.placements })) : [command];
}
