import { groupBy } from '../../../base/collections.js';
import { joinPresent } from '../../../base/words.js';
import { compareFindings, type FailOn, isNew } from '../../../findings/finding.js';
import { visible } from '../../../report/safe-text.js';
import { columns, type Style } from '../../../report/style.js';
import { groupAsText } from '../../../report/terminal.js';
import { holdersOf } from './holders.js';
import { type AccessReport, findingsOf } from './report.js';
import {
  accessResultOf,
  changeText,
  countsText,
  listsEveryone,
  membershipLines,
  totalsText,
  unknownLines,
} from './wording.js';

const RESULT_COLOR = { passed: 'green', incomplete: 'yellow', failed: 'red' } as const;

export interface TextOptions {
  style: Style;
  failOn: FailOn;
  verbose?: boolean;
}

export function auditText(report: AccessReport, options: TextOptions): string {
  const { style, failOn, verbose = false } = options;
  const findings = findingsOf(report)
    .filter((finding) => verbose || isNew(finding))
    .sort(compareFindings);
  const groups = groupBy(findings, ({ status, rule }) => `${status} ${rule}`);
  const labelled = (label: string, lines: string[]): string =>
    lines.map((line) => `${label} ${visible(line)}`).join('\n');
  const listed = verbose || listsEveryone(report);
  return joinPresent('\n\n', [
    membershipLines(report).map(visible).join('\n'),
    ...(listed ? holderTables(report, style) : []),
    labelled(style.cyan('changed:'), (report.changes ?? []).map(changeText)),
    ...[...groups.values()].map((group) => groupAsText(group, { style, failOn, allRepeats: verbose })),
    labelled(style.yellow('unknown:'), unknownLines(report)),
    labelled(
      style.red('not read:'),
      report.notRead.map(({ name, reason }) => `${name}: ${reason}`),
    ),
    labelled(style.dim('note:'), [
      ...report.notes,
      ...(listed ? [] : ['--verbose lists everyone in every repository.']),
    ]),
    closingText(report, options),
  ]);
}

/** It names nobody, so a public run may show it. */
export function closingText(report: AccessReport, { style, failOn }: TextOptions): string {
  const result = accessResultOf(report, failOn);
  return `${countsText(report)}\nAccess audit ${style[RESULT_COLOR[result]](result)}: ${totalsText(report)}`;
}

function holderTables(report: AccessReport, style: Style): string[] {
  const tables = report.repos.map((repo) => ({
    title: `${repo.name} (${repo.visibility}${repo.archived ? ', archived' : ''})`,
    rows: holdersOf(repo, report).map(({ name, type, role, detail }) => [name, type, role, detail]),
  }));
  if (report.user !== undefined)
    return [columns(tables.flatMap(({ title, rows }) => rows.map((row) => [title, ...row])))];
  return tables.map(({ title, rows }) => `${style.bold(visible(title))}\n${columns(rows, '  ')}`.trimEnd());
}
