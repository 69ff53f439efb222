import { isDeepStrictEqual } from 'node:util';
import { isRecord } from '../../../base/collections.js';

type Combination = Record<string, unknown>;

/** GitHub runs no more. */
export const MOST_COMBINATIONS = 256;

const recordsOf = (list: unknown): Combination[] => (Array.isArray(list) ? list.filter(isRecord) : []);

/** The `matrix` context of each job that a matrix makes, by GitHub's rules for `exclude` and `include`. */
export function expandMatrix({ include, exclude, ...axes }: Combination): Combination[] {
  let product: Combination[] = Object.keys(axes).length === 0 ? [] : [{}];
  for (const [axis, values] of Object.entries(axes)) {
    const list: unknown[] = Array.isArray(values) ? values : [values];
    product = product
      .slice(0, MOST_COMBINATIONS * 4)
      .flatMap((each) => list.map((value) => ({ ...each, [axis]: value })));
  }
  const agrees = (entry: Combination, each: Combination, keys: string[]): boolean =>
    keys.every((key) => isDeepStrictEqual(entry[key], each[key]));
  const kept = product.filter((each) => !recordsOf(exclude).some((entry) => agrees(entry, each, Object.keys(entry))));
  const added = recordsOf(include).filter((entry) => {
    const shared = Object.keys(entry).filter((key) => key in axes);
    const fitting = kept.filter((each) => agrees(entry, each, shared));
    for (const each of fitting) Object.assign(each, entry);
    return fitting.length === 0;
  });
  return [...kept, ...added];
}
