import { accessSelection, GRANT_OPTIONS, grantRequest, OWNERS_ONLY_OPTIONS } from '../../features/access/options.js';
import { REPOSITORY_OPTIONS } from '../../github/selection.js';
import { runChange, WRITE_OPTIONS } from '../access-command.js';
import { defineCommand } from '../command.js';
import { withOwnRepository } from '../own-repository.js';

export const command = defineCommand({
  description:
    'WHO is logins, email addresses and "Name <address>". Without --yes it shows what it would do, and asks if it can.',
  operands: ['WHO...'],
  options: {
    ...REPOSITORY_OPTIONS,
    ...GRANT_OPTIONS,
    ...OWNERS_ONLY_OPTIONS,
    ...WRITE_OPTIONS,
  },
  formats: ['text', 'json'],
  examples: [
    'governance access grant --repo acme/api dev-1 dev-2@example.com',
    'governance access grant --repo acme/api --permission write --yes @dev-1,dev-3',
  ],
  async run(invocation) {
    const { options, operands: who } = invocation;
    return runChange(grantRequest(options, accessSelection(await withOwnRepository(invocation)), who), invocation);
  },
});
