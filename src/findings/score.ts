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

export interface ScoreSettings {
  weights: Record<Dimension, number>;
  /** The lowest score of each band. */
  compliant: number;
  partial: number;
}

export interface DimensionScore {
  weight: number;
  earned: number;
  /** Zero when no rule of the dimension reached a verdict; it is then left out. */
  possible: number;
}

export interface Score {
  /** 0 to 100; null when nothing could be judged. */
  score: number | null;
  band: Band | null;
  dimensions: Record<Dimension, DimensionScore>;
  /** The rules that reached a verdict, each with its level, or `none` where there was nothing to judge. */
  checked: Record<string, Severity | 'none'>;
}
