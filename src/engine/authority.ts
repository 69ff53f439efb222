import type { BaselineEntry } from '../findings/baseline.js';
import type { Finding } from '../findings/finding.js';
import { BASELINE_PATH } from '../policy/document.js';
import type { PolicyLoader } from '../policy/load.js';
import type { Policy } from '../policy/policy.js';
import { type LinguistMark, readLinguistMarks } from '../project/linguist.js';
import type { Snapshot } from '../snapshot/snapshot.js';

/** A tree's policy, baseline and attributes: all that decides how it is judged. */
export interface Authority {
  snapshot: Snapshot;
  policy: Policy;
  marks: LinguistMark[];
  baseline: BaselineEntry[];
}

export async function readAuthority(snapshot: Snapshot, loader: PolicyLoader): Promise<Authority> {
  const [policy, marks, baseline] = await Promise.all([
    loader.load(snapshot),
    readLinguistMarks(snapshot),
    readBaseline(snapshot),
  ]);
  return { snapshot, policy, marks, baseline };
}

export async function readBaseline(snapshot: Snapshot): Promise<BaselineEntry[]> {
  const text = await snapshot.text(BASELINE_PATH);
  return text === undefined ? [] : (await import('../findings/baseline.js')).parseBaseline(text, BASELINE_PATH);
}

/** Marks the findings that the baseline file holds. It cannot hide those of locked rules. */
export async function applyBaseline(
  findings: readonly Finding[],
  { baseline, policy }: Pick<Authority, 'baseline' | 'policy'>,
  files: Pick<Snapshot, 'exists'>,
): Promise<void> {
  if (baseline.length === 0) return;
  const { matchBaseline } = await import('../findings/baseline.js');
  // Findings that the base already had are matched first. Otherwise a baseline entry could hide a new copy of one.
  const open = (['baselined', 'new'] as const).flatMap((wanted) =>
    findings.filter(({ status, rule }) => status === wanted && !policy.lockOf(rule)),
  );
  for (const finding of matchBaseline(open, baseline, files).keys()) finding.status = 'baselined';
}
