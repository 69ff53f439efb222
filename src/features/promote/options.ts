import { option } from '../../base/options.js';

export const RECORD_OPTIONS = {
  pr: option.integer('NUMBER', 'The number of the pull request that broke the rule', { minimum: 1 }),
  note: option.text('TEXT', 'What the review saw, shown as evidence'),
};
