import { listOf } from '../../base/words.js';
import { visible } from '../../report/safe-text.js';
import type { Style } from '../../report/style.js';
import { describeChange } from '../change.js';
import type { Outcome } from './apply.js';

export function outcomesText(outcomes: readonly Outcome[], style: Style): string {
  const colours = { applied: style.green, failed: style.red, skipped: style.dim, 'not-reached': style.dim };
  const lines = outcomes.flatMap((outcome) => {
    const { id, status, updates = [], backup, error, hint } = outcome;
    const details = [
      updates.length > 0 && `Updated ${listOf(updates, { limit: 6 })}.`,
      backup && `Kept as ${backup}.`,
      error,
      status === 'failed' && hint,
    ];
    return [
      `${colours[status](status.replace('-', ' '))} ${id}  ${visible(describeChange(outcome))}`,
      ...details.flatMap((line) => (line ? `    ${visible(line)}` : [])),
    ];
  });
  const ending = outcomes.some(({ status }) => status === 'applied')
    ? 'Nothing is committed. Run your tests; `governance layout rollback` undoes this run.'
    : 'No change was applied.';
  return [...lines, ending].join('\n');
}
