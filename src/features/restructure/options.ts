import { option, type OptionValues } from '../../base/options.js';
import { LAYOUT_IDS } from '../../stacks/vocabulary.js';
import { SCOPES } from './change.js';
import type { PlanLimits } from './review/plan.js';

/** Go, Rust and Java have no layout of ours, as their own tools prescribe one. */
export const SCAFFOLD_TYPES = [...LAYOUT_IDS, 'go-module', 'rust-crate', 'java-project'] as const;

export const LIMIT_OPTIONS = {
  scope: option.choice(SCOPES, '`full`, or `top-level` for only what lies at the root', 'full'),
  'max-changes': option.integer('N', 'The most changes in the plan'),
  'max-files': option.integer('N', 'The most files that the plan may move or edit'),
};

export const APPROVAL_OPTIONS = {
  approve: option.list('ID,…', 'The ids of the changes to make, from an earlier review'),
  permanent: option.list(
    'ID,…',
    'The ids of the deletions to make without a backup. A pull request can hold only such deletions',
  ),
};

export const limitsFrom = (options: OptionValues<typeof LIMIT_OPTIONS>): PlanLimits => ({
  scope: options.scope,
  maxChanges: options['max-changes'],
  maxFiles: options['max-files'],
});
