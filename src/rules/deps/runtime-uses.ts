import { groupBy, unique } from '../../base/collections.js';
import { baseName, isInside } from '../../base/paths.js';
import { hasSigns } from '../../base/signs.js';
import { dependencySetsOf } from '../../project/dependencies/manifests.js';
import { detectionOf } from '../../project/detection.js';
import { asideTestOf } from '../../project/periphery.js';
import type { Project } from '../../project/project.js';
import { shareOfCode } from '../../project/root-traits.js';
import type { RuntimeDeclaration } from '../../project/runtimes/declarations.js';
import type { CiRuntime } from '../../project/runtimes/in-ci.js';
import { type RuntimeSetting, runtimeSettingsOf } from '../../project/runtimes/settings.js';
import type { TextRange } from '../../stacks/dependency.js';
import { baseImagesOf } from '../../stacks/docker/dockerfile.js';
import { endsOf, lineOfCodename, releaseLineOf, type RuntimeId, RUNTIMES } from '../../stacks/end-of-life.js';
import type { DependencySet } from '../../stacks/package.js';
import { stackOfFile } from '../../stacks/stacks.js';
import { compareVersions, lowestOf } from '../../stacks/versions.js';
import { isNumericPin, runtimesOf } from './runtime.js';

/** One release line of a runtime, with every place that sets it. */
export interface RuntimeUse {
  runtime: RuntimeId;
  line: string;
  /** An app runs on it. Otherwise it is a minimum, or serves tools or a library's tests. */
  isDeployed: boolean;
  /** Nothing runs on it for certain: it is only the oldest that the code allows. */
  isMinimum: boolean;
  places: Pick<Mention, 'path' | 'at' | 'ceilingOf'>[];
}

/** `minimum` counts only where nothing else says what runs. */
type Purpose = 'deployed' | 'tooling' | 'minimum';

interface Mention {
  version: string;
  path: string;
  at: TextRange;
  purpose: Purpose;
  /** The range that allows nothing newer, where it does not name this version itself. */
  ceilingOf?: string | undefined;
}

interface Evidence {
  declarations: RuntimeDeclaration[];
  inCi: CiRuntime[];
  settings: RuntimeSetting[];
  sets: DependencySet[];
  /** The repository has code that needs this runtime. */
  isOwn: boolean;
  /** The repository's packages are all of other stacks. */
  isOnlyTool: boolean;
  /** The root's image takes whichever release is newest, as `golang:1` does. */
  floats: boolean;
  isLocked: boolean;
  /** The file is no part of what the repository ships. */
  isAside: (path: string) => boolean;
}

const FLOATING_TAG = /^[^:@]+(:(latest|lts|alpine|slim|1)(-[a-z]+)*)?$/;

const newestOf = (versions: string[]): string | undefined => versions.toSorted(compareVersions).at(-1);

const newestTargetOf = (frameworks: string): string | undefined =>
  newestOf([...frameworks.matchAll(/\bnet(?:coreapp)?(\d+\.\d+)/g)].map(([, number = '']) => number));

/** A workspace's package that has nothing but tools does not run in production. */
const isDeployable = ({ kind, ecosystem, package: found, dependencies }: DependencySet): boolean =>
  kind === 'app' &&
  found?.role !== 'test' &&
  (ecosystem.id !== 'npm' ||
    found?.workspaceRoot === undefined ||
    dependencies.some(({ group }) => group === 'runtime'));

/** A range with an upper bound stands for the newest line that it allows, and an open one for its minimum. */
function mentionOfRange(declared: RuntimeDeclaration): Mention | undefined {
  const { runtime, version: range, allows } = declared;
  const lowest = lowestOf(range);
  if (lowest === undefined) return undefined;
  const lines = endsOf(runtime).map(([line]) => line);
  const isOpen = ['999', (lines.at(-1) ?? '').replace(/\d+$/, (last) => String(Number(last) + 1))].some(allows);
  const version = isOpen ? lowest : (lines.findLast(allows) ?? lowest);
  const ceilingOf = range.includes(version) || isOpen ? undefined : range;
  return { ...declared, version, ceilingOf, purpose: isOpen ? 'minimum' : 'deployed' };
}

function mentionOf(declared: RuntimeDeclaration, apps: readonly string[]): Mention | undefined {
  const { kind, version, folder, runtime, path } = declared;
  const named = kind === 'pin' ? lineOfCodename(runtime, version) : undefined;
  if (named) return { ...declared, version: named, purpose: 'deployed' };
  // An SDK builds for other versions than its own, and Go's toolchain line gives way to a newer Go.
  if (isNumericPin(declared))
    return {
      ...declared,
      purpose: runtime === 'dotnet' ? 'tooling' : path.endsWith('go.mod') ? 'minimum' : 'deployed',
    };
  // Terraform has no manifest to show an app by, but no version above a ceiling can apply it.
  if (runtime === 'terraform') return [mentionOfRange(declared)].find((each) => each?.purpose === 'deployed');
  // Directory.Build.props and a parent POM set the target of the apps below them.
  const isOfApp = apps.some((app) => app === folder || (/\.(props|xml)$/.test(path) && isInside(app, folder)));
  if (kind === 'pin' || !isOfApp) return undefined;
  if (kind === 'range') return mentionOfRange(declared);
  if (runtime !== 'dotnet') return { ...declared, purpose: 'deployed' };
  const newest = newestTargetOf(version);
  return newest === undefined ? undefined : { ...declared, version: newest, purpose: 'deployed' };
}

/** Older versions in a group are there to be tested against, so only the newest says what is kept up. */
function newestIn<Each extends { version: string | undefined }>(group: Each[]): (Each & { version: string })[] {
  const numbered = group.flatMap((each) => (each.version === undefined ? [] : { ...each, version: each.version }));
  const newest = newestOf(numbered.map(({ version }) => version)) ?? '';
  return numbered.length < group.length ? [] : numbered.filter(({ version }) => compareVersions(version, newest) === 0);
}

const isPin = ({ kind, path }: RuntimeDeclaration): boolean => kind === 'pin' && !path.endsWith('go.mod');

/** What CI and developers' containers run. A library is free to test old versions in any job. */
function toolingOf({ inCi, settings }: Evidence, isLibrary: boolean): Omit<Mention, 'purpose'>[] {
  const setUp = new Set(inCi.map(({ path, at }) => `${path}:${at.line}`));
  const others = settings.filter(({ isDeployed, path, at }) => !isDeployed && !setUp.has(`${path}:${at.line}`));
  if (isLibrary) return newestIn([...inCi, ...others]);
  return [...[...groupBy(inCi, ({ path }) => path).values()].flatMap(newestIn), ...others];
}

/** A version file that the manifest beside it rules out, while an image or CI follows the manifest, runs nothing. */
function isLeftBehind(pin: RuntimeDeclaration, { declarations, settings, inCi, isLocked }: Evidence): boolean {
  if (!isNumericPin(pin)) return false;
  // An SDK cannot build for a newer .NET than its own, so this one is a floor to roll forward from.
  const isNewer = ({ kind, version, path }: RuntimeDeclaration): boolean =>
    kind === 'target' && isInside(path, pin.folder) && compareVersions(newestTargetOf(version) ?? '0', pin.version) > 0;
  if (pin.runtime === 'dotnet' && !isLocked && declarations.some(isNewer)) return true;
  const used = [...settings, ...inCi].flatMap(({ version }) => version ?? []);
  return declarations.some(
    ({ kind, folder, allows }) =>
      kind === 'range' && folder === pin.folder && !allows(pin.version) && used.some(allows),
  );
}

function mentionsOf(evidence: Evidence): Mention[] {
  const { declarations, settings, inCi, sets, isOwn, isAside } = evidence;
  const apps = sets.filter(isDeployable).map(({ folder }) => folder);
  const isLibrary = sets.some(({ kind, folder }) => kind === 'library' && (apps.length === 0 || folder === ''));
  const hosted = settings
    .filter(({ isDeployed }) => isDeployed)
    .map((each): Mention => ({
      ...each,
      purpose:
        ((isLibrary && !each.listens) || isAside(each.path)) && each.place === 'dockerfile' ? 'tooling' : 'deployed',
    }));
  const isFixed = hosted.length > 0 || declarations.some(isPin);
  const declared = declarations.flatMap((each): Mention | [] => {
    // Go's toolchain line decides over the minimum beside it.
    const hasToolchain =
      each.runtime === 'go' &&
      each.kind === 'range' &&
      declarations.some(({ kind, path }) => kind === 'pin' && path === each.path);
    if (hasToolchain || baseName(each.path) === 'Dockerfile' || isLeftBehind(each, evidence)) return [];
    const mention = mentionOf(each, apps);
    if (mention?.purpose !== 'deployed') return mention ?? [];
    // Code that is compiled for an old version, or allows one, runs on what its image or version file names.
    const givesWay =
      (isFixed && (each.kind === 'target' ? each.runtime !== 'dotnet' : each.kind === 'range' && each.folder === '')) ||
      (each.kind === 'target' && each.runtime === 'java' && inCi.length > 0 && !evidence.isLocked) ||
      (each.kind === 'range' && declarations.some(({ kind, path }) => kind === 'target' && path === each.path));
    // A little code in a folder of its own, which nothing deploys or builds, is run by hand.
    const isByHand = !isOwn && each.folder !== '' && hosted.length === 0 && inCi.length === 0;
    const isHelper = isAside(each.path) || isByHand || evidence.isOnlyTool;
    return { ...mention, purpose: givesWay ? 'minimum' : isLibrary || isHelper ? 'tooling' : 'deployed' };
  });
  // Where nothing else says what an app runs on, its newest version in CI does.
  const isUndecided =
    isOwn && !isLibrary && !isFixed && !evidence.floats && !declared.some(({ purpose }) => purpose === 'deployed');
  const tooling = toolingOf(evidence, isLibrary);
  const telling = tooling.filter(({ path }) => declarations.length === 0 || !/compose[^/]*$/.test(path));
  const standIns = new Set(isUndecided ? newestIn(telling).map(({ version }) => version) : []);
  return [
    ...declared,
    ...hosted,
    ...tooling.map((each): Mention => ({ ...each, purpose: standIns.has(each.version) ? 'deployed' : 'tooling' })),
  ];
}

function usesOf(runtime: RuntimeId, evidence: Evidence): RuntimeUse[] {
  const mentions = mentionsOf(evidence);
  const isSaid =
    evidence.floats || mentions.some(({ purpose }) => purpose !== 'minimum') || evidence.declarations.some(isPin);
  return [...groupBy(mentions, ({ version }) => releaseLineOf(runtime, version))].flatMap(([line, places]) => {
    const isMinimum = places.every(({ purpose }) => purpose === 'minimum');
    const isDeployed = places.some(({ purpose }) => purpose === 'deployed');
    return line === undefined || (isSaid && isMinimum) ? [] : { runtime, line, places, isDeployed, isMinimum };
  });
}

const APPLIES = [[/^[ \t]*(backend "|provider "(?!kube|helm)|cloud \{)/m]];

/** A module that others call sets up neither a cloud's provider nor a place for its state. */
async function isTerraformApplied(project: Project): Promise<boolean> {
  let isApplied = false;
  const files = project.ownSource.filter(({ path }) => /\.tf$|terragrunt\.hcl$/.test(path));
  if (files.some(({ path }) => !path.endsWith('.tf'))) return true;
  await project.scan(
    files,
    (_, text) => {
      isApplied ||= hasSigns(text, APPLIES);
    },
    { signsOf: () => APPLIES },
  );
  return isApplied;
}

/** The release lines that a repository runs on or builds with, wherever they are set. */
export async function runtimeUsesOf(project: Project): Promise<RuntimeUse[]> {
  const [[declarations, inCi], all, sets, { judges, stacks }] = await Promise.all([
    runtimesOf(project),
    runtimeSettingsOf(project),
    dependencySetsOf(project),
    detectionOf(project),
  ]);
  const images = baseImagesOf((await project.snapshot.text('Dockerfile')) ?? '');
  const floating = images.filter(({ image }) => FLOATING_TAG.test(image)).map(({ image }) => image.replace(/:.*/, ''));
  const isApplied = judges('terraform') && (await isTerraformApplied(project));
  const isAside = await asideTestOf(project);
  const settings = all.filter(({ runtime }) => judges(runtime));
  return unique([...declarations, ...inCi, ...settings].map(({ runtime }) => runtime)).flatMap((id) => {
    const isIt = ({ runtime }: { runtime: RuntimeId }): boolean => runtime === id;
    const own = sets.filter(({ stack }) => stack === id);
    const isOwn = stacks[0] === id || shareOfCode(project, id) >= 0.2;
    // A version file is all that is left of it. A list of tools may name one that no code needs.
    const isLeftOver =
      !project.lock &&
      sets.length > 0 &&
      own.length === 0 &&
      ![...inCi, ...settings].some(isIt) &&
      declarations.filter(isIt).every(({ path }) => path.endsWith('-version')) &&
      !project.ownCodeAndData.some(({ path }) => stackOfFile(path) === id);
    if (isLeftOver) return [];
    return usesOf(id, {
      declarations: declarations.filter(isIt),
      inCi: inCi.filter(isIt),
      settings: settings.filter(isIt),
      sets: own,
      floats: floating.some((image) => RUNTIMES[id].images.includes(baseName(image))),
      isAside: (path) => !project.lock && (isAside(path) || project.roles.ofFile(path) === 'test'),
      isLocked: project.lock !== undefined,
      isOnlyTool: !isOwn && own.length === 0 && sets.length > 0,
      isOwn: isOwn && (id !== 'terraform' || isApplied),
    });
  });
}
