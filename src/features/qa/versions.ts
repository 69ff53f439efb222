import { unique } from '../../base/collections.js';
import { ignoreUnknown } from '../../base/fact.js';
import { foldersUpFrom, joinPath } from '../../base/paths.js';
import type { Project } from '../../project/project.js';
import { type RuntimeDeclaration, runtimeDeclarationsOf } from '../../project/runtimes/declarations.js';
import { releaseLineOf, RUNTIMES } from '../../stacks/end-of-life.js';
import { QA_STACKS } from '../../stacks/recipes.js';
import type { Unit } from '../../stacks/unit.js';
import { allowedBy, compareVersions, lowestOf, numbersOf } from '../../stacks/versions.js';
import type { RuntimeId } from '../../stacks/vocabulary.js';

/** What a folder's own files say of a runtime. Nothing here follows the newest release that the suite knows. */
export interface DeclaredVersions {
  main: string;
  /** The file that pins `main`, if one does. */
  source?: string;
  /** The oldest that its range allows and that runners can install. */
  lowest?: string;
  allows: (version: string) => boolean;
  note?: string;
}

export const isOlder = (version: string, other = ''): boolean => compareVersions(version, other) < 0;

export const isLibrary = ({ packages }: Unit): boolean =>
  packages.some(({ kind, published }) => kind === 'library' && published);

export const releaseLinesOf = (runtime: RuntimeId): string[] =>
  RUNTIMES[runtime].ends.map(([line]) => line).filter((line) => RUNTIMES[runtime].isLongTerm?.(line) ?? true);

export async function declaredVersions(
  project: Project,
  runtime: RuntimeId,
  folder: string,
): Promise<DeclaredVersions> {
  const { usual = 'latest', oldest, sideBySide, installsMinimum } = QA_STACKS[runtime]?.versions ?? {};
  const declared = (await runtimeDeclarationsOf(project)).filter((each) => each.runtime === runtime);
  const own = foldersUpFrom(folder).flatMap((above) => declared.filter((each) => each.folder === above));
  const ofKind = (wanted: RuntimeDeclaration['kind'], among = own): RuntimeDeclaration[] =>
    among.filter(({ kind }) => kind === wanted);
  const ranges = ofKind('range');
  const allows = (version: string): boolean => ranges.every((range) => range.allows(version));
  const pin = ofKind('pin').find(({ version }) => /^(v?\d|lts\/|stable$|beta|nightly)/.test(version));
  if (sideBySide) {
    const targets = sideBySide(ofKind('target', declared).map(({ version }) => version));
    return { main: unique([...targets, pin?.version ?? usual]).join('\n'), source: pin?.path, allows };
  }

  const named = ranges
    .flatMap(({ version }) => lowestOf(version) ?? [])
    .sort(compareVersions)
    .at(-1);
  // Go and Cargo refuse a toolchain that is a patch too old, and a runner may have one at hand.
  const least =
    named &&
    (runtime === 'go' || runtime === 'rust' ? numbersOf(named).join('.') : (releaseLineOf(runtime, named) ?? oldest));
  const isTooOld = least !== undefined && isOlder(least, oldest) && allows(oldest ?? '');
  const lowest = isTooOld ? oldest : least;
  const note = isTooOld
    ? `${RUNTIMES[runtime].title} ${named ?? ''} is declared, but the tests start at ${oldest ?? ''}, as runners may lack older ones. \`min-version\` overrides this.`
    : undefined;
  const chosen = pin ?? ofKind('target').find(({ version }) => allows(version));
  if (chosen) return { main: chosen.version.replace(/^v(?=\d)/, ''), source: chosen.path, lowest, allows, note };
  if (installsMinimum && lowest) return { main: lowest, source: ranges[0]?.path, lowest, allows, note };
  const suitsLock = await lockedRangesOf(project, runtime, folder);
  const fits = (line: string): boolean => allows(line) && suitsLock(line);
  const below = releaseLinesOf(runtime).findLast((line) => fits(line) && isOlder(line, usual));
  return { main: fits(usual) ? usual : (below ?? lowest ?? usual), lowest, allows, note };
}

async function lockedRangesOf(
  { snapshot }: Project,
  runtime: RuntimeId,
  folder: string,
): Promise<(line: string) => boolean> {
  const locked = QA_STACKS[runtime]?.versions.locked;
  const text = locked && (await snapshot.text(joinPath(folder, locked.file)).catch(ignoreUnknown));
  const rules = text && (await RUNTIMES[runtime].ranges?.());
  const tests = rules ? unique(locked.ranges(text)).map((range) => allowedBy(rules, range)) : [];
  return (line) => tests.every((allows) => allows(line));
}
