import type { ExitCode } from '../base/errors.js';
import { option } from '../base/options.js';
import { piecesOf } from '../base/result-file.js';
import { count } from '../base/words.js';
import { FILE_OPTIONS, REPORT_OPTIONS } from '../features/audit/options.js';
import { auditAsMarkdown } from '../features/audit/report/summary.js';
import { auditAsText } from '../features/audit/report/terminal.js';
import { REPORT_FILES, Reporter } from '../features/audit/reporter.js';
import { type StoredAudit, unreadIn } from '../features/audit/review/audit-review.js';
import type { Invocation } from './command.js';

// What `health` and `report merge` share: everything after the reading.

export const REPORT_FLAGS = {
  ...REPORT_OPTIONS,
  ...FILE_OPTIONS,
  verbose: option.flag('List every row of every table'),
};

export const REPORT_FORMATS = ['text', 'json', 'markdown', 'csv', 'html'] as const;

export async function printAudit(
  audit: StoredAudit,
  reporter: Reporter,
  { options, format, host, terminal }: Invocation<typeof REPORT_FLAGS, (typeof REPORT_FORMATS)[number]>,
): Promise<ExitCode> {
  const report = reporter.review(audit);
  if (format === 'text') terminal.print(auditAsText(report, terminal.style, options));
  else if (format === 'markdown') terminal.print(auditAsMarkdown(report));
  else for (const piece of piecesOf(REPORT_FILES[format](report))) terminal.print(piece);
  const { exitCode } = await reporter.publish(report, options);
  const unread = unreadIn(report);
  if (unread > 0)
    host.progress(
      `error: The report is partial: ${count(unread, 'repository or owner was', 'repositories or owners were')} not read.`,
    );
  return exitCode;
}
