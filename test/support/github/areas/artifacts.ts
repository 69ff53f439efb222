import { memoize } from '../../../../src/base/collections.js';
import type { Area } from '../area.js';
import type { Repository } from '../repository.js';

const artifactsOf = memoize<Repository, { name: string }[]>(() => []);

/** Only its record: the workflow harness holds the files, in `earlierRuns`. */
export function addArtifact(
  repository: Repository,
  name: string,
  { run = 1, branch = 'main', fork = false, expired = false } = {},
) {
  const { id, world } = repository;
  const workflow_run = {
    id: run,
    repository_id: id,
    head_repository_id: fork ? world.nextId() : id,
    head_branch: branch,
  };
  const artifact = { id: world.nextId(), name, expired, workflow_run };
  artifactsOf(repository).unshift(artifact);
}

export const artifacts: Area = {
  routes: {
    'GET /repos/{owner}/{repo}/actions/artifacts': {
      needs: 'actions=read',
      handle({ repository, params, page }) {
        const named = artifactsOf(repository).filter(({ name }) => (params.name ?? name) === name);
        return { total_count: named.length, artifacts: page(named) };
      },
    },
  },
};
