import {
  OWNERS_ONLY_OPTIONS,
  policyIn,
  runChange,
  TARGET_OPTIONS,
  targetsOf,
  WRITE_OPTIONS,
} from '../access-command.js';
import { defineCommand } from '../command.js';

export const command = defineCommand({
  description:
    'Follows `access:` in the policy of DIR, and ends expired grants. Without --yes it shows what it would do, and asks if it can.',
  options: {
    ...TARGET_OPTIONS,
    prune: { type: 'flag', description: 'Also remove what is not declared, up to `access.pruneLimit`' },
    'only-expired': { type: 'flag', description: 'Do nothing but end expired grants' },
    ...OWNERS_ONLY_OPTIONS,
    ...WRITE_OPTIONS,
  },
  formats: ['text', 'json'],
  examples: ['governance access apply --owner acme', 'governance access apply --repo acme/api --prune --yes'],
  async run(invocation) {
    const { options, directory, host } = invocation;
    const terms = { selection: targetsOf(options), prune: options.prune, onlyExpired: options['only-expired'] };
    return runChange({ operation: 'apply', policy: await policyIn(directory, host), ...terms }, invocation);
  },
});
