import { compareText } from '../base/collections.js';
import type { Fact } from '../base/fact.js';
import { folderOf, joinPath } from '../base/paths.js';
import type { RepositoryName } from '../base/repository-name.js';
import type { GitHubClient } from './client.js';
import { asFact, GitHubError, ifFound, isGitHubError } from './errors.js';
import { kindOfProblem } from './http/failures.js';

const DEFAULTS_REPOSITORY = '.github';
const INHERITED_FOLDER = /^(?:\.github|docs)?$|^(?:\.github\/|docs\/)?(?:issue|pull_request|discussion)_template$/i;

// Paths in `expression` are case-sensitive, so the folders are found by listing three levels.
const QUERY = `query OwnerDefaults($owner: String!, $name: String!) {
  repository(owner: $owner, name: $name) {
    name
    visibility
    object(expression: "HEAD:") { ... on Tree { entries { name type
      object { ... on Tree { entries { name type
        object { ... on Tree { entries { name type } } }
      } } }
    } } }
  }
}`;

interface Tree {
  entries?: { name: string; type: string; object?: Tree | null }[] | null;
}

interface Answer {
  repository: { name: string; visibility: string; object: Tree | null } | null;
}

/** The files of the owner's `.github` repository, in the folders from which its other repositories inherit. */
export async function listOwnerDefaults(client: GitHubClient, owner: string): Promise<readonly string[]> {
  const list = client.authenticated ? listByGraphQL : listByRest;
  const paths = await list(client, { owner, repo: DEFAULTS_REPOSITORY });
  return paths.filter((path) => INHERITED_FOLDER.test(folderOf(path))).sort(compareText);
}

export const readOwnerDefaults = (client: GitHubClient, owner: string): Promise<Fact<readonly string[]>> =>
  asFact(listOwnerDefaults(client, owner));

export function readDefaultBranch(client: GitHubClient, { owner, repo }: RepositoryName): Promise<Fact<string>> {
  return asFact(client.request('GET /repos/{owner}/{repo}', { owner, repo }).then(({ data }) => data.default_branch));
}

async function listByGraphQL(client: GitHubClient, { owner, repo }: RepositoryName): Promise<string[]> {
  const { data, errors } = await client.graphql<Answer>(QUERY, { owner, name: repo });
  if (data.repository?.visibility === 'PRIVATE') return [];
  const problem = errors.find(({ type, path }) => type !== 'NOT_FOUND' || path?.length !== 1);
  if (problem) throw new GitHubError(kindOfProblem(problem), `Could not read ${owner}/${repo}: ${problem.message}`);
  // A repository that was renamed still answers to its old name, but is no longer inherited from.
  if (data.repository?.name.toLowerCase() !== repo) return [];
  return filesOf(data.repository.object, '');
}

function filesOf(tree: Tree | null | undefined, folder: string): string[] {
  return (tree?.entries ?? []).flatMap(({ name, type, object }) =>
    type === 'blob' ? [joinPath(folder, name)] : filesOf(object, joinPath(folder, name)),
  );
}

async function listByRest(client: GitHubClient, name: RepositoryName): Promise<string[]> {
  const repository = (await ifFound(client.request('GET /repos/{owner}/{repo}', name)))?.data;
  if (repository?.name.toLowerCase() !== name.repo) return [];
  try {
    const parameters = { ...name, tree_sha: repository.default_branch, recursive: '1' };
    const { data } = await client.request('GET /repos/{owner}/{repo}/git/trees/{tree_sha}', parameters);
    if (data.truncated)
      throw new GitHubError('invalid', `${repository.full_name} is too large to list without a token.`);
    return data.tree.filter(({ type }) => type === 'blob').map(({ path }) => path);
  } catch (error) {
    if (isGitHubError(error, 'conflict')) return [];
    throw error;
  }
}
