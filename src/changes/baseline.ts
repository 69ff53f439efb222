import { editText } from '../base/text.js';
import { count, joinPresent } from '../base/words.js';
import { readBaseline } from '../engine/authority.js';
import { type BaselineEntry, entryOf, formatBaseline, matchBaseline } from '../findings/baseline.js';
import type { Finding } from '../findings/finding.js';
import { BASELINE_PATH } from '../policy/document.js';
import type { Policy } from '../policy/policy.js';
import type { Checkout } from '../snapshot/checkout.js';
import type { FileIndex } from '../snapshot/file-index.js';
import { planWrite } from './change.js';
import { writeChanges } from './work-tree.js';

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

export interface BaselineRequest {
  findings: readonly Finding[];
  policy: Policy;
  /** The paths that the findings speak of. */
  files: Pick<FileIndex, 'exists'>;
  /** Whether this run would have found it again. An entry that it could not judge is kept. */
  wasJudged: (entry: BaselineEntry) => boolean;
  grow: boolean;
  dryRun: boolean;
}

export async function updateBaseline(checkout: Checkout, request: BaselineRequest): Promise<BaselineUpdate> {
  const { findings, policy, files, wasJudged, grow, dryRun } = request;
  const { snapshot } = checkout;
  const [before, recorded] = await Promise.all([snapshot.bytes(BASELINE_PATH), readBaseline(snapshot)]);
  const open = findings.filter(({ status }) => status !== 'waived');
  const acceptable = open.filter(({ rule }) => !policy.lockOf(rule));
  const pairs = matchBaseline(acceptable, recorded, files);
  const accepted = acceptable.filter((finding) => grow || !before || pairs.has(finding));
  const matched = new Set(pairs.values());
  const unjudged = recorded.filter((entry) => !matched.has(entry) && !wasJudged(entry));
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
    removed: recorded.length - matched.size - unjudged.length,
    notAdded: acceptable.length - accepted.length,
    locked: open.length - acceptable.length,
  };
}

export function describeUpdate(update: BaselineUpdate, dryRun: boolean): string {
  const { path, total, added, removed, notAdded, locked, changed } = update;
  const lines = [
    changed
      ? `${dryRun ? 'Would write' : 'Wrote'} ${path}: ${count(total, 'finding')} (${added} added, ${removed} removed).`
      : `Nothing to change: the baseline holds ${count(total, 'finding')}.`,
    notAdded > 0 && `Left out ${count(notAdded, 'new finding')}. Fix them, or accept them with --grow.`,
    locked > 0 && `Left out ${count(locked, 'finding')} of locked rules, which a baseline cannot hide.`,
  ];
  return joinPresent('\n', lines);
}
