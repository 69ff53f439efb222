import { count, listOf } from '../../../base/words.js';
import type { Coverage, Share } from '../coverage/measure.js';
import type { Outcome, QaResult, Status } from '../result.js';

/** `node`, `go in tools/lint`, or nothing for the whole repository. */
export const placeOf = ({ stack, folder }: Pick<Outcome, 'stack' | 'folder'>): string =>
  [stack, folder === '.' ? undefined : folder].filter(Boolean).join(' in ');

export const shareText = ({ percent, covered, total }: Share): string =>
  total === 0 ? 'none' : `${percent}% (${covered} of ${total})`;

export const coverageText = ({ lines, changed }: Coverage): string =>
  `Lines covered: ${shareText(lines)}.${changed?.total ? ` Changed lines covered: ${shareText(changed)}.` : ''}`;

/** `3-5, 9` from sorted lines. */
export function rangesText(lines: readonly number[]): string {
  const starts = lines.filter((line, index) => lines[index - 1] !== line - 1);
  const ends = lines.filter((line, index) => lines[index + 1] !== line + 1);
  return starts.map((start, index) => (ends[index] === start ? start : `${start}-${ends[index] ?? ''}`)).join(', ');
}

export function remarkOf({ status, required, reason }: Outcome): string {
  return [reason, status === 'planned' && !required ? 'Only warns.' : undefined].filter(Boolean).join(' ');
}

export function conclusionOf({ status, gates }: QaResult): string {
  const named = (wanted: Status): string =>
    listOf(gates.filter((each) => each.status === wanted).map(({ gate }) => gate));
  switch (status) {
    case 'failed':
      return `Failed: ${named('failed')}.`;
    case 'warned':
      return `Passed, with warnings from ${named('warned')}. Only what the repository has configured is enforced.`;
    case 'passed':
      return `Passed: ${named('passed')}.`;
    case 'planned':
      return `${count(gates.flatMap(({ steps }) => steps).filter((step) => step.status === 'planned').length, 'command')} would run.`;
    case 'skipped':
      return 'Nothing ran, for the reasons given.';
  }
}
