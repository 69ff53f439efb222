import { option } from '../../base/options.js';

export const RECORD_OPTIONS = {
  pr: option.integer('NUMBER', 'The number of the pull request that broke the rule', { minimum: 1 }),
  note: option.text('TEXT', 'What the review saw, shown as evidence'),
  pattern: option.text('REGEX', 'For a complaint that no rule covers: what the new rule will forbid, in RE2'),
  files: option.list('GLOB', 'With a pattern, the files that the new rule will judge (default: all code)'),
};
