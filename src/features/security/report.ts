import * as md from '../../report/markdown.js';
import type { Analysis } from './languages.js';
import { type ScanDecision, SCANS } from './plan.js';

const STATUS = { runs: 'runs', off: 'switched off', 'not-applicable': 'does not apply', 'ruled-out': '⚠️ cannot run' };

export function scansSummary(decisions: readonly ScanDecision[], analyses: readonly Analysis[]): string {
  const languages = analyses.map(({ language }) => language).join(', ');
  const rows = decisions.map(({ scan, status, reason }) => [
    SCANS[scan],
    STATUS[status],
    md.prose(reason || (scan === 'codeql' ? languages : '')),
  ]);
  return md.blocks('## Security scans', md.table(['Scan', 'Status', 'Detail'], rows));
}
