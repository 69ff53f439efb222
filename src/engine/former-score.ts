import type { Severity } from '../findings/finding.js';
import { type Dimension, DIMENSIONS, type Score, type ScoreSettings } from '../findings/score.js';
import { bandOf, type ScoredFinding, worstByRule } from './score.js';
import { dimensionOf } from './score-tables.js';

// Method 1, for the stored reports that have it: the weighted mean of the share of points that each dimension kept.

const POINTS: Record<Severity, number> = { error: 4, warning: 2, info: 1 };

export interface RulePoints {
  rule: string;
  dimension: Dimension;
  earned: number;
  possible: number;
}

export function formerPoints(checked: Score['checked'], findings: readonly ScoredFinding[]): RulePoints[] {
  const worst = worstByRule(findings);
  return Object.entries(checked).flatMap(([rule, level]) => {
    const [dimension, severity] = [dimensionOf(rule), worst.get(rule)];
    if (!dimension || level === 'none') return [];
    const lost = severity ? POINTS[severity] : 0;
    const possible = Math.max(POINTS[level], lost);
    return { rule, dimension, earned: possible - lost, possible };
  });
}

export function formerScore(
  checked: Score['checked'],
  findings: readonly ScoredFinding[],
  settings: ScoreSettings,
): Score {
  const dimensions = Object.fromEntries(
    DIMENSIONS.map((name) => [name, { weight: settings.weights[name], earned: 0, possible: 0 }]),
  ) as Score['dimensions'];
  for (const { dimension, earned, possible } of formerPoints(checked, findings)) {
    dimensions[dimension].earned += earned;
    dimensions[dimension].possible += possible;
  }
  const { kept, weight } = formerWeights(dimensions);
  const score = weight === 0 ? null : Math.round((100 * kept) / weight);
  return { score, band: score === null ? null : bandOf(score, settings), dimensions, checked };
}

/** The weight of the dimensions that could be judged, and how much of it they kept. */
export function formerWeights(dimensions: Score['dimensions']): { kept: number; weight: number } {
  const judged = Object.values(dimensions).filter(({ possible }) => possible > 0);
  return {
    kept: judged.reduce((sum, { weight, earned, possible }) => sum + (weight * earned) / possible, 0),
    weight: judged.reduce((sum, { weight }) => sum + weight, 0),
  };
}
