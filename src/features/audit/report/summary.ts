import { memoize } from '../../../base/collections.js';
import { count, truncate } from '../../../base/words.js';
import * as md from '../../../report/markdown.js';
import type { RankedAction, ReviewedAudit } from '../review/audit-review.js';
import { type Table, tablesOf } from './tables.js';
import { chartOf, auditFacts, auditHeadline, auditNotes, PREVIEW, titleOf } from './wording.js';

const MAX_ROWS = 1000;
const UNFOLDED_ROWS = 20;
const MAX_NOTES = 20;
const MAX_TEXT = 300;
/** Ten of them leave room for the tables in an issue. */
const MAX_COMMAND = 3000;

const short = (text: string): string => md.prose(truncate(text, MAX_TEXT));

/** For a job summary or an issue. To fit `limitBytes`, every table loses its least important rows, and says so. */
export function auditAsMarkdown(audit: ReviewedAudit, limitBytes = md.SUMMARY_LIMIT_BYTES): string {
  const { actions, decision, rationale } = audit.review;
  const chart = chartOf(audit);
  const head = md.blocks(
    `## ${md.text(titleOf(audit))}`,
    md.text(auditHeadline(audit)),
    chart && md.codeBlock(chart, 'text'),
    md.bullets(auditNotes(audit).slice(0, MAX_NOTES).map(short)),
  );
  const end = md.blocks(
    actions.length > 0 && `### Actions\n\n${actions.map(renderAction).join('\n')}`,
    `**Decision: ${decision}.** ${md.text(rationale)}`,
  );
  const tables = tablesOf(audit);
  return md.fitWithin(limitBytes, MAX_ROWS, (shown) =>
    md.blocks(head, ...tables.map((table) => renderTable(table, shown)), end),
  );
}

// Fitting renders each table a dozen times.
const cellsOf = memoize(({ cells: [first = '', ...rest], url }: Table['rows'][number]) => [
  md.link(short(first), url ?? ''),
  ...rest.map(short),
]);

function renderTable({ title, header, rows, minor }: Table, shown: number): string {
  const cells = rows.slice(0, shown).map(cellsOf);
  const cut =
    rows.length > shown && `_${count(rows.length - shown, 'more row is', 'more rows are')} in the JSON report._`;
  if (minor) return md.details(`${title} (${rows.length})`, md.blocks(md.table(header, cells), cut).trimEnd());
  const folded = cells.splice(UNFOLDED_ROWS);
  return md.blocks(
    `### ${title}`,
    md.table(header, cells),
    folded.length > 0 && md.details(`The next ${folded.length}`, md.table(header, folded)),
    cut,
  );
}

function renderAction(action: RankedAction, index: number): string {
  const { command = '' } = action;
  // Part of a command would run on other repositories than the whole.
  const whole =
    command.length <= MAX_COMMAND ? md.code(command) : 'It is too long for here. The JSON report has it as `command`.';
  const facts = auditFacts(action).map(
    ([label, text]) => `    - ${label}: ${label === PREVIEW ? whole : text.split('\n').map(short).join('<br>')}`,
  );
  return [`${index + 1}. **${action.priority}** ${short(action.title)}: **${action.decision}**`, ...facts].join('\n');
}
