import { baseName } from '../../base/paths.js';
import type { Project } from '../../project/project.js';
import { commandText } from '../../stacks/task.js';
import type { Plan } from './plan.js';
import type { Step } from './step.js';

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
        const text = ((await snapshot.text(path)) ?? '').replace(/^\s*(#|\/\/).*/gm, '');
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

export function describeLowering(floor: string, before: number | undefined, after: number | undefined): string[] {
  if (before === undefined || (after ?? 0) >= before) return [];
  return [
    `The coverage floor ${floor} ${after === undefined ? `was ${before}% and is removed` : `goes from ${before}% to ${after}%`}.`,
  ];
}

/** Gates are inferred from files, so a change can end one by deleting a script or a tool's settings. */
export function droppedGates(base: Plan, head: Plan): string[] {
  const peers = ({ steps }: Plan, { gate, stack, folder }: Step): Step[] =>
    steps.filter((step) => step.required && step.gate === gate && step.stack === stack && step.folder === folder);
  const remains = ({ folder }: Step): boolean =>
    head.members.some(({ unit }) => [unit, ...unit.packages].some((each) => each.folder === folder)) ||
    folder === head.scope;
  return base.steps
    .filter((step) => step.required && remains(step) && peers(head, step).length < peers(base, step).length)
    .filter((step) => !peers(head, step).some(({ run }) => commandText(run) === commandText(step.run)))
    .map(
      ({ gate, run, folder }) =>
        `The ${gate} gate no longer enforces \`${commandText(run)}\`${folder && ` in ${folder}`}.`,
    );
}
