import { option, type OptionValues } from '../../base/options.js';
import { FAIL_ON_OPTION } from '../../findings/finding.js';
import {
  parseSelection,
  type REPOSITORY_OPTIONS,
  type RepositorySelection,
  SELECTION_OPTIONS,
} from '../../github/selection.js';
import { normalRole, ROLE_CHOICES } from '../../rules/access/model/roles.js';
import type { ChangeRequest } from './change/plan.js';

export const PRIVACY_OPTIONS = {
  'show-private': option.flag("Show names and keep reports even in a public repository's workflow"),
};

export const ACCESS_AUDIT_OPTIONS = {
  user: option.text('LOGIN', 'Show everything that this one person can reach'),
  previous: option.text('FILE', 'An earlier JSON report to compare with'),
  'fail-on': FAIL_ON_OPTION,
  'fail-on-incomplete': option.flag('Also fail when the token could not see everything'),
  shard: SELECTION_OPTIONS.shard,
  cache: option.toggle(
    "Keep GitHub's answers between runs, and resume an unfinished audit. A public run never does",
    true,
  ),
};

export const GRANT_OPTIONS = {
  permission: option.choice(ROLE_CHOICES, 'The role', 'pull'),
  'allow-admin': option.flag('Allow `maintain` and `admin`'),
  'allow-downgrade': option.flag('Allow lowering a direct grant'),
  'invite-to-org': option.flag('Invite an address without an account to join the organization, with its base role'),
};

export const REVOKE_OPTIONS = {
  'remove-from-org': option.flag('Also end the membership, and so every grant in the organization'),
};

export const RECONCILE_OPTIONS = {
  prune: option.flag('Also remove what is not declared, up to `access.pruneLimit`'),
  'only-expired': option.flag('Do nothing but end expired grants'),
};

export const OWNERS_ONLY_OPTIONS = {
  'allow-owners-only': option.flag("Allow leaving a repository with no admin but the organization's owners"),
};

/** Forks are always included. Only an audit has a `shard`. */
export const accessSelection = (
  options: OptionValues<typeof REPOSITORY_OPTIONS>,
  shard?: string,
): RepositorySelection => parseSelection({ ...options, forks: true, shard });

export const grantRequest = (
  options: OptionValues<typeof GRANT_OPTIONS>,
  selection: RepositorySelection,
  who: string[],
): ChangeRequest => ({
  operation: 'grant',
  selection,
  who,
  role: normalRole(options.permission),
  allowAdmin: options['allow-admin'],
  allowDowngrade: options['allow-downgrade'],
  inviteToOrg: options['invite-to-org'],
});
