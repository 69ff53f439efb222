import { SCOPES } from '../features/restructure/change.js';
import type { Limits } from '../features/restructure/review/plan.js';
import type { OptionValues } from './command.js';

export const LIMIT_OPTIONS = {
  scope: { type: 'choice', choices: SCOPES, description: 'Everything (default), or only what lies at the root' },
  'max-changes': { type: 'integer', value: 'N', description: 'The most changes in the plan' },
  'max-files': { type: 'integer', value: 'N', description: 'The most files that the plan may move or edit' },
} as const;

export const limitsFrom = (options: OptionValues<typeof LIMIT_OPTIONS>): Limits => ({
  scope: options.scope,
  maxChanges: options['max-changes'],
  maxFiles: options['max-files'],
});
