import { groupBy } from '../../../base/collections.js';
import { count, countRepositories, joinPresent } from '../../../base/words.js';
import type { RuleInfo } from '../../../engine/rule.js';
import { bandOf } from '../../../engine/score.js';
import { BANDS } from '../../../findings/score.js';
import { renderDashboard } from '../../../report/dashboard/html.js';
import type { Bar, Chart, FacetTable, Field, Line, Tile } from '../../../report/dashboard/model.js';
import type { AuditReview, ReviewedAudit } from '../review/audit-review.js';
import { isComparable, seriesOf } from '../review/history.js';
import { auditGrid, FACETS } from './grid.js';
import { auditFacts, auditNotes, BAND_TONES, dayOf, maintenanceTotals, rangeOf, signed, titleOf } from './wording.js';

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
    tiles: [...tilesOf(audit.review), ...requestsTile(audit)],
    lines: trendLine(audit),
    charts: [distribution(audit)],
    lists: [{ title: `Actions · decision: ${decision}`, empty: rationale, items }],
    tables: teamTable(audit),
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

/** A bar takes the colour of the band that most of it is in. */
function distribution({ repos, review: { totals, trend } }: ReviewedAudit): Chart {
  const bars = totals.distribution.map((value, tenth): Bar => {
    const { from, to } = rangeOf(tenth);
    const members = repos.filter(({ score }) => score !== null && score >= from && score <= to);
    const [largest] = [...groupBy(members, ({ band }) => band).values()].sort((a, b) => b.length - a.length);
    const band = largest?.[0].band;
    const tone = band ? BAND_TONES[band] : 'muted';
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

function requestsTile({ repos }: ReviewedAudit): Tile[] {
  const totals = maintenanceTotals(repos);
  if (totals.length === 0) return [];
  const value = String(totals.reduce((sum, { amount }) => sum + amount, 0));
  const detail = totals.map(({ state, amount }) => `${amount}\u00a0${state}`).join(', ');
  return [{ label: 'Maintenance pull requests', value, detail, isWide: true }];
}

function trendLine(audit: ReviewedAudit): Line[] {
  const series = seriesOf(audit).filter(({ counts }) => counts.scored > 0);
  if (series.length < 2) return [];
  const points = series.map((point, at) => {
    const { repos, scored, scoreSum, errors } = point.counts;
    return {
      time: Date.parse(point.at),
      label: dayOf(point.at),
      value: Math.round((10 * scoreSum) / scored) / 10,
      detail: joinPresent(', ', [countRepositories(repos), count(errors, 'error'), point.partial && 'partial report']),
      isBreak: !isComparable(series[at - 1] ?? point, point),
      isHollow: point.partial === true,
    };
  });
  const note = joinPresent('; ', [
    points.some(({ isBreak }) => isBreak) && 'grey: scored or selected differently',
    points.some(({ isHollow }) => isHollow) && 'ring: partial report',
  ]);
  return [{ title: 'Average score over time', note, points }];
}

function teamTable({ scoring, review: { teams, trend } }: ReviewedAudit): FacetTable[] {
  if (teams.length < 2) return [];
  const change: Field[] = trend ? [{ label: 'Change', kind: 'change' }] : [];
  const counted = ['Repositories', 'Non-compliant', 'Errors'].map((label): Field => ({ label, kind: 'plain' }));
  const rows = teams.map((team) => ({
    label: team.team,
    tone: team.average === null ? undefined : BAND_TONES[bandOf(team.average, scoring)],
    values: [team.average, ...change.map(() => team.change), team.repos, team.nonCompliant, team.errors],
  }));
  const fields: Field[] = [{ label: 'Score', kind: 'meter' }, ...change, ...counted];
  return [{ title: 'Teams', heading: 'Code owner', facet: FACETS.indexOf('Owner'), fields, rows }];
}
