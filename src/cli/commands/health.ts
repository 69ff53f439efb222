import { READ_OPTIONS, REPAIR_OPTION, repairRequestOf } from '../../features/audit/options.js';
import { storedAudit } from '../../features/audit/report/stored.js';
import { Reporter } from '../../features/audit/reporter.js';
import { auditHealth, auditorPolicy } from '../../features/audit/run.js';
import { parseSelection } from '../../github/selection.js';
import { findToken } from '../../github/token.js';
import { printAudit, REPORT_FLAGS, REPORT_FORMATS } from '../audit-output.js';
import { defineCommand } from '../command.js';
import { withOwnRepository } from '../own-repository.js';
import { createProgressBar } from '../progress-bar.js';

export const command = defineCommand({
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
    'governance health --owner acme --mode weekly --previous last-week.json',
    'governance health --owner acme --mode remediate --only labels --yes',
    'governance health --owner acme --shard 2/4 --format json',
  ],
  async run(invocation) {
    const { options, directory, host } = invocation;
    const selection = parseSelection(await withOwnRepository(invocation));
    const repair = repairRequestOf(options.mode, { apply: options.yes, only: options.only, diffs: options.verbose });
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
