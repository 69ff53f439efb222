import { type FileChange, planTextEdit } from '../changes/change.js';
import { snapshotAfter } from '../changes/overlay.js';
import { entryOf, formatBaseline } from '../findings/baseline.js';
import { isNew } from '../findings/finding.js';
import { type KeyPath, setInYaml } from '../formats/yaml-edit.js';
import { BASELINE_PATH, POLICY_PATH, POLICY_VERSION } from '../policy/document.js';
import { type PolicyLoader, policyPathIn } from '../policy/load.js';
import { applyBaseline, readAuthority } from '../rules/authority.js';
import { projectOf, type Subject } from '../rules/evaluate.js';
import { judge } from '../rules/judge.js';
import { AREAS, rulesFor } from './catalog.js';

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

/** Edits the repository's own policy, and baselines what the edited rules find today, and nothing else. */
export async function planTightening(
  { snapshot, facts, now }: Pick<Subject, 'snapshot' | 'facts' | 'now'>,
  edits: readonly PolicyEdit[],
  loader: PolicyLoader,
): Promise<Tightening> {
  if (edits.length === 0) return { changes: [], baselined: 0, locked: 0 };
  const path = policyPathIn(snapshot) ?? POLICY_PATH;
  const changes = await planTextEdit(snapshot, path, (text) =>
    edits.reduce(
      (edited, { keys, value }) => setInYaml(edited, keys, value, path),
      text || `version: ${POLICY_VERSION}\n`,
    ),
  );
  const authority = await readAuthority(snapshotAfter(snapshot, changes), loader);
  const subject = { ...authority, facts, now };
  const isEdited = (id: string): boolean => edits.some(({ rule }) => rule === id);
  const rules = (await rulesFor(AREAS, authority.policy, projectOf(subject))).filter(({ id }) => isEdited(id));
  const { findings } = await judge(rules, subject);
  await applyBaseline(findings, authority, authority.snapshot);
  const open = findings.filter((finding) => isNew(finding) && isEdited(finding.rule));
  const accepted = open.filter(({ rule }) => !authority.policy.lockOf(rule));
  if (accepted.length > 0) {
    const entries = [...authority.baseline, ...accepted.map(entryOf)];
    changes.push(...(await planTextEdit(snapshot, BASELINE_PATH, () => formatBaseline(entries))));
  }
  return { changes, baselined: accepted.length, locked: open.length - accepted.length };
}
