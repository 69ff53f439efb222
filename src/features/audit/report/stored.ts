import { readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { quietly } from '../../../base/attempt.js';
import { compareText } from '../../../base/collections.js';
import { GovernanceError } from '../../../base/errors.js';
import type { Host } from '../../../base/host.js';
import { didYouMean } from '../../../base/words.js';
import type { Policy } from '../../../policy/policy.js';
import { scoreSettings } from '../../../policy/sections/score.js';
import { jsonRepo } from '../../../report/json.js';
import type { ScoredRepo } from '../../../report/score-page.js';
import { readStoredReport } from '../../../report/stored.js';
import type { AuditReport } from '../audit-report.js';
import type { StoredAudit } from '../review/audit-review.js';
import validate from './health-report.generated.cjs';
import type { HealthReportFile } from './health-report.schema.js';
import { readAuditJson } from './json.js';

export interface ReportFile {
  path: string;
  audit: StoredAudit;
}

export function storedAudit({ repos, organizations, notes, ...audit }: AuditReport, auditor: Policy): StoredAudit {
  const scoring = scoreSettings(auditor.merged('score'));
  return {
    ...audit,
    scoring,
    notes: notes.toSorted(compareText),
    organizations: organizations?.map(jsonRepo),
    repos: repos.map(jsonRepo),
  };
}

export const readAudit = (path: string, cwd: string): StoredAudit =>
  (asWritten(resolve(cwd, path)) ??
    readStoredReport(path, cwd, { command: 'governance health', validate })) as StoredAudit satisfies HealthReportFile;

/** Reads the layout that we write, with little memory. The general reader handles any other, and reports its errors. */
function asWritten(path: string): unknown {
  // A pipe can be read only once.
  const report = quietly(() => (statSync(path).isFile() ? readAuditJson(path) : undefined));
  return validate(report) ? report : undefined;
}

/** A folder stands for the JSON files below it, which is how artifacts are downloaded. */
export function readAudits(paths: readonly string[], cwd: string): ReportFile[] {
  return paths.flatMap((path) => filesAt(path, cwd)).map((path) => ({ path, audit: readAudit(path, cwd) }));
}

function filesAt(path: string, cwd: string): string[] {
  if (!statSync(resolve(cwd, path), { throwIfNoEntry: false })?.isDirectory()) return [path];
  const names = readdirSync(resolve(cwd, path), { recursive: true, encoding: 'utf8' });
  const files = names.filter((name) => name.endsWith('.json')).map((name) => join(path, name));
  if (files.length > 0) return files.sort(compareText);
  throw new GovernanceError(`The folder ${path} has no JSON report.`, { hint: 'Check that the audits wrote theirs.' });
}

/** `wanted` may be left out where the report has only one. */
export function storedRepo(path: string, wanted: string | undefined, { cwd }: Host): ScoredRepo {
  const { repos } = readAudit(path, cwd);
  const [found, second] = repos.filter(
    ({ name }) => wanted === undefined || name.toLowerCase() === wanted.toLowerCase(),
  );
  if (found && !second) return found;
  if (second) throw new GovernanceError(`${path} has several repositories.`, { hint: 'Name one with --repo.' });
  const names = repos.map(({ name }) => name);
  throw new GovernanceError(`${path} has no score for ${wanted ?? 'any repository'}.`, {
    hint: didYouMean(wanted ?? '', names) ?? 'It may have been skipped, withheld or not read.',
  });
}
