import { unique } from '../../base/collections.js';
import { resolveInside } from '../../base/paths.js';
import { listOf } from '../../base/words.js';
import type { GateSetting } from '../../policy/sections/qa.js';
import { type Effect, effectsOf, gateOf } from '../../project/automation/purposes.js';
import type { Project } from '../../project/project.js';
import { isWithin } from '../../project/units.js';
import { configuresCodespell, standaloneCodespell } from '../../stacks/python/spelling.js';
import type { Machine } from '../../stacks/recipe.js';
import { STACKS } from '../../stacks/stacks.js';
import { commandText, type Task } from '../../stacks/task.js';
import type { Gate, StackId } from '../../stacks/vocabulary.js';
import { ownerOf, reaches } from './reach.js';
import {
  commandsIn,
  gateSetting,
  isStrict,
  projectAt,
  projectsOf,
  type QaSettings,
  settingAt,
  variablesOf,
} from './settings.js';
import type { GateStep, Member, Skip } from './step.js';

export interface GatePlanning {
  gate: Gate;
  project: Project;
  settings: QaSettings;
  machine: Machine;
  scope: string;
  members: Member[];
  /** Those that the user asked for, if not all. */
  stacks: readonly StackId[];
}

export interface GatePlan {
  entries: (GateStep | Skip)[];
  /** What the policy's own commands do for this gate. */
  effects: Effect[];
}

const OFF = 'The policy turns it off.';

/** The policy's commands for a gate, and the inferred ones of each project that those leave out. */
export async function planGate(planning: GatePlanning): Promise<GatePlan> {
  const { gate, settings, scope, members } = planning;
  const folders = projectsOf(settings).flatMap(([folder, section]) =>
    isWithin({ folder }, scope) && gateSetting(section, gate).run !== undefined ? folder : [],
  );
  const named = await Promise.all(folders.map((folder) => namedSteps(planning, folder)));
  const effects = named.flatMap((each) => each.effects);
  const units = members.map(({ unit }) => unit);
  const isReplaced = async ({ unit, gates }: Member): Promise<boolean> => {
    const reaching = effects.filter((effect) => reaches(effect, unit, units));
    if (reaching.some(({ purpose }) => purpose !== 'e2e')) return true;
    const tasks = gates[gate] ?? '';
    return (
      reaching.length > 0 && (typeof tasks === 'string' || (await areEndToEnd(planning.project, tasks, unit.folder)))
    );
  };
  const replaced = await Promise.all(members.map(isReplaced));
  const rest = members.filter((_, index) => !replaced[index]);

  const hasOverall = gateSetting(settings, gate).run !== undefined;
  const own = rest.filter((member) => !hasOverall || stackCommand(planning, member) !== undefined);
  const inferred = await Promise.all(own.map((member) => memberSteps(planning, member)));
  const overall = hasOverall && (members.length === 0 || own.length < rest.length) ? [await namedSteps(planning)] : [];
  const all = [...named, ...inferred, ...overall];
  const entries = all.flatMap((each) => each.entries);
  return {
    entries: entries.length > 0 ? entries : await withoutProject(planning),
    effects: all.flatMap((each) => each.effects),
  };
}

/** Whether they run tests of a running system, and no others. */
export async function areEndToEnd(
  project: Project,
  tasks: Pick<Task, 'run' | 'folder'>[],
  folder: string,
): Promise<boolean> {
  const found = await Promise.all(
    tasks.map((task) => effectsOf(project, commandText(task.run), task.folder ?? folder)),
  );
  const purposes = found.flat().map(({ purpose }) => purpose);
  return purposes.includes('e2e') && !purposes.includes('tests');
}

const stackCommand = ({ settings, gate }: GatePlanning, { unit: { stack, folder } }: Member): GateSetting['run'] =>
  gateSetting(projectAt(settings, folder), gate, stack).run ?? gateSetting(settings, gate, stack).run;

const inheritedBy = ({
  versions,
  runners,
  timeout,
}: GateSetting): Pick<GateStep, 'versions' | 'runners' | 'timeoutSeconds'> => ({
  versions,
  runners,
  ...(timeout !== undefined && { timeoutSeconds: timeout * 60 }),
});

/** Of one folder in `projects`, of one member of a stack, or else of the whole repository. */
async function namedSteps(planning: GatePlanning, project?: string, only?: Member): Promise<GatePlan> {
  const { gate, settings, scope, members, stacks } = planning;
  const stack = only?.unit.stack;
  const setting = settingAt(settings, gate, { stack, folder: project });
  const home = project ?? scope;
  const units = members.map(({ unit }) => unit);
  const commands = commandsIn(only ? stackCommand(planning, only) : setting.run).map((command) => ({
    ...command,
    folder: command.folder === undefined ? home : (resolveInside('', command.folder) ?? home),
  }));
  const found = await Promise.all(commands.map(({ run, folder }) => effectsOf(planning.project, run, folder)));
  // A command that only prepares for the next one says nothing of what the gate checks.
  const told = found.flat().filter((effect) => gateOf(effect) === gate);
  const effects =
    told.length > 0
      ? told
      : commands.map(({ run, folder }): Effect => ({ purpose: 'unknown', folder, line: run, mayFail: false }));
  if (setting.level === 'off') return { entries: [{ gate, stack, folder: home, reason: OFF }], effects };

  const checks = only ? [only] : members.filter(({ unit }) => effects.some((effect) => reaches(effect, unit, units)));
  if (stacks.length > 0 && project !== undefined && checks.length === 0) return { entries: [], effects };
  const isNear = ({ unit }: Member): boolean =>
    project === undefined || ownerOf(units, { stack: unit.stack, folder: project }) === unit;
  const uses = only ? checks : unique([...checks, ...members.filter(isNear)]);
  const entries = commands.map(({ run, folder, ...own }, index): GateStep => ({
    ...{ gate, stack, project, folder, run, checks, uses },
    ...inheritedBy({ ...setting, ...own, run }),
    ...surroundings(uses, home),
    env: variablesOf(surroundings(uses, home), settings, projectAt(settings, home), setting, own),
    fix: index === 0 ? setting.fix : undefined,
    required: setting.level !== 'warning',
  }));
  return { entries, effects };
}

/** The programs and variables of the projects, those in `folder` first. */
export function surroundings(members: readonly Member[], folder: string): Pick<GateStep, 'path' | 'env'> {
  const sorted = members.toSorted((a, b) => Number(b.unit.folder === folder) - Number(a.unit.folder === folder));
  return { path: unique(sorted.flatMap(({ path = [] }) => path)), env: variablesOf(...sorted.toReversed()) };
}

async function memberSteps(planning: GatePlanning, member: Member): Promise<GatePlan> {
  const { gate, settings, scope } = planning;
  const { stack, folder, isAuxiliary } = member.unit;
  if (stackCommand(planning, member) !== undefined) return namedSteps(planning, folder, member);
  const found = member.gates[gate] ?? [];
  // Beside code, an image or a module often needs arguments or credentials that only its own pipeline has.
  const isBesideCode =
    STACKS[stack].supports && gate !== 'tests' && planning.members.some(({ unit }) => !STACKS[unit.stack].supports);
  // An example counts where it is what the user pointed at.
  const isAside = (isBesideCode === true || (isAuxiliary && folder !== scope)) && typeof found !== 'string';
  const tasks = isAside ? found.map((task) => ({ ...task, configured: false })) : found;
  const env = variablesOf(member, settings, projectAt(settings, folder));
  const place = {
    gate,
    stack,
    folder,
    project: folder,
    path: member.path ?? [],
    checks: [member],
    uses: [member],
    env,
  };
  return { entries: inferredSteps(tasks, place, settingAt(settings, gate, { stack, folder }), settings), effects: [] };
}

async function withoutProject({
  gate,
  project,
  settings,
  machine,
  scope,
  members,
  stacks,
}: GatePlanning): Promise<(GateStep | Skip)[]> {
  const setting = settingAt(settings, gate, { folder: scope });
  const place = { gate, folder: scope, path: [], checks: [], uses: [], env: variablesOf(settings) };
  if (gate === 'spelling' && members.length > 0 && (await configuresCodespell(project, scope))) {
    const { task, path } = standaloneCodespell(machine);
    return inferredSteps([task], { ...place, path }, setting, settings);
  }
  return inferredSteps(whyNothing(gate, members, stacks), place, setting, settings);
}

function whyNothing(gate: Gate, members: readonly Member[], stacks: readonly StackId[]): string {
  if (members.length === 0 && stacks.length > 0)
    return `No ${listOf(stacks, { conjunction: 'or' })} project was found.`;
  if (members.length === 0) return 'No project was found whose commands are known.';
  if (gate === 'spelling') return 'No spelling checker has settings here.';
  return `No command is known. Name one as \`qa.gates.${gate}.run\` in the policy.`;
}

function inferredSteps(
  tasks: Task[] | string,
  place: Omit<GateStep, 'run' | 'required'>,
  setting: GateSetting,
  settings: QaSettings,
): (GateStep | Skip)[] {
  const { gate, stack, folder } = place;
  const { level, fix } = setting;
  if (level === 'off') return [{ gate, stack, folder, reason: OFF }];
  if (typeof tasks === 'string') return [{ gate, stack, folder, reason: tasks }];
  return tasks.map(({ configured, ...task }, index) => ({
    ...place,
    ...task,
    ...inheritedBy(setting),
    folder: task.folder ?? folder,
    env: variablesOf(task, place, setting),
    fix: fix === undefined ? task.fix : index === 0 ? fix : undefined,
    required: level === undefined ? configured || isStrict(settings, gate) : level === 'error',
  }));
}
