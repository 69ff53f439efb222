import { MODES } from '../../features/audit/review/audit-review.js';
import { input } from '../inputs.js';
import { SELECTION_INPUTS } from '../selection-inputs.js';

// What health-audit takes and gives besides, when it reads over the API or merges reports.

export const AUDIT_INPUTS = {
  ...SELECTION_INPUTS,
  deep: input.flag(false),
  cache: input.flag(true),
  merge: input.list(),
  mode: input.choice(MODES, 'audit'),
  apply: input.flag(false),
  only: input.list(),
  previous: input.text(),
  'csv-file': input.text(),
  'html-file': input.text(),
  issue: input.text(),
  'show-private': input.flag(false),
};

export const AUDIT_OUTPUTS = { repositories: '', 'not-read': '', 'issue-url': '', repairs: '', 'failed-repairs': '' };
