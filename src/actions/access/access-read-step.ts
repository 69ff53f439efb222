import { join } from 'node:path';
import { EXIT, GovernanceError } from '../../base/errors.js';
import { writeResultFile } from '../../base/result-file.js';
import { countRepositories } from '../../base/words.js';
import { auditAccess } from '../../features/access/audit/audit.js';
import { auditCsv } from '../../features/access/audit/csv.js';
import { auditHtml } from '../../features/access/audit/dashboard.js';
import { auditJson, readPrevious } from '../../features/access/audit/json.js';
import { type AccessReport, exitCodeOfAudit, findingsOf } from '../../features/access/audit/report.js';
import { auditSarif } from '../../features/access/audit/sarif.js';
import { auditSummary, summaryHead } from '../../features/access/audit/summary.js';
import { auditText, closingText } from '../../features/access/audit/text.js';
import { accessResultOf } from '../../features/access/audit/wording.js';
import { exportAccess, exportYaml } from '../../features/access/export.js';
import { readAccess } from '../../features/access/read/access.js';
import { accessCacheFolder, type AccessSession, COUNTS_ONLY } from '../../features/access/session.js';
import { tally } from '../../findings/finding.js';
import * as md from '../../report/markdown.js';
import { jsonText } from '../../report/safe-text.js';
import { PLAIN } from '../../report/style.js';
import { withRunCache } from '../run-cache.js';
import { type AccessContext, type AccessResult, reportFolderIn, runningPolicy, selectionIn } from './access-inputs.js';

export async function runAccessAuditStep(
  context: AccessContext,
  { client, countsOnly, store }: AccessSession,
): Promise<AccessResult> {
  const { inputs, host, log } = context;
  const failOn = inputs['fail-on'];
  const selection = selectionIn(context);
  const previous = inputs.previous === undefined ? undefined : readPrevious(inputs.previous, host.cwd);
  const request = { selection, previous, store, ...(await runningPolicy(context)), user: inputs.user, now: host.now };
  const audit = (): Promise<AccessReport> => auditAccess(client, request);
  const entry = { folder: accessCacheFolder(host), scope: ['access', selection] };
  const report = await (store ? withRunCache(entry, host, audit) : audit());

  const closing = closingText(report, { style: PLAIN, failOn });
  log(countsOnly ? `${closing}\n${COUNTS_ONLY}` : auditText(report, { style: PLAIN, failOn }));
  const exitCode = exitCodeOfAudit(report, failOn, inputs['fail-on-incomplete']);
  const result = accessResultOf(report, failOn);
  const { error: errors, warning: warnings } = tally(findingsOf(report));
  const level = exitCode === EXIT.passed ? 'warning' : 'error';
  return {
    exitCode,
    summary: countsOnly ? md.blocks(summaryHead(report, failOn), md.prose(COUNTS_ONLY)) : auditSummary(report, failOn),
    annotations: result === 'passed' ? [] : [{ level, title: 'Access audit', message: closing }],
    outputs: {
      result,
      errors,
      warnings,
      'not-read': report.notRead.length,
      changes: report.changes?.length ?? '',
      ...(!countsOnly && writeReports(report, context)),
    },
  };
}

function writeReports(report: AccessReport, context: AccessContext): AccessResult['outputs'] {
  const folder = reportFolderIn(context);
  const write = (name: string, content: string): string => writeResultFile(join(folder, name), content, context.host);
  write('access.csv', auditCsv(report));
  write('access.html', auditHtml(report));
  write('access.sarif', jsonText(auditSarif(report)));
  return { 'report-folder': folder, 'report-file': write('access.json', jsonText(auditJson(report))) };
}

export async function runExportStep(
  context: AccessContext,
  { client, countsOnly }: AccessSession,
): Promise<AccessResult> {
  const { host } = context;
  if (countsOnly)
    throw new GovernanceError('This run is public, and an export names people.', { hint: 'Set `show-private: true`.' });
  const { policy } = await runningPolicy(context);
  const reading = await readAccess(client, selectionIn(context), { now: host.now, exactTeams: () => true });
  const exported = exportAccess(reading, policy, host.now);
  const folder = reportFolderIn(context);
  const file = writeResultFile(join(folder, 'access.yml'), exportYaml(exported), host);
  const omissions = exported.notRead.map(({ name, reason }) => `${name} is left out. ${reason}`);
  const isWhole = omissions.length === 0;
  const total = countRepositories(Object.keys(exported.policy.access.repositories ?? {}).length);
  return {
    exitCode: isWhole ? EXIT.passed : EXIT.couldNotRun,
    summary: md.blocks(
      `## ${isWhole ? '✅' : '❌'} Access export: ${total}`,
      md.bullets([...omissions, ...exported.warnings].map(md.prose)),
      md.codeBlock(exportYaml(exported), 'yaml'),
    ),
    annotations: isWhole ? [] : [{ level: 'error', title: 'Access export', message: omissions.join('\n') }],
    outputs: {
      result: isWhole ? 'passed' : 'incomplete',
      'report-folder': folder,
      'report-file': file,
      'not-read': omissions.length,
    },
  };
}
