import { csvLine, type CsvValue } from '../../../report/csv.js';
import type { ReviewedAudit, StoredOrganization } from '../review/audit-review.js';

// prettier-ignore
const HEADER = [
  'repository', 'visibility', 'tier', 'owners', 'score', 'previous_score', 'band',
  'status', 'rule', 'severity', 'path', 'line', 'message', 'fix',
] as const;

type Row = Partial<Record<(typeof HEADER)[number], CsvValue>>;

/** One row for each finding and each unknown. A repository with neither, or one that was not read, has one too. */
export function* auditAsCsv({
  repos,
  organizations = [],
  notRead,
  review: { trend },
}: ReviewedAudit): Generator<string> {
  yield csvLine(HEADER);
  for (const repo of repos) {
    const { name, visibility, tier, owners, score, band } = repo;
    const about = {
      repository: name,
      visibility,
      tier,
      owners: owners.join(' '),
      score,
      band,
      previous_score: trend?.scores[name],
    };
    yield resultsOf(repo)
      .map((result) => lineOf(result, about))
      .join('');
  }
  for (const organization of organizations)
    yield* resultsOf(organization).map((result) => lineOf(result, { repository: organization.name }));
  for (const { name, visibility, reason } of notRead)
    yield lineOf({ status: 'not-read', message: reason }, { repository: name, visibility });
}

const lineOf = (result: Row, about: Row): string => csvLine(HEADER.map((column) => result[column] ?? about[column]));

function resultsOf({ findings, unknown }: StoredOrganization): Row[] {
  const results = [...findings, ...unknown.map(({ rule, reason }) => ({ status: 'unknown', rule, message: reason }))];
  return results.length > 0 ? results : [{ status: 'clean' }];
}
