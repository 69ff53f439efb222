import { compareText } from '../base/collections.js';
import { option } from '../base/options.js';

/** Most severe first. */
export const SEVERITIES = ['error', 'warning', 'info'] as const;
export type Severity = (typeof SEVERITIES)[number];

export const FAIL_ON = [...SEVERITIES, 'never'] as const;
export type FailOn = (typeof FAIL_ON)[number];
export const FAIL_ON_OPTION = option.choice(FAIL_ON, 'The least severity that fails', 'error');

export type FindingStatus = 'new' | 'baselined' | 'waived';

/** One rule's verdict at one place. Its text may hold untrusted parts. */
export interface Finding {
  rule: string;
  severity: Severity;
  status: FindingStatus;
  /** A file or folder, which need not exist; absent when the finding is about the repository as a whole. */
  path?: string;
  line?: number;
  column?: number;
  length?: number;
  /** For an access finding, its `OWNER/REPO`. */
  repository?: string;
  /** For an access finding about a whole organization, its login. */
  owner?: string;
  /** For an access finding, the person or the team's slug. */
  login?: string;
  message: string;
  fix: string;
  /** Shared by the findings that one step repairs, which `onePerCause` shows as one. */
  cause?: string;
  /** The path that `path` should have. */
  moveTo?: string;
  /** How much of its rule's cost to the score it has, where that is not all. */
  costPercent?: number;
  /** Why it is waived. */
  reason?: string;
  /** The text of `line`. */
  source?: string;
  /** Tells it from the rule's other findings, and stays the same when lines shift or the file is renamed. */
  identity: string;
  /** What the baselines of earlier releases know it by, where that was less exact. */
  formerIdentity?: string;
  /** The lines around it, which tell identical findings in one file apart. */
  surroundings?: string;
  /** It stands for what a locked rule could not check, so there is nothing to repair. */
  unjudged?: true;
}

/** How much a finding counts. */
export type FindingStanding = Pick<Finding, 'severity' | 'status'>;

export interface UnknownResult {
  rule: string;
  reason: string;
}

export const familyOf = (rule: string): string => rule.split('/', 1)[0] ?? rule;

export const isAtLeast = (severity: Severity, floor: Severity): boolean =>
  SEVERITIES.indexOf(severity) <= SEVERITIES.indexOf(floor);

export const isNew = ({ status }: Pick<Finding, 'status'>): boolean => status === 'new';

export const fails = (finding: FindingStanding, failOn: FailOn): boolean =>
  failOn !== 'never' && isNew(finding) && isAtLeast(finding.severity, failOn);

export function compareFindings(a: Finding, b: Finding): number {
  return (
    SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
    compareText(a.rule, b.rule) ||
    compareText(a.path ?? '', b.path ?? '') ||
    (a.line ?? 0) - (b.line ?? 0) ||
    (a.column ?? 0) - (b.column ?? 0) ||
    compareText(a.message, b.message)
  );
}

export type Tally = Record<Severity | 'baselined' | 'waived', number>;

/** Only new findings count under their severity. */
export function tally(findings: readonly FindingStanding[]): Tally {
  const counts: Tally = { error: 0, warning: 0, info: 0, baselined: 0, waived: 0 };
  for (const { status, severity } of findings) counts[status === 'new' ? severity : status]++;
  return counts;
}
