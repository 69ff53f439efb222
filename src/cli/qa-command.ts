import type { ExitCode } from '../base/errors.js';
import { parseList } from '../base/list-input.js';
import { openProject, openQa } from '../features/qa/open.js';
import { selectGates, selectStacks } from '../features/qa/plan.js';
import { renderSummary } from '../features/qa/report/summary.js';
import { renderText } from '../features/qa/report/text.js';
import { exitCodeOf } from '../features/qa/result.js';
import { runQa, type RunRequest } from '../features/qa/run.js';
import { visible } from '../report/safe-text.js';
import { GATES } from '../stacks/vocabulary.js';
import type { Invocation } from './command.js';

// What `qa` and `qa setup` share.

export const QA_OPTIONS = {
  only: { type: 'list', value: 'GATE', description: `Only these gates: ${GATES.join(', ')}` },
  skip: { type: 'list', value: 'GATE', description: 'Leave these gates out' },
  stack: { type: 'list', value: 'STACK', description: 'Only the projects of these stacks' },
  'dry-run': { type: 'flag', description: 'Print the commands and run none' },
} as const;

export const QA_FORMATS = ['text', 'json', 'markdown'] as const;

export async function runQaCommand(
  { options, format, directory, host, terminal }: Invocation<typeof QA_OPTIONS, (typeof QA_FORMATS)[number]>,
  { base, ...request }: Pick<RunRequest, 'setup' | 'gates' | 'fix'> & { base?: string },
): Promise<ExitCode> {
  const gates = selectGates(options.only.flatMap(parseList), options.skip.flatMap(parseList));
  const stacks = selectStacks(options.stack.flatMap(parseList));
  const session = await openQa(await openProject(directory, host), host, { directory, gates, stacks, base });
  const result = await runQa(session, {
    ...request,
    env: host.env,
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
