import type { ReviewedAudit, StoredRepo } from '../../findings/audit-review.js';
import { type CsvValue, renderCsv } from '../csv.js';

// prettier-ignore
const HEADER = [
  'repository', 'visibility', 'tier', 'owners', 'score', 'previous_score', 'band',
  'status', 'rule', 'severity', 'path', 'line', 'message', 'fix',
] as const;

type Row = Partial<Record<(typeof HEADER)[number], CsvValue>>;

/** One row for each finding and each unknown. A repository with neither, or one that was not read, has one too. */
export function auditAsCsv({ repos, notRead, review: { trend } }: ReviewedAudit): string {
  const cellsOf = (row: Row): CsvValue[] => HEADER.map((column) => row[column]);
  const read = repos.flatMap((repo) => {
    const { name, visibility, tier, owners, score, band } = repo;
    const about = { repository: name, visibility, tier, owners: owners.join(' '), score, band };
    return resultsOf(repo).map((result) => cellsOf({ ...about, previous_score: trend?.scores[name], ...result }));
  });
  const unread = notRead.map(({ name, visibility, reason }) =>
    cellsOf({ repository: name, visibility, status: 'not-read', message: reason }),
  );
  return renderCsv(HEADER, [...read, ...unread]);
}

function resultsOf({ findings, unknown }: StoredRepo): Row[] {
  const results = [...findings, ...unknown.map(({ rule, reason }) => ({ status: 'unknown', rule, message: reason }))];
  return results.length > 0 ? results : [{ status: 'clean' }];
}
