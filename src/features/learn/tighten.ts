import { type FileChange, planTextEdit } from '../../changes/change.js';
import { snapshotAfter } from '../../changes/overlay.js';
import { applyBaseline } from '../../engine/authority.js';
import { projectOf } from '../../engine/evaluate.js';
import { judge } from '../../engine/judge.js';
import { entryOf, formatBaseline } from '../../findings/baseline.js';
import { isNew } from '../../findings/finding.js';
import { type KeyPath, setInYaml } from '../../formats/yaml-edit.js';
import { BASELINE_PATH, POLICY_PATH, POLICY_VERSION } from '../../policy/document.js';
import { type PolicyLoader, policyPathIn } from '../../policy/load.js';
import { planBriefs } from '../../rules/brief/stale.js';
import { AREAS, CONVENTION_RULES, rulesFor } from '../../rules/catalog.js';
import { subjectOf, type UnjudgedTree } from '../../rules/subject.js';

export interface PolicyEdit {
  /** The rule that it adds or raises. */
  rule: string;
  keys: KeyPath;
  value: unknown;
}

export interface Tightening {
  changes: FileChange[];
  /** Today's findings of the edited rules that were added to the baseline. */
  baselined: number;
  /** Those of locked rules, which no baseline can hide. */
  locked: number;
}

/**
 * Edits the repository's own policy so that `check` passes as before: it baselines what the edited rules find today,
 * and nothing else, and refreshes the brief.
 */
export async function planTightening(
  tree: UnjudgedTree,
  edits: readonly PolicyEdit[],
  { loader, dropObserved = false }: { loader: PolicyLoader; dropObserved?: boolean },
): Promise<Tightening> {
  if (edits.length === 0) return { changes: [], baselined: 0, locked: 0 };
  const { snapshot } = tree;
  const path = policyPathIn(snapshot) ?? POLICY_PATH;
  const changes = await planTextEdit(snapshot, path, (text) =>
    edits.reduce(
      (sofar, { keys, value }) => setInYaml(sofar, keys, value, path),
      text || `version: ${POLICY_VERSION}\n`,
    ),
  );
  const edited = await subjectOf({ ...tree, snapshot: snapshotAfter(snapshot, changes) }, loader);
  changes.push(...(await planBriefs(projectOf(edited), edited.policy, CONVENTION_RULES, { dropObserved })));
  const subject = { ...edited, snapshot: snapshotAfter(snapshot, changes) };
  const isEdited = (id: string): boolean => edits.some(({ rule }) => rule === id);
  const rules = (await rulesFor(AREAS, subject.policy, projectOf(subject))).filter(({ id }) => isEdited(id));
  const { findings } = await judge(rules, subject);
  await applyBaseline(findings, subject, subject.snapshot);
  const open = findings.filter((finding) => isNew(finding) && isEdited(finding.rule));
  const accepted = open.filter(({ rule }) => !subject.policy.lockOf(rule));
  if (accepted.length > 0) {
    const entries = [...subject.baseline, ...accepted.map(entryOf)];
    changes.push(...(await planTextEdit(snapshot, BASELINE_PATH, () => formatBaseline(entries))));
  }
  return { changes, baselined: accepted.length, locked: open.length - accepted.length };
}
