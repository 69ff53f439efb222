import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { messageOf } from '../base/errors.js';
import type { Host } from '../base/host.js';

interface Entry {
  folder: string | string[];
  scope: unknown;
  version?: string;
  /** Asked after the work. A version is saved only once, so one that is incomplete should not be. */
  isComplete?: () => boolean;
}

/**
 * Keeps `folder` between workflow runs with @actions/cache. `scope` tells apart the jobs that each need their own.
 * With a `version`, such as the hash of a lockfile, it is saved once for each version and not on every run.
 * It is saved even when `work` fails, and a cache service that fails only costs time.
 */
export async function withRunCache<Result>(
  { folder, scope, version, isComplete = () => true }: Entry,
  { env, now, progress }: Host,
  work: () => Promise<Result>,
): Promise<Result> {
  const shrug = (error: unknown): undefined => {
    progress(`Going on without the Actions cache: ${messageOf(error)}`);
  };
  const cache = env.ACTIONS_RUNTIME_TOKEN ? await import('@actions/cache').catch(shrug) : undefined;
  if (!cache?.isFeatureAvailable()) return work();
  const prefix = `governance-${createHash('sha256').update(JSON.stringify(scope)).digest('hex').slice(0, 16)}-`;
  // An entry cannot be replaced, so each run adds one and the next restores the newest.
  const key = prefix + (version ?? `${env.GITHUB_RUN_ID ?? ''}-${now.getTime()}`);
  const folders = [folder].flat();
  const restored = await cache.restoreCache(folders, key, [prefix]).catch(shrug);
  try {
    return await work();
  } finally {
    if (restored !== key && isComplete() && folders.some((each) => existsSync(each)))
      await cache.saveCache(folders, key).catch(shrug);
  }
}
