import { compareText, groupBy } from '../base/collections.js';
import { familyOf, type Finding, isAtLeast, type Severity } from '../findings/finding.js';
import {
  type Band,
  DEFAULT_WEIGHTS,
  type Dimension,
  DIMENSIONS,
  type Score,
  SCORE_METHOD,
  type ScoreSettings,
  type Weights,
} from '../findings/score.js';
import type { Policy } from '../policy/policy.js';
import { scoreSettings } from '../policy/sections/score.js';
import type { RuleOutcome } from './evaluate.js';
import { costOf, dimensionOf, PREREQUISITES, prerequisiteOf } from './score-tables.js';

// Only findings move the score, and only down. Nothing is earned by a rule that passes, applies or is turned on.

export const MAX_INFO_COST = 10;
/** Beyond this each point lost counts for less, so that the worst repositories still rank among themselves. */
export const FULL_COST_UP_TO = 50;

export type ScoredFinding = Pick<Finding, 'rule' | 'severity' | 'status' | 'costPercent'>;

export interface Loss {
  rule: string;
  dimension: Dimension;
  severity: Severity;
  points: number;
}

/** `auditor` is the policy of the repository that runs the job, never that of an audited one. */
export function scoreOf(
  outcomes: readonly RuleOutcome[],
  auditor: Policy,
  findings: readonly ScoredFinding[] = outcomes.flatMap((outcome) => outcome.findings),
): Score {
  const section = auditor.merged('score');
  return scoreFrom(checkedRules(outcomes), findings, scoreSettings(section), section.weights?.agents !== undefined);
}

/** `asksForAgents` says that the policy itself gives agent guidance a weight. */
export function scoreFrom(
  checked: Score['checked'],
  findings: readonly ScoredFinding[],
  settings: ScoreSettings,
  asksForAgents = false,
): Score {
  const { weights } = settings;
  const judged = Object.entries(checked).filter(
    ([rule, level]) => level !== 'none' && (asksForAgents || rule !== 'agents/instructions' || level !== 'info'),
  );
  const counted = DIMENSIONS.filter((name) => judged.some(([rule]) => dimensionOf(rule) === name));
  const losses = lossesOf(checked, findings, weights, counted);
  const entries = DIMENSIONS.map((name) => {
    const possible = counted.includes(name) ? shareOf(name, weights) : 0;
    const lost = sumOf(losses.filter(({ dimension }) => dimension === name));
    const earned = Math.max(0, possible - lost);
    return [name, { weight: weights[name], earned: rounded(earned), possible: rounded(possible), lost: rounded(lost) }];
  });
  const score = counted.some((name) => weights[name] > 0) ? scoreAfter(sumOf(losses)) : null;
  return {
    score,
    band: score === null ? null : bandOf(score, settings, findings.some(isUnwaivedError)),
    scoreMethod: SCORE_METHOD,
    dimensions: Object.fromEntries(entries) as Score['dimensions'],
    checked,
  };
}

/** What each rule of the `counted` dimensions costs: once, for its worst finding. */
export function lossesOf(
  checked: Score['checked'],
  findings: readonly ScoredFinding[],
  weights: Weights,
  counted: readonly Dimension[],
): Loss[] {
  const worst = worstByRule(findings);
  const limits = limitsOf(checked, worst, weights);
  const byRule = groupBy(findings.filter(counts), ({ rule }) => rule);
  const losses = [...worst].flatMap(([rule, severity]) => {
    const dimension = dimensionOf(rule);
    if (!dimension || !counted.includes(dimension)) return [];
    const prerequisite = prerequisiteOf(rule);
    const limit = limits.get(prerequisite ?? rule);
    const isMinor = severity === 'info' || (prerequisite !== undefined && !!limit?.isMinor);
    const points = (byRule.get(rule) ?? []).reduce(
      (most, each) => Math.max(most, weightedCost(rule, each.severity, weights) * ((each.costPercent ?? 100) / 100)),
      0,
    );
    return { rule, dimension, severity, isMinor, limit, points };
  });
  // Minor losses take what the others leave of a limit, or one more of them could crowd out a graver one.
  losses.sort((a, b) => Number(a.isMinor) - Number(b.isMinor) || b.points - a.points);
  for (const loss of losses) {
    if (!loss.limit) continue;
    loss.points = Math.min(loss.points, loss.limit.left);
    loss.limit.left -= loss.points;
  }
  const minorShare = Math.min(1, MAX_INFO_COST / sumOf(losses.filter(({ isMinor }) => isMinor)));
  return losses.map(({ rule, dimension, severity, isMinor, points }) => {
    return { rule, dimension, severity, points: isMinor ? points * minorShare : points };
  });
}

/** For each prerequisite, what it and the rules that depend on it may cost together: as much as its absence does. */
function limitsOf(
  checked: Score['checked'],
  worst: ReadonlyMap<string, Severity>,
  weights: Weights,
): Map<string, { left: number; isMinor: boolean }> {
  const entries = Object.keys(PREREQUISITES).flatMap(
    (rule): (readonly [string, { left: number; isMinor: boolean }])[] => {
      const level = checked[rule] ?? 'none';
      const isFile = ['community', 'ownership'].includes(familyOf(rule));
      // A file that nobody asks for can be deleted at no cost.
      if (level === 'none') return isFile ? [[rule, { left: 0, isMinor: true }] as const] : [];
      // A file that is empty, or that the owner may provide, is reported below its rule's level.
      const mildest = !isFile ? level : level === 'error' ? 'warning' : 'info';
      const left = Math.max(...[mildest, worst.get(rule) ?? mildest].map((each) => weightedCost(rule, each, weights)));
      return [[rule, { left, isMinor: mildest === 'info' }] as const];
    },
  );
  return new Map(entries);
}

/** Baselined findings count; waived ones do not. */
export function worstByRule(findings: readonly ScoredFinding[]): Map<string, Severity> {
  const worst = new Map<string, Severity>();
  for (const { rule, severity } of findings.filter(counts))
    if (isAtLeast(severity, worst.get(rule) ?? 'info')) worst.set(rule, severity);
  return worst;
}

/** A cost grows and shrinks with its dimension's share of the weights. */
export function weightedCost(rule: string, severity: Severity, weights: Weights): number {
  const dimension = dimensionOf(rule);
  return dimension ? (costOf(rule, severity) * shareOf(dimension, weights)) / shareOf(dimension, DEFAULT_WEIGHTS) : 0;
}

/** In percent. */
const shareOf = (name: Dimension, weights: Weights): number =>
  weights[name] && (100 * weights[name]) / DIMENSIONS.reduce((sum, each) => sum + weights[each], 0);

const sumOf = (losses: readonly Pick<Loss, 'points'>[]): number => losses.reduce((sum, { points }) => sum + points, 0);

export const rounded = (points: number): number => Number(points.toFixed(2));

const scoreAfter = (lost: number): number =>
  Math.floor(rounded(lost <= FULL_COST_UP_TO ? 100 - lost : FULL_COST_UP_TO ** 2 / lost));

export function bandOf(score: number, { compliant, partial }: ScoreSettings, hasError = false): Band {
  return score >= compliant && !hasError ? 'compliant' : score >= partial ? 'partial' : 'non-compliant';
}

const counts = ({ status }: ScoredFinding): boolean => status !== 'waived';

export const isUnwaivedError = (finding: ScoredFinding): boolean => finding.severity === 'error' && counts(finding);

/** A rule that could not read everything counts as checked only if it found something. */
function checkedRules(outcomes: readonly RuleOutcome[]): Score['checked'] {
  const entries = outcomes
    .filter(({ unknown, findings }) => unknown.length === 0 || findings.some(counts))
    .map(({ rule, severity, applicable, findings }) => {
      return [rule.id, applicable || findings.length > 0 ? severity : 'none'] as const;
    });
  return Object.fromEntries(entries.sort(([a], [b]) => compareText(a, b)));
}
