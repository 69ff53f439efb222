import { DiskCache } from '../../base/disk-cache.js';
import { GovernanceError } from '../../base/errors.js';
import { apiUrl, cacheFolder, type Host } from '../../base/host.js';
import { runsInPublic } from '../../github/audience.js';
import { createGitHubClient, type GitHubClient } from '../../github/client.js';
import type { CachedResponse, ResponseCache } from '../../github/http/conditional.js';
import type { AccessStore } from './read/resume.js';

export const COUNTS_ONLY =
  'This run is public, so it shows only counts and keeps no report. --show-private (`show-private: true`) shows everything.';

export const accessCacheFolder = ({ env }: Host): string => cacheFolder(env, 'access-1');

export interface SessionOptions {
  token: string | undefined;
  showPrivate: boolean;
  /** Keeps answers on disk, to resume from, and so that the same token gets unchanged ones for nothing. */
  cache: boolean;
}

export interface AccessSession {
  client: GitHubClient;
  /** Who has access is not public even for a public repository, so nothing that names anyone may be shown. */
  countsOnly: boolean;
  /** Set when answers are kept on disk. A public run's cache could be read by anyone. */
  store: AccessStore | undefined;
}

export async function openAccessSession(
  { token, showPrivate, cache }: SessionOptions,
  host: Host,
): Promise<AccessSession> {
  if (!token) {
    throw new GovernanceError('GitHub tells nothing about access without a token.', {
      hint: 'Set GITHUB_TOKEN, or run `gh auth login`. In a workflow, give the `token` input.',
    });
  }
  const { env, progress } = host;
  const isPublic = await runsInPublic(env, createGitHubClient({ env, token, progress }));
  const store = cache && !isPublic ? { cache: new DiskCache(accessCacheFolder(host)), api: apiUrl(env) } : undefined;
  const responses = store ? responsesIn(store.cache) : new Map<string, CachedResponse>();
  const client = createGitHubClient({ env, token, progress, cache: responses });
  return { client, countsOnly: isPublic && !showPrivate, store };
}

function responsesIn(disk: DiskCache): ResponseCache {
  disk.prune();
  return {
    get(key) {
      const stored = disk.get(key);
      return stored && (JSON.parse(stored.toString()) as CachedResponse);
    },
    set: (key, response) => disk.set(key, Buffer.from(JSON.stringify(response))),
  };
}
