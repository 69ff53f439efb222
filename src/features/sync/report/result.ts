import { groupBy } from '../../../base/collections.js';
import { count } from '../../../base/words.js';
import { type ChangeSummary, summarizeChanges } from '../../../changes/preview.js';
import { type Fate, FATES, type FileReport, reportOf } from '../files/outcome.js';
import type { SyncPlan, TemplateMove } from '../plan.js';
import { labelOf } from '../template/versions.js';

/** A plan without file contents: what `--format json` prints and every other report is made from. */
export interface SyncResult {
  schemaVersion: 1;
  /** Something differs from what the templates ask for, or did before it was written. */
  drift: boolean;
  templates: TemplateMove[];
  /** How many files the templates manage. */
  managed: number;
  /** Every file whose fate is not `unchanged`. */
  files: FileReport[];
  conflicts: string[];
  /** Every path that is written or deleted, with the lock. */
  changes: ChangeSummary[];
  unfinished: boolean;
  notes: string[];
}

export function syncResultOf({ templates, files, changes, unfinished, notes }: SyncPlan): SyncResult {
  const conflicts = files.flatMap(({ fate, path }) => (fate === 'conflict' ? path : []));
  return {
    schemaVersion: 1,
    drift: changes.length > 0 || files.some(({ fate }) => fate === 'conflict' || fate === 'held-back'),
    templates,
    managed: files.filter(({ locked }) => locked).length,
    files: files.filter(({ fate }) => fate !== 'unchanged').map(reportOf),
    conflicts,
    changes: summarizeChanges(changes),
    unfinished,
    notes,
  };
}

export const byUrgency = (files: readonly FileReport[]): FileReport[] =>
  files.toSorted((a, b) => FATES.indexOf(a.fate) - FATES.indexOf(b.fate));

export const hasMoved = ({ from, to }: TemplateMove): boolean => from?.commit !== to.commit;

/** `v1.0.0 → v2.0.0`. */
export function versionChangeOf(move: TemplateMove): string {
  const { from, to } = move;
  if (!from) return `${labelOf(to)} (first sync)`;
  if (!hasMoved(move)) return labelOf(to);
  const isSameName = labelOf(from) === labelOf(to);
  return [from, to].map((version) => labelOf(isSameName ? { commit: version.commit } : version)).join(' → ');
}

/** `1 conflict, 3 updated`. */
export function statusTally(files: readonly FileReport[]): string {
  const phrase = (fate: Fate, amount: number): string =>
    fate === 'conflict' ? count(amount, 'conflict') : count(amount, fate, fate);
  return [...groupBy(byUrgency(files), ({ fate }) => fate)].map(([fate, all]) => phrase(fate, all.length)).join(', ');
}

export const excludedNotes = (templates: readonly TemplateMove[]): string[] =>
  templates.flatMap(({ repository, excludedChanged }) =>
    excludedChanged.map((path) => `\`${path}\` is excluded, and ${repository} has changed it since.`),
  );
