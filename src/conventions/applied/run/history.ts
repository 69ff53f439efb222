import { changeBetween, type FileChange, readState } from '../../../changes/change.js';
import type { PlannedCommit } from '../../../changes/delivery.js';
import { diffTrees } from '../../../changes/tree-diff.js';
import type { Git } from '../../../git/git.js';
import { snapshotOfCommit } from '../../../snapshot/commit.js';

export interface MadeCommit {
  sha: string;
  message: string;
}

/** The commits after `start`, oldest first. */
export async function commitsSince(git: Git, start: string): Promise<MadeCommit[]> {
  const records = await git.records([
    'log',
    '-z',
    '--first-parent',
    '--reverse',
    '--no-show-signature',
    '--format=%H%B',
    `${start}..HEAD`,
  ]);
  return records.map((record) => ({ sha: record.slice(0, start.length), message: record.slice(start.length).trim() }));
}

/** Commits as data, which outlives the clone that they were made in. */
export async function readCommits(git: Git, start: string, commits: readonly MadeCommit[]): Promise<PlannedCommit[]> {
  const read: PlannedCommit[] = [];
  for (const [index, { sha, message }] of commits.entries()) {
    read.push({ message, changes: await changesBetween(git, commits[index - 1]?.sha ?? start, sha) });
  }
  return read;
}

export async function changesBetween(git: Git, from: string, to: string): Promise<FileChange[]> {
  const [before, after] = await Promise.all([snapshotOfCommit(git, from), snapshotOfCommit(git, to)]);
  const changes = diffTrees(before, after).map(async ({ path }) => {
    const [was, is] = await Promise.all([readState(before, path), readState(after, path)]);
    return changeBetween(path, was, is);
  });
  return (await Promise.all(changes)).flat();
}
