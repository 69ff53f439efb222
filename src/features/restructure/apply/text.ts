import { listOf } from '../../../base/words.js';
import { deliveryMarkdown, deliveryText } from '../../../changes/delivery-report.js';
import { previewChanges } from '../../../changes/preview.js';
import * as md from '../../../report/markdown.js';
import { visible, withoutRunnerCommands } from '../../../report/safe-text.js';
import type { Style } from '../../../report/style.js';
import { describeChange } from '../change.js';
import type { ChangeOutcome } from './outcome.js';
import type { LayoutRun } from './run.js';

const MOST_ROWS = 500;

export function layoutRunText(run: LayoutRun, style: Style): string {
  const { green, red, dim } = style;
  const colours = { applied: green, planned: green, failed: red, skipped: dim, 'not-reached': dim };
  const lines = run.outcomes.flatMap((outcome) => [
    `${colours[outcome.status](statusOf(outcome))} ${visible(`${outcome.id}  ${describeChange(outcome)}`)}`,
    ...detailsOf(outcome).map((line) => `    ${visible(line)}`),
  ]);
  const ending = run.delivery && !run.preview ? deliveryText(run.delivery).trimEnd() : endingOf(run);
  return previewChanges(run.preview ?? [], style) + withoutRunnerCommands([...lines, ending].join('\n'));
}

export function runSummary(run: LayoutRun): string {
  const rows = run.outcomes
    .slice(0, MOST_ROWS)
    .map((each) => [
      md.code(each.id),
      md.code(describeChange(each)),
      statusOf(each),
      md.text(detailsOf(each).join(' ')),
    ]);
  return md.blocks(
    '## Layout changes',
    run.delivery && !run.preview ? deliveryMarkdown(run.delivery) : md.prose(endingOf(run)),
    rows.length > 0 && md.table(['Id', 'Change', 'Status', 'Details'], rows),
    run.outcomes.length > MOST_ROWS && `These are the first ${MOST_ROWS}. The log has all.`,
  );
}

const statusOf = ({ status }: ChangeOutcome): string => status.replace('-', ' ');

function detailsOf({ status, updates = [], cautions = [], backup, error, hint }: ChangeOutcome): string[] {
  return [
    updates.length > 0 && `${status === 'applied' ? 'Updated' : 'Updates'} ${listOf(updates, { limit: 6 })}.`,
    ...cautions.slice(0, 3).map((caution) => `Check: ${caution}.`),
    backup && `Kept as ${backup}.`,
    error,
    status === 'failed' && hint,
  ].filter((line) => typeof line === 'string');
}

function endingOf({ outcomes, preview }: LayoutRun): string {
  if (preview) return 'This was a dry run. Nothing was changed.';
  return outcomes.some(({ status }) => status === 'applied')
    ? 'Nothing is committed. Run your tests; `governance layout rollback` undoes this run.'
    : 'No change was applied.';
}
