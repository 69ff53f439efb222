import { hashOf } from '../files/content.js';
import type { TemplateConfig } from '../template-config.js';
import type { StoredTemplate } from './sync-lock.schema.js';

export type { ExcludedFile, LockedFile, TemplateOrigin } from './sync-lock.schema.js';

export const LOCK_PATH = '.github/governance-lock.json';

export interface LockedTemplate extends StoredTemplate {
  /**
   * Set for another tool's record, which has no hashes: reads them from the template.
   * With `commit` empty, not even the version is known.
   */
  complete?: () => Promise<LockedTemplate>;
}

export function settingsHash({ bundles, include, exclude, vars, manifest, rhiza }: TemplateConfig): string {
  return hashOf(JSON.stringify([bundles, include, exclude, vars, manifest, rhiza?.profiles]));
}
