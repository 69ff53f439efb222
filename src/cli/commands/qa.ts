import { defineCommand } from '../command.js';
import { QA_FORMATS, QA_OPTIONS, runQaCommand } from '../qa-command.js';

export const command = defineCommand({
  description:
    "Runs the repository's own scripts and tools, so use it only on code that you trust. What the repository has configured is enforced; the rest only warns, unless the profile is strict.",
  options: {
    ...QA_OPTIONS,
    fix: { type: 'flag', description: 'Let formatters and linters repair what they can, then check' },
    base: { type: 'text', value: 'REF', description: "Use REF's policy, and tell the coverage of lines changed since" },
  },
  formats: QA_FORMATS,
  examples: ['governance qa', 'governance qa --only lint --fix', 'governance qa --only tests --base origin/main'],
  run: (invocation) =>
    runQaCommand(invocation, { setup: false, gates: true, fix: invocation.options.fix, base: invocation.options.base }),
});
