import { unique } from '../../../base/collections.js';
import { EXIT, type ExitCode } from '../../../base/errors.js';
import type { Visibility } from '../../../github/selection.js';
import { isProtective } from '../../../policy/repository-settings.js';
import type { SettingKey, SettingValue } from '../../../policy/sections/settings.js';

export const REPAIR_KINDS = ['files', 'fixes', 'labels', 'rulesets', 'settings', 'issues'] as const;
export type RepairKind = (typeof REPAIR_KINDS)[number];

/** `done` was read back; `open` waits in a pull request; `left` needs a person, or something else first. */
export const REPAIR_STATUSES = ['failed', 'done', 'planned', 'open', 'left'] as const;
export type RepairStatus = (typeof REPAIR_STATUSES)[number];

/** `failing` is open, with a check that failed. `declined` was closed by a person, unmerged. */
export const PULL_REQUEST_STATES = ['failing', 'open', 'merged', 'declined'] as const;
export type PullRequestState = (typeof PULL_REQUEST_STATES)[number];

/** A repository's latest maintenance pull request. */
export interface MaintenancePullRequest {
  number: number;
  url: string;
  state: PullRequestState;
}

export interface RepairStep {
  /** `OWNER/REPO`, or `OWNER` for an organization's ruleset. */
  target: string;
  /** Of the repository. A step of an organization has none, and names no repository. */
  visibility?: Visibility;
  kind: RepairKind;
  status: RepairStatus;
  summary: string;
  reason?: string;
  url?: string;
  /** The text of the files, when it was asked for. */
  diff?: string;
  /** A list of allowed actions has no `from` while none is in force. */
  setting?: { key: string; from?: SettingValue; to: SettingValue };
}

/** What the `remediate` mode did or, in a preview, would do. */
export interface RepairReport {
  applied: boolean;
  steps: RepairStep[];
  /** The steps that a public run does not show, by status. */
  withheld: Partial<Record<RepairStatus, number>>;
  /** The repositories that the run did not get through. The next run takes them first. */
  unfinished: number;
  /** The repositories that are sure to need a change, and that `--limit` left for a later run. */
  deferred?: number;
  /** They name no repository that may be private. */
  notes: string[];
}

export const stepsWith = ({ steps, withheld }: RepairReport, status: RepairStatus): number =>
  steps.filter((step) => step.status === status).length + (withheld[status] ?? 0);

export function exitCodeOfRepair(report: RepairReport | undefined): ExitCode {
  if (report?.unfinished) return EXIT.couldNotRun;
  return report && stepsWith(report, 'failed') > 0 ? EXIT.failed : EXIT.passed;
}

const tally = (amountOf: (status: RepairStatus) => number): RepairReport['withheld'] =>
  Object.fromEntries(REPAIR_STATUSES.flatMap((status) => (amountOf(status) > 0 ? [[status, amountOf(status)]] : [])));

export function withoutPrivateSteps(report: RepairReport): RepairReport {
  // Until it is made, the change of a security setting tells of a weakness.
  const isWeakness = ({ setting, status }: RepairStep): boolean =>
    setting !== undefined && isProtective(setting.key as SettingKey) && status !== 'done';
  const isShown = (step: RepairStep): boolean =>
    (step.visibility === 'public' || !step.target.includes('/')) && !isWeakness(step);
  const hidden = { ...report, steps: report.steps.filter((step) => !isShown(step)) };
  return { ...report, steps: report.steps.filter(isShown), withheld: tally((status) => stepsWith(hidden, status)) };
}

/** The repairs of several shards or owners as one. */
export function joinRepairs(reports: readonly RepairReport[]): RepairReport | undefined {
  if (reports.length === 0) return undefined;
  const total = (amountOf: (report: RepairReport) => number): number =>
    reports.reduce((sum, report) => sum + amountOf(report), 0);
  return {
    applied: reports.some(({ applied }) => applied),
    steps: reports.flatMap(({ steps }) => steps),
    withheld: tally((status) => total(({ withheld }) => withheld[status] ?? 0)),
    unfinished: total(({ unfinished }) => unfinished),
    deferred: total(({ deferred = 0 }) => deferred),
    notes: unique(reports.flatMap(({ notes }) => notes)),
  };
}
