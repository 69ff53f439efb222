import type { ApiCall } from './call.js';
import type { Clock } from '../clock.js';
import { BudgetExhaustedError } from '../errors.js';

const MINUTE = 60_000;
const WRITE_POINTS = 5;
/** Shorter waits are routine and not worth a line of progress. */
const NOTICEABLE_MS = 5000;

/** At most `limit` points in any `span` milliseconds. */
class Allowance {
  /** When each of the last `limit` points was spent, oldest first. */
  private spent: number[] = [];

  constructor(
    private readonly limit: number,
    private readonly span: number,
  ) {}

  readyAt(points: number): number {
    return (this.spent[this.spent.length + points - this.limit - 1] ?? -Infinity) + this.span;
  }

  spend(points: number, now: number): void {
    this.spent = [...this.spent, ...Array<number>(points).fill(now)].slice(-this.limit);
  }
}

/** Runs at most `free` tasks at a time, in order of arrival. */
class Lane {
  private readonly waiting: (() => void)[] = [];

  constructor(private free: number) {}

  async run<T>(task: () => Promise<T>): Promise<T> {
    if (this.free > 0) this.free--;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    try {
      return await task();
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.free++;
    }
  }
}

export interface PacerOptions {
  clock: Clock;
  pacing: boolean;
  maxWaitMs: number;
  progress: (message: string) => void;
}

/** Holds requests back, only when sending them would pass one of GitHub's documented limits. */
export class Pacer {
  // GitHub grants GraphQL 60 s of server time a minute, which is one query at a time, and asks for serial writes.
  private readonly lanes = { reads: new Lane(10), queries: new Lane(1), writes: new Lane(1) };
  private readonly points = { rest: new Allowance(900, MINUTE), graphql: new Allowance(2000, MINUTE) };
  private readonly searches = new Allowance(30, MINUTE);
  private readonly creations = [new Allowance(80, MINUTE), new Allowance(500, 60 * MINUTE)];
  private readonly pausedUntil = { all: 0, core: 0, search: 0, graphql: 0 };
  private announcedUntil = 0;

  constructor(private readonly options: PacerOptions) {}

  pause(scope: ApiCall['resource'] | 'all', milliseconds: number): void {
    this.pausedUntil[scope] = Math.max(this.pausedUntil[scope], this.options.clock.now() + milliseconds);
  }

  run<T>(call: ApiCall, send: () => Promise<T>): Promise<T> {
    const lane = call.writes ? 'writes' : call.resource === 'graphql' ? 'queries' : 'reads';
    return this.lanes[lane].run(async () => {
      await this.admit(call);
      return send();
    });
  }

  private async admit(call: ApiCall): Promise<void> {
    const { clock, maxWaitMs } = this.options;
    const charges = this.chargesOf(call);
    const start = clock.now();
    for (let now = start; ; now = clock.now()) {
      const pauses = [this.pausedUntil.all, this.pausedUntil[call.resource]];
      const readyAt = Math.max(...pauses, ...charges.map(([allowance, points]) => allowance.readyAt(points)));
      if (readyAt <= now) break;
      if (readyAt - start > maxWaitMs) throw new BudgetExhaustedError(new Date(readyAt));
      this.announce(now, readyAt);
      await clock.sleep(readyAt - now);
    }
    for (const [allowance, points] of charges) allowance.spend(points, clock.now());
  }

  private chargesOf({ resource, writes, createsContent }: ApiCall): (readonly [Allowance, number])[] {
    if (!this.options.pacing) return [];
    const counted = [...(resource === 'search' ? [this.searches] : []), ...(createsContent ? this.creations : [])];
    return [
      [this.points[resource === 'graphql' ? 'graphql' : 'rest'], writes ? WRITE_POINTS : 1],
      ...counted.map((allowance) => [allowance, 1] as const),
    ];
  }

  private announce(now: number, until: number): void {
    if (until - Math.max(now, this.announcedUntil) < NOTICEABLE_MS) return;
    this.announcedUntil = until;
    this.options.progress(`Waiting ${Math.ceil((until - now) / 1000)} s for GitHub's rate limit.`);
  }
}
