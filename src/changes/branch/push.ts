import { type RemoteCommit, createCommit, createTree, type RemoteTree } from './git-data.js';
import type { PreparedDelivery } from './prepare.js';
import { advanceBranch, swapBranch } from './refs.js';
import type { Remote } from './remote.js';
import { sealed } from './seal.js';

/** Commits that exist on GitHub, but that no branch points at yet. */
export interface BuiltCommits {
  commit: RemoteCommit;
  tree: RemoteTree;
}

/** Without `seal`, the messages get no trailer. Commits straight to the base branch have none. */
export async function buildCommits(remote: Remote, prepared: PreparedDelivery, seal: boolean): Promise<BuiltCommits> {
  const { start, steps, proposal, change } = prepared;
  const under = start.merge ?? start.commit;
  let tree = { sha: await remote.treeOf(under), snapshot: await remote.snapshotOf(under) };
  let commit = { sha: start.commit, signed: false };
  const add = async (text: string, carries: string, ...otherParents: string[]): Promise<void> => {
    const message = seal ? sealed(text, tree.sha, carries) : text;
    commit = await createCommit(remote, { message, tree: tree.sha, parents: [commit.sha, ...otherParents] });
  };
  if (start.merge !== undefined) {
    tree = await createTree(remote, tree, start.snapshot, [await remote.snapshotOf(start.commit)]);
    await add(`Merge ${prepared.base} into ${prepared.branch}`, 'part', start.merge);
  }
  for (const step of steps) {
    tree = await createTree(remote, tree, step.result);
    await add(step.message.trim() || proposal.title, step === steps.at(-1) ? change : 'part');
  }
  // A draft that only reports a conflict still needs a commit.
  if (steps.length === 0) await add(proposal.title, change);
  return { commit, tree };
}

/** Moves our branch once. It is rewritten only while it holds nothing but our own commits. */
export async function moveOurBranch(
  remote: Remote,
  prepared: PreparedDelivery,
  { commit, tree }: BuiltCommits,
): Promise<RemoteCommit> {
  const { branch, state, change } = prepared;
  const move = { branch, from: state.tip, to: commit.sha };
  if (state.tip === undefined || state.forkPoint !== undefined) {
    await advanceBranch(remote, move);
    return commit;
  }
  if (await swapBranch(remote, move)) return commit;
  // The same tree as a descendant of the old tip needs no force.
  const message = sealed(`Update ${branch}`, tree.sha, change);
  const joined = await createCommit(remote, { message, tree: tree.sha, parents: [state.tip, commit.sha] });
  await advanceBranch(remote, { ...move, to: joined.sha });
  return joined;
}
