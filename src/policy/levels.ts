/** Least demanding first. */
export const LEVELS = ['off', 'info', 'warning', 'error'] as const;
export type Level = (typeof LEVELS)[number];

/** Least demanding first. */
export const PROFILES = ['light', 'standard', 'strict'] as const;
export type Profile = (typeof PROFILES)[number];

export const isBelow = (level: Level, other: Level): boolean => LEVELS.indexOf(level) < LEVELS.indexOf(other);
