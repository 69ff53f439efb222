import { GovernanceError } from '../../base/errors.js';
import { fullName, type RepositoryName } from '../../base/repository-name.js';
import type { Git } from '../../git/git.js';
import { isShallow } from '../../git/objects.js';
import type { GitHubClient } from '../../github/client.js';

export interface HistoryCommit {
  id: string;
  parent: string;
  date: Date;
  pullRequest: number | undefined;
}

/** A pull request as it reached the branch: the tree of `id` against that of `parent`. */
export interface MergedPullRequest extends HistoryCommit {
  pullRequest: number;
}

/** The number in the subject that GitHub gives a merge commit or a squashed one. */
export function pullRequestIn(subject: string): number | undefined {
  const [, merged, squashed] = /^Merge pull request #(\d{1,9})\b|\(#(\d{1,9})\)$/.exec(subject) ?? [];
  return Number(merged ?? squashed) || undefined;
}

/** The latest commits of the branch itself, newest first, without the first commit of all. */
export async function latestCommits(git: Git, tip: string, limit: number): Promise<HistoryCommit[]> {
  const format = '--format=%H%x09%P%x09%cI%x09%s';
  const records = await git.records([
    'log',
    '-z',
    '--first-parent',
    '--no-show-signature',
    `--max-count=${limit}`,
    format,
    tip,
    '--',
  ]);
  const commits = records.flatMap((record) => {
    const [id = '', parents = '', date = '', ...subject] = record.split('\t');
    const [parent] = parents.split(' ');
    return parent ? { id, parent, date: new Date(date), pullRequest: pullRequestIn(subject.join(' ')) } : [];
  });
  if (commits.length < limit && (await isShallow(git))) {
    throw new GovernanceError(
      `This clone is shallow, and the latest ${limit} commits are needed to count pull requests.`,
      {
        hint: 'Run `git fetch --unshallow`. In a workflow, check out with `fetch-depth: 0`.',
      },
    );
  }
  return commits;
}

/** A rebased pull request is several commits in a row, and is judged as a whole. */
export function mergesIn(commits: readonly HistoryCommit[]): MergedPullRequest[] {
  const merges: MergedPullRequest[] = [];
  for (const { pullRequest, ...commit } of commits) {
    const later = merges.at(-1);
    if (pullRequest === undefined) continue;
    if (later?.pullRequest === pullRequest && later.parent === commit.id) later.parent = commit.parent;
    else merges.push({ ...commit, pullRequest });
  }
  return merges;
}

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
