import type { RepositoryName } from '../base/repository-name.js';
import type { Git } from '../git/git.js';
import type { SourceAccess } from '../git/remote-source.js';
import type { GitHubClient } from '../github/client.js';
import type { PullRequestOptions } from '../policy/pull-request.js';
import type { Snapshot } from '../snapshot/snapshot.js';
import type { FileChange } from './change.js';
import type { ChangeSummary } from './preview.js';

/** The paths that our commits and people's commits changed on our branch. Both are empty until a person commits. */
export interface Authorship {
  ours: Set<string>;
  theirs: Set<string>;
}

/** The descriptions of the requests from our branch. */
export interface EarlierRequests {
  open: string | undefined;
  /** Those that a person closed unmerged. */
  declined: string[];
}

export interface PlanContext {
  /** The tree to plan against: the base, or, once people have committed to our branch, that branch with the base merged in. */
  snapshot: Snapshot;
  /** The base branch's tree, for describing the whole request when `snapshot` already holds part of it. */
  base: Snapshot;
  baseBranch: string;
  baseCommit: string;
  /** Who changed what on our branch, for a plan that was made elsewhere. It reads a tree per commit, so ask only if needed. */
  authorship: () => Promise<Authorship>;
  earlier: EarlierRequests & { isLastDeclined: boolean };
  /**
   * What our own commits on the branch do to `paths`, as changes of the base. A file that the base has gained since is
   * left out, and one that both have edited is `outdated`.
   */
  proposed: (paths: readonly string[]) => Promise<{ changes: FileChange[]; outdated: string[] }>;
  /** Our branch, for telling people where to commit. */
  branch: string;
  defaultBranch: string;
  /** Workflow files that the token may not write. Changes to them are dropped, so a lock must not record them. */
  heldBack: ReadonlySet<string>;
}

export interface PlannedCommit {
  message: string;
  /** Planned against the tree that the commits before it leave; see `snapshotAfter`. */
  changes: readonly FileChange[];
}

export interface Proposal {
  title: string;
  /** Markdown, most important first: the end is cut at GitHub's limit. */
  body: string;
  /** Commits without changes are left out. With none left, there is nothing to propose. */
  commits: readonly PlannedCommit[];
  /** Something needs a person, such as a conflict: the request is a draft, and is opened even without changes. */
  draft?: boolean;
  /** JSON without `<` or `>`, kept unseen in the description for later runs. */
  memo?: object;
}

/** Called again when a path is held back or someone pushes meanwhile, so it must not write. */
export type Planner = (context: PlanContext) => Proposal | Promise<Proposal>;

export interface DeliveryRequest {
  client: GitHubClient;
  repository: RepositoryName;
  /** Names the branch, such as `sync` or `fix`. There is one open request per purpose. */
  purpose: string;
  plan: Planner;
  options?: PullRequestOptions;
  /** A clone of any depth. It only saves downloads, and is never written to. */
  git?: Git | undefined;
  /** The environment and the client's token, with which git uploads many binary files at once. */
  access?: SourceAccess;
  /** Commits straight to the base, and opens a pull request only if the branch's rules refuse that. */
  direct?: boolean;
  /** Plans and reports the outcome to expect, but writes nothing. */
  dryRun?: boolean;
}

export type DeliveryOutcome =
  | 'created'
  | 'updated'
  /** The open request already says all this. */
  | 'unchanged'
  /** The base has the change, so our request was closed. */
  | 'closed'
  /** Someone closed a request with this very content. */
  | 'declined'
  | 'nothing-to-do'
  | 'committed'
  /** The repository is archived or empty, or has pull requests turned off. */
  | 'skipped'
  /** Nothing could be proposed; `problems` says why. */
  | 'blocked';

export interface Delivery {
  outcome: DeliveryOutcome;
  repository: string;
  base: string;
  branch: string;
  pullRequest?: { number: number; url: string; draft: boolean };
  /** The commit that this run put on `branch`, and whether GitHub signed it. */
  commit?: { sha: string; signed: boolean };
  /** What the plan changes, without the held-back files. */
  files: ChangeSummary[];
  heldBack: string[];
  /** Set when auto-merge was asked for and tried. A refusal is a note, not a problem. */
  autoMerge?: 'enabled' | 'refused';
  /** Each of these fails the run, with exit code 1. */
  problems: { message: string; hint: string }[];
  /** Worth telling, such as a reviewer who could not be asked. */
  notes: string[];
}
