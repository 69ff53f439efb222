import { GovernanceError } from '../../../base/errors.js';
import { jsonRepo, REPORT_SCHEMA_VERSION } from '../../../report/json.js';
import { readStoredReport } from '../../../report/stored.js';
import validate from './access-report.generated.cjs';
import type { AccessReportFile } from './access-report.schema.js';
import { type AccessReport, type AccessFacts, isComplete } from './report.js';
import { countsOfAudit } from './wording.js';

/** It names nobody, so a public run may show it. */
export function countsJson(report: AccessReport): object {
  const { generatedAt } = report;
  return {
    schemaVersion: REPORT_SCHEMA_VERSION,
    generatedAt,
    complete: isComplete(report),
    counts: countsOfAudit(report),
    repos: [],
  };
}

/** The JSON report. Access has no score and no files. */
export function auditJson(report: AccessReport): object {
  return {
    ...countsJson(report),
    ...jsonRepo(report),
    owners: report.owners.map(jsonRepo),
    repos: report.repos.map((repo) => ({ ...jsonRepo(repo), score: null, files: {} })),
  };
}

export function readPrevious(path: string, cwd: string): AccessFacts & { generatedAt: string } {
  const report = readStoredReport(path, cwd, {
    command: 'governance access audit',
    validate,
  }) as AccessReport satisfies Omit<AccessReportFile, 'schemaVersion'>;
  if (report.user === undefined) return report;
  throw new GovernanceError(`The report ${path} is about one person, so everyone else would seem to be new.`, {
    hint: 'Give a report that was made without --user.',
  });
}
