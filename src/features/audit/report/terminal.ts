import { joinPresent, truncate } from '../../../base/words.js';
import { visible, visibleLines } from '../../../report/safe-text.js';
import { columns, type Style } from '../../../report/style.js';
import type { RankedAction, ReviewedAudit } from '../review/audit-review.js';
import { type Table, tablesOf } from './tables.js';
import { auditFacts, auditHeadline, auditNotes, chartOf, titleOf } from './wording.js';

const ROWS = 10;
const MAX_CELL = 200;
const PRIORITY_COLOR = { P1: 'red', P2: 'yellow', P3: 'cyan' } as const;

export function auditAsText(audit: ReviewedAudit, style: Style, { verbose = false } = {}): string {
  const { actions, decision, rationale } = audit.review;
  return joinPresent('\n\n', [
    `${style.bold(visible(titleOf(audit)))}\n${auditHeadline(audit)}`,
    chartOf(audit),
    ...tablesOf(audit).map((table) => renderTable(table, verbose ? Infinity : ROWS, style)),
    ...(audit.repair?.steps ?? []).map(
      ({ target, diff }) => diff && `${style.bold(visible(target))}\n${visibleLines(diff.trimEnd())}`,
    ),
    auditNotes(audit)
      .map((note) => `${style.dim('note:')} ${visible(note)}`)
      .join('\n'),
    actions.length > 0 &&
      [style.bold('Actions'), ...actions.map((each, at) => renderAction(each, at, style))].join('\n'),
    `${style.bold(`Decision: ${decision}.`)} ${rationale}`,
  ]);
}

function renderTable({ title, header, rows }: Table, shown: number, style: Style): string {
  const cells = rows
    .slice(0, shown)
    .map((row) => row.cells.map((cell) => truncate(cell.replaceAll('`', ''), MAX_CELL)));
  const [heading = '', ...lines] = columns([header, ...cells], '  ').split('\n');
  const more = rows.length > shown ? [style.dim(`  and ${rows.length - shown} more; --verbose lists them`)] : [];
  return [style.bold(title), style.dim(heading), ...lines, ...more].join('\n');
}

function renderAction(action: RankedAction, index: number, style: Style): string {
  const { priority, title, decision } = action;
  const facts = auditFacts(action).flatMap(([label, text]) =>
    text.split('\n').map((line, at) => `    ${style.dim((at === 0 ? label : '').padEnd(9))}${visible(line)}`),
  );
  const number = String(index + 1).padStart(2);
  return [`${number}. ${style[PRIORITY_COLOR[priority]](priority)} ${visible(title)}: ${decision}`, ...facts].join(
    '\n',
  );
}
