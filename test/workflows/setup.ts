import { HEALTHY_FILES } from '../support/fixtures.js';
import type { GitHubServer } from '../support/github/index.js';

/** A private repository whose main is healthy but for `files`, with `change` on the branch `topic`. */
export function addCaller(github: GitHubServer, files = {}, change = undefined, settings = {}) {
  const name = `acme/api-${github.repositories.length}`;
  const repository = github.addRepository(name, { ...HEALTHY_FILES, ...files }, { visibility: 'private', ...settings });
  if (change) {
    repository.git.git('switch', '--quiet', '--create', 'topic');
    repository.git.commit(change);
    repository.git.git('switch', '--quiet', 'main');
  }
  return repository;
}

/** Options for a run whose jobs have only the permissions that they ask for. */
export const onServer = (github: GitHubServer, env = {}) => ({
  env: { ...github.env, GITHUB_TOKEN: '', ...env },
  token: (permissions) => github.addToken({ permissions }),
});
