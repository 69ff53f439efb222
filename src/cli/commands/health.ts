import { auditHealth, auditorPolicy } from '../../check/audit.js';
import { exitCodeOfAudit } from '../../findings/audit-report.js';
import { FAIL_ON } from '../../findings/finding.js';
import { findToken } from '../../github/token.js';
import { jsonReport } from '../../report/json.js';
import { auditOverview } from '../../report/overview.js';
import { defineCommand } from '../command.js';
import { createProgressBar } from '../progress-bar.js';
import { SELECTION_OPTIONS, selectionOf } from '../selection-options.js';

export const command = defineCommand({
  description:
    "Reads over the API, without cloning. The `health` section of DIR's policy sets tiers, labels and the ruleset.",
  options: {
    ...SELECTION_OPTIONS,
    deep: { type: 'flag', description: 'List every path, and run the rules that need that' },
    cache: {
      type: 'flag',
      negatable: true,
      description: 'Keep file content, and resume an unfinished run (default: on)',
    },
    'fail-on': { type: 'choice', choices: FAIL_ON, description: 'The least severity that fails (default: error)' },
  },
  formats: ['text', 'json'],
  examples: [
    'governance health --repo acme/api',
    'governance health --owner acme --topic service',
    'governance health --owner acme --shard 2/4 --format json',
  ],
  async run({ options, format, directory, host, terminal }) {
    const selection = selectionOf(options);
    const bar = createProgressBar();
    const progress = (message: string): void => {
      bar.clear();
      host.progress(message);
    };
    const report = await auditHealth(
      {
        selection,
        token: await findToken(host.env),
        auditor: await auditorPolicy(directory, host),
        deep: options.deep,
        cache: options.cache === false ? 'none' : 'all',
        onProgress: bar.update,
      },
      { ...host, progress },
    ).finally(bar.clear);
    if (format === 'json') terminal.printJson({ ...report, ...jsonReport(report.repos) });
    else terminal.print(auditOverview(report));
    return exitCodeOfAudit(report, options['fail-on'] ?? 'error');
  },
});
