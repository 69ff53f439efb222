import { OWNERS_ONLY_OPTIONS, runChange, TARGET_OPTIONS, targetsOf, WRITE_OPTIONS } from '../access-command.js';
import { defineCommand } from '../command.js';

export const command = defineCommand({
  description:
    'Removes direct grants and invitations, and names the access that remains. Without --yes it shows what it would do, and asks if it can.',
  operands: ['WHO...'],
  options: {
    ...TARGET_OPTIONS,
    'remove-from-org': {
      type: 'flag',
      description: 'Also end their membership, and so every grant in the organization',
    },
    ...OWNERS_ONLY_OPTIONS,
    ...WRITE_OPTIONS,
  },
  formats: ['text', 'json'],
  examples: [
    'governance access revoke --repo acme/api dev-2',
    'governance access revoke --owner acme --remove-from-org --yes dev-2',
  ],
  run(invocation) {
    const { options, operands: who } = invocation;
    const removeFromOrg = options['remove-from-org'];
    return runChange({ operation: 'revoke', selection: targetsOf(options), who, removeFromOrg }, invocation);
  },
});
