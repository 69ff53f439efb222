import { option } from '../../base/options.js';
import { FILE_OPTIONS, READ_OPTIONS, REPAIR_OPTION, REPORT_OPTIONS } from '../../features/audit/options.js';
import { output } from '../action.js';

// The further inputs and outputs of health-audit, for reading over the API and merging reports.

export const AUDIT_INPUTS = {
  ...READ_OPTIONS,
  ...REPORT_OPTIONS,
  apply: REPAIR_OPTION,
  merge: option.list(
    'PATH',
    'JSON reports, or folders of them, to join in place of reading. `owner` then names those that must be among them',
  ),
  'csv-file': FILE_OPTIONS.csv,
  'html-file': FILE_OPTIONS.html,
  'digest-file': FILE_OPTIONS.digest,
  'badge-folder': FILE_OPTIONS.badges,
};

export const AUDIT_OUTPUTS = {
  repositories: output('With `repo` or `owner`, the number of repositories in the report'),
  'not-read': output('With `repo` or `owner`, the number of repositories and owners that could not be read'),
  'issue-url': output('The address of the tracking issue, if there is one'),
  digest: output('With `repo` or `owner`, a few lines of Markdown for a chat'),
  repairs: output('In mode `remediate`, the number of repairs that were made or, in a preview, would be'),
  'failed-repairs': output('In mode `remediate`, the number of repairs that failed'),
};
