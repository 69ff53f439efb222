import { GovernanceError, type Place } from '../../base/errors.js';
import type { SyncEntry } from '../../policy/sections/sync.js';

/** What a repository asks of one template, from its policy or from a Rhiza config. */
export interface TemplateConfig extends Required<Omit<SyncEntry, 'header' | 'manifest'>> {
  header?: boolean;
  manifest?: string;
  /** Set for a Rhiza config, in which `include` adds paths and does not narrow them. */
  rhiza?: { profiles: string[]; host: string };
  placeOf(key: keyof SyncEntry): Place;
  /** Where `ref` is written, if that is in this repository. */
  refAt: { path: string; keys: (string | number)[] } | undefined;
}

/** For `.catch`: points an error that has no place at the setting that led to it. */
export const blame =
  (config: TemplateConfig, key: keyof SyncEntry) =>
  (error: unknown): never => {
    if (!(error instanceof GovernanceError) || error.place) throw error;
    const { message, hint, exitCode } = error;
    throw new GovernanceError(message, { hint, exitCode, place: config.placeOf(key), cause: error });
  };
