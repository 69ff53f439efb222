import { getOrCreate } from '../../../src/base/collections.js';
import { Answer } from './area.js';
import type { Token } from './world.js';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;

/** GitHub's documented limits. A test may change them at any time through `github.limits`. */
export const documentedLimits = () => ({
  anonymous: 60,
  core: 5000,
  graphql: 5000,
  /** How long the three budgets above last. */
  windowMs: HOUR,
  corePointsPerMinute: 900,
  graphqlPointsPerMinute: 2000,
  creationsPerMinute: 80,
  creationsPerHour: 500,
});

export type Limits = ReturnType<typeof documentedLimits>;
type Resource = 'core' | 'graphql';

export const SECONDARY_MESSAGE =
  'You have exceeded a secondary rate limit. Please wait a few minutes before you try again.';

/** One token's use of one resource. */
export class Budget {
  used = 0;
  private resetAt = 0;
  private recent: { at: number; points: number; creates: boolean }[] = [];

  constructor(
    private readonly resource: Resource,
    private readonly anonymous: boolean,
    private readonly limits: Limits,
    private readonly now: () => number,
  ) {}

  get status() {
    if (this.now() >= this.resetAt) {
      this.used = 0;
      this.resetAt = Math.ceil((this.now() + this.limits.windowMs) / 1000) * 1000;
    }
    const limit = this.limits[this.anonymous ? 'anonymous' : this.resource];
    return { limit, used: this.used, remaining: Math.max(limit - this.used, 0), reset: this.resetAt / 1000 };
  }

  get headers() {
    const fields = Object.entries({ ...this.status, resource: this.resource });
    return Object.fromEntries(fields.map(([name, value]) => [`x-ratelimit-${name}`, String(value)]));
  }

  /** The refusal, if the request would pass a limit. Otherwise it now counts towards the secondary ones. */
  admit({ writes, creates }: { writes: boolean; creates: boolean }): Answer | undefined {
    if (this.status.remaining === 0) {
      const message = 'API rate limit exceeded.';
      return this.resource === 'core'
        ? new Answer(403, { message })
        : new Answer(200, { errors: [{ type: 'RATE_LIMITED', message }] });
    }
    const now = this.now();
    const recent = this.recent.filter((use) => now - use.at < (use.creates ? HOUR : MINUTE));
    recent.push({ at: now, points: writes ? 5 : 1, creates });
    const minute = recent.filter(({ at }) => now - at < MINUTE);
    const creations = (uses: typeof recent) => (creates ? uses.filter((use) => use.creates).length : 0);
    const exceeded =
      minute.reduce((sum, { points }) => sum + points, 0) > this.limits[`${this.resource}PointsPerMinute`] ||
      creations(minute) > this.limits.creationsPerMinute ||
      creations(recent) > this.limits.creationsPerHour;
    if (exceeded) return new Answer(403, { message: SECONDARY_MESSAGE }, { 'retry-after': '60' });
    this.recent = recent;
    return undefined;
  }
}

export function createBudgets(limits: Limits, now: () => number) {
  const budgets = new Map<string, Budget>();
  return (token: Token | undefined, resource: Resource) =>
    getOrCreate(budgets, `${token?.secret} ${resource}`, () => new Budget(resource, !token, limits, now));
}
