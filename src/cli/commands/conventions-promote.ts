import { DRY_RUN_OPTION, option } from '../../base/options.js';
import { promoteJson, promoteText } from '../../features/promote/report.js';
import { runPromotion } from '../../features/promote/run.js';
import { PROPOSAL_OPTIONS, wantedPullRequest } from '../../policy/pull-request.js';
import { openCheckout } from '../../snapshot/checkout.js';
import { defineCommand } from '../command.js';

export const command = defineCommand({
  description:
    'Counts the merged pull requests that broke each advisory rule, adds them to the ledger, and raises the rules that reach the threshold. The edits stay uncommitted, or go into a pull request with the evidence.',
  options: {
    threshold: option.integer('N', "Pull requests that it takes (default: the policy's, or 3)", { minimum: 1 }),
    'dry-run': DRY_RUN_OPTION,
    ...PROPOSAL_OPTIONS,
  },
  formats: ['text', 'json'],
  examples: ['governance conventions promote --dry-run', 'governance conventions promote --open-pr'],
  writes: (options) => !options['open-pr'],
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
