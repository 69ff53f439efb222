import { compareText } from '../base/collections.js';
import { familyOf, type Finding, type Severity } from '../findings/finding.js';
import { type Band, type Dimension, DIMENSIONS, type Score, type ScoreSettings } from '../findings/score.js';
import type { Policy } from '../policy/policy.js';
import { scoreSettings } from '../policy/sections/score.js';
import type { RuleOutcome } from './evaluate.js';

/** Rule ids and families; a rule's own entry wins over its family's. Rules that are not here are not scored. */
const SCORED: Record<Dimension, string[]> = {
  community: ['community', 'profile', 'ownership', 'labels', 'activity'],
  ci: ['workflows', 'protection', 'activity/failing-ci', 'standards/linter', 'standards/formatter', 'standards/tests'],
  security: [
    'security',
    'deps',
    'community/security',
    'community/security-contact',
    'artifacts/committed',
    'protection/code-scanning',
    'protection/dependency-review',
  ],
  agents: ['agents'],
};

const POINTS: Record<Severity, number> = { error: 4, warning: 2, info: 1 };
const DIMENSION_OF = new Map(DIMENSIONS.flatMap((name) => SCORED[name].map((rules) => [rules, name] as const)));

export const dimensionOf = (rule: string): Dimension | undefined =>
  DIMENSION_OF.get(rule) ?? DIMENSION_OF.get(familyOf(rule));

type Verdict = Pick<Finding, 'rule' | 'severity' | 'status'>;

export interface RulePoints {
  rule: string;
  dimension: Dimension;
  earned: number;
  possible: number;
}

/** A rule loses points once, for its worst finding. Baselined findings count; waived ones do not. */
export function pointsByRule(checked: Score['checked'], findings: readonly Verdict[]): RulePoints[] {
  const lost = new Map<string, number>();
  for (const { rule, severity } of findings.filter(counts))
    lost.set(rule, Math.max(lost.get(rule) ?? 0, POINTS[severity]));
  return Object.entries(checked).flatMap(([rule, level]) => {
    const dimension = dimensionOf(rule);
    if (!dimension || level === 'none') return [];
    const possible = Math.max(POINTS[level], lost.get(rule) ?? 0);
    return { rule, dimension, earned: possible - (lost.get(rule) ?? 0), possible };
  });
}

/** `auditor` is the policy of the repository that runs the job, never that of an audited one. */
export function scoreOf(outcomes: readonly RuleOutcome[], auditor: Policy): Score {
  const findings = outcomes.flatMap((outcome) => outcome.findings);
  return scoreFrom(checkedRules(outcomes), findings, scoreSettings(auditor.merged('score')));
}

export function scoreFrom(checked: Score['checked'], findings: readonly Verdict[], settings: ScoreSettings): Score {
  const dimensions = Object.fromEntries(
    DIMENSIONS.map((name) => [name, { weight: settings.weights[name], earned: 0, possible: 0 }]),
  ) as Score['dimensions'];
  for (const { dimension, earned, possible } of pointsByRule(checked, findings)) {
    dimensions[dimension].earned += earned;
    dimensions[dimension].possible += possible;
  }
  const { kept, weight } = weighted(dimensions);
  const score = weight === 0 ? null : Math.round((100 * kept) / weight);
  return { score, band: score === null ? null : bandOf(score, settings), dimensions, checked };
}

/** The weight of the dimensions that could be judged, and how much of it they kept. */
export function weighted(dimensions: Score['dimensions']): { kept: number; weight: number } {
  const judged = Object.values(dimensions).filter(({ possible }) => possible > 0);
  return {
    kept: judged.reduce((sum, { weight, earned, possible }) => sum + (weight * earned) / possible, 0),
    weight: judged.reduce((sum, { weight }) => sum + weight, 0),
  };
}

function bandOf(score: number, { compliant, partial }: ScoreSettings): Band {
  return score >= compliant ? 'compliant' : score >= partial ? 'partial' : 'non-compliant';
}

const counts = ({ status }: Verdict): boolean => status !== 'waived';

/** A rule that could not read everything counts as checked only if it found something. */
function checkedRules(outcomes: readonly RuleOutcome[]): Score['checked'] {
  const entries = outcomes
    .filter(({ unknown, findings }) => unknown.length === 0 || findings.some(counts))
    .map(({ rule, severity, applicable, findings }) => {
      return [rule.id, applicable || findings.length > 0 ? severity : 'none'] as const;
    });
  return Object.fromEntries(entries.sort(([a], [b]) => compareText(a, b)));
}
