import { type GitHubError, isGitHubError } from '../../github/errors.js';
import { ConcurrentChangeError, type Remote } from './remote.js';

// Each update takes effect only if nobody has pushed since the branch was read. There is no plain force push here.

const SWAP = 'mutation ($input: UpdateRefsInput!) { updateRefs(input: $input) { clientMutationId } }';
const NO_COMMIT = '0'.repeat(40);
const NOT_CONTENT = { createsContent: false };

export interface RefUpdate {
  branch: string;
  from: string | undefined;
  to: string | undefined;
}

/** Creates the branch, or moves it to a descendant. */
export async function advanceBranch(remote: Remote, move: RefUpdate & { to: string }): Promise<void> {
  const { client, repository } = remote;
  const { branch, from, to: sha } = move;
  const sent =
    from === undefined
      ? client.request('POST /repos/{owner}/{repo}/git/refs', { ...repository, ref: `refs/heads/${branch}`, sha })
      : client.request('PATCH /repos/{owner}/{repo}/git/refs/{ref}', {
          ...repository,
          ref: `heads/${branch}`,
          sha,
          force: false,
        });
  const failure = await failureOf(remote, move, sent);
  if (failure) throw failure;
}

/** Replaces or deletes the branch. False if GitHub would not, as under a rule against force pushes. */
export async function swapBranch(remote: Remote, move: RefUpdate): Promise<boolean> {
  const { branch, from = NO_COMMIT, to = NO_COMMIT } = move;
  const refUpdates = [{ name: `refs/heads/${branch}`, beforeOid: from, afterOid: to, force: true }];
  const sent = remote.client.graphql(SWAP, { input: { repositoryId: remote.info.node_id, refUpdates } }, NOT_CONTENT);
  return (await failureOf(remote, move, sent)) === undefined;
}

/** After an error, reads the branch to tell whether the update happened, lost a race, or was refused. */
async function failureOf(remote: Remote, move: RefUpdate, sent: Promise<unknown>): Promise<GitHubError | undefined> {
  try {
    await sent;
    return undefined;
  } catch (error) {
    if (!isGitHubError(error) || error.kind === 'budget-exhausted') throw error;
    const tip = await remote.tipOf(move.branch);
    if (tip === move.to) return undefined;
    if (tip === move.from) return error;
    throw new ConcurrentChangeError();
  }
}
