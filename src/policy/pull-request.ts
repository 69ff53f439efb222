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
