import { GovernanceError } from '../../../base/errors.js';
import { choiceHint } from '../../../base/words.js';
import type { AuditMode } from '../review/audit-review.js';
import { REPAIR_KINDS, type RepairKind } from './repair-report.js';

export interface RepairRequest {
  /** False previews. */
  apply: boolean;
  /** All kinds if empty. */
  only: readonly RepairKind[];
  /** Puts the text of the files in the report. */
  diffs: boolean;
}

/** What flags or inputs ask to be repaired; undefined in any mode but `remediate`. */
export function repairRequestOf(
  mode: AuditMode | undefined,
  { apply, only, diffs = false }: { apply: boolean; only: readonly string[]; diffs?: boolean },
): RepairRequest | undefined {
  if (mode === 'remediate') return { apply, diffs, only: only.map(toKind) };
  if (!apply && only.length === 0) return undefined;
  throw new GovernanceError('Only the remediate mode repairs anything.', {
    hint: 'Add `--mode remediate`; in a workflow, `mode: remediate`.',
  });
}

function toKind(text: string): RepairKind {
  const kind = REPAIR_KINDS.find((each) => each === text);
  if (!kind) throw new GovernanceError(`"${text}" is not a kind of repair.`, { hint: choiceHint(text, REPAIR_KINDS) });
  return kind;
}
