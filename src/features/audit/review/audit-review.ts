import type { Severity, Tally } from '../../../findings/finding.js';
import type { AsStored, StoredFinding } from '../../../findings/report.js';
import type { Band, ScoreSettings } from '../../../findings/score.js';
import type { AuditedOrganization, AuditedRepo, AuditedWaiver, AuditReport, FileOverride } from '../audit-report.js';
import type { HealthReportFile } from '../report/health-report.schema.js';

export type StoredRepo = AsStored<AuditedRepo>;
export type StoredOrganization = AsStored<AuditedOrganization>;

/** Counts of the private repositories that a public run does not show. `worst` keeps the exit code correct. */
export type WithheldCounts = NonNullable<HealthReportFile['withheld']>;

/** The totals of one run. They name no repository. */
export type HistoryPoint = NonNullable<HealthReportFile['history']>[number];
export type HistoryCounts = HistoryPoint['counts'];

/** An audit as a JSON report holds it. Everything in an `AuditReview` is derived from this, so shards can be merged. */
export interface StoredAudit extends Omit<AuditReport, 'repos' | 'organizations'> {
  repos: StoredRepo[];
  organizations?: StoredOrganization[];
  scoring: ScoreSettings;
  withheld?: WithheldCounts;
  /** The runs before this one, oldest first. */
  history?: HistoryPoint[];
}

export const AUDIT_MODES = ['audit', 'weekly', 'remediate'] as const;
export type AuditMode = (typeof AUDIT_MODES)[number];

/** P1 is security or blocks contributors, P2 collaboration and discovery, P3 polish. */
export const PRIORITIES = ['P1', 'P2', 'P3'] as const;
export type Priority = (typeof PRIORITIES)[number];

export type AuditDecision = 'apply' | 'defer' | 'no change';

export type RepoFinding = StoredFinding & { repo: string };

/** One rule that repositories break. */
export interface RuleGap {
  rule: string;
  priority: Priority;
  severity: Severity;
  /** Lowest score first. */
  repos: string[];
  findings: number;
}

/** A file that three or more of an owner's repositories lack, and that its `.github` repository could supply. */
export interface SharedFile {
  rule: string;
  /** A key of `COMMUNITY_KINDS`. */
  file: string;
  /** `OWNER/.github`. */
  repo: string;
  path: string;
  repos: string[];
}

export interface RankedAction extends RuleGap {
  title: string;
  evidence: string[];
  /** Those with the most repositories first. */
  owners: string[];
  change: string;
  /** What previews the change, where a machine can make it. With `--yes` it is made. */
  command?: string;
  verify: string;
  decision: Exclude<AuditDecision, 'no change'>;
  /** Set when the change is one file in the owner's `.github` repository, and none in `repos`. */
  shared?: Omit<SharedFile, 'rule' | 'repos'>;
}

export interface Trend {
  /** When the previous report was made. */
  since: string;
  /** The previous score of each repository that both reports have; null if it was scored another way. */
  scores: Record<string, number | null>;
  /** The mean change of those scores. */
  change: number | null;
  /** How many of those repositories were scored another way then. */
  scoredDifferently: number;
  /** Repositories by previous score, as in `Totals`; by their present one, if they were scored another way. */
  distribution: number[];
  regressed: RepoFinding[];
  recovered: RepoFinding[];
  /** Those that a repair brought to light, as alerts are once they are turned on. They count in `firstSeen` too. */
  revealed: RepoFinding[];
  added: number;
  removed: number;
  /** Findings of repositories or rules that the previous report did not check, or that a repair brought to light. */
  firstSeen: number;
  /** Repositories that no longer have an editable property by which more was asked of them. */
  eased: { repo: string; conditions: string[] }[];
}

export interface Totals {
  repos: number;
  average: number | null;
  bands: Record<Band, number>;
  /** Repositories by score: 0–9, 10–19 and so on to 90–100. */
  distribution: number[];
  findings: Tally;
  unknown: number;
}

/** The repositories of one code owner. */
export interface TeamStanding {
  team: string;
  repos: number;
  average: number | null;
  /** The mean change of their scores since the previous report. */
  change: number | null;
  nonCompliant: number;
  errors: number;
  warnings: number;
}

export interface AcrossRepos {
  sharedFiles: SharedFile[];
  overrides: (FileOverride & { repo: string })[];
  /** Soonest first. A waiver that repositories inherit is listed once. */
  expiringWaivers: (Pick<AuditedWaiver, 'rule' | 'reason' | 'expired' | 'origin'> & {
    expires: string;
    repos: string[];
  })[];
  /** A null `ref` holds the repositories that do not call the suite. */
  suiteVersions: { ref: string | null; repos: string[] }[];
}

export interface AuditReview extends AcrossRepos {
  mode: AuditMode;
  totals: Totals;
  /** Absent without a previous report. */
  trend?: Trend;
  teams: TeamStanding[];
  /** Most urgent first. In weekly mode, only what regressed or came to light. */
  gaps: RuleGap[];
  /** At most ten, most urgent first. */
  actions: RankedAction[];
  decision: AuditDecision;
  /** Why, in a sentence. */
  rationale: string;
}

/** The JSON report of `health` and `report merge`. */
export interface ReviewedAudit extends StoredAudit {
  review: AuditReview;
}

/** All that has findings of its own. */
export const judgedIn = ({
  organizations = [],
  repos,
}: Pick<StoredAudit, 'organizations' | 'repos'>): StoredOrganization[] => [...organizations, ...repos];

export const unreadIn = ({ notRead, withheld }: StoredAudit): number => notRead.length + (withheld?.notRead ?? 0);
export const isPartial = (audit: StoredAudit): boolean => unreadIn(audit) > 0;

/** The trend, when it is all that the review shows. */
export const weeklyTrend = ({ mode, trend }: Pick<AuditReview, 'mode' | 'trend'>): Trend | undefined =>
  mode === 'weekly' ? trend : undefined;

/** Lowest score first; those without one last. */
export const worstFirst = (repos: readonly StoredRepo[]): StoredRepo[] =>
  repos.toSorted((a, b) => (a.score ?? 101) - (b.score ?? 101));

/** To one decimal. */
export function meanOf(values: readonly number[]): number | null {
  return values.length === 0 ? null : Math.round((10 * values.reduce((a, b) => a + b)) / values.length) / 10;
}

export function scoreChange({ name, score }: StoredRepo, trend: Trend | undefined): number | null {
  const before = trend?.scores[name] ?? null;
  return score === null || before === null ? null : score - before;
}
