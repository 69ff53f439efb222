import { renderCsv } from '../../../report/csv.js';
import { holdersOf } from './holders.js';
import type { AccessReport } from './report.js';

const HEADER = ['repository', 'visibility', 'type', 'name', 'role', 'via', 'detail', 'as_of'];

/** One row for each holder of access. What could not be read has a row too, so that it is not taken for no access. */
export function auditCsv(report: AccessReport): string {
  const asOf = report.generatedAt;
  const unknown = (name: string, visibility: string | undefined, reason: string) =>
    [name, visibility, 'unknown', '', '', '', reason, asOf] as const;
  return renderCsv(HEADER, [
    ...report.repos.flatMap((repo) => [
      ...holdersOf(repo, report).map(({ type, name, role, via, detail }) => {
        return [repo.name, repo.visibility, type, name, role, via.join(' '), detail, asOf];
      }),
      ...Object.entries(repo.gaps).map(([part, reason]) => unknown(repo.name, repo.visibility, `${part}: ${reason}`)),
    ]),
    ...report.notRead.map(({ name, visibility, reason }) => unknown(name, visibility, reason)),
  ]);
}
