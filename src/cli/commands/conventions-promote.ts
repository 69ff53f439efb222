import { promoteJson, promoteText } from '../../features/promote/report.js';
import { runPromotion } from '../../features/promote/run.js';
import { openCheckout } from '../../snapshot/checkout.js';
import { defineCommand } from '../command.js';
import { PULL_REQUEST_FLAGS, wantedPullRequest } from '../pull-request-flags.js';

export const command = defineCommand({
  description:
    'Counts the merged pull requests that broke each advisory rule, adds them to the ledger, and raises the rules that reach the threshold. The edits stay uncommitted, or go into a pull request with the evidence.',
  options: {
    threshold: {
      type: 'integer',
      value: 'N',
      minimum: 1,
      description: "Pull requests that it takes (default: the policy's, or 3)",
    },
    'dry-run': { type: 'flag', description: 'Show the counts and the diff, and write nothing' },
    ...PULL_REQUEST_FLAGS,
  },
  formats: ['text', 'json'],
  examples: ['governance conventions promote --dry-run', 'governance conventions promote --open-pr'],
  async run({ options, format, directory, host, terminal }) {
    const request = {
      threshold: options.threshold,
      dryRun: options['dry-run'],
      pullRequest: wantedPullRequest(options),
    };
    const run = await runPromotion(await openCheckout(directory, host.env), host, request);
    if (format === 'json') terminal.printJson(promoteJson(run));
    else terminal.print(promoteText(run, terminal.style));
    return run.exitCode;
  },
});
