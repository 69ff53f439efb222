import { GovernanceError } from '../../base/errors.js';
import { choiceHint, listOf } from '../../base/words.js';
import type { GateSetting } from '../../policy/sections/qa.js';
import { Project } from '../../project/project.js';
import { isWithin, scopeOf, unitsOf } from '../../project/units.js';
import { configuresCodespell, standaloneCodespell } from '../../stacks/python/spelling.js';
import type { Machine, Recipe } from '../../stacks/recipe.js';
import { recipeOf } from '../../stacks/recipes.js';
import type { Task } from '../../stacks/task.js';
import type { Unit } from '../../stacks/unit.js';
import { type Gate, GATES } from '../../stacks/vocabulary.js';
import { STACK_IDS, type StackId } from '../../stacks/vocabulary.js';
import { gateSetting, type QaSettings } from './settings.js';
import type { Skip, Step } from './step.js';

export interface PlanRequest {
  settings: QaSettings;
  machine: Machine;
  /** Where the user is, from the repository's root. */
  folder: string;
  gates: readonly Gate[];
  /** Empty for all. What concerns the whole repository is planned either way. */
  stacks?: readonly StackId[];
}

export interface Member extends Recipe {
  unit: Unit;
}

export interface Plan {
  /** The project's root, from the repository's. */
  scope: string;
  members: Member[];
  steps: Step[];
  skips: Skip[];
}

type Place = Pick<Step, 'stack' | 'folder' | 'path'> & { gate: Gate };

export function selectGates(only: readonly string[], skip: readonly string[]): Gate[] {
  const unknown = [...only, ...skip].find((name) => !GATES.some((gate) => gate === name));
  if (unknown !== undefined)
    throw new GovernanceError(`Unknown gate "${unknown}".`, { hint: choiceHint(unknown, GATES) });
  const gates = GATES.filter((gate) => (only.length === 0 || only.includes(gate)) && !skip.includes(gate));
  if (gates.length > 0) return gates;
  throw new GovernanceError('Every gate is left out.', { hint: 'Leave at least one gate that is not skipped.' });
}

export function selectStacks(names: readonly string[]): StackId[] {
  return names.map((name) => {
    const stack = STACK_IDS.find((id) => id === name);
    if (!stack) throw new GovernanceError(`Unknown stack "${name}".`, { hint: choiceHint(name, STACK_IDS) });
    return stack;
  });
}

export async function planGates(project: Project, request: PlanRequest): Promise<Plan> {
  const { gates, settings } = request;
  const scope = scopeOf(await unitsOf(project), request.folder);
  const byView = new Map([[JSON.stringify(settings.project), await membersOf(project, scope, request)]]);
  const entries: (Step | Skip)[] = [];
  for (const gate of gates) {
    const view = settings.lockedProjects?.[gate] ?? settings.project;
    const members =
      byView.get(JSON.stringify(view)) ??
      (await membersOf(new Project(project.snapshot, project.facts, view), scope, request));
    byView.set(JSON.stringify(view), members);
    entries.push(...(await planGate(gate, { scope, members }, project, request)));
  }
  // Where a locked gate sees more of a project, setup has to serve that.
  const members = new Map([...byView.values()].flat().map((each) => [`${each.unit.stack} ${each.unit.folder}`, each]));
  return {
    scope,
    members: [...members.values()],
    steps: entries.filter((entry) => 'run' in entry),
    skips: entries.filter((entry) => 'reason' in entry),
  };
}

async function membersOf(project: Project, scope: string, { stacks = [], machine }: PlanRequest): Promise<Member[]> {
  const units = await unitsOf(project);
  const chosen = units.filter((unit) => isWithin(unit, scope) && (stacks.length === 0 || stacks.includes(unit.stack)));
  return Promise.all(
    chosen.map(async (unit) => ({
      unit,
      gates: {},
      setup: [],
      ...(await recipeOf(unit, machine)),
    })),
  );
}

async function planGate(
  gate: Gate,
  { scope, members }: Pick<Plan, 'scope' | 'members'>,
  project: Project,
  { settings, machine, stacks = [] }: PlanRequest,
): Promise<(Step | Skip)[]> {
  const overall = gateSetting(settings, gate);
  const whole: Place = { gate, folder: scope, path: members.flatMap(({ path = [] }) => path) };
  const hasOwnCommand = (stack: StackId): boolean => gateSetting(settings, gate, stack).run !== undefined;
  const entries = members
    .filter(({ unit }) => overall.run === undefined || hasOwnCommand(unit.stack))
    .flatMap(({ unit: { stack, folder, isAuxiliary }, gates, path = [] }) => {
      const setting = { level: overall.level, ...gateSetting(settings, gate, stack) };
      const found = gates[gate] ?? [];
      // Unless it is what the user pointed at.
      const isAside = isAuxiliary && folder !== scope && typeof found !== 'string';
      const tasks = isAside ? found.map((task) => ({ ...task, configured: false })) : found;
      return resolve(tasks, { gate, stack, folder, path }, setting, settings);
    });
  if (overall.run !== undefined) {
    const isReplaced = members.length > 0 && members.every(({ unit }) => hasOwnCommand(unit.stack));
    return isReplaced ? entries : [...entries, ...resolve([], whole, overall, settings)];
  }
  if (entries.length > 0) return entries;
  if (gate === 'spelling' && members.length > 0 && (await configuresCodespell(project, scope))) {
    const { task, path } = standaloneCodespell(machine);
    return resolve([task], { ...whole, path }, overall, settings);
  }
  return resolve(whyNothing(gate, members, stacks), whole, overall, settings);
}

function whyNothing(gate: Gate, members: readonly Member[], stacks: readonly StackId[]): string {
  if (members.length === 0 && stacks.length > 0)
    return `No ${listOf(stacks, { conjunction: 'or' })} project was found.`;
  if (members.length === 0) return 'No project was found whose commands are known.';
  if (gate === 'spelling') return 'No spelling checker has settings here.';
  return `No command is known. Name one as \`qa.gates.${gate}.run\` in the policy.`;
}

function resolve(
  inferred: Task[] | string,
  place: Place,
  { level, run, fix }: GateSetting,
  { strict }: QaSettings,
): (Step | Skip)[] {
  const { gate, stack, folder } = place;
  if (level === 'off') return [{ gate, stack, folder, reason: 'The policy turns it off.' }];
  const tasks = run === undefined ? inferred : [{ run, fix, configured: true }];
  if (typeof tasks === 'string') return [{ gate, stack, folder, reason: tasks }];
  return tasks.map(({ configured, ...task }, index) => ({
    ...place,
    ...task,
    fix: fix === undefined ? task.fix : index === 0 ? fix : undefined,
    required: level === undefined ? configured || strict : level === 'error',
  }));
}
