import { GovernanceError } from '../../base/errors.js';
import type { Git } from '../../git/git.js';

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
  if (commits.length < limit && (await git.text(['rev-parse', '--is-shallow-repository'])) === 'true') {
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
