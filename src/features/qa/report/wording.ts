import { formatPlace } from '../../../base/errors.js';
import { count, listOf, joinPresent } from '../../../base/words.js';
import type { Coverage, Share } from '../coverage/measure.js';
import type { ToolMessage, QaResult, Status, StepResult } from '../result.js';

/** `node`, `go in tools/lint`, or nothing for the whole repository. */
export const placeOf = ({ stack, folder }: Pick<StepResult, 'stack' | 'folder'>): string =>
  joinPresent(' in ', [stack, folder === '.' ? undefined : folder]);

/** A script of several lines, in short. */
export const firstLineOf = (text: string): string => text.trim().replace(/(?<!\s)\s*\n[^]*/, ' …');

export const problemText = ({ path, line, column, message }: ToolMessage): string =>
  `${path === undefined ? '' : `${formatPlace({ path, line, column })}: `}${firstLineOf(message)}`;

/** The first few, and a line for the rest. */
export const firstOf = (lines: readonly string[], limit: number): string[] =>
  lines.length > limit ? [...lines.slice(0, limit), `and ${lines.length - limit} more`] : [...lines];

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

export function remarkOf({ status, required, reason }: StepResult): string {
  return joinPresent(' ', [reason, status === 'planned' && !required ? 'Only warns.' : undefined]);
}

export function conclusionOf({ status, gates }: QaResult): string {
  const named = (wanted: Status): string =>
    listOf(gates.filter((each) => each.status === wanted).map(({ gate }) => gate));
  const planned = gates.flatMap(({ steps }) => steps).filter((step) => step.status === 'planned').length;
  const wouldRun = `${count(planned, 'command')} would run.`;
  if (planned > 0 && status !== 'planned')
    return `${wouldRun} Would ${status === 'failed' ? 'fail' : 'warn'}: ${named(status)}.`;
  switch (status) {
    case 'failed':
      return `Failed: ${named('failed')}.`;
    case 'warned':
      return `Passed, with warnings from ${named('warned')}. Only what the repository has configured is enforced.`;
    case 'passed':
      return `Passed: ${named('passed')}.`;
    case 'planned':
      return wouldRun;
    case 'skipped':
      return 'Nothing ran, for the reasons given.';
  }
}
