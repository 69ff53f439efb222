import { EXIT, GovernanceError } from '../../base/errors.js';
import { existingFolder } from '../../base/folder.js';
import { auditCacheFolder } from '../../features/audit/audit.js';
import { repairRequestOf } from '../../features/audit/options.js';
import { exitCodeOfRepair, stepsWith } from '../../features/audit/repair/repair-report.js';
import { auditAsDigest } from '../../features/audit/report/digest.js';
import { readAudits, storedAudit } from '../../features/audit/report/stored.js';
import { auditAsMarkdown } from '../../features/audit/report/summary.js';
import { auditAsText } from '../../features/audit/report/terminal.js';
import { auditHeadline } from '../../features/audit/report/wording.js';
import { Reporter } from '../../features/audit/reporter.js';
import { isPartial, type StoredAudit, unreadIn } from '../../features/audit/review/audit-review.js';
import { mergeAudits } from '../../features/audit/review/merge.js';
import { auditHealth, auditorPolicy } from '../../features/audit/run.js';
import { parseSelection } from '../../github/selection.js';
import { PLAIN } from '../../report/style.js';
import { type ActionContext, type ActionResult, tempPath } from '../action.js';
import type { CHECK_INPUTS, CHECK_OUTPUTS } from '../check-step.js';
import { readEvent } from '../event.js';
import { withRunCache } from '../run-cache.js';
import type { AUDIT_INPUTS, AUDIT_OUTPUTS } from './audit-inputs.js';

type Context = ActionContext<typeof CHECK_INPUTS & typeof AUDIT_INPUTS>;
type Result = ActionResult<keyof typeof CHECK_OUTPUTS | keyof typeof AUDIT_OUTPUTS>;

export async function runAuditStep(context: Context): Promise<Result> {
  const { inputs, host, log } = context;
  const { merge, 'fail-on': failOn } = inputs;
  if (inputs['sarif-file'] !== undefined) {
    throw new GovernanceError(
      'SARIF describes one checkout, so `sarif-file` cannot go with `repo`, `owner` or `merge`.',
      {
        hint: 'Use `report-file`, or run the action on a checkout.',
      },
    );
  }
  if (merge.length > 0 && inputs.apply)
    throw new GovernanceError('`merge` only joins reports, so it cannot go with `apply`.', {
      hint: 'Set `apply` on the steps that read.',
    });
  const reporter = await Reporter.open(inputs, host);
  const report = reporter.review(
    merge.length > 0 ? mergeAudits(readAudits(merge, host.cwd), inputs.owner) : await readRepositories(context),
  );
  log(auditAsText(report, PLAIN));
  const reportPath = inputs['report-file'] ?? tempPath(host, 'governance-health.json');
  const files = {
    json: reportPath,
    csv: inputs['csv-file'],
    html: inputs['html-file'],
    digest: inputs['digest-file'],
    badges: inputs['badge-folder'],
  };
  const { paths, issue: tracked, verdict, exitCode } = await reporter.publish(report, files);
  const { repair } = report;
  const repairFailed = exitCodeOfRepair(repair) !== EXIT.passed;
  const problems = [
    isPartial(report) && 'The report is partial. The summary says what was not read, and why.',
    repairFailed && 'Not every repair was made. The summary says which, and why.',
    verdict === EXIT.failed &&
      !repairFailed &&
      `There are findings at or above ${failOn} level. ${auditHeadline(report)}`,
    tracked?.failed && tracked.message,
  ];
  const { totals } = report.review;
  return {
    exitCode,
    summary: auditAsMarkdown(report),
    annotations: problems.flatMap((message) => (message ? { level: 'error', title: 'Health audit', message } : [])),
    outputs: {
      errors: totals.findings.error,
      warnings: totals.findings.warning,
      score: totals.average ?? '',
      repositories: totals.repos,
      'not-read': unreadIn(report),
      repairs: repair ? stepsWith(repair, repair.applied ? 'done' : 'planned') : '',
      'failed-repairs': repair ? stepsWith(repair, 'failed') : '',
      digest: auditAsDigest(report, host),
      'report-file': paths.json,
      'issue-url': tracked?.url ?? '',
    },
  };
}

async function readRepositories({ inputs, host }: Context): Promise<StoredAudit> {
  const { token, deep } = inputs;
  const repair = repairRequestOf(inputs.mode, inputs);
  const selection = parseSelection(inputs);
  const auditor = await auditorPolicy(existingFolder(host.cwd, inputs.path), host, inputs['source-token'] ?? token);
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
  const read = (): Promise<StoredAudit> =>
    auditHealth({ token, selection, auditor, repair, deep, cache, sourceToken, onProgress }, host).then((report) =>
      storedAudit(report, auditor),
    );
  if (cache === 'none') return read();
  return withRunCache({ folder: auditCacheFolder(host), scope: ['health', cache, selection] }, host, read);
}
