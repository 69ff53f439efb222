import { unique } from '../../base/collections.js';
import { GovernanceError } from '../../base/errors.js';
import { foldersUpFrom } from '../../base/paths.js';
import type { Project } from '../../project/project.js';
import { type RuntimeDeclaration, runtimeDeclarationsOf } from '../../project/runtimes/declarations.js';
import { ciRuntimesOf } from '../../project/runtimes/in-ci.js';
import { releaseLineOf, RUNTIMES } from '../../stacks/end-of-life.js';
import type { QaStack } from '../../stacks/recipes.js';
import type { Unit } from '../../stacks/unit.js';
import { compareVersions, lowestOf, numbersOf } from '../../stacks/versions.js';

export interface Versions {
  /** For the gates that run once. */
  main: string;
  /** Oldest first. */
  supported: string[];
  prerelease?: string;
  notes: string[];
}

export interface Bounds {
  min?: string;
  max?: string;
}

/** The versions of a runtime on which all of a stack's projects say that they work. */
export async function versionsOf(
  project: Project,
  stack: QaStack,
  units: readonly Unit[],
  bounds: Bounds,
): Promise<Versions> {
  const { runtime, versions } = stack;
  const declared = (await runtimeDeclarationsOf(project)).filter((each) => each.runtime === runtime);
  const folders = units.flatMap(({ folder }) => foldersUpFrom(folder));
  const own = declared.filter(({ folder }) => folders.includes(folder));
  const pin = written(own, 'pin').find((version) => /^(v?\d|lts\/|stable$|beta|nightly)/.test(version));
  const lines = RUNTIMES[runtime].ends
    .map(([line]) => line)
    .filter((line) => RUNTIMES[runtime].isLongTerm?.(line) ?? true);
  const newest = versions.newest ?? lines.at(-1) ?? '';
  if (versions.sideBySide) {
    const all = unique([...versions.sideBySide(written(declared, 'target')), pin ?? `${newest}.0`]).join('\n');
    return { main: all, supported: [all], notes: [] };
  }

  const ranges = written(own, 'range');
  const isAllowed = (line: string): boolean => own.every(({ kind, allows }) => kind !== 'range' || allows(line));
  const { lowest, notes } = lowestFor(stack, ranges);
  const tested = (await ciRuntimesOf(project))
    .flatMap((each) => (each.runtime === runtime && each.version ? (releaseLineOf(runtime, each.version) ?? []) : []))
    .filter((line) => isAllowed(line) && !isOlder(line, versions.oldest) && !isOlder(lines.at(-1) ?? '', line));
  const usual = pin ?? written(own, 'target')[0] ?? (versions.newest ? undefined : tested.sort(compareVersions).at(-1));
  const top =
    versions.newest ?? lines.findLast((line) => isAllowed(line) && !isOlder(line, lowest)) ?? lowest ?? newest;
  const max = bounds.max ?? (lowest === undefined && !bounds.min ? (usual ?? top) : top);
  const min = bounds.min ?? (lowest === undefined || isOlder(max, lowest) ? max : lowest);
  if (isOlder(max, min))
    throw new GovernanceError(`The lowest ${RUNTIMES[runtime].title} version, ${min}, is above the highest, ${max}.`, {
      hint: 'Correct `min-version` or `max-version`.',
    });
  const between = lines.filter(
    (line) => isAllowed(line) && isOlder(min, line) && (max === versions.newest || isOlder(line, max)),
  );
  return {
    main: bounds.max ?? usual ?? max,
    supported: unique([min, ...between, max]),
    prerelease: versions.prerelease?.(newest),
    notes: bounds.min ? [] : notes,
  };
}

const written = (declarations: readonly RuntimeDeclaration[], wanted: RuntimeDeclaration['kind']): string[] =>
  declarations.filter(({ kind }) => kind === wanted).map(({ version }) => version);

const isOlder = (version: string, other = ''): boolean => compareVersions(version, other) < 0;

function lowestFor({ runtime, versions: { oldest } }: QaStack, ranges: string[]): { lowest?: string; notes: string[] } {
  const named = ranges
    .flatMap((range) => lowestOf(range) ?? [])
    .sort(compareVersions)
    .at(-1);
  if (named === undefined) return { notes: [] };
  // Go and Cargo refuse a toolchain that is a patch too old, and a runner may have one at hand.
  const lowest = runtime === 'go' || runtime === 'rust' ? numbersOf(named).join('.') : releaseLineOf(runtime, named);
  if (lowest !== undefined && !isOlder(lowest, oldest)) return { lowest, notes: [] };
  const note = `${RUNTIMES[runtime].title} ${named} is declared, but the matrix starts at ${oldest ?? ''}, as runners may lack older ones. \`min-version\` overrides this.`;
  return { lowest: oldest, notes: [note] };
}
