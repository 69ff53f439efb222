import type { CallOptions } from './http/call.js';
import { type GitHubError, endsRun, isGitHubError, OutageError } from './errors.js';
import { isTransient, kindOfProblem } from './http/failures.js';
import type { GraphQLResult } from './graphql.js';

/** This many failures in a row, each of a single item, are an outage and not bad luck. */
const OUTAGE = 3;
/** GitHub gives up on a query after ten seconds. Twice what took this long still leaves room. */
const QUICK_MS = 3000;

/** How much one kind of query asks for. It halves when GitHub gives up, and grows while GitHub answers quickly. */
export class BatchSize {
  #size: number;
  #successes = 0;
  #patience = 2;
  #justGrew = false;
  #failures = 0;

  constructor(
    private readonly most: number,
    first = most,
  ) {
    this.#size = first;
  }

  get current(): number {
    return this.#size;
  }

  /** Asks for up to `wanted` items, and for fewer until GitHub answers. Throws what even one item fails with. */
  async query<Data>(
    wanted: number,
    send: (size: number, options: CallOptions) => Promise<GraphQLResult<Data>>,
  ): Promise<{ size: number; result: GraphQLResult<Data> }> {
    for (;;) {
      const size = Math.min(wanted, this.#size);
      try {
        const result = await send(size, { retryTimeouts: size === 1 });
        if (size === 1 || !result.errors.some((problem) => isTransient(kindOfProblem(problem)))) {
          this.#succeeded(result.milliseconds);
          return { size, result };
        }
      } catch (error) {
        if (!isGitHubError(error) || !isTransient(error.kind)) throw error;
        if (size === 1) throw ++this.#failures >= OUTAGE ? new OutageError(error) : error;
      }
      this.#shrink(size);
    }
  }

  /** Runs `query` for every item. An item that cannot be read goes to `fail`, and the rest go on. */
  async each<Item, Data>(items: readonly Item[], handlers: BatchHandlers<Item, Data>): Promise<void> {
    for (let start = 0; start < items.length;) {
      let batch: Item[] = [];
      try {
        const { result } = await this.query(items.length - start, (size, options) => {
          batch = items.slice(start, start + size);
          return handlers.send(batch, options);
        });
        await handlers.receive(batch, result);
      } catch (error) {
        if (isGitHubError(error, 'timeout', 'unavailable')) batch.forEach((item) => handlers.unanswered?.(item));
        if (!isGitHubError(error) || endsRun(error)) throw error;
        for (const item of batch) handlers.fail(item, error);
      }
      start += batch.length;
    }
  }

  #succeeded(milliseconds: number): void {
    this.#failures = 0;
    if (this.#justGrew) this.#patience = 2;
    this.#successes = milliseconds < QUICK_MS ? this.#successes + 1 : 0;
    this.#justGrew = this.#successes >= this.#patience && this.#size < this.most;
    if (!this.#justGrew) return;
    this.#size = Math.min(this.most, this.#size * 2);
    this.#successes = 0;
  }

  // A timeout costs ten seconds and penalty points, so a size that failed again is tried ever more rarely.
  #shrink(failed: number): void {
    if (this.#justGrew) this.#patience *= 2;
    this.#size = Math.floor(failed / 2);
    this.#successes = 0;
    this.#justGrew = false;
  }
}

export interface BatchHandlers<Item, Data> {
  send(batch: Item[], options: CallOptions): Promise<GraphQLResult<Data>>;
  receive(batch: Item[], result: GraphQLResult<Data>): Promise<void> | void;
  fail(item: Item, error: GitHubError): void;
  /** Hears of each item that GitHub gave no answer for, even the one at which the run ends. */
  unanswered?(item: Item): void;
}
