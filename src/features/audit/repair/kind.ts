import type { GitHubClient } from '../../../github/client.js';
import type { AuditContext, JudgedRepository } from '../judge-repository.js';
import type { AddRepairEntry } from './journal.js';
import type { RepairKind } from './repair-report.js';

export interface RepairTools {
  client: GitHubClient;
  /** False previews. */
  apply: boolean;
  /** Puts the text of what is written in the report. */
  diffs: boolean;
}

/** One kind of repair for one repository. It is kept until all are audited, so it must not hold the repository's files. */
export interface PlannedRepair {
  kind: RepairKind;
  /** False where that shows only on carrying it out. */
  isSureToWrite: boolean;
  /** Notes each step. One that is `planned` or `done` counts the repository against the limit. */
  carryOut(tools: RepairTools, note: AddRepairEntry): Promise<void> | void;
}

export interface PlanningContext extends AuditContext {
  /** `--only` names this kind. Without `--only`, every planner is asked. */
  isNamed: boolean;
  /** The rules to which `--only` narrows the settings. */
  settingRules: readonly string[] | undefined;
  /** Whether the suite's policy and the tier leave a rule on. */
  isOn: (rule: string) => boolean;
}

/** Undefined where there is nothing to do. It writes nothing. */
export type RepairPlanner = (
  judged: JudgedRepository,
  context: PlanningContext,
) => Promise<PlannedRepair | undefined> | PlannedRepair | undefined;

/** For a repository in which the facts for a kind of repair could not be read. */
export const notKnown = (kind: RepairKind, reason: string): PlannedRepair => ({
  kind,
  isSureToWrite: false,
  carryOut(_, note) {
    note({ status: 'left', summary: `Compare the ${kind}`, reason: `Not known: ${reason}` });
  },
});
