import type { ExitCode } from '../../base/errors.js';
import { option } from '../../base/options.js';
import { openProject, openQa, type QaRequest } from '../../features/qa/open.js';
import { QA_OPTIONS, QA_PRODUCT_OPTIONS } from '../../features/qa/options.js';
import { selectGates, selectRelease, selectStacks } from '../../features/qa/plan.js';
import { renderSummary } from '../../features/qa/report/summary.js';
import { renderText } from '../../features/qa/report/text.js';
import { exitCodeOf } from '../../features/qa/result.js';
import { runQa, type RunRequest } from '../../features/qa/run.js';
import { visible } from '../../report/safe-text.js';
import { defineCommand, type Invocation } from '../command.js';

const QA_FLAGS = { ...QA_OPTIONS, 'dry-run': option.flag('Print the commands and run none') };

const QA_FORMATS = ['text', 'json', 'markdown'] as const;

async function runQaCommand(
  { options, format, directory, host, terminal }: Invocation<typeof QA_FLAGS, (typeof QA_FORMATS)[number]>,
  request: Pick<RunRequest, 'setup' | 'gates' | 'fix' | 'products'>,
  choices: Partial<QaRequest> = {},
): Promise<ExitCode> {
  const gates = selectGates(options.only, options.skip);
  const stacks = selectStacks(options.stack);
  const session = await openQa(await openProject(directory, host), host, { directory, gates, stacks, ...choices });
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

export const qaCommand = defineCommand({
  description:
    "Runs the repository's own scripts and tools, so use it only on code that you trust. What the repository has configured is enforced; the rest only warns, unless the profile is strict.",
  options: {
    ...QA_FLAGS,
    setup: option.flag('Run setup first, so that the servers and variables that it provides reach the gates'),
    fix: option.flag('Let formatters and linters repair what they can, then check'),
    base: option.text('REF', "Use REF's policy, and report the coverage of the lines changed since REF"),
    ...QA_PRODUCT_OPTIONS,
  },
  formats: QA_FORMATS,
  examples: [
    'governance qa',
    'governance qa --only lint --fix',
    'governance qa --only tests --base origin/main',
    'governance qa --setup --release v1.2.3',
  ],
  writes: ({ fix }) => fix,
  run(invocation) {
    const { options, host } = invocation;
    const { setup, fix, base, badge, 'release-folder': releaseFolder } = options;
    const request = { setup, gates: true, fix, products: { host, badge, releaseFolder } };
    return runQaCommand(invocation, request, { base, ...selectRelease(options) });
  },
});

export const qaSetup = defineCommand({
  description:
    "Installs each project's dependencies and the tools of its gates, into the project or the cache folder. The language's own toolchain must be there already.",
  options: QA_FLAGS,
  formats: QA_FORMATS,
  examples: ['governance qa setup', 'governance qa setup --only tests --dry-run'],
  run: (invocation) => runQaCommand(invocation, { setup: true, gates: false }),
});
