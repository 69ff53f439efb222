import type { AuditReport } from '../../findings/audit-report.js';
import type { StoredAudit } from '../../findings/audit-review.js';
import { jsonRepo } from '../json.js';
import { readStoredReport } from '../stored.js';
import validate from './health-report.generated.cjs';

export const storedAudit = (audit: AuditReport): StoredAudit => ({ ...audit, repos: audit.repos.map(jsonRepo) });

export const readAudit = (path: string, cwd: string): StoredAudit =>
  readStoredReport(path, cwd, { command: 'governance health', validate }) as StoredAudit;
