import { GovernanceError } from '../../base/errors.js';
import type { OptionValues } from '../../base/options.js';
import { choiceHint } from '../../base/words.js';
import { effectsOf } from '../../project/automation/purposes.js';
import { Project } from '../../project/project.js';
import { isWithin, scopeOf, unitsOf } from '../../project/units.js';
import type { Machine } from '../../stacks/recipe.js';
import { recipeOf } from '../../stacks/recipes.js';
import { isCode } from '../../stacks/stacks.js';
import type { Unit } from '../../stacks/unit.js';
import { type Gate, GATES, STACK_IDS, type StackId } from '../../stacks/vocabulary.js';
import { planGate } from './gate-steps.js';
import type { QA_OPTIONS, QA_PRODUCT_OPTIONS } from './options.js';
import { reaches } from './reach.js';
import { commandsIn, projectAt, projectsOf, type QaSettings, settingAt } from './settings.js';
import type { QaPlan } from './step.js';
import { type GateStep, keyOf, type Member, type Skip } from './step.js';
import { uncheckedIn } from './unchecked.js';

export interface PlanRequest {
  settings: QaSettings;
  machine: Machine;
  /** Where the user is, from the repository's root. */
  folder: string;
  gates: readonly Gate[];
  /** Empty for all. What concerns the whole repository is planned either way. */
  stacks?: readonly StackId[];
}

export function selectGates(only: readonly string[], skip: readonly string[]): Gate[] {
  const unknown = [...only, ...skip].find((name) => !GATES.some((gate) => gate === name));
  if (unknown !== undefined)
    throw new GovernanceError(`Unknown gate "${unknown}".`, { hint: choiceHint(unknown, GATES) });
  const gates = GATES.filter((gate) => (only.length === 0 || only.includes(gate)) && !skip.includes(gate));
  if (gates.length > 0) return gates;
  throw new GovernanceError('Every gate is left out.', { hint: 'Leave at least one gate that is not skipped.' });
}

/** The gate and the request for `release`, if it is given. */
export function selectRelease(
  options: OptionValues<typeof QA_OPTIONS & typeof QA_PRODUCT_OPTIONS>,
): { gates: Gate[]; release: { tag: string; registry: typeof options.registry } } | undefined {
  const { release: tag, registry, only, skip } = options;
  if (tag === undefined && (registry !== 'auto' || options['release-folder'] !== undefined))
    throw new GovernanceError('`registry` and `release-folder` are for a release.', {
      hint: 'Name its tag with `release`.',
    });
  if (tag !== undefined && only.length + skip.length > 0)
    throw new GovernanceError('A release runs the `package` gate, and no other.', {
      hint: 'Leave out `only` and `skip`.',
    });
  return tag === undefined ? undefined : { gates: ['package'], release: { tag, registry } };
}

export function selectStacks(names: readonly string[]): StackId[] {
  return names.map((name) => {
    const stack = STACK_IDS.find((id) => id === name);
    if (!stack) throw new GovernanceError(`Unknown stack "${name}".`, { hint: choiceHint(name, STACK_IDS) });
    return stack;
  });
}

export async function planGates(project: Project, request: PlanRequest): Promise<QaPlan> {
  const { gates, settings, machine, stacks = [] } = request;
  const scope = scopeOf(await unitsOf(project), request.folder);
  const viewOf = async (seen: Project): Promise<{ project: Project; members: Member[] }> => ({
    project: seen,
    members: await membersOf(seen, scope, request),
  });
  const views = new Map([[JSON.stringify(settings.project), await viewOf(project)]]);
  const entries: (GateStep | Skip)[] = [];
  for (const gate of gates) {
    const seen = settings.lockedProjects?.[gate] ?? settings.project;
    const key = JSON.stringify(seen);
    const view = views.get(key) ?? (await viewOf(new Project(project.snapshot, project.facts, seen)));
    views.set(key, view);
    const planning = { ...view, gate, settings, machine, scope, stacks };
    const plan = await planGate(planning);
    entries.push(...plan.entries, ...(await uncheckedIn(planning, plan)));
  }
  // Where a locked gate sees more of a project, setup has to serve that.
  const members = new Map([...views.values()].flatMap((view) => view.members).map((each) => [keyOf(each), each]));
  const steps = entries.filter((entry) => 'run' in entry);
  const hasCode = steps.length + members.size > 0 || project.ownFiles.some(({ path }) => isCode(path));
  const skips = entries.filter((entry) => 'reason' in entry);
  return {
    scope,
    members: [...members.values()],
    steps,
    skips: hasCode ? skips : skips.map((skip) => ({ ...skip, reason: 'There is no code to check.' })),
  };
}

async function membersOf(
  project: Project,
  scope: string,
  { stacks = [], machine, settings }: PlanRequest,
): Promise<Member[]> {
  const units = await unitsOf(project);
  const chosen = units.filter((unit) => isWithin(unit, scope) && (stacks.length === 0 || stacks.includes(unit.stack)));
  const installed = await installedByPolicy(project, settings, units);
  return Promise.all(
    chosen.map(async (unit): Promise<Member> => {
      const isReplaced = installed.has(unit);
      const isRunByPolicy = isReplaced && settingAt(settings, 'tests', unit).run !== undefined;
      const commands = [settings, projectAt(settings, unit.folder)].flatMap(({ before = [], install = [] }) =>
        commandsIn([...before, ...install]),
      );
      const recipe = await recipeOf(unit, {
        ...machine,
        namedInstall: isRunByPolicy ? commands.map(({ run }) => run).join('\n') : undefined,
      });
      return { unit, gates: {}, ...recipe, setup: isReplaced ? [] : (recipe?.setup ?? []) };
    }),
  );
}

/** An `install` takes the place of the inferred one for the projects whose package manager it runs. */
async function installedByPolicy(project: Project, settings: QaSettings, units: readonly Unit[]): Promise<Set<Unit>> {
  const sections = [['', settings] as const, ...projectsOf(settings)];
  const found = sections.map(async ([folder, section]) => {
    if (!section.install) return [];
    const own = units.filter((unit) => section === settings || unit.folder === folder);
    const effects = await Promise.all(
      commandsIn(section.install).map((command) => effectsOf(project, command.run, command.folder ?? folder)),
    );
    const told = effects.flat().filter(({ purpose }) => purpose === 'install');
    return told.length === 0 ? own : units.filter((unit) => told.some((effect) => reaches(effect, unit, units)));
  });
  return new Set((await Promise.all(found)).flat());
}
