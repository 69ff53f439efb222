import { defineCommand } from '../command.js';
import { QA_FORMATS, QA_FLAGS, runQaCommand } from '../qa-command.js';

export const command = defineCommand({
  description:
    "Installs each project's dependencies and the tools of its gates, into the project or the cache folder. The language's own toolchain must be there already.",
  options: QA_FLAGS,
  formats: QA_FORMATS,
  examples: ['governance qa setup', 'governance qa setup --only tests --dry-run'],
  run: (invocation) => runQaCommand(invocation, { setup: true, gates: false }),
});
