import { GovernanceError } from '../../base/errors.js';
import { option } from '../../base/options.js';
import { choiceHint } from '../../base/words.js';
import { FAIL_ON_OPTION } from '../../findings/finding.js';
import { SELECTION_OPTIONS } from '../../github/selection.js';
import { REPAIR_KINDS, type RepairKind } from './repair/repair-report.js';
import { AUDIT_MODES, type AuditMode } from './review/audit-review.js';

export const READ_OPTIONS = {
  ...SELECTION_OPTIONS,
  deep: option.flag('List every path of each repository, and run the rules that need that'),
  cache: option.toggle('Keep file content between runs, and resume an unfinished audit', true),
  only: option.list(
    'KIND',
    'Repair only `files`, `fixes`, `labels`, `rulesets`, `settings` or `issues`. Name a rule, or `FAMILY/*`, to repair only its findings',
  ),
  limit: option.integer('N', 'Repair at most this many repositories, lowest tier first', { minimum: 1 }),
};

/** `--yes`, and the input `apply`. */
export const REPAIR_OPTION = option.flag('Make the repairs of mode `remediate`, which otherwise only shows them');

export const REPORT_OPTIONS = {
  mode: option.choice(
    AUDIT_MODES,
    '`audit`; `weekly` for only what regressed or recovered; or `remediate`, which adds the repairs',
    'audit',
  ),
  previous: option.text('FILE', 'An earlier JSON report to compare with'),
  issue: option.text('OWNER/REPO', 'The repository in which to keep a tracking issue, which takes `issues: write`'),
  'show-private': option.flag('Show private repositories in a public run or issue too'),
  'fail-on': FAIL_ON_OPTION,
};

export const FILE_OPTIONS = {
  json: option.text('FILE', 'Also write the JSON report to this file'),
  csv: option.text('FILE', 'Also write the findings as CSV to this file'),
  html: option.text('FILE', 'Also write the dashboard to this file'),
  digest: option.text('FILE', 'Also write a few lines of Markdown for a chat to this file'),
  badges: option.text('DIR', "Also write each repository's score badge to this folder, as `OWNER/REPO.svg`"),
};

export interface RepairRequest {
  /** False previews. */
  apply: boolean;
  /** Kinds of repair, and rules. Empty leaves it to the policy. */
  only: readonly string[];
  /** Puts the text of the files in the report. */
  diffs: boolean;
  /** How many repositories the run may change. */
  limit?: number;
}

/** What flags or inputs ask to be repaired; undefined in any mode but `remediate`. */
export function repairRequestOf(
  mode: AuditMode | undefined,
  { apply, only, limit, diffs = false }: { apply: boolean; only: readonly string[]; limit?: number; diffs?: boolean },
): RepairRequest | undefined {
  if (mode === 'remediate')
    return { apply, diffs, limit, only: only.map((each) => (each.includes('/') ? each : toKind(each))) };
  if (!apply && only.length === 0 && limit === undefined) return undefined;
  throw new GovernanceError('Only the remediate mode repairs anything.', {
    hint: 'Add `--mode remediate`; in a workflow, `mode: remediate`.',
  });
}

function toKind(text: string): RepairKind {
  const kind = REPAIR_KINDS.find((each) => each === text);
  if (!kind) throw new GovernanceError(`"${text}" is not a kind of repair.`, { hint: choiceHint(text, REPAIR_KINDS) });
  return kind;
}
