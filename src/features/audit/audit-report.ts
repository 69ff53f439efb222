import type { Shard } from '../../base/shard.js';
import type { RepoReport } from '../../findings/report.js';
import type { Score } from '../../findings/score.js';
import type { SkipReason, UnreadRepo, Visibility } from '../../github/selection.js';
import type { Tier } from '../../policy/sections/health.js';
import type { MaintenancePullRequest, RepairReport } from './repair/repair-report.js';

export interface AuditedWaiver {
  rule: string;
  path?: string | string[];
  reason: string;
  /** The last day on which it works, as YYYY-MM-DD. */
  expires?: string;
  expired: boolean;
  /** How many findings it covers, or did until it expired. */
  matches: number;
  /** The policy file that holds it. */
  origin: string;
}

/** A file of the repository's own that hides one in the owner's `.github` repository. */
export interface FileOverride {
  /** A key of `files`. */
  file: string;
  path: string;
  /** Its path in the owner's `.github` repository. */
  inheritedPath: string;
}

/** One call of the suite from a repository's workflows. */
export interface SuiteCall {
  /** The workflow or action inside the suite, such as `.github/workflows/qa.yml`. */
  uses: string;
  ref: string;
  /** The calling workflow. */
  path: string;
}

export interface AuditedRepo extends Omit<RepoReport, keyof Score>, Score {
  url: string;
  visibility: Visibility;
  tier: Tier;
  /** The custom properties, as `NAME=VALUE`, by which more is asked of it, and which its admins may be able to edit. */
  tightenedBy?: string[];
  /** Who answers for it: the CODEOWNERS of `*`, as written there. Empty when nobody is named. */
  owners: string[];
  defaultBranch: string;
  /** The commit that was judged. */
  commit: string;
  waivers: AuditedWaiver[];
  /** The rules that its own policy sets, each with its level there. */
  tuned: Record<string, string>;
  overrides: FileOverride[];
  suite: SuiteCall[];
  maintenance?: MaintenancePullRequest;
  /** In the `remediate` mode, where a starter is not yet called. Without obstacles the repository is ready. */
  onboarding?: { obstacles: string[] };
}

/** What the `organization/` rules found. It has no score. */
export type AuditedOrganization = Pick<AuditedRepo, 'name' | 'findings' | 'unknown' | 'checked'>;

export interface AuditReport {
  schemaVersion: 1;
  /** When the run began, as ISO 8601. */
  generatedAt: string;
  /** The accounts that were audited whole, sorted. */
  owners: string[];
  /** The flags that narrowed the owners' repositories, if any did. */
  filters?: string[];
  shard?: Shard;
  /** Sorted by name. */
  repos: AuditedRepo[];
  /** Only where the policy turns an `organization/` rule on. */
  organizations?: AuditedOrganization[];
  /** Each shard counts only its own, so that the counts add up. */
  skipped: Record<SkipReason, number>;
  /** Sorted by name. With any entry the report is partial, and the run exits 2. */
  notRead: UnreadRepo[];
  /** About the run as a whole, such as what the token cannot see. They name no repository. */
  notes: string[];
  /** Only in the `remediate` mode. */
  repair?: RepairReport;
}
