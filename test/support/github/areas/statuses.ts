import { memoize } from '../../../../src/base/collections.js';
import type { Area } from '../area.js';
import type { Repository } from '../repository.js';
import { presentRepository } from './repositories.js';
import { commitOf } from './trees.js';

export interface Status {
  id: number;
  sha: string;
  context: string;
  state: 'error' | 'failure' | 'pending' | 'success';
  description?: string | null;
  target_url?: string | null;
}

export const statusesOf = memoize<Repository, Status[]>(() => []);

export function addStatus(repository: Repository, fields: Partial<Status> & Pick<Status, 'state'>): Status {
  const { world } = repository;
  const times = { created_at: world.timestamp(), updated_at: world.timestamp() };
  const status = {
    id: world.nextId(),
    context: 'default',
    ...times,
    ...fields,
    sha: commitOf(repository, fields.sha ?? 'HEAD'),
  };
  statusesOf(repository).push(status);
  return status;
}

const statusesAt = (repository: Repository, sha: string) =>
  statusesOf(repository).filter((status) => status.sha === sha);

const present = (status: Status) => ({ ...status, sha: undefined });

/** No status at all reads as pending. */
function combinedState(latest: Status[]) {
  if (latest.some(({ state }) => state === 'error' || state === 'failure')) return 'failure';
  return latest.length > 0 && latest.every(({ state }) => state === 'success') ? 'success' : 'pending';
}

export const statuses: Area = {
  routes: {
    'GET /repos/{owner}/{repo}/commits/{ref}/statuses': {
      needs: 'statuses=read',
      handle: ({ repository, params, page }) =>
        page(statusesAt(repository, commitOf(repository, params.ref)).reverse()).map(present),
    },
    'GET /repos/{owner}/{repo}/commits/{ref}/status': {
      needs: 'statuses=read',
      handle({ repository, params, page }) {
        const sha = commitOf(repository, params.ref);
        const latest = [
          ...new Map(statusesAt(repository, sha).map((status) => [status.context.toLowerCase(), status])).values(),
        ];
        const summary = { sha, state: combinedState(latest), total_count: latest.length };
        return { ...summary, statuses: page(latest).map(present), repository: presentRepository(repository) };
      },
    },
    'POST /repos/{owner}/{repo}/statuses/{sha}': {
      needs: 'statuses=write',
      handle: ({ repository, params, body }) => present(addStatus(repository, { ...body, sha: params.sha })),
    },
  },
};
