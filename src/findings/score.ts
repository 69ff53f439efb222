import type { Severity } from './finding.js';

export const DIMENSIONS = ['community', 'ci', 'security', 'agents'] as const;
export type Dimension = (typeof DIMENSIONS)[number];

export const DIMENSION_TITLES: Record<Dimension, string> = {
  community: 'Community',
  ci: 'CI',
  security: 'Security',
  agents: 'Agent guidance',
};

/** Best first. */
export const BANDS = ['compliant', 'partial', 'non-compliant'] as const;
export type Band = (typeof BANDS)[number];

export type Weights = Record<Dimension, number>;
export const DEFAULT_WEIGHTS: Weights = { community: 25, ci: 30, security: 25, agents: 20 };

/** Goes up when scores can no longer be compared with earlier ones. */
export const SCORE_METHOD = 2;

/** Reports of the first method do not name it. */
export const methodOf = ({ scoreMethod = 1 }: Pick<Score, 'scoreMethod'>): number => scoreMethod;

export interface ScoreSettings {
  weights: Weights;
  /** The lowest score of each band. */
  compliant: number;
  partial: number;
}

export interface DimensionScore {
  weight: number;
  /** `possible` less `lost`, and at least 0. */
  earned: number;
  /** Its share of the weights, in percent. Zero when it is left out. */
  possible: number;
  /** The points that its findings cost. */
  lost?: number;
}

export interface Score {
  /** 0 to 100; null when nothing could be judged. */
  score: number | null;
  band: Band | null;
  scoreMethod?: number;
  dimensions: Record<Dimension, DimensionScore>;
  /** The rules that reached a verdict, each with its level, or `none` where there was nothing to judge. */
  checked: Record<string, Severity | 'none'>;
}
