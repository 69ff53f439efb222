import { groupBy } from '../base/collections.js';
import { count, truncate } from '../base/words.js';
import { onePerCause } from '../findings/causes.js';
import { type FailOn, fails, type Finding, isNew } from '../findings/finding.js';
import type { PolicyChange, RepoReport } from '../findings/report.js';
import * as md from './markdown.js';
import { detectedOf, placeOf, totalsOf } from './wording.js';

const MAX_LISTED = 50;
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
  const ordered = [...report.findings.filter(isNew), ...report.findings.filter((finding) => !isNew(finding))];
  const facts = [
    report.score !== null && `score **${report.score}**`,
    report.profile && `${report.profile} profile`,
    report.base && `compared with ${md.code(report.base.slice(0, 12))}`,
  ];
  const head = md.blocks(
    `## ${failed ? '❌' : '✅'} ${options.title}: ${totalsOf(onePerCause(report.findings), report.unknown.length)}`,
    renderPolicyChanges(report.policyChanges ?? []),
    [md.code(report.name), ...facts].filter(Boolean).join(' · '),
    report.detected && `Detected: ${md.text(detectedOf(report.detected))}`,
    Object.entries(report.areas)
      .map(([area, verdict]) => `${VERDICT_ICON[verdict]}&nbsp;${md.text(area)}`)
      .join(' &nbsp; '),
    limitedList([...report.notes, ...(options.notes ?? [])].map(md.prose)),
  );
  const unknown = limitedList(report.unknown.map(({ rule, reason }) => `${md.code(rule)}: ${md.prose(reason)}`));
  return md.fitWithin(md.SUMMARY_LIMIT_BYTES, ordered.length, (shown) => {
    const byStatus = groupBy(ordered.slice(0, shown), ({ status }) => status);
    const folded = (['waived', 'baselined'] as const).map((status) => {
      const findings = byStatus.get(status);
      return findings && md.details(count(findings.length, `${status} finding`), acceptedTable(findings, options));
    });
    const cut = ordered.length - shown;
    return md.blocks(
      head,
      cut > 0 &&
        `> [!NOTE]\n> ${count(cut, 'finding')}, the least severe, did not fit in GitHub's 1 MiB. The JSON report has them all.`,
      [...groupBy(onePerCause(byStatus.get('new') ?? []), ({ severity, rule }) => `${severity} ${rule}`).values()]
        .map((group) => groupAsMarkdown(group, options))
        .join('\n\n'),
      unknown && `### Not checked\n\n${unknown}`,
      ...folded,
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
  return alerts.filter(Boolean).join('\n\n');
}

export function groupAsMarkdown(group: [Finding, ...Finding[]], options: SummaryOptions): string {
  const [{ rule, severity, fix }] = group;
  const sharesFix = group.every((finding) => finding.fix === fix);
  const rows = group.map((finding) => [
    placeCell(finding, options),
    cell(finding.message),
    ...(sharesFix ? [] : [cell(finding.fix)]),
  ]);
  const table = md.table(['Where', 'Finding', ...(sharesFix ? [] : ['Fix'])], rows);
  return md
    .blocks(
      `### ${SEVERITY_ICON[severity]} ${md.code(rule)}`,
      severity !== 'error' && group.length > 10 ? md.details(count(group.length, 'finding'), table) : table,
      sharesFix && `**Fix:** ${cell(fix)}`,
    )
    .trimEnd();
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
