import { createHash, type Hash } from 'node:crypto';
import { getOrCreate } from '../base/collections.js';
import type { Finding } from './finding.js';

const hashOf = (...parts: string[]): Hash => createHash('sha256').update(parts.join('\0'));
const shortened = (hash: Hash): string => hash.digest('hex').slice(0, 16);

/** The findings of one line follow each other and share its text, which may be megabytes long. */
function rememberingLast<Value>(compute: (...parts: string[]) => Value): (...parts: string[]) => Value {
  let last: { parts: string[]; value: Value } | undefined;
  return (...parts) => {
    if (!last?.parts.every((part, index) => part === parts[index])) last = { parts, value: compute(...parts) };
    return last.value;
  };
}

const digest = rememberingLast((...parts) => shortened(hashOf(...parts)));

/** What a baseline stores: the same in every file, and revealing nothing of the line. */
export const identityHash = ({ rule, identity }: Finding): string => digest(rule, identity);

/** A unique id for each finding, in order, that survives line shifts. */
export function fingerprintsOf(findings: readonly Pick<Finding, 'rule' | 'path' | 'identity'>[]): string[] {
  const seen = new Map<string, { hash: Hash; occurrences: number }>();
  const tallyOf = rememberingLast((...parts) =>
    getOrCreate(seen, parts.join('\0'), () => ({ hash: hashOf(...parts), occurrences: 0 })),
  );
  return findings.map(({ rule, path = '', identity }) => {
    const tally = tallyOf(rule, path, identity);
    return shortened(tally.hash.copy().update(`\0${tally.occurrences++}`));
  });
}

/** Whether a stored finding names no file and no subject. */
export const isOfWholeRule = ({ rule, fingerprint }: { rule: string; fingerprint: string }): boolean =>
  fingerprint === fingerprintsOf([{ rule, identity: '' }])[0];
