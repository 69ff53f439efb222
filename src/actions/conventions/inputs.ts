import { DRY_RUN_OPTION, option, withDefault } from '../../base/options.js';
import { CONFIG_OPTION, SCRIPT_OPTIONS } from '../../features/applied/options.js';
import { BRIEF_FILE_OPTION } from '../../features/brief/options.js';
import { FIX_OPTIONS } from '../../features/fix/options.js';
import { LEVEL_OPTION } from '../../features/learn/options.js';
import { RECORD_OPTIONS } from '../../features/promote/options.js';
import { APPROVAL_OPTIONS, LIMIT_OPTIONS, SCAFFOLD_TYPES } from '../../features/restructure/options.js';
import { PROPOSAL_OPTIONS } from '../../policy/pull-request.js';
import { type ActionContext, type ActionResult, output } from '../action.js';
import { CHECK_INPUTS, CHECK_OUTPUTS } from '../check-step.js';
import { applying } from '../inputs.js';
import { PULL_REQUEST_OUTPUTS } from '../pull-request-step.js';

// Apart from the modes that write, which `check` does not load.

export const CONVENTIONS_INPUTS = {
  mode: option.choice(
    ['check', 'fix', 'apply', 'deliver', 'promote', 'layout', 'learn', 'brief', 'record', 'new'],
    '`check` reports findings. `fix` makes the repairs of `governance fix`. `apply` runs the conventions and writes their commits to a file, from which `deliver`, in another job, opens a pull request. `promote` proposes to raise to error the advisory rules that merged pull requests keep breaking. `layout` reviews the layout and writes its plan to `report-file`, or makes the changes named in `approve`. `learn`, `brief`, `record` and `new` propose what the `conventions` command of that name writes',
    'check',
  ),
  ...CHECK_INPUTS,
  ...applying('In the modes that write', { 'dry-run': DRY_RUN_OPTION }),
  ...PROPOSAL_OPTIONS,
  'open-pr': withDefault(PROPOSAL_OPTIONS['open-pr'], true),
  'pr-base': {
    ...PROPOSAL_OPTIONS['pr-base'],
    description: 'The branch to merge into (default: the default branch, and in mode `deliver` the one checked out)',
  },
  ...applying('In mode `fix`', FIX_OPTIONS),
  ...applying('In modes `apply` and `deliver`', {
    config: CONFIG_OPTION,
    'commits-file': option.text(
      'FILE',
      "The file with the commits (default in `apply`: in the runner's temporary folder)",
    ),
  }),
  ...applying('In mode `apply`', SCRIPT_OPTIONS),
  ...applying('In mode `layout`', {
    ...APPROVAL_OPTIONS,
    ...LIMIT_OPTIONS,
    scaffold: option.choice(SCAFFOLD_TYPES, 'The kind of project to add, in place of a review'),
  }),
  ...applying('In mode `learn`', { level: LEVEL_OPTION }),
  ...applying('In mode `brief`', { 'brief-file': BRIEF_FILE_OPTION }),
  ...applying('In mode `record`', {
    rule: option.text('RULE', 'The advisory rule that was broken, or with `pattern` a name for the complaint'),
    'pull-request': RECORD_OPTIONS.pr,
    note: RECORD_OPTIONS.note,
    pattern: RECORD_OPTIONS.pattern,
    files: RECORD_OPTIONS.files,
  }),
  convention: option.text('TYPE', 'In mode `new`, the convention to start, as `TYPE` or `TYPE/QUALIFIER`'),
};

export const CONVENTIONS_OUTPUTS = {
  ...CHECK_OUTPUTS,
  changed: output('In the modes that write, `true` if any file changes', false),
  ...PULL_REQUEST_OUTPUTS,
  'commits-file': output('In mode `apply`, the path of the file with the commits'),
  planned: output('In mode `layout`, the number of changes in the plan, or of the approved ones that could be made'),
  promoted: output('In mode `promote`, a JSON list of the rules that reached the threshold', '[]'),
};

export type ConventionsContext = ActionContext<typeof CONVENTIONS_INPUTS>;
export type ConventionsResult = ActionResult<keyof typeof CONVENTIONS_OUTPUTS>;
