import type { ExitCode } from '../base/errors.js';
import { option } from '../base/options.js';
import { openProject, openQa } from '../features/qa/open.js';
import { QA_OPTIONS } from '../features/qa/options.js';
import { selectGates, selectStacks } from '../features/qa/plan.js';
import { renderSummary } from '../features/qa/report/summary.js';
import { renderText } from '../features/qa/report/text.js';
import { exitCodeOf } from '../features/qa/result.js';
import { runQa, type RunRequest } from '../features/qa/run.js';
import { visible } from '../report/safe-text.js';
import type { Invocation } from './command.js';

// What `qa` and `qa setup` share.

export const QA_FLAGS = { ...QA_OPTIONS, 'dry-run': option.flag('Print the commands and run none') };

export const QA_FORMATS = ['text', 'json', 'markdown'] as const;

export async function runQaCommand(
  { options, format, directory, host, terminal }: Invocation<typeof QA_FLAGS, (typeof QA_FORMATS)[number]>,
  { base, ...request }: Pick<RunRequest, 'setup' | 'gates' | 'fix'> & { base?: string },
): Promise<ExitCode> {
  const gates = selectGates(options.only, options.skip);
  const stacks = selectStacks(options.stack);
  const session = await openQa(await openProject(directory, host), host, { directory, gates, stacks, base });
  const result = await runQa(session, {
    ...request,
    env: host.env,
    services: true,
    dryRun: options['dry-run'],
    log: host.progress,
    group: (title, work) => {
      terminal.printError(`\n== ${visible(title)}`);
      return work();
    },
  });
  if (format === 'json') terminal.printJson(result);
  else terminal.print(format === 'markdown' ? renderSummary(result) : renderText(result, terminal.style));
  return exitCodeOf(result);
}
