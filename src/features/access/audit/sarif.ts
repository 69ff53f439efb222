import { compareFindings } from '../../../findings/finding.js';
import { POLICY_PATH } from '../../../policy/document.js';
import { sarifReport } from '../../../report/sarif.js';
import { ACCESS_RULES } from '../../../rules/access/rules.js';
import { snapshotOfFiles } from '../../../snapshot/memory.js';
import { type AccessReport, findingsOf, unknownOf } from './report.js';

/** SARIF needs a file for each result. An access finding has none, so it points at the policy, where it can be waived. */
export function auditSarif(report: AccessReport): object {
  const findings = findingsOf(report).map((finding) => {
    const place = finding.repository ?? finding.owner;
    if (place === undefined) return finding;
    const { message, identity } = finding;
    return { ...finding, path: POLICY_PATH, message: `${place}: ${message}`, identity: `${place} ${identity}` };
  });
  const unread = report.notRead.map(({ name, reason }) => ({ rule: name, reason }));
  return sarifReport(
    { findings: findings.sort(compareFindings), unknown: [...unread, ...unknownOf(report)] },
    { rules: ACCESS_RULES, files: snapshotOfFiles([]) },
  );
}
