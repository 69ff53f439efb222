/** Least demanding first. */
export const LEVELS = ['off', 'info', 'warning', 'error'] as const;
export type Level = (typeof LEVELS)[number];

/** Least demanding first. */
export const PROFILES = ['light', 'standard', 'strict'] as const;
export type Profile = (typeof PROFILES)[number];

export const isBelow = (level: Level, other: Level): boolean => LEVELS.indexOf(level) < LEVELS.indexOf(other);

/** `from` is the first day, in UTC, on which the level `error` holds. Until then the rule warns. */
export type RuleEntry = Level | ({ level?: Level; from?: string } & Record<string, unknown>);
export type RuleEntries = Record<string, RuleEntry>;

/** What a rule demands today, and from when it will be an error. */
export interface DatedLevel {
  level: Level;
  /** Only while that day has not come. */
  errorFrom?: string;
}

/** On no day is the result below either. */
export function stricter(one: DatedLevel, other: DatedLevel): DatedLevel {
  const level = isBelow(one.level, other.level) ? other.level : one.level;
  const [errorFrom] = [one.errorFrom ?? [], other.errorFrom ?? []].flat().sort();
  return level === 'error' || errorFrom === undefined ? { level } : { level, errorFrom };
}

export const asksLess = (one: DatedLevel, other: DatedLevel): boolean =>
  levelText(stricter(one, other)) !== levelText(one);

export const levelText = ({ level, errorFrom }: DatedLevel): string =>
  errorFrom === undefined ? level : `${level} (error from ${errorFrom})`;
