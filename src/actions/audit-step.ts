import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { EXIT, GovernanceError } from '../base/errors.js';
import { existingFolder } from '../base/folder.js';
import { auditHealth, auditorPolicy } from '../check/audit.js';
import { type AuditReport, exitCodeOfAudit } from '../findings/audit-report.js';
import { tally } from '../findings/finding.js';
import { parseSelection } from '../github/selection.js';
import { auditCacheFolder } from '../health/audit/audit.js';
import type { Policy } from '../policy/policy.js';
import { jsonReport } from '../report/json.js';
import * as md from '../report/markdown.js';
import { auditOverview } from '../report/overview.js';
import { jsonText } from '../report/safe-text.js';
import type { ActionContext, ActionResult } from './action.js';
import type { AUDIT_INPUTS, AUDIT_OUTPUTS } from './audit-inputs.js';
import type { CHECK_INPUTS, CHECK_OUTPUTS } from './check-step.js';
import { readEvent } from './event.js';
import { withRunCache } from './run-cache.js';
import { writeResultFile } from './workspace.js';

type Context = ActionContext<typeof CHECK_INPUTS & typeof AUDIT_INPUTS>;
type Result = ActionResult<keyof typeof CHECK_OUTPUTS | keyof typeof AUDIT_OUTPUTS>;

export async function runAuditStep(context: Context): Promise<Result> {
  const { inputs, host, log } = context;
  if (inputs['sarif-file'] !== undefined) {
    throw new GovernanceError('SARIF describes one checkout, so `sarif-file` cannot go with `repo` or `owner`.', {
      hint: 'Use `report-file`, or run the action on a checkout.',
    });
  }
  const auditor = await auditorPolicy(
    existingFolder(host.cwd, inputs.path),
    host,
    inputs['source-token'] ?? inputs.token,
  );
  const report = await readRepositories(auditor, context);
  log(auditOverview(report));
  const reportPath = inputs['report-file'] ?? join(host.env.RUNNER_TEMP ?? tmpdir(), 'governance-health.json');
  const exitCode = exitCodeOfAudit(report, inputs['fail-on']);
  const { error, warning } = tally(report.repos.flatMap(({ findings }) => findings));
  return {
    exitCode,
    summary: md.blocks('## Health audit', md.codeBlock(auditOverview(report))),
    outputs: {
      result: exitCode === EXIT.passed ? 'passed' : exitCode === EXIT.failed ? 'failed' : 'error',
      errors: error,
      warnings: warning,
      repositories: report.repos.length,
      'not-read': report.notRead.length,
      'report-file': writeResultFile(reportPath, jsonText({ ...report, ...jsonReport(report.repos) }), host),
    },
  };
}

async function readRepositories(auditor: Policy, { inputs, host }: Context): Promise<AuditReport> {
  const { token, deep } = inputs;
  const selection = parseSelection(inputs);
  // Any pull request can restore a public repository's cache, whatever the report may show.
  const isPrivate = readEvent(host.env).repository?.private === true;
  const cache = !inputs.cache ? 'none' : isPrivate ? 'all' : 'public';
  // An audited repository chooses what it extends, so a public run does not fetch that with the audit's token.
  const sourceToken = inputs['source-token'] ?? (isPrivate ? token : undefined);
  let tenth = 0;
  const onProgress = (done: number, total: number): void => {
    if (total < 100 || Math.floor((10 * done) / total) === tenth) return;
    tenth = Math.floor((10 * done) / total);
    host.progress(`Read ${tenth * 10}% of the repositories.`);
  };
  const read = (): Promise<AuditReport> =>
    auditHealth({ token, selection, auditor, deep, cache, sourceToken, onProgress }, host);
  if (cache === 'none') return read();
  return withRunCache({ folder: auditCacheFolder(host), scope: ['health', cache, selection] }, host, read);
}
