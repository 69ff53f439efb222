import { count } from '../../../base/words.js';
import { visible, visibleLines } from '../../../report/safe-text.js';
import { PLAIN, type Style } from '../../../report/style.js';
import type { Fate, FileReport } from '../files/outcome.js';
import type { SyncOptions } from '../run.js';
import { byUrgency, excludedNotes, type SyncResult, statusTally, versionChangeOf } from './result.js';

type Manner = Pick<SyncOptions, 'destination' | 'dryRun'>;

const COLOURS: Partial<Record<Fate, keyof Style>> = {
  conflict: 'red',
  'held-back': 'red',
  replaced: 'yellow',
  kept: 'yellow',
  restored: 'yellow',
};

/** For a terminal or a job log. */
export function syncText(result: SyncResult, manner: Manner, style: Style = PLAIN): string {
  const { templates, files, notes, unfinished } = result;
  const remarks = [...notes, ...excludedNotes(templates)];
  const parts = [
    unfinished ? [] : templates.map((move) => style.bold(visible(`${move.repository} ${versionChangeOf(move)}`))),
    byUrgency(files).flatMap((file) => fileLines(file, style)),
    remarks.map((remark) => `note: ${visible(remark)}`),
    closingLines(result, manner),
  ];
  return `${parts.flatMap((lines) => (lines.length > 0 ? lines.join('\n') : [])).join('\n\n')}\n`;
}

function fileLines({ fate, path, from, detail, hunks }: FileReport, style: Style): string[] {
  const label = fate.padEnd(9);
  const colour = COLOURS[fate];
  const name = visible(from === undefined ? path : `${from} → ${path}`);
  const line = `  ${colour ? style[colour](label) : label}  ${name}${detail ? style.dim(`: ${visible(detail)}`) : ''}`;
  const lost = fate === 'replaced' && hunks ? visibleLines(hunks).split('\n') : [];
  return [line, ...lost.map((text) => `               ${style.red(text)}`)];
}

function closingLines(result: SyncResult, { destination, dryRun }: Manner): string[] {
  const { drift, managed, files, conflicts, unfinished } = result;
  if (!drift) return [`Up to date: ${count(managed, 'file')} managed.`];
  const counts = files.length > 0 ? statusTally(files) : 'only the recorded version changes';
  const outcome: Record<typeof destination, string> = {
    'work-tree': conflicts.length > 0 ? '' : ' Review the changes, then commit them with the lock.',
    check: ' Run `governance sync` to catch up.',
    'pull-request': '',
  };
  const first = unfinished
    ? 'Nothing more is synced until these conflicts are settled.'
    : `${count(managed, 'file')} managed: ${counts}.${dryRun ? ' Nothing was written.' : outcome[destination]}`;
  if (conflicts.length === 0 || destination === 'pull-request') return [first];
  return [
    first,
    'Settle each conflict by editing its markers away, or with `governance sync --take template|local [PATH]`.',
  ];
}
