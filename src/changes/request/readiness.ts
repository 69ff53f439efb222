import { unique } from '../../base/collections.js';
import type { FailureReason } from '../../github/errors.js';
import { REPEATABLE } from '../../github/http/call.js';
import { MERGE_METHODS, type MergeMethod } from '../../policy/pull-request.js';
import type { PullRequest } from '../branch/branch-state.js';
import type { Remote } from '../branch/remote.js';
import { lastingRefusalOf } from './triage.js';

const AUTO_MERGE_ADVICE: Partial<Record<FailureReason, string>> = {
  'auto-merge-disabled': 'Turn on "Allow auto-merge" in the repository\'s settings.',
  'already-mergeable': 'No required check or review holds the request back, so it can be merged by hand now.',
  'checks-unsettled': 'Only checks that are not required are pending or failing, so it can be merged by hand now.',
  'no-branch-rules': 'It needs a required check or review on the base branch.',
};

/** Runs the mutation `name`, whose input type is named after it. */
function mutate({ client }: Remote, name: string, { node_id }: PullRequest, more = {}): Promise<unknown> {
  const type = `${name.charAt(0).toUpperCase()}${name.slice(1)}Input`;
  const document = `mutation ($input: ${type}!) { ${name}(input: $input) { clientMutationId } }`;
  // A new request is "unstable" until GitHub has worked out what it requires.
  const options = { ...REPEATABLE, waitOut: 'checks-unsettled' } as const;
  return client.graphql(document, { input: { pullRequestId: node_id, ...more } }, options);
}

/** A note if GitHub refused. */
export async function setDraft(remote: Remote, pull: PullRequest, draft: boolean): Promise<string | undefined> {
  const refusal = await lastingRefusalOf(
    mutate(remote, draft ? 'convertPullRequestToDraft' : 'markPullRequestReadyForReview', pull),
  );
  return refusal && `The request was not marked as ${draft ? 'a draft' : 'ready for review'}. ${refusal.message}`;
}

export async function disableAutoMerge(remote: Remote, pull: PullRequest): Promise<void> {
  await mutate(remote, 'disablePullRequestAutoMerge', pull);
}

/** Tries `preferred`, then the other methods that the repository may allow. It never merges by itself. */
export async function enableAutoMerge(
  remote: Remote,
  pull: PullRequest,
  preferred: MergeMethod | undefined,
): Promise<{ enabled: boolean; note?: string }> {
  const { allow_squash_merge: squash, allow_merge_commit: merge, allow_rebase_merge: rebase } = remote.info;
  // A token that may not see these settings gets none of them.
  const allowed = { squash, merge, rebase };
  const methods = unique([preferred ?? 'squash', ...MERGE_METHODS]).filter((method) => allowed[method] !== false);
  let cause = 'The repository allows no merge method.';
  for (const method of methods) {
    const refusal = await lastingRefusalOf(
      mutate(remote, 'enablePullRequestAutoMerge', pull, { mergeMethod: method.toUpperCase() }),
    );
    if (!refusal && (preferred ?? method) === method) return { enabled: true };
    if (!refusal) return { enabled: true, note: `Auto-merge will ${method}, as the preferred method is not allowed.` };
    const advice = refusal.reason && AUTO_MERGE_ADVICE[refusal.reason];
    cause = advice ?? refusal.message;
    if (advice || refusal.kind !== 'invalid') break;
  }
  return { enabled: false, note: `Auto-merge was not enabled. ${cause}` };
}
