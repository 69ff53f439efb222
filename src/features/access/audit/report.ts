import { EXIT, type ExitCode } from '../../../base/errors.js';
import { type FailOn, fails, type Finding, type UnknownResult } from '../../../findings/finding.js';
import type { UnreadRepo } from '../../../github/selection.js';
import {
  loginKey,
  type Owner,
  type RepositoryAccess,
  type RepositoryWithOwner,
} from '../../../rules/access/model/model.js';
import type { Person } from '../../../rules/access/model/people.js';
import type { AccessVerdicts } from './judge.js';

export interface AuditedRepository extends RepositoryAccess, AccessVerdicts {
  access: Person[];
}

export type AuditedOwner = Owner & AccessVerdicts;

export interface AccessChange {
  change: 'gained' | 'raised' | 'changed' | 'lowered' | 'lost';
  type: 'person' | 'deploy key';
  /** A login, or a key's title. */
  name: string;
  before: string | null;
  after: string | null;
  repositories: string[];
}

export interface AccessReport {
  generatedAt: string;
  /** The one person that the report is about. */
  user?: string;
  /** `access` leaves out those who only inherit it. They follow from `teams` and `owners`. */
  folded: boolean;
  owners: AuditedOwner[];
  repos: AuditedRepository[];
  /** About the policy's waivers. */
  findings: Finding[];
  notRead: UnreadRepo[];
  /** Absent without a previous report. */
  changes?: AccessChange[];
  /** When the previous report was made. */
  since?: string;
  /** They name no person and no repository. */
  notes: string[];
}

export interface AccessFacts {
  owners: readonly Owner[];
  repos: readonly RepositoryAccess[];
}

export function targetsOf({ owners, repos }: AccessFacts): RepositoryWithOwner[] {
  const byLogin = new Map(owners.map((owner) => [loginKey(owner.login), owner]));
  return repos.flatMap((repo) => {
    const owner = byLogin.get(loginKey(repo.name.split('/', 1)[0] ?? ''));
    return owner ? { repo, owner } : [];
  });
}

export const findingsOf = (report: AccessReport): Finding[] =>
  [report, ...report.owners, ...report.repos].flatMap(({ findings }) => findings);

export const unknownOf = ({ owners, repos }: AccessReport): UnknownResult[] =>
  [...owners, ...repos].flatMap(({ unknown }) => unknown);

/** Whether there was nothing that the token could not see. */
export const isComplete = (report: AccessReport): boolean =>
  report.notRead.length === 0 && unknownOf(report).length === 0;

export function exitCodeOfAudit(report: AccessReport, failOn: FailOn, failOnIncomplete = false): ExitCode {
  if (report.notRead.length > 0) return EXIT.couldNotRun;
  if (findingsOf(report).some((finding) => fails(finding, failOn))) return EXIT.failed;
  return failOnIncomplete && !isComplete(report) ? EXIT.couldNotRun : EXIT.passed;
}
