import type { Fact } from '../base/fact.js';

export interface RequiredCheck {
  context: string;
  /** The App that must report it, if one is named. */
  appId?: number;
}

/** What holds for the default branch: active rulesets of every level, and classic protection, combined. */
export interface Protection {
  /** Rule types as rulesets name them, such as `pull_request`. Classic settings count under the same names. */
  rules: string[];
  approvals: number;
  codeOwnerReview: boolean;
  requiredChecks: RequiredCheck[];
  /** Why there may be more: what is listed holds, but what is not listed is unknown. */
  incomplete?: string;
}

export interface Label {
  name: string;
  /** Six hexadecimal digits. */
  color: string;
  description: string;
}

export interface CommitChecks {
  names: string[];
  /** Those whose latest run failed. */
  failing: string[];
  /** False when there were more than could be listed. */
  complete: boolean;
}

export interface OpenItems {
  /** Those that have waited longest come first. */
  oldest: { number: number; updatedAt: string }[];
  /** When more are open than `oldest` was chosen from: no other has waited since before this time. */
  othersSince?: string;
}

export interface CodeownersProblem {
  path: string;
  line: number;
  column: number;
  kind: string;
  suggestion?: string;
}

/** By the names of `health.settings`. One that the repository does not have is absent. */
export type SettingFacts = Partial<Record<string, Fact<boolean | string | string[]>>>;

/** An issue that holds a report of ours. */
export interface ReportIssue {
  number: number;
  url: string;
  isOpen: boolean;
  body: string;
}

export const RECENT_COMMITS = 50;

/** Times of commits on the default branch, in milliseconds. */
export interface FileHistory {
  /** Of the last `RECENT_COMMITS`, newest first. */
  recent: number[];
  lastChanges: Map<string, number>;
}

/** What only GitHub knows of a repository. */
export interface RepositorySettings {
  isPublic: boolean;
  inOrganization: boolean;
  description: Fact<string>;
  homepage: Fact<string>;
  topics: string[];
  hasSocialPreview: Fact<boolean>;
  /** The language that GitHub counts most of. */
  language: Fact<string | undefined>;
  latestRelease: Fact<{ tag: string } | undefined>;
  protection: Protection;
  /** On the tip of the default branch. */
  checks: Fact<CommitChecks>;
  /** On the pull request that was merged into the default branch last. */
  pullRequestChecks: Fact<CommitChecks>;
  alertsEnabled: Fact<boolean>;
  /** `severities` is of the first hundred. */
  openAlerts: Fact<{ total: number; severities: string[] }>;
  secretScanning: Fact<{ enabled: boolean; pushProtection: boolean }>;
  /** Only those that the auditor's policy declares for it, and what they depend on. */
  values?: SettingFacts;
  labels: Fact<Label[]>;
  codeownersErrors: Fact<CodeownersProblem[]>;
  pullRequests: Fact<OpenItems>;
  /** Without those that hold our reports. */
  issues: Fact<OpenItems>;
  /** Oldest first; undefined where issues are turned off. */
  reportIssues: Fact<ReportIssue[] | undefined>;
  /** Questions without an answer. */
  discussions: Fact<OpenItems>;
  /** Each call costs a request. */
  historyOf: (paths: readonly string[]) => Promise<Fact<FileHistory>>;
}
