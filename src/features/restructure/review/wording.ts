import { count, listOf } from '../../../base/words.js';
import type { TreeOverview } from './anatomy.js';
import type { Candidate } from './candidates.js';
import type { PlannedChange } from './plan.js';
import type { LayoutReview } from './review.js';

export function layoutFacts({ kind, layouts, files, languages, buildSystems }: TreeOverview): [string, string][] {
  const shares = languages.map(({ name, files: total }) => `${name} (${total})`);
  return [
    ['Repository', [kind, ...layouts.filter((layout) => layout !== kind), count(files, 'file')].join(', ')],
    ['Languages', listOf(shares, { limit: 6 }) || 'none found'],
    ['Build systems', listOf(buildSystems) || 'none found'],
  ];
}

export function evidenceOf({ evidence: { lastCommit, references, referencedFrom, bytes, naming } }: Candidate): string {
  const age = lastCommit ? `last commit ${lastCommit.date} (${lastCommit.commit})` : 'age unknown';
  const size = bytes < 1024 ? count(bytes, 'byte') : `${Math.round(bytes / 1024)} KiB`;
  const places = references > 0 ? `, in ${listOf(referencedFrom, { limit: 3 })}` : '';
  return [naming ?? 'ordinary name', age, `${count(references, 'reference')} found${places}`, size].join('; ');
}

export function effectsOf({ updates, cautions, reversal }: PlannedChange): string[] {
  const edits = updates.length > 0 ? `Updates ${listOf(updates, { limit: 4 })}. ` : '';
  return [`${edits}Reversible ${reversal}.`, ...cautions.slice(0, 3).map((caution) => `Check: ${caution}.`)];
}

export const obstaclesText = ([first, ...more]: readonly string[]): string =>
  `${first ?? ''}${more.length > 0 ? ` (and ${more.length} more)` : ''}`;

export const layoutNotes = ({ ageUnknown, omitted }: LayoutReview): string[] => [
  ...(ageUnknown === null ? [] : [`The age of files is unknown, so none is called stale: ${ageUnknown}.`]),
  ...(omitted > 0 ? [`The limits left out ${count(omitted, 'change')}.`] : []),
];
