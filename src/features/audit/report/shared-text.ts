import { getOrCreate } from '../../../base/collections.js';

/** Parses JSON so that equal strings are kept once. Most of what is said of one repository is said of the next. */
export function sharingParser(): (json: string) => unknown {
  const texts = new Map<string, string>();
  const share = (value: unknown): unknown => {
    if (typeof value === 'string') return getOrCreate(texts, value, () => value);
    if (typeof value !== 'object' || value === null) return value;
    const holder = value as Record<string, unknown>;
    for (const key of Object.keys(holder)) holder[key] = share(holder[key]);
    return holder;
  };
  return (json) => share(JSON.parse(json));
}
