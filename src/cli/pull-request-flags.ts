import { GovernanceError } from '../base/errors.js';
import { MERGE_METHODS, type PullRequestOptions, pullRequestOptionsFrom } from '../policy/pull-request.js';
import type { OptionSpecs, OptionValues } from './command.js';

/** Spread into the options of a command that delivers, and read with `pullRequestOptionsFrom`. */
export const PULL_REQUEST_FLAGS = {
  'open-pr': { type: 'flag', description: 'Open or update a pull request, and leave the work tree alone' },
  'pr-base': { type: 'text', value: 'BRANCH', description: 'Branch to merge into (default: the default branch)' },
  'pr-branch': { type: 'text', value: 'BRANCH', description: 'Branch that the pull request comes from' },
  labels: { type: 'list', value: 'NAMES', description: 'Labels for the pull request; missing ones are created' },
  reviewers: { type: 'list', value: 'NAMES', description: 'Logins, and teams as ORG/TEAM, to ask for a review' },
  assignees: { type: 'list', value: 'LOGINS', description: 'People to assign' },
  draft: { type: 'flag', negatable: true, description: 'Open the pull request as a draft' },
  'auto-merge': { type: 'flag', negatable: true, description: 'Merge once the required checks and reviews pass' },
  'merge-method': { type: 'choice', choices: MERGE_METHODS, description: 'Method that auto-merge tries first' },
} as const satisfies OptionSpecs;

/** What the flags ask of the pull request, or undefined without `--open-pr`. */
export function wantedPullRequest(flags: OptionValues<typeof PULL_REQUEST_FLAGS>): PullRequestOptions | undefined {
  const options = pullRequestOptionsFrom(flags);
  if (flags['open-pr']) return options;
  if (Object.keys(options).length === 0) return undefined;
  throw new GovernanceError('Options for a pull request were given without --open-pr.', {
    hint: 'Add --open-pr, or leave them out.',
  });
}
