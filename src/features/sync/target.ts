import { isBinary } from '../../base/text.js';
import { DEFAULT_BRANCH } from '../../changes/template/variables.js';
import { findMarkers } from './files/conflict-markers.js';
import { comparable, hashOf, linesOf, regionHashes } from './files/content.js';
import type { LocalFiles } from './local-files.js';
import { type LockedFile, type LockedTemplate, settingsHash } from './lock/lock.js';
import type { TemplateAccess } from './lock/rebuild.js';
import { type Offer, offerOf } from './template/offer.js';
import { newerRelease, resolveVersion, type Version } from './template/versions.js';
import { blame, type TemplateConfig } from './template-config.js';

/** One template: where the repository stands with it, and where it is to go. */
export interface TemplateTarget {
  config: TemplateConfig;
  version: Version;
  synced: LockedTemplate | undefined;
  /** Undefined when there is nothing new and nothing to restore, so that nothing was fetched. */
  offer: Offer | undefined;
}

export async function versionFor(config: TemplateConfig, { sources }: TemplateAccess, bump: boolean): Promise<Version> {
  const remote = sources.remote(config.repository);
  const version = await resolveVersion(remote, config.ref).catch(blame(config, 'ref'));
  return (bump && config.refAt && (await newerRelease(remote, version))) || version;
}

export async function fetchOffer(
  config: TemplateConfig,
  version: Version,
  access: TemplateAccess,
  local?: LocalFiles,
): Promise<Offer> {
  const tree = await access.sources.tree(config.repository, version.commit).catch(blame(config, 'ref'));
  return offerOf(tree, config, access.defaultBranch, local?.snapshot).catch(blame(config, 'bundles'));
}

/** Whether the lock alone shows that a sync would change nothing. */
export async function isCurrent(
  { config, version, synced }: Omit<TemplateTarget, 'offer'>,
  local: LocalFiles,
  access: TemplateAccess,
): Promise<boolean> {
  if (synced?.commit !== version.commit || synced.settings !== settingsHash(config)) return false;
  const branch = synced.vars?.[DEFAULT_BRANCH];
  if (branch !== undefined && branch !== (config.vars[DEFAULT_BRANCH] ?? (await access.defaultBranch()))) return false;
  return (await Promise.all(synced.files.map((file) => isIntact(file, local)))).every(Boolean);
}

async function isIntact(file: LockedFile, local: LocalFiles): Promise<boolean> {
  const { path, mode, regions = {} } = file;
  if (file.pending) return false;
  if (mode === 'seed') return true;
  const state = await local.read(path);
  if (!state || state.kind === 'symlink' || hasMarkers(state.bytes, path)) return false;
  if (mode === 'merge' || file.tolerated) return true;
  const content = comparable(state.bytes, path);
  if (mode === 'overwrite') return hashOf(content) === file.hash && (state.kind === 'executable') === !!file.executable;
  const present = regionHashes(content, path);
  return Object.entries(regions).every(([name, hash]) => present.get(name) === hash);
}

const hasMarkers = (bytes: Buffer, path: string): boolean =>
  mayHoldMarkers(bytes) && findMarkers(linesOf(comparable(bytes, path))) !== undefined;

const MARKER_ENDS = ['<<< local', '>>> template'].flatMap((text) => [Buffer.from(text), Buffer.from(text, 'utf16le')]);

/** A quick test that spares decoding every file. */
export const mayHoldMarkers = (bytes: Buffer): boolean =>
  MARKER_ENDS.some((marker) => bytes.includes(marker)) && !isBinary(bytes);
