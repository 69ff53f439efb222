import { memoize } from '../../../../src/base/collections.js';
import { Answer, type Area, found, Refusal } from '../area.js';
import type { Repository } from '../repository.js';
import { demand, type Token } from '../world.js';

export interface Label {
  name: string;
  color: string;
  description?: string | null;
}

export const labelsOf = memoize<Repository, Label[]>(() => []);

export const findLabel = (repository: Repository, name: string) =>
  labelsOf(repository).find((label) => label.name.toLowerCase() === name.toLowerCase());

/** Labels and assignees take either permission. */
export function demandTriage(token: Token | undefined, repository: Repository) {
  const hasIssues = token?.permissions !== 'all' && token?.permissions.issues === 'write';
  demand(token, hasIssues ? 'issues=write' : 'pull_requests=write', repository);
}

export const labels: Area = {
  resolvers: {
    Repository: { labels: (repository) => labelsOf(repository).map((label) => ({ description: null, ...label })) },
  },
  routes: {
    'GET /repos/{owner}/{repo}/labels': {
      needs: 'metadata=read',
      handle: ({ repository, page }) => page(labelsOf(repository)),
    },
    'POST /repos/{owner}/{repo}/labels': {
      handle({ repository, body, token }) {
        demandTriage(token, repository);
        if (findLabel(repository, body.name)) {
          throw new Refusal(422, 'Validation Failed', { errors: [{ code: 'already_exists', field: 'name' }] });
        }
        labelsOf(repository).push({ color: 'ededed', ...body });
        return findLabel(repository, body.name);
      },
    },
    'PATCH /repos/{owner}/{repo}/labels/{name}': {
      handle({ repository, params, body: { new_name: name = params.name, ...fields }, token }) {
        demandTriage(token, repository);
        return Object.assign(found(findLabel(repository, params.name)), { name, ...fields });
      },
    },
    'DELETE /repos/{owner}/{repo}/labels/{name}': {
      handle({ repository, params, token }) {
        demandTriage(token, repository);
        labelsOf(repository).splice(labelsOf(repository).indexOf(found(findLabel(repository, params.name))), 1);
        return new Answer(204);
      },
    },
  },
};
