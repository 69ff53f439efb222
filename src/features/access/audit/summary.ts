import { groupBy } from '../../../base/collections.js';
import { count } from '../../../base/words.js';
import { compareFindings, type FailOn, type Finding, isNew } from '../../../findings/finding.js';
import * as md from '../../../report/markdown.js';
import { acceptedTable, limitedList, groupAsMarkdown } from '../../../report/summary.js';
import { holdersOf } from './holders.js';
import { type AccessReport, findingsOf } from './report.js';
import {
  changeText,
  countsText,
  listsEveryone,
  membershipLines,
  accessResultOf,
  totalsText,
  unknownLines,
} from './wording.js';

const ICON = { passed: '✅', incomplete: '❔', failed: '❌' } as const;
/** For each rule and each table, so that no one of them can fill the summary. */
const MOST_ROWS = 200;

/** It names nobody, so a public run may show it. */
export function summaryHead(report: AccessReport, failOn: FailOn): string {
  const result = accessResultOf(report, failOn);
  return md.blocks(`## ${ICON[result]} Access audit ${result}: ${totalsText(report)}`, countsText(report));
}

export function auditSummary(report: AccessReport, failOn: FailOn): string {
  const findings = findingsOf(report).sort(compareFindings);
  const waived = findings.filter((finding) => !isNew(finding));
  const options = { title: '', failOn };
  const section = (title: string, lines: string[]): string | false =>
    lines.length > 0 && `### ${title}\n\n${limitedList(lines.map(md.prose))}`;
  const placed = (finding: Finding): Finding => ({ ...finding, repository: finding.repository ?? 'organization' });
  const groups = [...groupBy(findings.filter(isNew).map(placed), ({ rule }) => rule).values()];
  return md.blocks(
    summaryHead(report, failOn),
    md.bullets([...membershipLines(report), ...report.notes].map(md.prose)),
    section(
      'Not read',
      report.notRead.map(({ name, reason }) => `\`${name}\`: ${reason}`),
    ),
    section('Not checked', unknownLines(report)),
    report.changes &&
      (section(`Since ${md.text(report.since?.slice(0, 10) ?? '')}`, report.changes.map(changeText)) ||
        'Nobody gained or lost access since the previous report.'),
    ...groups.flatMap(([first, ...rest]) => [
      groupAsMarkdown([first, ...rest.slice(0, MOST_ROWS - 1)], options),
      cutNotice(rest.length + 1),
    ]),
    waived.length > 0 &&
      md.details(
        count(waived.length, 'waived or baselined finding'),
        acceptedTable(waived.slice(0, MOST_ROWS).map(placed), options),
      ),
    ...(listsEveryone(report) ? holderTables(report) : []),
  );
}

const cutNotice = (rows: number): string | false =>
  rows > MOST_ROWS && `And ${rows - MOST_ROWS} more, which the report files list.`;

function holderTables(report: AccessReport): string[] {
  const table = (rows: string[][], ...lead: string[]): string =>
    md.blocks(md.table([...lead, 'Who', 'Type', 'Role', 'Why'], rows.slice(0, MOST_ROWS)), cutNotice(rows.length));
  const tables = report.repos.map((repo) => ({
    name: repo.name,
    rows: holdersOf(repo, report).map(({ name, type, role, detail }) => [
      md.code(name),
      type,
      md.text(role),
      md.text(detail),
    ]),
  }));
  if (report.user === undefined) return tables.map(({ name, rows }) => md.details(name, table(rows)));
  return [
    table(
      tables.flatMap(({ name, rows }) => rows.map((row) => [md.code(name), ...row])),
      'Repository',
    ),
  ];
}
