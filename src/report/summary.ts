import { groupBy } from '../base/collections.js';
import { count, joinPresent, truncate } from '../base/words.js';
import { onePerCause } from '../findings/causes.js';
import { type FailOn, fails, type Finding, isNew } from '../findings/finding.js';
import type { PolicyChange, RepoReport } from '../findings/report.js';
import * as md from './markdown.js';
import { byImportance, nextStepOf } from './next-step.js';
import { detectedOf, isFolded, placeOf, shownAreasOf, totalsOf } from './wording.js';

const MAX_LISTED = 50;
const MAX_OPEN_ROWS = 10;
const MAX_OPEN_SUGGESTIONS = 5;
const MAX_CELL_LENGTH = 600;
const SEVERITY_ICON = { error: '❌', warning: '⚠️', info: 'ℹ️' } as const;
const VERDICT_ICON = { green: '🟢', yellow: '🟡', red: '🔴' } as const;

export interface SummaryOptions {
  title: string;
  failOn: FailOn;
  /** The address of a finding's line on GitHub, where there is one. */
  urlOf?: (finding: Finding) => string | undefined;
  notes?: string[];
}

/** One repository's job summary. Past GitHub's size limit the least severe findings are cut, and it says so. */
export function renderSummary(report: RepoReport, options: SummaryOptions): string {
  const failed = report.findings.some((finding) => fails(finding, options.failOn));
  const findings = onePerCause(report.findings).sort(byImportance);
  const ordered = [...findings.filter(isNew), ...findings.filter((finding) => !isNew(finding))];
  const isOpen = (finding: Finding): boolean => isNew(finding) && !isFolded(finding, options.failOn);
  const nextStep = nextStepOf(ordered.filter(isOpen));
  const facts = [
    report.score !== null && `score **${report.score}**`,
    report.profile && `${report.profile} profile`,
    report.base && `compared with ${md.code(report.base.slice(0, 12))}`,
  ];
  const head = md.blocks(
    `## ${failed ? '❌' : '✅'} ${options.title}: ${totalsOf(findings, report.unknown.length)}`,
    renderPolicyChanges(report.policyChanges ?? []),
    joinPresent(' · ', [md.code(report.name), ...facts]),
    report.detected && `Detected: ${md.text(detectedOf(report.detected))}`,
    shownAreasOf(report)
      .map(([area, verdict]) => `${VERDICT_ICON[verdict]}&nbsp;${md.text(area)}`)
      .join(' &nbsp; '),
    limitedList([...report.notes, ...(options.notes ?? [])].map(md.prose)),
  );
  const unknown = limitedList(
    [...groupBy(report.unknown, ({ reason }) => reason)].map(
      ([reason, results]) => `${results.map(({ rule }) => md.code(rule)).join(', ')}: ${md.prose(reason)}`,
    ),
  );
  return md.fitWithin(md.SUMMARY_LIMIT_BYTES, ordered.length, (shown) => {
    const parts = groupBy(ordered.slice(0, shown), (finding) => (isOpen(finding) ? 'open' : finding.status));
    const suggestions = parts.get('new');
    const accepted = (['waived', 'baselined'] as const).map((status) => {
      const listed = parts.get(status);
      return listed && md.details(count(listed.length, `${status} finding`), acceptedTable(listed, options));
    });
    const cut = ordered.length - shown;
    return md.blocks(
      head,
      cut > 0 &&
        `> [!NOTE]\n> ${count(cut, 'finding')}, the least severe, did not fit in GitHub's 1 MiB. The JSON report has them all.`,
      [...groupBy(parts.get('open') ?? [], ({ severity, rule }) => `${severity} ${rule}`).values()]
        .map((group) => groupAsMarkdown(group, options))
        .join('\n\n'),
      suggestions && suggestionsAsMarkdown(suggestions, options),
      unknown && `### Not checked\n\n${unknown}`,
      ...accepted,
      nextStep && md.prose(nextStep),
    );
  });
}

function renderPolicyChanges(changes: readonly PolicyChange[]): string | undefined {
  const alert = (kind: string, intro: string, listed: PolicyChange[]): string | false =>
    listed.length > 0 &&
    `[!${kind}]\n${intro}\n${limitedList(listed.map(({ description }) => md.prose(description)))}`.replace(/^/gm, '> ');
  const alerts = [
    alert(
      'WARNING',
      "**This change loosens the policy.** It is judged by its base's policy until it is merged.",
      changes.filter(({ loosens }) => loosens),
    ),
    alert(
      'NOTE',
      'This change edits the policy.',
      changes.filter(({ loosens }) => !loosens),
    ),
  ];
  return joinPresent('\n\n', alerts);
}

export function groupAsMarkdown(group: [Finding, ...Finding[]], options: SummaryOptions): string {
  const [{ rule, severity, fix }] = group;
  const sharesFix = group.every((finding) => finding.fix === fix);
  const rows = group.map((finding) => [
    placeCell(finding, options),
    cell(finding.message),
    ...(sharesFix ? [] : [cell(finding.fix)]),
  ]);
  const header = ['Where', 'Finding', ...(sharesFix ? [] : ['Fix'])];
  const open = severity === 'error' || rows.length <= MAX_OPEN_ROWS ? rows.slice(0, MAX_OPEN_ROWS) : [];
  const rest = rows.slice(open.length);
  return md
    .blocks(
      `### ${SEVERITY_ICON[severity]} ${md.code(rule)}`,
      open.length > 0 && md.table(header, open),
      rest.length > 0 &&
        md.details(count(rest.length, open.length > 0 ? 'more finding' : 'finding'), md.table(header, rest)),
      sharesFix && `**Fix:** ${cell(fix)}`,
    )
    .trimEnd();
}

function suggestionsAsMarkdown(findings: readonly Finding[], options: SummaryOptions): string {
  const rows = findings.map((each) => [
    md.code(each.rule),
    placeCell(each, options),
    cell(each.message),
    cell(each.fix),
  ]);
  const title = `${SEVERITY_ICON.info} ${count(findings.length, 'suggestion')}`;
  const table = md.table(['Rule', 'Where', 'Finding', 'Fix'], rows);
  return rows.length > MAX_OPEN_SUGGESTIONS ? md.details(title, table) : `### ${title}\n\n${table}`;
}

export function acceptedTable(findings: readonly Finding[], options: SummaryOptions): string {
  const hasReasons = findings.some(({ reason }) => reason !== undefined);
  const rows = findings.map((finding) => [
    md.code(finding.rule),
    placeCell(finding, options),
    cell(finding.message),
    ...(hasReasons ? [cell(finding.reason ?? '')] : []),
  ]);
  return md.table(['Rule', 'Where', 'Finding', ...(hasReasons ? ['Reason'] : [])], rows);
}

function placeCell(finding: Finding, { urlOf }: SummaryOptions): string {
  const place = placeOf({ ...finding, column: undefined });
  return place === '' ? 'repository' : md.link(md.code(place), urlOf?.(finding) ?? '');
}

const cell = (text: string): string => md.prose(truncate(text, MAX_CELL_LENGTH));

export function limitedList(markdown: string[]): string {
  const hidden = markdown.length - MAX_LISTED;
  return md.bullets(
    hidden > 0 ? [...markdown.slice(0, MAX_LISTED), `and ${hidden} more, which the JSON report lists`] : markdown,
  );
}
