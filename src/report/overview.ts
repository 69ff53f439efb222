import type { AuditReport } from '../findings/audit-report.js';
import { columns } from './style.js';
import { totalsOf } from './wording.js';

/** One line for each repository of an audit, and for what it left out. */
export function auditOverview({ repos, skipped, notRead, notes }: AuditReport): string {
  return columns([
    ...repos.map(({ name, score, findings, unknown }) => [
      name,
      `${score ?? '–'}: ${totalsOf(findings, unknown.length)}`,
    ]),
    ...notRead.map(({ name, reason }) => [name, `not read: ${reason}`]),
    ...Object.entries(skipped).flatMap(([reason, amount]) => (amount > 0 ? [['skipped', `${amount} ${reason}`]] : [])),
    ...notes.map((note) => ['note', note]),
  ]);
}
