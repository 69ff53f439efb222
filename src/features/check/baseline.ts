import type { Host } from '../../base/host.js';
import { editText } from '../../base/text.js';
import { planWrite } from '../../changes/change.js';
import { writeChanges } from '../../changes/work-tree.js';
import { readBaseline } from '../../engine/authority.js';
import { entryOf, formatBaseline, matchBaseline } from '../../findings/baseline.js';
import { BASELINE_PATH } from '../../policy/document.js';
import type { Checkout } from '../../snapshot/checkout.js';
import { check } from './check.js';

export interface BaselineUpdate {
  path: string;
  changed: boolean;
  total: number;
  added: number;
  removed: number;
  /** New findings that only `grow` would accept. */
  notAdded: number;
  /** Findings of locked rules. */
  locked: number;
}

export async function updateBaseline(
  checkout: Checkout,
  host: Host,
  { grow, dryRun }: { grow: boolean; dryRun: boolean },
): Promise<BaselineUpdate> {
  const { snapshot } = checkout;
  const { report, subject } = await check(checkout, host);
  const [before, recorded] = await Promise.all([snapshot.bytes(BASELINE_PATH), readBaseline(snapshot)]);
  const open = report.findings.filter(({ status }) => status !== 'waived');
  const acceptable = open.filter(({ rule }) => !subject.policy.lockOf(rule));
  const pairs = matchBaseline(acceptable, recorded, snapshot);
  const accepted = acceptable.filter((finding) => grow || !before || pairs.has(finding));

  // A rule that could not finish has not shown that its findings are fixed.
  const matched = new Set(pairs.values());
  const unjudged = recorded.filter(
    (entry) => !matched.has(entry) && report.unknown.some(({ rule }) => rule === entry.rule),
  );
  const entries = [...accepted.map(entryOf), ...unjudged];
  const after = editText(before ?? Buffer.alloc(0), () => formatBaseline(entries));
  const changed = !before?.equals(after);
  if (changed && !dryRun) {
    const path = (await snapshot.resolve(BASELINE_PATH))?.path ?? BASELINE_PATH;
    await writeChanges(checkout, await planWrite(snapshot, path, after, 'file'));
  }
  return {
    path: BASELINE_PATH,
    changed,
    total: entries.length,
    added: accepted.length - pairs.size,
    removed: recorded.length - pairs.size - unjudged.length,
    notAdded: acceptable.length - accepted.length,
    locked: open.length - acceptable.length,
  };
}
