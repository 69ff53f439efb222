import { GovernanceError } from '../base/errors.js';
import type { OptionValues } from '../base/options.js';
import { type PROPOSAL_OPTIONS, type PullRequestOptions, pullRequestOptionsFrom } from '../policy/pull-request.js';

/** What the flags ask of the pull request, or undefined without `--open-pr`. */
export function wantedPullRequest(flags: OptionValues<typeof PROPOSAL_OPTIONS>): PullRequestOptions | undefined {
  const options = pullRequestOptionsFrom(flags);
  if (flags['open-pr']) return options;
  if (Object.keys(options).length === 0) return undefined;
  throw new GovernanceError('Options for a pull request were given without --open-pr.', {
    hint: 'Add --open-pr, or leave them out.',
  });
}
