import { unique } from '../../base/collections.js';
import { GovernanceError } from '../../base/errors.js';
import type { Host } from '../../base/host.js';
import { baseName } from '../../base/paths.js';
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
  /** The branch of this repository that a pull request proposes. */
  branch?: string | undefined;
  token: string | undefined;
  self?: RunningJob | undefined;
}

const MOST_PUSHES = 5;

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
    const lookAt = (commit: string) => async (): Promise<GateVerdict> =>
      judgeChecks(
        currentState(await readCommitState(client, target.repository, commit, workflows), target.self),
        selection,
      );
    const verdict = await waitForVerdict(lookAt(sha), patience, { clock, progress });
    if (!verdict.passed || verdict.rows.length > 0) return verdict;
    // The path filter of a push sees that push alone, so a later one must not excuse what an earlier one broke.
    for (const earlier of await earlierPushes(client, target, selection)) {
      if ((await lookAt(earlier)()).rows.length === 0) continue;
      const { message, ...rest } = await waitForVerdict(lookAt(earlier), patience, { clock, progress });
      return { ...rest, message: `No check appeared, so those of the push ${earlier.slice(0, 7)} count. ${message}` };
    }
    return verdict;
  } catch (error) {
    throw withNextStep(error, target);
  }
}

/** The commits, newest first, for which a push started a workflow whose file `include` names. */
async function earlierPushes(
  client: GitHubClient,
  { repository, branch }: AwaitedCommit,
  { include }: CheckSelection,
): Promise<string[]> {
  if (branch === undefined || include.length === 0) return [];
  const { data } = await client.request('GET /repos/{owner}/{repo}/actions/runs', {
    ...repository,
    branch,
    event: 'push',
    per_page: 100,
  });
  const isNamed = (path: string): boolean =>
    include.some((pattern) => [path, baseName(path)].includes(pattern.split(' / ')[0] ?? ''));
  return unique(data.workflow_runs.filter(({ path }) => isNamed(path)).map(({ head_sha: sha }) => sha)).slice(
    0,
    MOST_PUSHES,
  );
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
