import { groupBy } from '../base/collections.js';
import { familyOf, type Severity } from '../findings/finding.js';
import type { RuleOutcome } from './evaluate.js';

const DIMENSION_WEIGHTS = { community: 25, ci: 30, security: 25 };
type Dimension = keyof typeof DIMENSION_WEIGHTS;

const DIMENSION_OF_FAMILY: Partial<Record<string, Dimension>> = {
  community: 'community',
  ownership: 'community',
  workflows: 'ci',
  deps: 'security',
  artifacts: 'security',
};

const POINTS: Record<Severity, number> = { error: 4, warning: 2, info: 1 };

/** The weighted share of points that the rules kept, from 0 to 100. Baselined findings count; waived ones do not. */
export function scoreOf(outcomes: readonly RuleOutcome[]): number | null {
  const judged = outcomes.filter(
    ({ applicable, unknown, findings }) => findings.length > 0 || (applicable && unknown.length === 0),
  );
  let earned = 0;
  let possible = 0;
  for (const [dimension, members] of groupBy(judged, ({ rule }) => DIMENSION_OF_FAMILY[familyOf(rule.id)])) {
    if (dimension === undefined) continue;
    const total = members.reduce((sum, { severity }) => sum + POINTS[severity], 0);
    const lost = members.reduce((sum, outcome) => sum + pointsLost(outcome), 0);
    earned += DIMENSION_WEIGHTS[dimension] * (1 - lost / total);
    possible += DIMENSION_WEIGHTS[dimension];
  }
  return possible === 0 ? null : Math.round((100 * earned) / possible);
}

function pointsLost({ findings }: RuleOutcome): number {
  return findings.reduce(
    (most, { status, severity }) => (status === 'waived' ? most : Math.max(most, POINTS[severity])),
    0,
  );
}
