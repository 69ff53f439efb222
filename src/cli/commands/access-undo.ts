import { runChange, WRITE_OPTIONS } from '../access-command.js';
import { defineCommand } from '../command.js';

export const command = defineCommand({
  description:
    'Puts back what a run changed, except where someone has changed it since. Without --yes it shows what it would do, and asks if it can.',
  operands: ['LOG'],
  options: WRITE_OPTIONS,
  examples: ['governance access undo access-log.json --yes'],
  run: (invocation) => runChange({ operation: 'undo', file: invocation.operands[0] ?? '' }, invocation),
});
