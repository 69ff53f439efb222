import { option } from '../../base/options.js';
import { readAudits } from '../../features/audit/report/stored.js';
import { Reporter } from '../../features/audit/reporter.js';
import { mergeAudits } from '../../features/audit/review/merge.js';
import { findToken } from '../../github/token.js';
import { printAudit, REPORT_FLAGS, REPORT_FORMATS } from '../audit-output.js';
import { defineCommand } from '../command.js';

export const command = defineCommand({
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
