import { tally } from '../../../findings/finding.js';
import { BANDS } from '../../../findings/score.js';
import type { StoredRepo, Totals } from './audit-review.js';

/** To one decimal. */
export function meanOf(values: readonly number[]): number | null {
  return values.length === 0 ? null : Math.round((10 * values.reduce((a, b) => a + b)) / values.length) / 10;
}

export function distributionOf(repos: readonly StoredRepo[]): number[] {
  const tenths = repos.flatMap(({ score }) => (score === null ? [] : Math.min(9, Math.floor(score / 10))));
  return Array.from({ length: 10 }, (_, tenth) => tenths.filter((each) => each === tenth).length);
}

export function auditTotals(repos: readonly StoredRepo[]): Totals {
  const bands = BANDS.map((band) => [band, repos.filter((repo) => repo.band === band).length]);
  return {
    repos: repos.length,
    average: meanOf(repos.flatMap(({ score }) => score ?? [])),
    bands: Object.fromEntries(bands) as Totals['bands'],
    distribution: distributionOf(repos),
    findings: tally(repos.flatMap(({ findings }) => findings)),
    unknown: repos.reduce((sum, { unknown }) => sum + unknown.length, 0),
  };
}
