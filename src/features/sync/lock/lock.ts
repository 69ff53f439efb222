import type { FileMode } from '../../../changes/template/file-rules.js';
import { hashOf, regionHashes } from '../files/content.js';
import type { OfferedFile } from '../template/offer.js';
import type { Version } from '../template/versions.js';
import type { TemplateConfig } from '../template-config.js';

// sync-lock.schema.ts says what each field means.

export const LOCK_PATH = '.github/governance-lock.json';

/** All that is needed to produce a synced file again. */
export interface Origin {
  repository: string;
  commit: string;
  vars?: Record<string, string>;
}

export interface LockedFile {
  path: string;
  mode: FileMode;
  src?: string;
  hash?: string;
  executable?: boolean;
  regions?: Record<string, string>;
  pending?: boolean;
  tolerated?: boolean;
  origin?: Origin;
}

export interface ExcludedFile {
  path: string;
  hash: string;
  since?: string;
}

export interface LockedTemplate extends Origin, Omit<Version, 'commit'> {
  settings?: string;
  files: LockedFile[];
  excluded?: ExcludedFile[];
  /**
   * Set for another tool's record, which has no hashes: reads them from the template.
   * With `commit` empty, not even the version is known.
   */
  complete?: () => Promise<LockedTemplate>;
}

/** A seed has only its name recorded, so that its later versions do not touch the lock. */
export function lockedFileOf({ path, mode, src, hash, executable, content }: OfferedFile, origin: Origin): LockedFile {
  if (mode === 'seed') return { path, mode };
  const regions = mode === 'marker-preserve' ? regionHashes(content, `${origin.repository}/${src}`) : undefined;
  return {
    path,
    mode,
    src: src === path ? undefined : src,
    hash,
    executable: executable || undefined,
    regions: regions && Object.fromEntries(regions),
    origin,
  };
}

export function settingsHash({ bundles, include, exclude, vars, manifest, rhiza }: TemplateConfig): string {
  return hashOf(JSON.stringify([bundles, include, exclude, vars, manifest, rhiza?.profiles]));
}
