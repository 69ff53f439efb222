import { count, countRepositories } from '../../../base/words.js';
import type { RuleInfo } from '../../../engine/rule.js';
import { BANDS } from '../../../findings/score.js';
import { renderDashboard } from '../../../report/dashboard/html.js';
import type { Chart, Tile } from '../../../report/dashboard/model.js';
import type { AuditReview, ReviewedAudit } from '../review/audit-review.js';
import { auditGrid, BAND_TONES } from './grid.js';
import { auditFacts, auditNotes, dayOf, rangeOf, signed, titleOf } from './wording.js';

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
