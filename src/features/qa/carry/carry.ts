import { isDeepStrictEqual } from 'node:util';
import { groupBy, unique } from '../../../base/collections.js';
import { foldersUpFrom } from '../../../base/paths.js';
import type { ProjectSection, QaSection } from '../../../policy/sections/qa.js';
import type { Variables } from '../../../project/automation/ci-job.js';
import type { Project } from '../../../project/project.js';
import { isWithin, unitsOf } from '../../../project/units.js';
import type { Service } from '../../../stacks/service.js';
import { STACKS } from '../../../stacks/stacks.js';
import type { Unit } from '../../../stacks/unit.js';
import { type Gate, GATES } from '../../../stacks/vocabulary.js';
import { USUAL_RUNNER } from '../placement.js';
import { planGates } from '../plan.js';
import { ownerOf } from '../reach.js';
import { type QaSettings } from '../settings.js';
import type { QaPlan } from '../step.js';
import { isNamed } from '../step.js';
import { guessForTests } from './guess.js';
import {
  type JobVerdict,
  leaveJob,
  runsUnitTests,
  secretsOf,
  seemsToTest,
  type SortedJob,
  sortedJobsOf,
  verdictsOf,
  WHOLE_JOB,
} from './jobs.js';
import { does, type Line } from './lines.js';
import { isPlainUbuntu, usableRunner } from './machines.js';
import { noteOverruled, underPolicy, unsetIn } from './merge.js';
import { carryProject, leaveClashing, leaveNamedOverOthers, leaveOtherSystems, type ProjectJob } from './project.js';
import type { SortedRun } from './runs.js';
import { sectionOf, withoutEmpty } from './section.js';
import { withUntriedLowered } from './untried.js';

/** What a repository's own CI runs, as the `qa` section that runs the same. */
export interface CarriedCi {
  /** Only what the policy leaves open. */
  section: QaSection;
  jobs: JobVerdict[];
  /** Those that its installs and tests had, by the variable that holds each. None is ever carried. */
  secrets: Variables;
  evidence: SortedJob[];
}

const NO_MACHINE = { root: '', tools: '', windows: false };

export async function carryCi(project: Project, policy: QaSettings): Promise<CarriedCi> {
  const [jobs, units] = await Promise.all([policy.readCi === false ? [] : sortedJobsOf(project), unitsOf(project)]);
  for (const ofProject of byProject(jobs, units).values()) leaveClashing(ofProject);
  leaveOtherSystems(jobs);
  leaveNamedOverOthers(jobs);
  const named = servicesOf(jobs);
  const isShown = policy.readCi === false || jobs.some(({ runs }) => runs.some(runsUnitTests));
  const guess = isShown ? {} : await guessForTests(project, () => planWith(project, {}, policy));
  const services = Object.keys(named).length > 0 ? named : guess.services;
  const withGuess = (sections: Record<string, ProjectSection>): Record<string, ProjectSection> => {
    const root = sections['.'] ?? {};
    const tests = guess.tests && !policy.coverage && !root.gates?.tests ? { tests: { run: guess.tests } } : {};
    const env = { ...(services === guess.services && !policy.services && guess.env), ...root.env };
    const guessed = withoutEmpty({ ...root, env, gates: { ...root.gates, ...tests } });
    return Object.keys(guessed).length > 0 ? { ...sections, '.': guessed } : sections;
  };
  if (jobs.every(({ runs, unread }) => unread.length === 0 && runs.every(({ lines }) => lines.length === 0)))
    return {
      section: unsetIn({ services, projects: withGuess({}) }, policy),
      jobs: verdictsOf(jobs),
      secrets: secretsOf(jobs),
      evidence: jobs,
    };
  const projects = [...byProject(jobs, units)];
  const runs = projects.flatMap(([, ofProject]) => ofProject.flatMap((job) => job.runs));
  const tested = runs.filter(seemsToTest);
  const ubuntu = usableRunner(
    [...tested, ...runs].find(({ run }) => isPlainUbuntu(run.runner))?.run.runner ?? USUAL_RUNNER,
  );
  const carried = await Promise.all(
    projects.map(([folder, ofProject]) => carryProject(project, folder, ofProject, ubuntu)),
  );
  const sections = carried
    .flatMap((each) => (each ? [[each.folder, sectionOf(each)] as const] : []))
    .filter(([, each]) => Object.keys(each).length > 0);
  const checkout = Object.assign({}, ...runs.map(({ run }) => run.checkout)) as QaSection['checkout'];
  const whole = withoutEmpty({
    checkout,
    services,
    projects: withGuess(Object.fromEntries(sections.map(([folder, each]) => [folder || '.', each]))),
  });

  const unset = unsetIn(whole, policy);
  const plan = await planWith(project, unset, policy);
  for (const [folder, ofProject] of projects) {
    const [wanted, kept] = [whole, unset].map((each) => each.projects?.[folder || '.']?.gates ?? {});
    noteOverruled(
      ofProject,
      GATES.filter((gate) => wanted?.[gate] && !kept?.[gate]),
      plan,
    );
  }
  const section = await withUntriedLowered(unset, { project, plan, policy, jobs });
  const inferredGates = plan.steps.flatMap((step) => (isNamed(step) || step.fault ? [] : step.gate));
  return {
    section: flattened(section, units, inferredGates),
    jobs: verdictsOf(jobs),
    secrets: secretsOf(jobs),
    evidence: jobs,
  };
}

export const planWith = (project: Project, section: QaSection, policy: QaSettings): Promise<QaPlan> =>
  planGates(project, { settings: underPolicy(section, policy), machine: NO_MACHINE, folder: '', gates: GATES });

/** A job works for the projects in whose folders it checks something. */
function byProject(jobs: readonly SortedJob[], units: readonly Unit[]): Map<string, ProjectJob[]> {
  const homes = new Set(units.filter(({ stack }) => !STACKS[stack].supports).map(({ folder }) => folder));
  const homeOf = (folder: string): string => foldersUpFrom(folder).find((above) => homes.has(above)) ?? '';
  // `make -C api test` and `npm --prefix web test` are for the folder in which their tools run.
  const homeOfLine = ({ folder, effects }: Line): string => {
    const tools = effects.filter(({ stack }) => stack !== undefined && stack !== 'docker');
    // A folder without a manifest is a project of its own too, if CI works in it.
    const isOwnerless = tools.length > 0 && tools.every(({ stack }) => !ownerOf(units, { stack, folder }));
    if (isOwnerless && folder !== '' && homeOf(folder) === '') return folder;
    const [only, ...others] = unique(tools.map((effect) => homeOf(effect.folder)));
    return only !== undefined && others.length === 0 && isWithin({ folder: only }, homeOf(folder))
      ? only
      : homeOf(folder);
  };
  const parts = jobs.flatMap((sorted) =>
    sorted.runs.flatMap((run) => {
      const unread = run.unread;
      const folders = unique([
        ...run.lines.filter(({ gates }) => gates.length > 0).map(homeOfLine),
        ...unread.map(({ folder }) => homeOf(folder)),
      ]);
      return folders.map((folder) => {
        const isOwn = (line: Line): boolean =>
          homeOfLine(line) === folder ||
          (line.gates.length === 0 && (!folders.includes(homeOfLine(line)) || does(line, 'tool')));
        const part: SortedRun = {
          ...run,
          lines: run.lines.filter(isOwn),
          unread: unread.filter((each) => homeOf(each.folder) === folder),
        };
        return { folder, sorted, run: part };
      });
    }),
  );
  return new Map(
    [...groupBy(parts, ({ folder }) => folder)].map(([folder, own]) => [
      folder,
      [...groupBy(own, ({ sorted }) => sorted)].map(([sorted, each]) => ({ sorted, runs: each.map(({ run }) => run) })),
    ]),
  );
}

/** All jobs share one machine, so one whose services want another's ports is left. Those with tests come first. */
function servicesOf(jobs: readonly SortedJob[]): Record<string, Service> {
  const services: Record<string, Service> = {};
  const portsOf = ({ ports = [] }: Service): string[] => ports.map((port) => String(port).split(':').at(-2) ?? '');
  const essence = ({ image, env, ports }: Service): unknown => [image, env, ports];
  const rank = ({ runs }: SortedJob): number => (runs.some(runsUnitTests) ? 0 : runs.some(seemsToTest) ? 1 : 2);
  for (const sorted of jobs.toSorted((a, b) => rank(a) - rank(b))) {
    const working = sorted.runs.filter((run) => seemsToTest(run) || run.lines.some(({ gates }) => gates.length > 0));
    const fitting = working.filter(({ run }) => {
      const added = Object.entries(run.services).filter(
        ([, own]) => !Object.values(services).some((each) => isDeepStrictEqual(essence(each), essence(own))),
      );
      const taken = Object.values(services).flatMap(portsOf);
      if (
        added.some(([name, own]) => Object.hasOwn(services, name) || portsOf(own).some((port) => taken.includes(port)))
      )
        return false;
      Object.assign(services, Object.fromEntries(added));
      return true;
    });
    if (fitting.length === working.length) continue;
    if (fitting.length === 0) leaveJob(sorted, "has services that want the names or ports of another job's");
    else {
      sorted.runs = fitting;
      sorted.left.push({ label: WHOLE_JOB, reason: 'has a matrix over its services, of which the first are carried' });
    }
  }
  return services;
}

/** A repository that is one project needs no `projects`, and one of one stack no `stacks`. */
function flattened(section: QaSection, units: readonly Unit[], inferredGates: readonly Gate[]): QaSection {
  const { projects = {}, stacks = {}, ...rest } = section;
  const own = units.filter(({ stack }) => !STACKS[stack].supports);
  const root: ProjectSection = projects['.'] ?? {};
  // A command for the whole repository takes the place of every inferred one.
  const isAlone =
    Object.keys(projects).every((key) => key === '.') &&
    own.every(({ folder }) => folder === '') &&
    inferredGates.every((gate) => !root.gates?.[gate]);
  if (!isAlone || root.stacks || (root.install?.length === 0 && own.length > 1)) return section;
  const only = own.length === 1 ? own[0]?.stack : undefined;
  const isShared = only !== undefined && units.every(({ stack }) => stack === only || stacks[stack]);
  const gates = { ...root.gates, ...(isShared && stacks[only]) };
  return withoutEmpty({
    ...rest,
    ...root,
    gates: Object.fromEntries(GATES.flatMap((gate) => (gates[gate] ? [[gate, gates[gate]]] : []))),
    stacks: Object.fromEntries(Object.entries(stacks).filter(([stack]) => !(isShared && stack === only))),
  });
}
