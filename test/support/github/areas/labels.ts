import { memoize } from '../../../../src/base/collections.js';
import { Answer, type Area, found, Refusal } from '../area.js';
import type { Repository } from '../repository.js';
import { demand, type Token } from '../world.js';

export interface Label {
  name: string;
  color: string;
  description?: string | null;
}

declare module '../repository.js' {
  interface RepositorySettings {
    /** Creating a label takes `issues: write`, as some report. By default `pull-requests: write` does too. */
    labelsNeedIssues?: boolean;
  }
}

export const labelsOf = memoize<Repository, Label[]>(() => []);

export const findLabel = (repository: Repository, name: string) =>
  labelsOf(repository).find((label) => label.name.toLowerCase() === name.toLowerCase());

/** Labels and assignees take either permission. */
export function demandTriage(token: Token | undefined, repository: Repository) {
  const hasIssues = token?.permissions !== 'all' && token?.permissions.issues === 'write';
  demand(token, hasIssues ? 'issues=write' : 'pull_requests=write', repository);
}

export function createLabel(
  repository: Repository,
  label: Partial<Label> & { name: string },
  token: Token | undefined,
) {
  if (repository.settings.labelsNeedIssues) demand(token, 'issues=write', repository);
  const invalid = (code: string, field: string) =>
    new Refusal(422, 'Validation Failed', { errors: [{ resource: 'Label', code, field }] });
  const created = { color: 'ededed', ...label };
  if (findLabel(repository, label.name)) throw invalid('already_exists', 'name');
  if (!/^[\da-f]{6}$/i.test(created.color)) throw invalid('invalid', 'color');
  labelsOf(repository).push(created);
  return created;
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
        return createLabel(repository, body, token);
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
