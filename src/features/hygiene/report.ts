import { formatPlace } from '../../base/errors.js';
import { count } from '../../base/words.js';
import { type Finding, isNew } from '../../findings/finding.js';
import * as md from '../../report/markdown.js';
import { visible } from '../../report/safe-text.js';
import { columns, type Style } from '../../report/style.js';
import type { CheckOutcome, HygieneReport } from './hygiene.js';

const SUMMARY_ROWS = 200;

const placeOf = ({ path = '.', line, column }: Finding): string => formatPlace({ path, line, column });
const detailOf = ({ reason, files }: CheckOutcome): string => reason ?? count(files, 'file');

export function hygieneText({ checks, findings, notes }: HygieneReport, style: Style): string {
  const entries = findings.filter(isNew).map((finding) => {
    const { severity, rule, message, fix } = finding;
    const label = (severity === 'error' ? style.red : style.yellow)(`${severity}[${rule}]`);
    return `${label}: ${visible(message)}\n --> ${visible(placeOf(finding))}\n  = fix: ${visible(fix)}\n`;
  });
  const table = columns(checks.map((check) => [check.name, check.status, detailOf(check)]));
  return [...entries, ...notes.map((note) => `note: ${visible(note)}`), table].join('\n');
}

export function hygieneSummary({ checks, findings, notes }: HygieneReport): string {
  const open = findings.filter(isNew);
  const rows = open
    .slice(0, SUMMARY_ROWS)
    .map((each) => [
      each.severity,
      md.code(each.rule),
      md.code(placeOf(each)),
      md.prose(each.message),
      md.prose(each.fix),
    ]);
  return md.blocks(
    '## Hygiene',
    md.table(
      ['Check', 'Result', 'Detail'],
      checks.map((check) => [check.name, check.status, md.prose(detailOf(check))]),
    ),
    rows.length > 0 && md.table(['Severity', 'Rule', 'Where', 'Finding', 'Fix'], rows),
    open.length > rows.length && `The log has ${open.length - rows.length} more.`,
    notes.length > 0 && md.bullets(notes.map(md.prose)),
  );
}
