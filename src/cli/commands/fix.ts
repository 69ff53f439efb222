import { parseList } from '../../base/list-input.js';
import { UPDATES } from '../../engine/rule.js';
import { fixJson, fixText } from '../../features/fix/report.js';
import { runFix } from '../../features/fix/run.js';
import { openCheckout } from '../../snapshot/checkout.js';
import { defineCommand } from '../command.js';
import { PULL_REQUEST_FLAGS, wantedPullRequest } from '../pull-request-flags.js';

export const command = defineCommand({
  description:
    "Shows the diff and leaves it uncommitted. It asks each action's repository for its tags, and GitHub for the community files that are inherited.",
  options: {
    'dry-run': { type: 'flag', description: 'Show the diff, and write nothing' },
    only: { type: 'list', value: 'RULE', description: 'Repair only these rules or families' },
    'update-pins': {
      type: 'choice',
      choices: UPDATES,
      description: 'Also move pinned actions to the newest release of their major version, or of any',
    },
    ...PULL_REQUEST_FLAGS,
  },
  formats: ['text', 'json'],
  examples: [
    'governance fix --dry-run',
    'governance fix --only workflows --update-pins minor',
    'governance fix --open-pr',
  ],
  async run({ options, format, directory, host, terminal }) {
    const pullRequest = wantedPullRequest(options);
    const run = await runFix(await openCheckout(directory, host.env), host, {
      only: options.only.flatMap(parseList),
      update: options['update-pins'],
      dryRun: options['dry-run'],
      pullRequest,
    });
    if (format === 'json') terminal.printJson(fixJson(run));
    else terminal.print(fixText(run, terminal.style));
    return run.exitCode;
  },
});
