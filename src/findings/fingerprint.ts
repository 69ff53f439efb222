import { createHash } from 'node:crypto';
import type { Finding } from './finding.js';

const digest = (...parts: (string | number)[]): string =>
  createHash('sha256').update(parts.join('\0')).digest('hex').slice(0, 16);

/** What a baseline stores: the same in every file, and revealing nothing of the line. */
export const identityHash = ({ rule, identity }: Finding): string => digest(rule, identity);

/** A unique id for each finding, in order, that survives line shifts. */
export function fingerprintsOf(findings: readonly Finding[]): string[] {
  const seen = new Map<string, number>();
  return findings.map(({ rule, path = '', identity }) => {
    const key = [rule, path, identity].join('\0');
    const occurrence = seen.get(key) ?? 0;
    seen.set(key, occurrence + 1);
    return digest(key, occurrence);
  });
}
