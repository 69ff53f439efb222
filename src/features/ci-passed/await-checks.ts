import { GovernanceError } from '../../base/errors.js';
import type { Host } from '../../base/host.js';
import { fullName, type RepositoryName } from '../../base/repository-name.js';
import { isObjectId } from '../../git/objects.js';
import { createGitHubClient, type GitHubClient } from '../../github/client.js';
import { type Clock, systemClock } from '../../github/clock.js';
import { isGitHubError } from '../../github/errors.js';
import { judgeChecks, type CheckSelection } from './checks.js';
import { readCommitState, type WorkflowNames } from './commit-state.js';
import { currentState, type RunningJob } from './current-checks.js';
import type { GateVerdict } from './verdict.js';
import { type WaitLimits, waitForVerdict } from './wait.js';

/** The commit whose checks are awaited. */
export interface AwaitedCommit {
  repository: RepositoryName;
  /** A commit, branch or tag. */
  ref: string;
  token: string | undefined;
  self?: RunningJob | undefined;
}

export async function awaitChecks(
  target: AwaitedCommit,
  { selection, patience, clock = systemClock }: { selection: CheckSelection; patience: WaitLimits; clock?: Clock },
  host: Pick<Host, 'env' | 'progress'>,
): Promise<GateVerdict> {
  const progress = host.progress.bind(host);
  // With a cache, a look that finds nothing new costs no quota.
  const client = createGitHubClient({ env: host.env, token: target.token, cache: new Map(), clock, progress });
  try {
    const sha = await commitOf(client, target);
    const workflows: WorkflowNames = new Map();
    const look = async (): Promise<GateVerdict> =>
      judgeChecks(
        currentState(await readCommitState(client, target.repository, sha, workflows), target.self),
        selection,
      );
    return await waitForVerdict(look, patience, { clock, progress });
  } catch (error) {
    throw withNextStep(error, target);
  }
}

/** Resolved once, so that a push during the wait does not change which commit is judged. */
async function commitOf(client: GitHubClient, { repository, ref }: AwaitedCommit): Promise<string> {
  if (isObjectId(ref)) return ref;
  return (await client.request('GET /repos/{owner}/{repo}/commits/{ref}/status', { ...repository, ref })).data.sha;
}

function withNextStep(error: unknown, { repository, ref }: AwaitedCommit): unknown {
  if (!isGitHubError(error, 'forbidden', 'not-found', 'invalid')) return error;
  const permissions =
    'Give the token `actions: read`, `checks: read` and `statuses: read`. A fine-grained token cannot read checks: use GITHUB_TOKEN, an App or a classic token.';
  return new GovernanceError(`Could not read the checks of ${fullName(repository)} at ${ref}. ${error.message}`, {
    hint: error.kind === 'forbidden' ? permissions : `Make sure that the commit is pushed. ${permissions}`,
    cause: error,
  });
}
