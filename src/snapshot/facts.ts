import type { GovernanceError } from '../base/errors.js';
import { type Fact, unknown } from '../base/fact.js';
import type { Env } from '../base/host.js';
import type { RepositoryName } from '../base/repository-name.js';
import type { RepositorySettings } from './settings.js';
import type { Snapshot } from './snapshot.js';

export interface PullRequestFacts {
  /** The head branch; empty for a detached checkout. */
  branch: string;
  /** Absent outside GitHub, where only the branch exists. */
  title?: string;
  body?: string;
  author?: string;
}

/** What is true of a repository apart from its files. */
export interface RepositoryFacts {
  name?: RepositoryName;
  /** Every repository that a clone has as a remote; a fork's upstream is among them. */
  remotes: readonly RepositoryName[];
  defaultBranch: Fact<string>;
  /** The branches that are visible from here, which in a shallow checkout is not all. */
  branches: readonly string[];
  /** The paths of the files in the owner's public `.github` repository. Absent when GitHub was not asked. */
  ownerDefaults?: Fact<readonly string[]>;
  /** Set when a proposed change is being judged. */
  pullRequest?: PullRequestFacts;
  /** Set with a base: its tip, the commit where the change left it, and the change's own tree. */
  change?: { base: Snapshot; start: Snapshot; head: Snapshot };
  /** The other repositories that its documents name, by `repo@ref` as written there. */
  sources?: ReadonlyMap<string, Fact<Snapshot>>;
  /** Set in an audit over the API. */
  settings?: RepositorySettings;
  /** Set in an audit that had to do without the repository's own policy or baseline. */
  policyError?: GovernanceError;
  /** Set for the rules of `hygiene`, which run programs and may ask other sites. `root` holds the files of `snapshot`. */
  machine?: { env: Env; externalLinks: boolean; workTree?: { snapshot: Snapshot; root: string } };
}

/** The branches that rules ask about, and so the ones that an audit looks for. */
export const DEVELOPMENT_BRANCHES = ['dev', 'devel', 'develop', 'development'];

export const OFFLINE_FACTS: RepositoryFacts = {
  remotes: [],
  defaultBranch: unknown('this checkout does not record the default branch; run `git remote set-head origin --auto`'),
  branches: [],
};
