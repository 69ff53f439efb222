export const DAY_MS = 86_400_000;

/** In whole days, and 0 for a time that is still to come. */
export const daysSince = (time: string, now: Date): number =>
  Math.max(0, Math.floor((now.getTime() - Date.parse(time)) / DAY_MS));
