import { parseList } from '../base/list-input.js';
import { type Schema, shape } from '../formats/schema.js';

export const MERGE_METHODS = ['squash', 'merge', 'rebase'] as const;
export type MergeMethod = (typeof MERGE_METHODS)[number];

/** The `pullRequest` shape of the policy, which flags and action inputs fill too. */
export interface PullRequestOptions {
  /** The branch to merge into. The repository's default branch if absent. */
  base?: string;
  /** Our branch. `governance/PURPOSE` if absent. */
  branch?: string;
  labels?: string[];
  /** Logins, and teams as `org/team`. */
  reviewers?: string[];
  assignees?: string[];
  draft?: boolean;
  autoMerge?: boolean;
  /** Tried first; another is used if the repository does not allow it. */
  mergeMethod?: MergeMethod;
}

export const PULL_REQUEST_SCHEMA: Schema = shape.object(
  {
    base: shape.text('The branch to merge into; the default branch if left out.'),
    branch: shape.text('The branch that the request comes from.'),
    labels: shape.texts('Labels to add. Missing ones are created.'),
    reviewers: shape.texts('Logins, and teams as org/team.'),
    assignees: shape.texts('Logins.'),
    draft: shape.flag('Open the request as a draft.'),
    autoMerge: shape.flag('Merge once the required checks and reviews pass.'),
    mergeMethod: shape.choice(MERGE_METHODS, 'The method that auto-merge tries first.'),
  },
  { description: 'How pull requests are opened.' },
);

/** Later layers win key by key, such as a feature's defaults, the policy, then flags. Undefined means "not said". */
export function mergePullRequestOptions(...layers: (PullRequestOptions | undefined)[]): PullRequestOptions {
  const entries = layers.flatMap((layer) => Object.entries<unknown>({ ...layer }));
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** The options under the names that flags and action inputs share. */
export interface PullRequestArguments {
  'pr-base': string | undefined;
  'pr-branch': string | undefined;
  labels: string[];
  reviewers: string[];
  assignees: string[];
  draft: boolean | undefined;
  'auto-merge': boolean | undefined;
  'merge-method': MergeMethod | undefined;
}

/** What the flags or inputs say, as a layer for `mergePullRequestOptions`. */
export function pullRequestOptionsFrom(given: PullRequestArguments): PullRequestOptions {
  const list = (items: string[]): string[] | undefined => (items.length > 0 ? items.flatMap(parseList) : undefined);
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
