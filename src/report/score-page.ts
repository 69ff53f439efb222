import { unique } from '../base/collections.js';
import { count, joinPresent, listOfNames } from '../base/words.js';
import { formerPoints, formerWeights, type RulePoints } from '../engine/former-score.js';
import {
  FULL_COST_UP_TO,
  isUnwaivedError,
  lossesOf,
  MAX_INFO_COST,
  rounded,
  type ScoredFinding,
  weightedCost,
} from '../engine/score.js';
import { dimensionOf } from '../engine/score-tables.js';
import type { Severity, UnknownResult } from '../findings/finding.js';
import {
  type Dimension,
  DIMENSION_TITLES,
  DIMENSIONS,
  type DimensionScore,
  methodOf,
  type Score,
  type Weights,
} from '../findings/score.js';
import { visible } from './safe-text.js';
import { columns, type Style } from './style.js';

export interface ScoredRepo extends Score {
  name: string;
  findings: ScoredFinding[];
  unknown: UnknownResult[];
}

interface ExplainedRule extends RulePoints {
  /** That of its worst finding. */
  severity?: Severity;
  /** A limit made it cost less than usual. */
  limited?: boolean;
}

interface ExplainedDimension extends DimensionScore {
  name: Dimension;
  /** Why it does not count. */
  leftOut?: string;
  rules: Omit<ExplainedRule, 'dimension'>[];
  unknown: UnknownResult[];
}

export interface ScoreExplanation extends Pick<ScoredRepo, 'name' | 'score' | 'band'> {
  scoreMethod: number;
  dimensions: ExplainedDimension[];
  /** The rules whose errors keep it from being compliant. */
  errors: string[];
  /** The score is `kept` out of `weight`. */
  kept: number;
  weight: number;
}

export function whyLeftOut({ dimensions, unknown, checked }: ScoredRepo, name: Dimension): string | undefined {
  if (dimensions[name].weight === 0) return 'its weight is 0';
  if (dimensions[name].possible > 0) return undefined;
  if (unknown.some(({ rule }) => dimensionOf(rule) === name)) return 'it could not be checked';
  const isOptional = name === 'agents' && checked['agents/instructions'] === 'info';
  return isOptional ? 'the policy does not ask for it and no agent is defined' : 'no rule applies';
}

export function explainScore(repo: ScoredRepo): ScoreExplanation {
  const { name, score, band, checked, findings } = repo;
  const scoreMethod = methodOf(repo);
  const isFormer = scoreMethod === 1;
  const points = isFormer ? formerPoints(checked, findings) : pointsOf(repo);
  const dimensions = DIMENSIONS.map((name) => ({
    name,
    ...repo.dimensions[name],
    leftOut: whyLeftOut(repo, name),
    rules: points.flatMap(({ dimension, ...rule }) => (dimension === name ? rule : [])),
    unknown: repo.unknown.filter(({ rule }) => dimensionOf(rule) === name),
  }));
  const errors = isFormer ? [] : unique(findings.filter(isUnwaivedError).map(({ rule }) => rule));
  const total = isFormer ? formerWeights(repo.dimensions) : { kept: score ?? 0, weight: score === null ? 0 : 100 };
  return { name, score, band, scoreMethod, dimensions, errors, ...total };
}

/** Each rule can lose what a finding at its level costs. */
function pointsOf({ checked, findings, dimensions }: ScoredRepo): ExplainedRule[] {
  const weights = Object.fromEntries(DIMENSIONS.map((name) => [name, dimensions[name].weight])) as Weights;
  const counted = DIMENSIONS.filter((name) => dimensions[name].possible > 0);
  const cost = (rule: string, severity: Severity): number => rounded(weightedCost(rule, severity, weights));
  const losses = lossesOf(checked, findings, weights, counted);
  return Object.entries(checked).flatMap(([rule, level]) => {
    const dimension = dimensionOf(rule);
    if (!dimension || !counted.includes(dimension) || level === 'none') return [];
    const { severity, points = 0 } = losses.find((loss) => loss.rule === rule) ?? {};
    const possible = Math.max(cost(rule, level), rounded(points));
    const limited = severity && rounded(points) < cost(rule, severity);
    return { rule, dimension, earned: rounded(possible - rounded(points)), possible, severity, limited };
  });
}

export function scoreAsText(explanation: ScoreExplanation, style: Style): string {
  const { name, score, band, scoreMethod, dimensions, errors } = explanation;
  const wording = scoreMethod === 1 ? FORMER_WORDING : WORDING;
  const parts = dimensions.map((dimension) => {
    const { leftOut, rules, unknown } = dimension;
    const notCounted = unknown
      .filter(({ rule }) => !rules.some((counted) => counted.rule === rule))
      .map(({ rule, reason }) => ['?', rule, `not counted: ${reason}`]);
    const sum = leftOut ? `left out, as ${leftOut}` : wording.sum(dimension);
    const rows = [...(leftOut ? [] : rules.map(wording.row)), ...notCounted];
    return `${style.bold(DIMENSION_TITLES[dimension.name])}: ${sum}\n${columns(rows, '  ')}`.trimEnd();
  });
  return joinPresent('\n\n', [
    ...parts,
    dimensions.some(({ rules }) => rules.some(({ limited }) => limited)) &&
      `* Less than usual. All info findings together cost at most ${MAX_INFO_COST}, and a thing done badly costs no more than its absence. A runtime costs less in the first four years after its end.`,
    scoreMethod === 1 && 'This report was scored the old way. Its scores cannot be compared with those of today.',
    errors.length > 0 && visible(`It cannot be compliant with an unwaived error: ${listOfNames(errors)}.`),
    score === null
      ? `${visible(name)} has no score, as no dimension could be judged.`
      : `${visible(name)}: ${wording.total(explanation)} ${style.bold(`${score}, ${band ?? ''}`)}`,
  ]);
}

interface Wording {
  row: (rule: ExplainedDimension['rules'][number]) => string[];
  sum: (dimension: ExplainedDimension) => string;
  total: (explanation: ScoreExplanation) => string;
}

const WORDING: Wording = {
  row: ({ rule, earned, possible, severity, limited }) =>
    severity ? ['✗', rule, `−${rounded(possible - earned)}${limited ? '*' : ''} (${severity})`] : ['✓', rule],
  sum: ({ weight, lost = 0 }) => `${count(lost, 'point')} lost, at weight ${weight}`,
  total({ dimensions }) {
    const lost = rounded(dimensions.reduce((sum, each) => sum + (each.lost ?? 0), 0));
    return lost <= FULL_COST_UP_TO
      ? `100 − ${lost}, rounded down, is`
      : `with over ${FULL_COST_UP_TO} points lost, ${FULL_COST_UP_TO ** 2} ÷ ${lost}, rounded down, is`;
  },
};

const FORMER_WORDING: Wording = {
  row: ({ rule, earned, possible }) => [
    earned < possible ? '✗' : '✓',
    rule,
    `${earned} of ${count(possible, 'point')}`,
  ],
  sum: ({ earned, possible, weight }) =>
    `${earned} ÷ ${possible} × weight ${weight} = ${rounded((weight * earned) / possible)}`,
  total: ({ kept, weight }) => `${rounded(kept)} ÷ ${rounded(weight)} × 100 =`,
};
