import { isDeepStrictEqual } from 'node:util';
import { unique } from '../../base/collections.js';
import { baseName, folderOf } from '../../base/paths.js';
import { listOf, listOfNames } from '../../base/words.js';
import type { Project } from '../../project/project.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import { RUNTIME_IDS, RUNTIMES } from '../../stacks/end-of-life.js';
import { commandText } from '../../stacks/task.js';
import type { Unit } from '../../stacks/unit.js';
import { type PlacementRequest, placementsOf, runnerName, USUAL_RUNNER } from './placement.js';
import { projectAt, projectsOf, type QaSettings } from './settings.js';
import type { QaPlan } from './step.js';
import { type GateStep, isNamed, type Step } from './step.js';

const PYTHON_FLOOR = /\b(fail[_-]under)["']?\s*[=\s]\s*["']?(\d+(?:\.\d+)?)/g;
const NODE_FLOOR = /\b(lines|statements|branches|functions)["']?\s*[:=\s]\s*(\d+(?:\.\d+)?)\b/g;

/** The files in which test tools keep a coverage floor, and a pattern for its name and value. */
const FLOORS: [file: RegExp, floor: RegExp][] = [
  [/^(pyproject\.toml|\.coveragerc|setup\.cfg|tox\.ini|pytest\.ini)$/, PYTHON_FLOOR],
  [/^(package\.json|(jest|vite|vitest|nyc)\.config\.\w+|\.(nyc|c8)rc(\.\w+)?)$/, NODE_FLOOR],
];

/** Each floor by its file and name; the lowest, where a file has several of a name. */
async function floorsOf({
  ownFiles,
  snapshot,
}: Project): Promise<Map<string, { path: string; name: string; value: number }>> {
  const reads = FLOORS.flatMap(([file, floor]) =>
    ownFiles
      .filter(({ path }) => file.test(baseName(path)))
      .map(async ({ path }) => {
        const text = ((await snapshot.text(path)) ?? '').replace(/^[ \t]*(#|\/\/).*/gm, '');
        return [...text.matchAll(floor)].map(([, name = '', value]) => ({ path, name, value: Number(value) }));
      }),
  );
  const floors = (await Promise.all(reads)).flat().sort((a, b) => b.value - a.value);
  return new Map(floors.map((floor) => [`${floor.path} ${floor.name}`, floor]));
}

export async function loweredFloors(base: Project, head: Project): Promise<string[]> {
  const [before, after] = await Promise.all([floorsOf(base), floorsOf(head)]);
  const added = [...after].filter(([key]) => !before.has(key)).map(([, floor]) => floor);
  return [...before].flatMap(([key, { path, name, value }]) => {
    // A floor that moved to another file is still the same floor.
    const now = after.get(key) ?? added.find((floor) => floor.name === name);
    return describeLowering(`\`${name}\` in ${path}`, value, now?.value);
  });
}

export function loweredPolicyFloors(base: QaSettings, head: QaSettings): string[] {
  const sections = projectsOf(base).map(
    ([folder, section]) => [`qa.projects.${folder || '.'}`, section, projectAt(head, folder)] as const,
  );
  return [['qa', base, head] as const, ...sections].flatMap(([key, from, to]) =>
    (['floor', 'changed'] as const).flatMap((name) =>
      describeLowering(`\`${key}.coverage.${name}\``, from.coverage?.[name], to.coverage?.[name]),
    ),
  );
}

/** A variable or a setup command can keep a locked command from checking anything, and no lock holds those. */
export function changedAroundLocks(base: QaSettings, head: QaSettings): string[] {
  const locked = Object.keys(head.lockedProjects ?? {});
  const folders = unique([base, head].flatMap((settings) => projectsOf(settings).map(([folder]) => folder)));
  const changed = (['env', 'before', 'install', 'setup'] as const).filter((key) => {
    const valuesIn = (settings: QaSettings): unknown =>
      [settings, ...folders.map((folder) => projectAt(settings, folder))].map((section) =>
        Object.entries(section[key] ?? {}).sort(([a], [b]) => a.localeCompare(b)),
      );
    return !isDeepStrictEqual(valuesIn(base), valuesIn(head));
  });
  if (locked.length === 0 || changed.length === 0) return [];
  const keys = listOfNames(changed);
  return [
    `This change alters ${keys}, in the policy or in the CI that qa reads. The lock on ${listOf(locked)} does not hold that, so check that no less is checked.`,
  ];
}

function describeLowering(floor: string, before: number | undefined, after: number | undefined): string[] {
  if (before === undefined || (after ?? 0) >= before) return [];
  return [
    `The coverage floor ${floor} ${after === undefined ? `was ${before}% and is removed` : `goes from ${before}% to ${after}%`}.`,
  ];
}

/** The commands that the base enforced and the change does not. An inferred one may give way to another. */
export function droppedSteps(base: QaPlan, head: QaPlan, files: Snapshot): GateStep[] {
  const isPlanned = (folder: string): boolean =>
    head.members.some(({ unit }) => [unit, ...unit.packages].some((each) => each.folder === folder));
  const peers = ({ steps }: QaPlan, { gate, stack, folder }: Step): Step[] =>
    steps.filter((step) => isEnforced(step) && step.gate === gate && step.stack === stack && step.folder === folder);
  const remains = ({ folder, checks }: GateStep): boolean =>
    checks.length === 0 ||
    folder === head.scope ||
    isPlanned(folder) ||
    checks.some(({ unit }) => newFoldersOf(unit, files).some((moved) => !isPlanned(moved)));
  const isKept = (step: Step): boolean =>
    head.steps.some(
      (each) =>
        isEnforced(each) &&
        each.gate === step.gate &&
        each.folder === step.folder &&
        commandText(each.run) === commandText(step.run),
    );
  const isSucceeded = (step: Step): boolean =>
    !isNamed(step) && peers(head, step).filter((each) => !isNamed(each)).length >= peers(base, step).length;
  return base.steps.filter((step) => isEnforced(step) && remains(step) && !isKept(step) && !isSucceeded(step));
}

/** Where a project has moved to: the new folders that have its manifest, and its name or one of its files. */
function newFoldersOf({ project: { snapshot: before }, packages }: Unit, after: Snapshot): string[] {
  return packages.flatMap(({ folder, manifest }) => {
    if (after.has(manifest)) return [];
    const contents = new Set(before.filesBelow(folder).map(({ oid }) => oid));
    const isSame = (moved: string): boolean =>
      baseName(moved) === baseName(folder) || after.filesBelow(moved).some(({ oid }) => contents.has(oid));
    const added = after.named(baseName(manifest)).filter(({ path }) => !before.has(path));
    return added.map(({ path }) => folderOf(path)).filter(isSame);
  });
}

const isEnforced = ({ required, fault }: Step): boolean => required && fault === undefined;

export const describeDropped = ({ gate, run, folder }: Step): string =>
  `The ${gate} gate no longer enforces \`${commandText(run)}\`${folder && ` in ${folder}`}.`;

type Planned = Pick<PlacementRequest, 'project' | 'settings' | 'plan'>;

/** The versions and systems that the base had to pass on and the change does not. One version may give way to another. */
export async function droppedMachines(base: Planned, head: Planned): Promise<string[]> {
  const machinesOf = async (planned: Planned): Promise<string[][]> => {
    const steps = planned.plan.steps.filter(isEnforced);
    const placements = (
      await Promise.all(steps.map((step) => placementsOf(step, { ...planned, runsOn: USUAL_RUNNER })))
    ).flat();
    const versions = RUNTIME_IDS.map((id) =>
      placements.flatMap(({ install }) => (install[id] ? `${RUNTIMES[id].title} ${install[id]}` : [])),
    );
    return [placements.map(({ runner }) => runnerName(runner)), ...versions].map(unique);
  };
  const [before, after] = await Promise.all([machinesOf(base), machinesOf(head)]);
  const lost = before.flatMap((list, index) => {
    const now = after[index] ?? [];
    return now.length > 0 && now.length < list.length ? list.filter((each) => !now.includes(each)) : [];
  });
  return lost.length > 0 ? [`The gates no longer run on ${listOf(lost)}.`] : [];
}
