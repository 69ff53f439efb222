import { joinPresent } from '../../base/words.js';
import type { Annotation } from '../../report/annotations.js';
import * as md from '../../report/markdown.js';
import { visible } from '../../report/safe-text.js';
import { columns, type Style } from '../../report/style.js';
import { type CheckRow, type GateVerdict, skippedIn, standingOf } from './verdict.js';

const MOST_ANNOTATIONS_PER_LEVEL = 10;
const MARKS = { fail: '❌', wait: '⏳', pass: '✅', skip: '⏭️' } as const;

const worstFirst = (rows: CheckRow[]): CheckRow[] =>
  Object.keys(MARKS).flatMap((standing) => rows.filter((row) => standingOf(row) === standing));

/** The outputs of re-actors/alls-green. */
export function gateOutputs(passed: boolean): { result: string; success: boolean; failure: boolean } {
  return { result: passed ? 'success' : 'failure', success: passed, failure: !passed };
}

export function gateJson({ mode, passed, message, rows, warnings }: GateVerdict): object {
  return { schemaVersion: 1, mode, ...gateOutputs(passed), message, jobs: rows, skipped: skippedIn(rows), warnings };
}

export function gateText({ passed, message, rows, warnings }: GateVerdict, style: Style): string {
  const table = columns(worstFirst(rows).map((row) => [standingOf(row), row.name, row.result, row.reason]));
  const notes = warnings.map((warning) => `${style.yellow('warning')}: ${visible(warning)}`).join('\n');
  return joinPresent('\n\n', [table, notes, style[passed ? 'green' : 'red'](visible(message))]);
}

export function gateSummary({ mode, passed, message, rows, warnings }: GateVerdict): string {
  const cells = worstFirst(rows).map((row) => [
    md.link(md.text(row.name), row.url ?? ''),
    md.text(row.result),
    `${MARKS[standingOf(row)]} ${standingOf(row)}`,
    md.prose(row.reason),
  ]);
  const header = [mode === 'needs' ? 'Job' : 'Check', 'Result', 'Verdict', 'Reason'];
  return md.fitWithin(md.SUMMARY_LIMIT_BYTES, cells.length, (shown) =>
    md.blocks(
      passed ? `## ${MARKS.pass} CI passed` : `## ${MARKS.fail} CI did not pass`,
      md.prose(message),
      shown > 0 && md.table(header, cells.slice(0, shown)),
      shown < cells.length && `_${cells.length - shown} more are left out to fit GitHub's limit._`,
      md.bullets(warnings.map((warning) => `⚠️ ${md.text(warning)}`)),
    ),
  );
}

/** One error, since each failed job already has its own. */
export function gateAnnotations({ passed, message, warnings }: GateVerdict): Annotation[] {
  const own = warnings.slice(0, MOST_ANNOTATIONS_PER_LEVEL - 1);
  const shared = warnings.slice(own.length).join('\n');
  const notes = [...own, shared].filter(Boolean).map((text): Annotation => ({ level: 'warning', message: text }));
  return passed ? notes : [{ level: 'error', title: 'CI did not pass', message }, ...notes];
}
