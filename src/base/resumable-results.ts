import { unique } from './collections.js';
import { DAY_MS } from './days.js';
import type { DiskCache } from './disk-cache.js';

/** A week and a day, so that a weekly run can finish what the last one began. */
const RESUMABLE_MS = 8 * DAY_MS;

interface Unfinished {
  since: number;
  stoppedAt: number;
  done: string[];
  unanswered?: string[];
}

/** A run's result for each repository, kept on disk when the run is cut short. */
export class ResumableResults<Result extends { name: string }> {
  readonly byName = new Map<string, Result>();
  /** The repositories that GitHub gave no answer about, in this run or the unfinished one. */
  readonly unanswered = new Set<string>();
  /** What an unfinished run stored, of which this run may not have listed all. */
  #earlier: string[] = [];

  /** `key` stands for all that the results depend on, apart from the repositories. */
  constructor(
    private readonly cache: DiskCache | undefined,
    private readonly key: string,
    private readonly parse: (json: string) => unknown = JSON.parse,
  ) {}

  /** Keeps a copy, which holds on to nothing that the result was made from. */
  add(result: Result): void {
    this.#addJson(JSON.stringify(result));
  }

  /**
   * What is left to read, in groups. Each repository that went unanswered before comes last and alone, so that
   * a few of them in a row are not taken for an outage again.
   */
  pending<Item>(items: readonly Item[], nameOf: (item: Item) => string): Item[][] {
    const left = items.filter((item) => !this.byName.has(nameOf(item)));
    const isLast = (item: Item): boolean => this.unanswered.has(nameOf(item));
    return [left.filter((item) => !isLast(item)), ...left.filter(isLast).map((item) => [item])];
  }

  /** Takes over what an unfinished run found, of `names` or else of any repository, and says when the oldest of it was read. */
  resume(now: Date, names?: readonly string[]): Date | undefined {
    const state = this.cache?.get(`unfinished ${this.key}`);
    if (!state) return undefined;
    const { since, stoppedAt, done, unanswered = [] } = JSON.parse(state.toString()) as Unfinished;
    if (now.getTime() - stoppedAt > RESUMABLE_MS) return undefined;
    this.#earlier = done;
    for (const name of unanswered) this.unanswered.add(name);
    const finished = new Set(done);
    for (const name of (names ?? done).filter((each) => finished.has(each))) {
      const json = this.cache?.get(`result ${this.key} ${name}`);
      if (json) this.#addJson(json.toString());
    }
    return this.byName.size > 0 ? new Date(since) : undefined;
  }

  /** Stores the results that `mayKeep` allows, and says how many the next run will find. */
  suspend(since: Date, now: Date, mayKeep: (report: Result) => boolean): number {
    const done = [...this.byName.values()]
      .filter(
        (report) =>
          mayKeep(report) && this.cache?.set(`result ${this.key} ${report.name}`, Buffer.from(JSON.stringify(report))),
      )
      .map(({ name }) => name);
    const state = JSON.stringify({
      since: since.getTime(),
      stoppedAt: now.getTime(),
      done: unique([...this.#earlier, ...done]),
      unanswered: [...this.unanswered],
    } satisfies Unfinished);
    return this.cache?.set(`unfinished ${this.key}`, Buffer.from(state)) ? done.length : 0;
  }

  finish(): void {
    if (!this.cache?.get(`unfinished ${this.key}`)) return;
    this.cache.delete(`unfinished ${this.key}`);
    for (const name of this.byName.keys()) this.cache.delete(`result ${this.key} ${name}`);
  }

  #addJson(json: string): void {
    const report = this.parse(json) as Result;
    this.byName.set(report.name, report);
  }
}
