import { option } from '../../base/options.js';
import { summarizeChanges } from '../../changes/preview.js';
import { layoutExitCode, runLayout } from '../../features/restructure/apply/run.js';
import { layoutRunText } from '../../features/restructure/apply/text.js';
import { APPROVAL_OPTIONS, LIMIT_OPTIONS, limitsFrom } from '../../features/restructure/options.js';
import { readPlan } from '../../features/restructure/plan-file.js';
import { PROPOSAL_OPTIONS, wantedPullRequest } from '../../policy/pull-request.js';
import { openCheckout } from '../../snapshot/checkout.js';
import { defineCommand } from '../command.js';
import { askAbout } from '../layout-prompt.js';

export const command = defineCommand({
  description:
    'Asks about each change on a terminal. With no terminal and no --approve, it changes nothing. The result is staged, not committed.',
  options: {
    ...APPROVAL_OPTIONS,
    plan: option.text('FILE', 'Take the changes from this JSON file, not from a new review'),
    'dry-run': option.flag('Show the diff of the approved changes, or of the whole plan, and write nothing'),
    ...LIMIT_OPTIONS,
    ...PROPOSAL_OPTIONS,
  },
  formats: ['text', 'json'],
  examples: [
    'governance layout apply',
    'governance layout apply --approve move-3fa2c1',
    'governance layout apply --plan moves.json --dry-run',
  ],
  writes: (options) => !options['open-pr'],
  async run({ options, given, format, directory, host, terminal }) {
    const [dryRun, pullRequest, limits] = [options['dry-run'], wantedPullRequest(options), limitsFrom(options)];
    // An empty --approve, as from an unset variable, approves nothing and asks nothing.
    const isApproved = given.has('approve') || given.has('permanent') || pullRequest !== undefined;
    const written = options.plan === undefined ? undefined : readPlan(options.plan, host.cwd);
    const run = await runLayout(await openCheckout(directory, host.env), host, {
      limits,
      written,
      dryRun,
      pullRequest,
      approval: isApproved ? { approve: options.approve, permanent: options.permanent } : undefined,
      ask: terminal.interactive ? askAbout.bind(undefined, terminal) : undefined,
    });

    const { outcomes, preview, delivery } = run;
    const files = preview && summarizeChanges(preview);
    if (format === 'json') terminal.printJson({ schemaVersion: 1, dryRun, changes: outcomes, files, delivery });
    else terminal.print(layoutRunText(run, terminal.style));
    return layoutExitCode(run);
  },
});
