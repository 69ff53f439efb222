import { GovernanceError } from '../base/errors.js';
import { option, type OptionValues } from '../base/options.js';
import { shape, type TypeOf } from '../formats/schema.js';

export const MERGE_METHODS = ['squash', 'merge', 'rebase'] as const;
export type MergeMethod = (typeof MERGE_METHODS)[number];

export const PULL_REQUEST_SCHEMA = shape.object(
  {
    base: shape.text('The branch to merge into; the default branch if left out.'),
    branch: shape.text('The branch that the pull request comes from.'),
    labels: shape.texts('Labels to add. Missing ones are created.'),
    reviewers: shape.texts('Whom to ask for a review: logins, and teams as `ORG/TEAM`.'),
    assignees: shape.texts('The logins of the people to assign.'),
    draft: shape.flag('Open the pull request as a draft.'),
    autoMerge: shape.flag('Merge once the required checks and reviews pass.'),
    mergeMethod: shape.choice(MERGE_METHODS, 'The method that auto-merge tries first.'),
  },
  { description: 'How the suite opens pull requests. A flag or an input wins over it.' },
);

/** Flags and action inputs fill it too. */
export type PullRequestOptions = TypeOf<typeof PULL_REQUEST_SCHEMA>;

/** Later layers win key by key, such as a feature's defaults, the policy, then flags. Undefined means "not said". */
export function mergePullRequestOptions(...layers: (PullRequestOptions | undefined)[]): PullRequestOptions {
  const entries = layers.flatMap((layer) => Object.entries<unknown>({ ...layer }));
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** The flags of a command, and the inputs of an action, that opens pull requests. */
export const PULL_REQUEST_OPTIONS = {
  'pr-base': option.text('BRANCH', 'The branch to merge into (default: the default branch)'),
  'pr-branch': option.text(
    'BRANCH',
    'The branch that the pull request comes from (default: a name that starts with `governance/`)',
  ),
  labels: option.list('NAMES', 'Labels for the pull request; missing ones are created'),
  reviewers: option.list('NAMES', 'Logins, and teams as `ORG/TEAM`, to ask for a review'),
  assignees: option.list('LOGINS', 'People to assign'),
  draft: option.toggle('Open the pull request as a draft'),
  'auto-merge': option.toggle('Merge once the required checks and reviews pass'),
  'merge-method': option.choice(MERGE_METHODS, 'The method that auto-merge tries first'),
};

/** Where a pull request is a choice, and the work tree the other. */
export const PROPOSAL_OPTIONS = {
  'open-pr': option.flag('Open or update a pull request, in place of writing to the work tree'),
  ...PULL_REQUEST_OPTIONS,
};

/** What the flags or inputs say, as a layer for `mergePullRequestOptions`. */
export function pullRequestOptionsFrom(given: OptionValues<typeof PULL_REQUEST_OPTIONS>): PullRequestOptions {
  const list = (items: string[]): string[] | undefined => (items.length > 0 ? items : undefined);
  return mergePullRequestOptions({
    base: given['pr-base'],
    branch: given['pr-branch'],
    labels: list(given.labels),
    reviewers: list(given.reviewers),
    assignees: list(given.assignees),
    draft: given.draft,
    autoMerge: given['auto-merge'],
    mergeMethod: given['merge-method'],
  });
}

/** What the flags ask of the pull request, or undefined without `--open-pr`. */
export function wantedPullRequest(flags: OptionValues<typeof PROPOSAL_OPTIONS>): PullRequestOptions | undefined {
  const options = pullRequestOptionsFrom(flags);
  if (flags['open-pr']) return options;
  if (Object.keys(options).length === 0) return undefined;
  throw new GovernanceError('Options for a pull request were given without --open-pr.', {
    hint: 'Add --open-pr, or leave them out.',
  });
}
