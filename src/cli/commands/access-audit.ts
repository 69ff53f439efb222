import { option } from '../../base/options.js';
import { describeUpdate } from '../../changes/baseline.js';
import { readBaseline } from '../../engine/authority.js';
import { auditAccess } from '../../features/access/audit/audit.js';
import { acceptFindings } from '../../features/access/audit/baseline.js';
import { auditJson, countsJson, readPrevious } from '../../features/access/audit/json.js';
import { type AccessReport, exitCodeOfAudit, isComplete } from '../../features/access/audit/report.js';
import { auditText, closingText, type TextOptions } from '../../features/access/audit/text.js';
import { ACCESS_AUDIT_OPTIONS, accessSelection, PRIVACY_OPTIONS } from '../../features/access/options.js';
import { COUNTS_ONLY } from '../../features/access/session.js';
import { REPOSITORY_OPTIONS } from '../../github/selection.js';
import { jsonText } from '../../report/safe-text.js';
import { openCheckout } from '../../snapshot/checkout.js';
import { policyOf, sessionFor } from '../access-command.js';
import { defineCommand } from '../command.js';
import { withOwnRepository } from '../own-repository.js';
import { createProgressBar } from '../progress-bar.js';

export const command = defineCommand({
  description:
    'Without --repo or --owner, every access command takes the repository that DIR is a clone of. Rules, waivers and declared access come from the policy of DIR, never from what is audited.',
  options: {
    ...REPOSITORY_OPTIONS,
    ...ACCESS_AUDIT_OPTIONS,
    accept: option.flag("Record today's findings in the baseline of DIR, so that only new ones fail"),
    verbose: option.flag('List everyone in every repository, and waived findings'),
    ...PRIVACY_OPTIONS,
  },
  formats: ['text', 'json', 'markdown', 'csv', 'html', 'sarif'],
  examples: [
    'governance access audit',
    'governance access audit --repo acme/api',
    'governance access audit --owner acme --user dev-2',
    'governance access audit --owner acme --previous last-week.json --format html > access.html',
  ],
  async run({ options, format, directory, host, terminal }) {
    const failOn = options['fail-on'];
    const selection = accessSelection(await withOwnRepository({ options, directory, host }), options.shard);
    const previous = options.previous === undefined ? undefined : readPrevious(options.previous, host.cwd);
    const checkout = await openCheckout(directory, host.env);
    const [policy, baseline] = await Promise.all([policyOf(checkout, host), readBaseline(checkout.snapshot)]);
    const { client, countsOnly, store } = await sessionFor(options, host, options.cache);
    const bar = createProgressBar();
    const request = {
      selection,
      policy,
      baseline,
      previous,
      store,
      user: options.user,
      now: host.now,
      onProgress: bar.update,
    };
    const report = await auditAccess(client, request).finally(bar.clear);
    if (options.accept) {
      const update = await acceptFindings(report, { checkout, policy, owners: selection.owners });
      terminal.printError(describeUpdate(update, false));
    }

    const shown = { style: terminal.style, failOn, verbose: options.verbose };
    if (format === 'json') terminal.printJson(countsOnly ? countsJson(report) : auditJson(report));
    else terminal.print(countsOnly ? closingText(report, shown) : await render(format, report, shown));
    if (countsOnly) terminal.printError(COUNTS_ONLY);
    if (report.notRead.length > 0)
      terminal.printError('error: The report is partial, as not every repository was read.');
    else if (options['fail-on-incomplete'] && !isComplete(report))
      terminal.printError('error: The audit is incomplete. Give the token what the unknown results ask for.');
    return exitCodeOfAudit(report, failOn, options['fail-on-incomplete']);
  },
});

async function render(format: string, report: AccessReport, options: TextOptions): Promise<string> {
  if (format === 'csv') return (await import('../../features/access/audit/csv.js')).auditCsv(report);
  if (format === 'html') return (await import('../../features/access/audit/dashboard.js')).auditHtml(report);
  if (format === 'sarif') return jsonText((await import('../../features/access/audit/sarif.js')).auditSarif(report));
  if (format === 'text') return auditText(report, options);
  return (await import('../../features/access/audit/summary.js')).auditSummary(report, options.failOn);
}
