import type { ExitCode } from '../../base/errors.js';
import { option } from '../../base/options.js';
import { piecesOf } from '../../base/result-file.js';
import { count } from '../../base/words.js';
import {
  FILE_OPTIONS,
  READ_OPTIONS,
  REPAIR_OPTION,
  repairRequestOf,
  REPORT_OPTIONS,
} from '../../features/audit/options.js';
import { readAudits, storedAudit } from '../../features/audit/report/stored.js';
import { auditAsMarkdown } from '../../features/audit/report/summary.js';
import { auditAsText } from '../../features/audit/report/terminal.js';
import { REPORT_FILES, Reporter } from '../../features/audit/reporter.js';
import { type StoredAudit, unreadIn } from '../../features/audit/review/audit-review.js';
import { mergeAudits } from '../../features/audit/review/merge.js';
import { auditHealth, auditorPolicy } from '../../features/audit/run.js';
import { parseSelection } from '../../github/selection.js';
import { findToken } from '../../github/token.js';
import { defineCommand, type Invocation } from '../command.js';
import { withOwnRepository } from '../own-repository.js';
import { createProgressBar } from '../progress-bar.js';

const REPORT_FLAGS = {
  ...REPORT_OPTIONS,
  ...FILE_OPTIONS,
  verbose: option.flag('List every row of every table'),
};

const REPORT_FORMATS = ['text', 'json', 'markdown', 'csv', 'html', 'digest'] as const;

async function printAudit(
  audit: StoredAudit,
  reporter: Reporter,
  { options, format, host, terminal }: Invocation<typeof REPORT_FLAGS, (typeof REPORT_FORMATS)[number]>,
): Promise<ExitCode> {
  const report = reporter.review(audit);
  if (format === 'text') terminal.print(auditAsText(report, terminal.style, options));
  else if (format === 'markdown') terminal.print(auditAsMarkdown(report));
  else for (const piece of piecesOf(REPORT_FILES[format](report, host))) terminal.print(piece);
  const { exitCode } = await reporter.publish(report, options);
  const unread = unreadIn(report);
  if (unread > 0)
    host.progress(
      `error: The report is partial: ${count(unread, 'repository or owner was', 'repositories or owners were')} not read.`,
    );
  return exitCode;
}

export const healthCommand = defineCommand({
  description:
    "Reads over the API, without cloning. Without --repo or --owner, it audits the repository that DIR is a clone of. The `health` section of DIR's policy sets tiers, labels and the ruleset.",
  options: {
    ...READ_OPTIONS,
    ...REPORT_FLAGS,
    yes: REPAIR_OPTION,
  },
  formats: REPORT_FORMATS,
  examples: [
    'governance health',
    'governance health --repo acme/api',
    'governance health --owner acme --topic service --html report.html',
    'governance health --owner acme --team payments --property class=gold --badges badges',
    'governance health --owner acme --mode weekly --previous last-week.json',
    'governance health --owner acme --mode remediate --only labels --yes',
    'governance health --owner acme --shard 2/4 --format json',
  ],
  async run(invocation) {
    const { options, directory, host } = invocation;
    const selection = parseSelection(await withOwnRepository(invocation));
    const repair = repairRequestOf(options.mode, { ...options, apply: options.yes, diffs: options.verbose });
    const token = await findToken(host.env);
    const auditor = await auditorPolicy(directory, host);
    const reporter = await Reporter.open({ ...options, token }, host);
    const bar = createProgressBar();
    const progress = (message: string): void => {
      bar.clear();
      host.progress(message);
    };
    const report = await auditHealth(
      {
        selection,
        token,
        auditor,
        repair,
        deep: options.deep,
        cache: !options.cache ? 'none' : reporter.withholds ? 'public' : 'all',
        onProgress: bar.update,
      },
      { ...host, progress },
    ).finally(bar.clear);
    return printAudit(storedAudit(report, auditor), reporter, invocation);
  },
});

export const reportMerge = defineCommand({
  description:
    'Each PATH is a JSON report of `governance health`, or a folder of them. Given one report, it renders that again.',
  operands: ['PATH...'],
  options: {
    owner: option.list('OWNER', 'An owner whose reports must be among them'),
    ...REPORT_FLAGS,
  },
  formats: REPORT_FORMATS,
  examples: [
    'governance report merge shards/ --json report.json --html report.html',
    'governance report merge report.json --previous last-week.json --mode weekly',
  ],
  async run(invocation) {
    const { operands, options, host } = invocation;
    const audit = mergeAudits(readAudits(operands, host.cwd), options.owner);
    const needsToken = options.issue !== undefined || host.env.GITHUB_ACTIONS;
    const reporter = await Reporter.open(
      { ...options, token: needsToken ? await findToken(host.env) : undefined },
      host,
    );
    return printAudit(audit, reporter, invocation);
  },
});
