import { unique } from '../../base/collections.js';
import { GovernanceError } from '../../base/errors.js';
import type { Conditions, Runner } from '../../policy/sections/qa.js';
import type { Project } from '../../project/project.js';
import { RUNTIME_IDS, RUNTIMES } from '../../stacks/end-of-life.js';
import { compareVersions, numbersOf } from '../../stacks/versions.js';
import type { Gate, RuntimeId } from '../../stacks/vocabulary.js';
import { projectAt, type QaSettings } from './settings.js';
import type { Placement, QaPlan, VersionChoice } from './step.js';
import type { GateStep, Member, Step } from './step.js';
import { declaredVersions, isLibrary, isOlder, releaseLinesOf } from './versions.js';

// On which machines, and with which versions, each step must pass.

export interface ReasonedPlacement extends Placement {
  reasons: string[];
}

export interface PlacementRequest {
  project: Project;
  settings: QaSettings;
  plan: QaPlan;
  runsOn: Runner;
  /** Also on every release line between the lowest and the highest version. */
  isFull?: boolean;
  /** On `runsOn` alone, whatever the policy says. */
  ignoresRunners?: boolean;
  bounds?: Partial<Record<'min' | 'max', VersionChoice>>;
}

export const USUAL_RUNNER = 'ubuntu-latest';
/** The other gates give the same result everywhere. */
export const MATRIX_GATES: readonly Gate[] = ['types', 'tests'];

export const runnerName = (runner: Runner): string => [runner].flat().join('+');

export function systemOf(runner: Runner): 'windows' | 'macos' | 'linux' {
  const name = runnerName(runner).toLowerCase();
  return name.includes('windows') ? 'windows' : name.includes('macos') ? 'macos' : 'linux';
}

/** Where the gates that run once go. Few of them work on Windows or macOS unless they were written for it. */
export const homeRunner = (runners: readonly Runner[] = [], runsOn: Runner): Runner =>
  runners.some((each) => runnerName(each) === runnerName(runsOn))
    ? runsOn
    : (runners.find((each) => systemOf(each) === 'linux') ?? runsOn);

/** Whether a command with conditions of its own is for this machine. */
export function fits({ runners, versions = {} }: Conditions, { runner, install }: Placement): boolean {
  const isForVersion = RUNTIME_IDS.every(
    (id) => !versions[id] || install[id] === undefined || versions[id].includes(install[id]),
  );
  return isForVersion && (runners?.some((each) => systemOf(each) === systemOf(runner)) ?? true);
}

/** Fills in `<python>` and its kin. */
export function withVersions<Each extends Step>(step: Each, { install }: Placement): Each {
  const fill = (text: string): string =>
    text.replace(
      /<(\w+)>/g,
      (whole, id: string) => (Object.hasOwn(install, id) ? install[id as RuntimeId] : whole) ?? whole,
    );
  const env = Object.fromEntries(Object.entries(step.env ?? {}).map(([name, value]) => [name, fill(value)]));
  return { ...step, run: typeof step.run === 'string' ? fill(step.run) : step.run, env };
}

const runtimeOf = ({ unit }: Member): RuntimeId | undefined => RUNTIME_IDS.find((id) => id === unit.stack);

/** The first is its main one. Of several runtimes, one varies at a time. */
export async function placementsOf(step: GateStep, request: PlacementRequest): Promise<ReasonedPlacement[]> {
  const { settings, plan, runsOn } = request;
  const section = projectAt(settings, step.project ?? plan.scope);
  const isSpread = MATRIX_GATES.includes(step.gate) && step.required;
  const shared = section.runners ?? settings.runners;
  const usual = isSpread && shared ? shared : [homeRunner(shared, runsOn)];
  const runners = request.ignoresRunners ? [runsOn] : (step.runners ?? usual);

  const tools = RUNTIME_IDS.filter(
    (id) =>
      step.versions?.[id] ??
      section.versions?.[id] ??
      (settings.versions?.[id] && !plan.members.some((member) => runtimeOf(member) === id)),
  );
  const runtimes = unique([...[...step.checks, ...step.uses].flatMap((member) => runtimeOf(member) ?? []), ...tools]);
  const lists = await Promise.all(
    runtimes.map(async (runtime) => {
      const isChecked = step.checks.length === 0 || step.checks.some((member) => runtimeOf(member) === runtime);
      const all = await versionsFor(step, runtime, request);
      return { runtime, all: step.versions?.[runtime] || (isSpread && isChecked) ? all : all.slice(0, 1) };
    }),
  );
  const main: VersionChoice = Object.fromEntries(lists.map(({ runtime, all }) => [runtime, all[0]?.version]));
  const choices = [
    { install: main, reasons: lists.map(({ all }) => all[0]?.reason ?? '') },
    ...lists.flatMap(({ runtime, all }) =>
      all.slice(1).map(({ version, reason }) => ({ install: { ...main, [runtime]: version }, reasons: [reason] })),
    ),
  ];
  return runners.flatMap((runner) => {
    const named = runnerName(runner) === runnerName(runsOn) ? [] : [`${runnerName(runner)} is among the \`runners\``];
    return choices.map(({ install, reasons }) => ({ runner, install, reasons: [...reasons, ...named] }));
  });
}

interface ReasonedVersion {
  version: string;
  reason: string;
}

async function versionsFor(step: GateStep, runtime: RuntimeId, request: PlacementRequest): Promise<ReasonedVersion[]> {
  const { project, settings, plan, bounds = {} } = request;
  const { title } = RUNTIMES[runtime];
  const because = (why: string) => (version: string) => ({
    version,
    reason: `${title} ${version.replaceAll('\n', '+')} ${why}`,
  });
  const named = because('is among the `versions`');
  if (step.versions?.[runtime]) return step.versions[runtime].map(named);
  const unit = [...step.checks, ...step.uses].find((member) => runtimeOf(member) === runtime)?.unit;
  const folder = unit?.folder ?? step.folder;
  const sections = [projectAt(settings, step.project ?? plan.scope), projectAt(settings, folder), settings];
  const { main, source, lowest, allows } = await declaredVersions(project, runtime, folder);
  const isOwed = (unit !== undefined && isLibrary(unit)) || request.isFull;
  const wanted = sections
    .map(({ versions }) => versions?.[runtime])
    .find(Boolean)
    ?.map(named) ?? [
    because(source ? `is set in ${source}` : 'is the default, as no file pins a version')(main),
    ...(lowest && isOwed && (numbersOf(main).length === 0 || compareVersions(lowest, main) !== 0)
      ? [because('is the lowest that the manifest allows')(lowest)]
      : []),
  ];
  const [min, max] = [bounds.min?.[runtime], bounds.max?.[runtime]];
  if (min && max && isOlder(max, min))
    throw new GovernanceError(`The lowest ${title} version, ${min}, is above the highest, ${max}.`, {
      hint: 'Correct `min-version` or `max-version`.',
    });
  const inside = wanted.filter(
    ({ version }, index) =>
      !(min && (index > 0 || isOlder(version, min))) && !(max && (index === 0 || isOlder(max, version))),
  );
  const ends = [
    ...(max ? [because('is `max-version`')(max)] : []),
    ...inside,
    ...(min ? [because('is `min-version`')(min)] : []),
  ];
  const isBetween = (line: string): boolean =>
    ends.some(({ version }) => isOlder(version, line)) &&
    ends.some(({ version }) => isOlder(line, version) || numbersOf(version).length === 0);
  const between = request.isFull ? releaseLinesOf(runtime).filter((line) => allows(line) && isBetween(line)) : [];
  const all = [...ends, ...between.map(because('lies between the others, and the tier is `full`'))];
  return all.filter((each) => each === all.find(({ version }) => version === each.version));
}
