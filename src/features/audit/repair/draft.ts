import type { FileChange } from '../../../changes/change.js';
import type { StarterFiles } from '../../../rules/community/starter-files.js';
import { snapshotOfFiles } from '../../../snapshot/memory.js';
import type { Snapshot } from '../../../snapshot/snapshot.js';
import type { Contents } from './description.js';
import { decidesOn, planStarters } from './files.js';
import { leftoversOf, NO_FIXES, planFixes, withoutPaths } from './fixes.js';
import type { History } from './history.js';
import type { RepairEntry } from './journal.js';
import type { PlanningTools, RepairNeeds } from './needs.js';
import { planOnboarding } from './onboard.js';

export interface DraftTools extends PlanningTools {
  starters: StarterFiles;
}

/** What one repository's pull request should hold. */
export interface Draft extends Contents {
  /** Those of `files` that this run planned. */
  added: FileChange[];
  /** The rest of `files`, which an earlier run added and this one has no say on. */
  kept: string[];
  /** False if this run has nothing to add to the request, and nothing to take out. */
  isConcerned: boolean;
  left: Record<'files' | 'fixes', RepairEntry[]>;
}

/** From what the audit planned or, given `changed`, from that tree. */
export async function draftOf(
  tools: DraftTools,
  needs: RepairNeeds,
  history: History,
  changed?: Snapshot,
): Promise<Draft> {
  const { listed: name, defaultBranch: branch, policy, facts, files, fixes } = needs;
  const target = { name, branch, policy, history, gaps: [...(files?.gaps.keys() ?? [])] };
  const starters = await planStarters(tools.starters, target, changed ?? snapshotOfFiles([]));
  const onboarding =
    changed && files?.onboarding
      ? await planOnboarding(tools, needs, { history, snapshot: changed, whole: () => Promise.resolve(changed) })
      : files?.onboarding?.();
  const added = [...starters.changes, ...(onboarding?.changes ?? [])];
  const kept = history.files.filter((path) => !decidesOn(files, path));
  const paths = [...added.map(({ path }) => path), ...kept];

  const [asked, carried] = [fixes?.asked ?? [], Object.keys(history.fixes.rules)];
  const plan =
    changed && fixes
      ? await planFixes(tools.planner, { ...fixes.subject, facts, snapshot: changed }, [...asked, ...carried], history)
      : (fixes?.plan() ?? NO_FIXES);
  const rest = withoutPaths(plan, (path) => paths.includes(path));
  const rules = [...carried, ...rest.repairs.map(({ rule }) => rule)];
  return {
    ...{ files: paths, added, kept, fixes: rest },
    oldCi: files && !files.only ? onboarding?.oldCi : history.oldCi,
    isConcerned: added.length > 0 || kept.length < history.files.length || rules.some((rule) => asked.includes(rule)),
    left: {
      files: [...(files?.left ?? []), ...starters.left, ...(onboarding?.left ?? [])],
      fixes: leftoversOf(plan, asked),
    },
  };
}

export const changesOf = ({ added, fixes }: Draft): FileChange[] => [...added, ...fixes.changes];
