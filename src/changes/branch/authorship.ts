import type { Authorship, PlannedCommit } from '../delivery.js';
import { diffTrees } from '../tree-diff.js';
import type { BranchState } from './branch-state.js';
import type { Remote } from './remote.js';

export async function readAuthorship(remote: Remote, { tip, forkPoint, commits }: BranchState): Promise<Authorship> {
  const authorship = { ours: new Set<string>(), theirs: new Set<string>() };
  if (tip === undefined || forkPoint === undefined) return authorship;
  for (const { sha, parents, isOurs } of commits ?? [{ sha: tip, parents: [forkPoint], isOurs: false }]) {
    const tree = await remote.snapshotOf(sha);
    const [first = [], ...others] = await Promise.all(
      parents.map(async (parent) => diffTrees(await remote.snapshotOf(parent), tree).map(({ path }) => path)),
    );
    // A merge has only changed what differs from all of its parents.
    const changed = first.filter((path) => others.every((paths) => paths.includes(path)));
    for (const path of changed) authorship[isOurs ? 'ours' : 'theirs'].add(path);
  }
  return authorship;
}

/** The files that `commits` would create again after a person deleted ours, and the other half of each such rename. */
export async function deletedByPeople(
  commits: readonly PlannedCommit[],
  authorship: () => Promise<Authorship>,
): Promise<string[]> {
  const created = commits
    .flatMap(({ changes }) => changes.filter((change) => change.op === 'write'))
    .filter(({ before }) => !before);
  if (created.length === 0) return [];
  const { ours, theirs } = await authorship();
  return created
    .filter(({ path }) => ours.has(path) && theirs.has(path))
    .flatMap(({ path, renamedFrom }) => (renamedFrom === undefined ? path : [path, renamedFrom]));
}
