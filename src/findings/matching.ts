import { groupBy } from '../base/collections.js';

/** Gives a key under which an item may be paired, or undefined to skip the item in this round. */
export type PairingRound<Current, Earlier> = [
  current: (item: Current) => string | undefined,
  earlier: (item: Earlier) => string | undefined,
];

/** Pairs today's items with earlier ones, each at most once, trying the strictest round first. */
export function pairUp<Current, Earlier>(
  current: readonly Current[],
  earlier: readonly Earlier[],
  rounds: readonly PairingRound<Current, Earlier>[],
): Map<Current, Earlier> {
  const pairs = new Map<Current, Earlier>();
  for (const [currentKey, earlierKey] of rounds) {
    const taken = new Set(pairs.values());
    const free = groupBy(earlier.filter((item) => !taken.has(item)).reverse(), earlierKey);
    for (const item of current) {
      const key = pairs.has(item) ? undefined : currentKey(item);
      const partner = key === undefined ? undefined : free.get(key)?.pop();
      if (partner !== undefined) pairs.set(item, partner);
    }
  }
  return pairs;
}
