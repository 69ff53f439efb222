import type { FileChange } from '../../../changes/change.js';
import type { LockedFile } from '../lock/lock.js';

/** What can become of a file, those that most need a reader first. */
export const FATES = [
  'conflict',
  'held-back',
  'replaced',
  'kept',
  'restored',
  'resolved',
  'merged',
  'renamed',
  'deleted',
  'added',
  'updated',
  'released',
  'unchanged',
] as const;
export type Fate = (typeof FATES)[number];

export interface FileReport {
  path: string;
  fate: Fate;
  /** The path that the template renamed. */
  from?: string;
  /** A phrase for people; parts in backticks are code. */
  detail?: string;
  /** The conflicting lines, or the local lines that were replaced. */
  hunks?: string;
}

export interface FileOutcome extends FileReport {
  changes: FileChange[];
  /** What the lock says of the file afterwards, and what it said before. */
  locked: LockedFile | undefined;
  previous: LockedFile | undefined;
}

/** Leaves the file as it is. The lock keeps its old base, so that the next sync comes back to it. */
export function postponed(outcome: FileOutcome, report: Pick<FileReport, 'fate' | 'detail' | 'hunks'>): FileOutcome {
  const { path, from, previous, locked } = outcome;
  const entry = previous ?? { path, mode: locked?.mode ?? 'merge' };
  return { path, from, ...report, changes: [], previous, locked: { ...entry, pending: true } };
}

export const reportOf = ({ path, fate, from, detail, hunks }: FileReport): FileReport => ({
  path,
  fate,
  from,
  detail,
  hunks,
});
