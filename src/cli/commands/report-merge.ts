import { parseList } from '../../base/list-input.js';
import { readAudits } from '../../features/audit/report/stored.js';
import { mergeAudits } from '../../features/audit/review/merge.js';
import { findToken } from '../../github/token.js';
import { openReporter, printAudit, REPORT_FORMATS, REPORT_OPTIONS } from '../audit-output.js';
import { defineCommand } from '../command.js';

export const command = defineCommand({
  description:
    'Each PATH is a JSON report of `governance health`, or a folder of them. Given one report, it renders that again.',
  operands: ['PATH...'],
  options: {
    owner: { type: 'list', value: 'OWNER', description: 'An owner whose reports must be among them' },
    ...REPORT_OPTIONS,
  },
  formats: REPORT_FORMATS,
  examples: [
    'governance report merge shards/ --json report.json --html report.html',
    'governance report merge report.json --previous last-week.json --mode weekly',
  ],
  async run(invocation) {
    const { operands, options, host } = invocation;
    const audit = mergeAudits(readAudits(operands, host.cwd), options.owner.flatMap(parseList));
    const needsToken = options.issue !== undefined || host.env.GITHUB_ACTIONS;
    const reporter = await openReporter(options, needsToken ? await findToken(host.env) : undefined, host);
    return printAudit(audit, reporter, invocation);
  },
});
