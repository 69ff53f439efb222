import { normalRole, ROLE_CHOICES } from '../../rules/access/model/roles.js';
import { OWNERS_ONLY_OPTIONS, runChange, TARGET_OPTIONS, targetsOf, WRITE_OPTIONS } from '../access-command.js';
import { defineCommand } from '../command.js';

export const command = defineCommand({
  description: 'WHO is logins and email addresses. Without --yes it shows what it would do, and asks if it can.',
  operands: ['WHO...'],
  options: {
    ...TARGET_OPTIONS,
    permission: { type: 'choice', choices: ROLE_CHOICES, description: 'The role (default: pull)' },
    'allow-admin': { type: 'flag', description: 'Allow maintain and admin' },
    'allow-downgrade': { type: 'flag', description: 'Allow lowering a direct grant' },
    'invite-to-org': { type: 'flag', description: 'Invite an address without an account to join the organization' },
    ...OWNERS_ONLY_OPTIONS,
    ...WRITE_OPTIONS,
  },
  formats: ['text', 'json'],
  examples: [
    'governance access grant --repo acme/api dev-1 dev-2@example.com',
    'governance access grant --repo acme/api --permission write --yes @dev-1,dev-3',
  ],
  run(invocation) {
    const { options, operands: who } = invocation;
    const terms = {
      role: normalRole(options.permission ?? 'pull'),
      allowAdmin: options['allow-admin'],
      allowDowngrade: options['allow-downgrade'],
      inviteToOrg: options['invite-to-org'],
    };
    return runChange({ operation: 'grant', selection: targetsOf(options), who, ...terms }, invocation);
  },
});
