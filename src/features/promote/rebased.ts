import { GovernanceError } from '../../base/errors.js';
import { fullName, type RepositoryName } from '../../base/repository-name.js';
import type { GitHubClient } from '../../github/client.js';
import type { HistoryCommit } from './history.js';

const BATCH = 50;

interface Answer {
  repository: Record<
    string,
    { associatedPullRequests?: { nodes: { number: number; merged: boolean }[] } } | null
  > | null;
}

/** Asks GitHub for the pull request of each commit whose subject names none, as after a rebase merge. */
export async function withPullRequests(
  commits: readonly HistoryCommit[],
  { client, repository }: { client: GitHubClient; repository: RepositoryName },
): Promise<HistoryCommit[]> {
  const open = commits.filter(({ pullRequest }) => pullRequest === undefined);
  const numbers = new Map<string, number | undefined>();
  for (let start = 0; start < open.length; start += BATCH) {
    const batch = open.slice(start, start + BATCH);
    const fields = batch.map(
      ({ id }) =>
        `c${id}: object(oid: "${id}") { ... on Commit { associatedPullRequests(first: 5) { nodes { number merged } } } }`,
    );
    const query = `query($owner: String!, $repo: String!) { repository(owner: $owner, name: $repo) { ${fields.join(' ')} } }`;
    const { data, errors } = await client.graphql<Answer>(query, repository);
    if (errors[0]) {
      throw new GovernanceError(
        `The pull requests of ${fullName(repository)} could not be read: ${errors[0].message}`,
        {
          hint: 'Give the token `contents: read` and `pull-requests: read`, and run again.',
        },
      );
    }
    for (const { id } of batch)
      numbers.set(id, data.repository?.[`c${id}`]?.associatedPullRequests?.nodes.find(({ merged }) => merged)?.number);
  }
  return commits.map((commit) => ({ ...commit, pullRequest: commit.pullRequest ?? numbers.get(commit.id) }));
}
