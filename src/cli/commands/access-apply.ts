import { accessSelection, OWNERS_ONLY_OPTIONS, RECONCILE_OPTIONS } from '../../features/access/options.js';
import { REPOSITORY_OPTIONS } from '../../github/selection.js';
import { policyIn, runChange, WRITE_OPTIONS } from '../access-command.js';
import { defineCommand } from '../command.js';
import { withOwnRepository } from '../own-repository.js';

export const command = defineCommand({
  description:
    'Follows `access:` in the policy of DIR, and ends expired grants. Without --yes it shows what it would do, and asks if it can.',
  options: {
    ...REPOSITORY_OPTIONS,
    ...RECONCILE_OPTIONS,
    ...OWNERS_ONLY_OPTIONS,
    ...WRITE_OPTIONS,
  },
  examples: ['governance access apply --owner acme', 'governance access apply --repo acme/api --prune --yes'],
  async run(invocation) {
    const { options, directory, host } = invocation;
    const terms = {
      selection: accessSelection(await withOwnRepository(invocation)),
      prune: options.prune,
      onlyExpired: options['only-expired'],
    };
    return runChange({ operation: 'apply', policy: await policyIn(directory, host), ...terms }, invocation);
  },
});
