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
import { accessPlanText, changeSummary, totalsOfChange } from '../../features/access/change/output.js';
import type { ChangeRequest } from '../../features/access/change/plan.js';
import { changeAccess } from '../../features/access/change/run.js';
import { type AccessOperation, countsOf, exitCodeOfChange } from '../../features/access/change/step.js';
import { exportYaml, runExport } from '../../features/access/export.js';
import { grantRequest } from '../../features/access/options.js';
import {
  accessCacheFolder,
  type AccessSession,
  COUNTS_ONLY,
  openAccessSession,
} from '../../features/access/session.js';
import { tally } from '../../findings/finding.js';
import * as md from '../../report/markdown.js';
import { jsonText } from '../../report/safe-text.js';
import { PLAIN } from '../../report/style.js';
import { defineAction } from '../action.js';
import { withRunCache } from '../run-cache.js';
import {
  ACCESS_INPUTS,
  ACCESS_OUTPUTS,
  type AccessContext,
  type AccessResult,
  reportFolderIn,
  runningPolicy,
  selectionIn,
} from './access-inputs.js';

export const action = defineAction({
  description:
    'Shows who can reach which repository and why, and grants, revokes or reconciles access after a preview.',
  inputs: ACCESS_INPUTS,
  outputs: ACCESS_OUTPUTS,
  async run(context) {
    const { command, token, cache, 'show-private': showPrivate } = context.inputs;
    const session = await openAccessSession({ token, showPrivate, cache: cache && command === 'audit' }, context.host);
    if (command === 'audit') return runAccessAuditStep(context, session);
    return command === 'export' ? runExportStep(context, session) : runChangeStep(command, context, session);
  },
});

async function runAccessAuditStep(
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

async function runExportStep(context: AccessContext, session: AccessSession): Promise<AccessResult> {
  const { host } = context;
  const exported = await runExport(session, selectionIn(context), (await runningPolicy(context)).policy, host.now);
  const folder = reportFolderIn(context);
  const yaml = exportYaml(exported);
  const file = writeResultFile(join(folder, 'access.yml'), yaml, host);
  const omissions = exported.notRead.map(({ name, reason }) => `${name} is left out. ${reason}`);
  const isWhole = omissions.length === 0;
  const total = countRepositories(Object.keys(exported.policy.access.repositories ?? {}).length);
  return {
    exitCode: isWhole ? EXIT.passed : EXIT.couldNotRun,
    summary: md.blocks(
      `## ${isWhole ? '✅' : '❌'} Access export: ${total}`,
      md.bullets([...omissions, ...exported.warnings].map(md.prose)),
      md.codeBlock(yaml, 'yaml'),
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

const RESULTS = { [EXIT.passed]: 'passed', [EXIT.failed]: 'failed', [EXIT.couldNotRun]: 'incomplete' };

async function runChangeStep(
  operation: AccessOperation,
  context: AccessContext,
  session: AccessSession,
): Promise<AccessResult> {
  const { inputs, host, log } = context;
  const { client, countsOnly } = session;
  const result = await changeAccess(client, await requestOf(operation, context), {
    host,
    confirm: () => inputs.apply,
    adminsOnly: inputs['admins-only'],
    allowOwnersOnly: inputs['allow-owners-only'],
    logFile: join(reportFolderIn(context), `${operation}-${host.now.getTime()}.json`),
  });
  const totals = totalsOfChange(result);
  log(countsOnly ? `${totals}\n${COUNTS_ONLY}` : accessPlanText(result, PLAIN));
  const exitCode = exitCodeOfChange(result);
  return {
    exitCode,
    summary: md.blocks(changeSummary(result, { countsOnly }), countsOnly && md.prose(COUNTS_ONLY)),
    annotations: exitCode === EXIT.passed ? [] : [{ level: 'error', title: `Access ${operation}`, message: totals }],
    // Without the path, a public run does not upload the log.
    outputs: {
      result: RESULTS[exitCode],
      ...countsOf(result),
      'not-read': result.notRead.length,
      'log-file': countsOnly ? '' : (result.logFile ?? ''),
    },
  };
}

async function requestOf(operation: AccessOperation, context: AccessContext): Promise<ChangeRequest> {
  const { inputs, host } = context;
  if (operation === 'undo') {
    if (inputs.log !== undefined) return { operation, file: inputs.log };
    throw new GovernanceError('There is nothing to undo.', { hint: 'Set `log` to the log file of the run.' });
  }
  const selection = selectionIn(context);
  const who = [inputs.who ?? ''];
  if (operation === 'revoke') return { operation, selection, who, removeFromOrg: inputs['remove-from-org'] };
  if (operation === 'grant') return grantRequest(inputs, selection, who);
  if (inputs.apply && /^(pull_request|merge_group)/.test(host.env.GITHUB_EVENT_NAME ?? '')) {
    throw new GovernanceError('A pull request cannot apply access: it could declare its own.', {
      hint: 'Preview here with `apply: false`, and apply once it is merged.',
    });
  }
  return {
    operation,
    selection,
    policy: (await runningPolicy(context)).policy,
    prune: inputs.prune,
    onlyExpired: inputs['only-expired'],
  };
}
