import { fingerprintsOf } from '../findings/fingerprint.js';
import type { RepoReport, AsStored } from '../findings/report.js';

export const REPORT_SCHEMA_VERSION = 1;

/** The JSON report that users script against. Fields may be added to it, and never changed or removed. */
export function jsonReport(repos: readonly RepoReport[]): { schemaVersion: number; repos: object[] } {
  return { schemaVersion: REPORT_SCHEMA_VERSION, repos: repos.map(jsonRepo) };
}

export function jsonRepo<Report extends Pick<RepoReport, 'findings'>>(report: Report): AsStored<Report> {
  const fingerprints = fingerprintsOf(report.findings);
  const findings = report.findings.map(
    ({ rule, severity, status, path, line, column, login, message, fix, cause, reason, costPercent }, index) => {
      const fingerprint = fingerprints[index] ?? '';
      return {
        rule,
        severity,
        status,
        path,
        line,
        column,
        login,
        message,
        fix,
        cause,
        reason,
        costPercent,
        fingerprint,
      };
    },
  );
  return { ...report, findings };
}
