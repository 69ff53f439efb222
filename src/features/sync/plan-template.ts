import { isDeepStrictEqual } from 'node:util';
import { compareText, isDefined } from '../../base/collections.js';
import { comparable, hashOf } from './files/content.js';
import { type ConflictHandling, decideDropped, decideOffered } from './files/decide.js';
import type { FileOutcome } from './files/outcome.js';
import { findRenames } from './files/renames.js';
import type { LocalFiles } from './local-files.js';
import { type ExcludedFile, type LockedFile, type LockedTemplate, settingsHash } from './lock/lock.js';
import { storedFile } from './lock/lock-file.js';
import { baseOf } from './lock/rebuild.js';
import type { TemplateTarget } from './target.js';
import { type Offer, withheldBy } from './template/offer.js';
import type { TemplateSources } from './template/sources.js';
import { labelOf } from './template/versions.js';

export interface TemplatePlanContext {
  local: LocalFiles;
  sources: TemplateSources;
  handling: ConflictHandling;
  /** Every file synced before, from any template, so that a file which moves to another template keeps its base. */
  previous: ReadonlyMap<string, LockedFile>;
  /** Every path that some template offers now. */
  claimed: ReadonlySet<string>;
}

/** The outcome of each file that one template offers or has dropped. */
export async function planTemplate(
  target: TemplateTarget,
  offer: Offer,
  planContext: TemplatePlanContext,
): Promise<FileOutcome[]> {
  const { config, version, synced } = target;
  const { local, sources, handling, previous, claimed } = planContext;
  const isWithheld = withheldBy(config);
  const whyReleased = (path: string): string | undefined => {
    if (isWithheld(path)) return 'it is excluded';
    if (offer.linked.includes(path)) return 'it is the same link as in the template';
    return offer.inLfs.includes(path) ? 'it is in Git LFS now' : undefined;
  };
  const gone = synced?.files.filter(({ path }) => !claimed.has(path)) ?? [];
  const renames = await renamesAmong(
    gone.filter(({ path }) => whyReleased(path) === undefined),
    offer,
    planContext,
  );
  const moved = new Set(renames.values());
  const wasExcluded = new Map(synced?.excluded?.map((file) => [file.path, file.since ?? file.hash]));
  const origin = { repository: config.repository, commit: version.commit, vars: offer.vars };
  const header = { repository: config.repository, version: labelOf(version) };

  const offered = offer.files.map(async (file) => {
    const oldPath = renames.get(file.path);
    const [here, there] = await Promise.all([local.read(file.path), oldPath && local.read(oldPath)]);
    const state = there ? { ...there, path: oldPath ?? '' } : here && { ...here, path: file.path };
    const earlier = previous.get(oldPath ?? file.path) ?? takenBack(file.path, here && wasExcluded.get(file.path));
    const base = (): Promise<Buffer | undefined> => (earlier ? baseOf(earlier, sources) : Promise.resolve(undefined));
    return decideOffered({ offered: file, origin, header, previous: earlier, local: state, base }, handling);
  });
  const dropped = gone
    .filter(({ path }) => !moved.has(path))
    .map(async (file) => decideDropped(file, await local.read(file.path), whyReleased(file.path)));
  return Promise.all([...offered, ...dropped]);
}

/** A file that is no longer excluded is known to be unedited if it is as the template had it back then. */
const takenBack = (path: string, hash: string | undefined): LockedFile | undefined =>
  hash === undefined ? undefined : { path, mode: 'merge', hash };

async function renamesAmong(
  gone: LockedFile[],
  offer: Offer,
  planContext: TemplatePlanContext,
): Promise<Map<string, string>> {
  const { local, sources, previous } = planContext;
  const added = offer.files.filter(({ path, mode }) => mode !== 'seed' && !previous.has(path));
  const movable = gone.filter(({ hash }) => hash !== undefined);
  if (added.length === 0 || movable.length === 0) return new Map();
  const dropped = movable.map(async (file) => {
    const { path, src = path, hash } = file;
    const state = await local.read(path);
    const own = state && comparable(state.bytes, path);
    return { path, src, content: own && hashOf(own) === hash ? own : await baseOf(file, sources) };
  });
  const renames = findRenames(await Promise.all(dropped), added);
  // With a file at both paths, or a link at the old one, nothing can simply move.
  const possible = [...renames].map(async ([to, from]) => {
    const [old, next] = await Promise.all([local.read(from), local.read(to)]);
    return old && (next ?? old.kind === 'symlink') ? undefined : ([to, from] as const);
  });
  return new Map((await Promise.all(possible)).filter(isDefined));
}

/** The template's excluded files, each with the version that it had when it was excluded. */
export function excludedFiles({ synced }: TemplateTarget, offer: Offer): ExcludedFile[] {
  const earlier = new Map([
    ...(synced?.files.map(({ path, hash }) => [path, hash] as const) ?? []),
    ...(synced?.excluded?.map(({ path, hash, since }) => [path, since ?? hash] as const) ?? []),
  ]);
  return offer.excluded.map(({ path, hash }) => {
    const since = earlier.get(path);
    return since === undefined || since === hash ? { path, hash } : { path, hash, since };
  });
}

/** The lock's entry after `outcomes`. It stays as it was if the branch moved without changing any synced file. */
export function lockEntry(target: TemplateTarget, offer: Offer, outcomes: readonly FileOutcome[]): LockedTemplate {
  const { config, version, synced } = target;
  const files = outcomes.flatMap(({ locked }) => locked ?? []).sort((a, b) => compareText(a.path, b.path));
  const isSame =
    synced?.settings !== undefined &&
    (synced.ref === version.ref || (synced.commit === version.commit && !config.rhiza)) &&
    isDeepStrictEqual(synced.files.map(storedFile), files.map(storedFile));
  if (isSame) return synced;
  const { repository } = config;
  const excluded = excludedFiles(target, offer);
  return { repository, ...version, settings: settingsHash(config), vars: offer.vars, files, excluded };
}
