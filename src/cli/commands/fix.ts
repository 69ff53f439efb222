import { DRY_RUN_OPTION } from '../../base/options.js';
import { FIX_OPTIONS } from '../../features/fix/options.js';
import { fixJson, fixText } from '../../features/fix/report.js';
import { runFix } from '../../features/fix/run.js';
import { PROPOSAL_OPTIONS, wantedPullRequest } from '../../policy/pull-request.js';
import { openCheckout } from '../../snapshot/checkout.js';
import { defineCommand } from '../command.js';

export const command = defineCommand({
  description:
    "Shows the diff and leaves it uncommitted. It asks each action's repository for its tags, and GitHub for the community files that are inherited.",
  options: {
    'dry-run': DRY_RUN_OPTION,
    ...FIX_OPTIONS,
    ...PROPOSAL_OPTIONS,
  },
  examples: [
    'governance fix --dry-run',
    'governance fix --only workflows --update-pins minor',
    'governance fix --open-pr',
  ],
  writes: (options) => !options['open-pr'],
  async run({ options, format, directory, host, terminal }) {
    const pullRequest = wantedPullRequest(options);
    const run = await runFix(await openCheckout(directory, host.env), host, {
      only: options.only,
      update: options['update-pins'],
      dryRun: options['dry-run'],
      pullRequest,
    });
    if (format === 'json') terminal.printJson(fixJson(run));
    else terminal.print(fixText(run, terminal.style));
    return run.exitCode;
  },
});
