import { option } from '../../base/options.js';

export const CONFIG_OPTION = option.text('FILE', 'The list of conventions (default: `.github/conventions.yml`)');

export const SCRIPT_OPTIONS = {
  timeout: option.integer('SECONDS', 'The seconds that each script may take', { minimum: 1, default: 600 }),
  'verify-idempotent': option.flag('Run twice, and fail if the second run changes anything'),
};
