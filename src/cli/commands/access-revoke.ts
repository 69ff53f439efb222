import { accessSelection, OWNERS_ONLY_OPTIONS, REVOKE_OPTIONS } from '../../features/access/options.js';
import { REPOSITORY_OPTIONS } from '../../github/selection.js';
import { runChange, WRITE_OPTIONS } from '../access-command.js';
import { defineCommand } from '../command.js';
import { withOwnRepository } from '../own-repository.js';

export const command = defineCommand({
  description:
    'Removes direct grants and invitations, and names the access that remains. Without --yes it shows what it would do, and asks if it can.',
  operands: ['WHO...'],
  options: {
    ...REPOSITORY_OPTIONS,
    ...REVOKE_OPTIONS,
    ...OWNERS_ONLY_OPTIONS,
    ...WRITE_OPTIONS,
  },
  examples: [
    'governance access revoke --repo acme/api dev-2',
    'governance access revoke --owner acme --remove-from-org --yes dev-2',
  ],
  async run(invocation) {
    const { options, operands: who } = invocation;
    const removeFromOrg = options['remove-from-org'];
    return runChange(
      { operation: 'revoke', selection: accessSelection(await withOwnRepository(invocation)), who, removeFromOrg },
      invocation,
    );
  },
});
