import { count } from '../base/words.js';
import { dimensionOf, pointsByRule, weighted } from '../engine/score.js';
import type { Finding, UnknownResult } from '../findings/finding.js';
import { type Dimension, DIMENSION_TITLES, DIMENSIONS, type Score } from '../findings/score.js';
import { visible } from './safe-text.js';
import { columns, type Style } from './style.js';

export interface ScoredRepo extends Score {
  name: string;
  findings: Pick<Finding, 'rule' | 'severity' | 'status'>[];
  unknown: UnknownResult[];
}

export interface ScoreExplanation extends Pick<ScoredRepo, 'name' | 'score' | 'band'> {
  dimensions: (Score['dimensions'][Dimension] & {
    name: Dimension;
    /** Why it does not count. */
    leftOut?: string;
    rules: { rule: string; earned: number; possible: number }[];
    unknown: UnknownResult[];
  })[];
  kept: number;
  weight: number;
}

export function whyLeftOut({ dimensions, unknown }: ScoredRepo, name: Dimension): string | undefined {
  if (dimensions[name].weight === 0) return 'its weight is 0';
  if (dimensions[name].possible > 0) return undefined;
  return unknown.some(({ rule }) => dimensionOf(rule) === name) ? 'it could not be checked' : 'no rule applies';
}

export function explainScore(repo: ScoredRepo): ScoreExplanation {
  const points = pointsByRule(repo.checked, repo.findings);
  const dimensions = DIMENSIONS.map((name) => ({
    name,
    ...repo.dimensions[name],
    leftOut: whyLeftOut(repo, name),
    rules: points
      .filter(({ dimension }) => dimension === name)
      .map(({ rule, earned, possible }) => ({ rule, earned, possible })),
    unknown: repo.unknown.filter(({ rule }) => dimensionOf(rule) === name),
  }));
  return { name: repo.name, score: repo.score, band: repo.band, dimensions, ...weighted(repo.dimensions) };
}

const decimal = (value: number): string => String(Number(value.toFixed(2)));

export function scoreAsText({ name, score, band, dimensions, kept, weight }: ScoreExplanation, style: Style): string {
  const parts = dimensions.map(({ name: dimension, leftOut, rules, unknown, ...own }) => {
    const title = style.bold(DIMENSION_TITLES[dimension]);
    const notCounted = unknown
      .filter(({ rule }) => !rules.some((counted) => counted.rule === rule))
      .map(({ rule, reason }) => ['?', rule, `not counted: ${reason}`]);
    if (leftOut) return `${title}: left out, as ${leftOut}\n${columns(notCounted, '  ')}`.trimEnd();
    const rows = rules.map(({ rule, earned, possible }) => [
      earned === possible ? '✓' : '✗',
      rule,
      `${earned} of ${count(possible, 'point')}`,
    ]);
    const sum = `${own.earned} ÷ ${own.possible} × weight ${own.weight} = ${decimal((own.weight * own.earned) / own.possible)}`;
    return `${title}: ${sum}\n${columns([...rows, ...notCounted], '  ')}`;
  });
  const total =
    score === null
      ? `${visible(name)} has no score, as no dimension could be judged.`
      : `${visible(name)}: ${decimal(kept)} ÷ ${decimal(weight)} × 100 = ${style.bold(`${score}, ${band ?? ''}`)}`;
  return [...parts, total].join('\n\n');
}
