import { hashOf, regionHashes } from '../files/content.js';
import type { OfferedFile } from '../template/offer.js';
import type { TemplateConfig } from '../template-config.js';
import type { LockedFile, Origin, StoredTemplate } from './sync-lock.schema.js';

export type { ExcludedFile, LockedFile, Origin } from './sync-lock.schema.js';

export const LOCK_PATH = '.github/governance-lock.json';

export interface LockedTemplate extends StoredTemplate {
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
