import { compareText, groupBy } from '../../../base/collections.js';
import { count, countRepositories, truncate } from '../../../base/words.js';
import type { RuleInfo } from '../../../engine/rule.js';
import { familyOf, isNew, SEVERITIES } from '../../../findings/finding.js';
import type { StoredFinding } from '../../../findings/report.js';
import { type Band, BANDS } from '../../../findings/score.js';
import { renderDashboard } from '../../../report/dashboard/html.js';
import type { Cell, CellState, Chart, Field, Grid, Tile, Tone } from '../../../report/dashboard/model.js';
import { placeOf } from '../../../report/wording.js';
import { type AuditReview, type ReviewedAudit, type StoredRepo, worstFirst } from '../review/audit-review.js';
import { auditFacts, auditNotes, dayOf, rangeOf, scoreChange, signed, titleOf } from './wording.js';

const PRIORITY_TONES = { P1: 'bad', P2: 'warn', P3: 'notice' } as const;
const BAND_TITLES = { compliant: 'Compliant', partial: 'Partial', 'non-compliant': 'Non-compliant' };

export function auditAsHtml(audit: ReviewedAudit, rules: readonly RuleInfo[]): string {
  const { totals, trend, actions, decision, rationale } = audit.review;
  const { error, warning } = totals.findings;
  const items = actions.map((action) => ({
    badge: action.priority,
    tone: PRIORITY_TONES[action.priority],
    title: action.title,
    aside: action.decision,
    facts: auditFacts(action),
  }));
  const since = trend && `compared with ${dayOf(trend.since)}`;
  const time = `${audit.generatedAt.slice(0, 16).replace('T', ' ')} UTC`;
  return renderDashboard({
    title: titleOf(audit),
    subtitle: [countRepositories(totals.repos), count(error, 'error'), count(warning, 'warning'), time, since]
      .filter(Boolean)
      .join(' · '),
    notes: auditNotes(audit),
    tiles: tilesOf(audit.review),
    charts: [distribution(audit)],
    lists: [{ title: `Actions · decision: ${decision}`, empty: rationale, items }],
    grid: auditGrid(audit, rules),
  });
}

function tilesOf({ totals, trend }: AuditReview): Tile[] {
  const figure = (value: number): string => value.toLocaleString('en');
  const change = trend?.change ?? null;
  const average: Tile = {
    label: 'Average score',
    value: String(totals.average ?? '–'),
    detail: change === null ? undefined : signed(change),
    tone: change ? (change > 0 ? 'good' : 'bad') : 'muted',
  };
  const bands = BANDS.map((band) => ({
    label: BAND_TITLES[band],
    value: figure(totals.bands[band]),
    detail: `${Math.round((100 * totals.bands[band]) / Math.max(1, totals.repos))}%`,
    tone: BAND_TONES[band],
  }));
  if (!trend) return [average, ...bands];
  return [
    average,
    ...bands,
    { label: 'Findings regressed', value: figure(trend.regressed.length) },
    { label: 'Findings recovered', value: figure(trend.recovered.length) },
  ];
}

/** A bar takes the colour of the worst band in it. */
function distribution({ repos, review: { totals, trend } }: ReviewedAudit): Chart {
  const bars = totals.distribution.map((value, tenth) => {
    const { from, to } = rangeOf(tenth);
    const members = repos.filter(({ score }) => score !== null && score >= from && score <= to);
    const worst = BANDS.findLast((band) => members.some((repo) => repo.band === band));
    const tone = worst ? BAND_TONES[worst] : 'muted';
    return {
      label: `${from}–${to}`,
      value,
      previous: trend?.distribution[tenth],
      tone,
      filter: { field: 0, from, to },
    };
  });
  return { title: 'Repositories by score', bars };
}

const MAX_LISTED = 5;
const MAX_TEXT = 400;

const BAND_TONES: Record<Band, Tone> = { compliant: 'good', partial: 'warn', 'non-compliant': 'bad' };

const STATES = {
  error: { label: 'Error', symbol: '✕', tone: 'bad' },
  warning: { label: 'Warning', symbol: '!', tone: 'warn' },
  info: { label: 'Info', symbol: 'i', tone: 'notice' },
  unknown: { label: 'Not checked', symbol: '?', tone: 'unknown' },
  accepted: { label: 'Waived or baselined', symbol: '~', tone: 'muted' },
  passed: { label: 'Passed', symbol: '✓', tone: 'good' },
  none: { label: 'Does not apply', symbol: '·', tone: 'none' },
} satisfies Record<string, CellState>;

type State = keyof typeof STATES;
const STATE_ORDER = Object.keys(STATES);

/** Repositories by rules, the worst repository first. */
export function auditGrid({ repos, review: { trend } }: ReviewedAudit, rules: readonly RuleInfo[]): Grid {
  const ids = new Set<string>();
  for (const { checked, findings, unknown } of repos) {
    for (const [rule, level] of Object.entries(checked)) if (level !== 'none') ids.add(rule);
    for (const { rule } of [...findings, ...unknown]) ids.add(rule);
  }
  const columns = [...ids].sort(compareText);
  const change: Field[] = trend ? [{ label: 'Change', kind: 'change' }] : [];
  return {
    rowNoun: { one: 'repository', many: 'repositories' },
    columnNoun: { one: 'rule', many: 'rules' },
    fields: [{ label: 'Score', kind: 'meter' }, ...change],
    facets: ['Band', 'Tier', 'Visibility', 'Owner'],
    columns: columns.map((label) => ({
      label,
      group: familyOf(label),
      description: rules.find(({ id }) => id === label)?.summary,
    })),
    states: Object.values(STATES),
    rows: worstFirst(repos).map((repo) => ({
      label: repo.name,
      url: repo.url,
      tone: repo.band ? BAND_TONES[repo.band] : 'muted',
      values: trend ? [repo.score, scoreChange(repo, trend)] : [repo.score],
      facets: [repo.band ?? '', `tier ${repo.tier}`, repo.visibility, repo.owners[0] ?? 'no code owner'],
      // Made as each row is packed, so that they are never all in memory.
      get cells() {
        return cellsOf(repo, columns);
      },
    })),
  };
}

function cellsOf({ findings, unknown, checked }: StoredRepo, columns: readonly string[]): Cell[] {
  const byRule = groupBy(findings, ({ rule }) => rule);
  const reasons = new Map(unknown.map(({ rule, reason }) => [rule, reason]));
  return columns.map((rule, column) => {
    const found = byRule.get(rule);
    const reason = reasons.get(rule);
    const worst = found && SEVERITIES.find((level) => found.some((each) => isNew(each) && each.severity === level));
    const clean: State = found ? 'accepted' : (checked[rule] ?? 'none') === 'none' ? 'none' : 'passed';
    const state = worst ?? (reason === undefined ? clean : 'unknown');
    const detail = found ? [...describe(found), reason].filter(Boolean).join('\n') : reason;
    return { column, state: STATE_ORDER.indexOf(state), detail };
  });
}

function describe(findings: readonly StoredFinding[]): string[] {
  const lines = findings.slice(0, MAX_LISTED).map((each) => {
    const place = each.line === undefined ? '' : `\`${placeOf(each)}\`: `;
    const excuse = isNew(each) ? '' : ` (${[each.status, each.reason].filter(Boolean).join(': ')})`;
    return `${place}${each.message}${excuse}`;
  });
  const fix = findings.find(isNew)?.fix;
  if (findings.length > MAX_LISTED) lines.push(`And ${findings.length - MAX_LISTED} more.`);
  if (fix !== undefined) lines.push(`Fix: ${fix}`);
  return lines.map((line) => truncate(line, MAX_TEXT));
}
