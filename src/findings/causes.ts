import { groupBy } from '../base/collections.js';
import type { Finding } from './finding.js';

type Caused = Pick<Finding, 'severity' | 'status' | 'message' | 'cause'>;

/**
 * The findings as a reader meets them: of those that share a cause, only the first, which says how many it stands for.
 * Baselines, waivers, SARIF and JSON keep one for each place.
 */
export function onePerCause<Item extends Caused>(findings: readonly Item[]): Item[] {
  const keyOf = (finding: Item): Item | string =>
    finding.cause === undefined ? finding : [finding.status, finding.severity, finding.cause].join('\0');
  return [...groupBy(findings, keyOf).values()].map(([first, ...others]) =>
    others.length === 0 ? first : { ...first, message: `${first.message} (and ${others.length} more like it)` },
  );
}
