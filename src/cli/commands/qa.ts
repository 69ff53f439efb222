import { option } from '../../base/options.js';
import { defineCommand } from '../command.js';
import { QA_FLAGS, QA_FORMATS, runQaCommand } from '../qa-command.js';

export const command = defineCommand({
  description:
    "Runs the repository's own scripts and tools, so use it only on code that you trust. What the repository has configured is enforced; the rest only warns, unless the profile is strict.",
  options: {
    ...QA_FLAGS,
    setup: option.flag('Run setup first, so that the servers and variables that it provides reach the gates'),
    fix: option.flag('Let formatters and linters repair what they can, then check'),
    base: option.text('REF', "Use REF's policy, and tell the coverage of lines changed since"),
  },
  formats: QA_FORMATS,
  examples: ['governance qa', 'governance qa --only lint --fix', 'governance qa --only tests --base origin/main'],
  writes: ({ fix }) => fix,
  run: (invocation) =>
    runQaCommand(invocation, {
      setup: invocation.options.setup,
      gates: true,
      fix: invocation.options.fix,
      base: invocation.options.base,
    }),
});
