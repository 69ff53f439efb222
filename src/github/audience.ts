import { readFile } from 'node:fs/promises';
import type { Env } from '../base/host.js';
import { type RepositoryName, tryRepositoryName } from '../base/repository-name.js';
import type { GitHubClient } from './client.js';
import { asFact } from './errors.js';

/** True unless GitHub says that the repository is private or internal. */
export async function mayBePublic(client: GitHubClient, { owner, repo }: RepositoryName): Promise<boolean> {
  const answer = await asFact(client.request('GET /repos/{owner}/{repo}', { owner, repo }));
  return !answer.known || !answer.value.data.private;
}

/** Whether anyone may be able to read this run's log, summary and artifacts. In doubt, they can. */
export async function runsInPublic(env: Env, client: GitHubClient): Promise<boolean> {
  if (!env.GITHUB_ACTIONS) return false;
  const isPrivate = await readFile(env.GITHUB_EVENT_PATH ?? '', 'utf8')
    .then((text) => (JSON.parse(text) as { repository?: { private?: boolean } }).repository?.private)
    .catch(() => undefined);
  if (typeof isPrivate === 'boolean') return !isPrivate;
  const running = tryRepositoryName(env.GITHUB_REPOSITORY ?? '');
  return !running || mayBePublic(client, running);
}
