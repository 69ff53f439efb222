import type { Clock } from '../clock.js';
import { BudgetExhaustedError, type GitHubError } from '../errors.js';
import type { ApiSettings } from '../settings.js';
import type { ApiCall, Headers, AttemptResult, Reply } from './call.js';
import { isTransient } from './failures.js';
import { Pacer } from './pacer.js';
import type { Transport } from './transport.js';

const MOST_RETRIES = 5;
/** For a refusal that passes within seconds, or never: seven retry delays in all. */
const MOST_BRIEF_RETRIES = 3;
/** Without headers to go by, GitHub asks for a minute: sixty default retry delays. */
const UNGUIDED_DELAYS = 60;

export interface Counters {
  /** Attempts, so retries and 304s count too. */
  rest: number;
  graphql: number;
  notModified: number;
  retries: number;
  rateLimited: number;
  /** Those that were carried out, or may have been. */
  writes: number;
}

export interface SenderOptions extends ApiSettings {
  clock: Clock;
  progress: (message: string) => void;
  /** The token may be an App's, which GitHub can refuse for some seconds after making it. */
  mayBeNew: boolean;
}

/**
 * Sends a call with pacing, rate limits and retries. Octokit's plug-ins are not used, as they would repeat a create
 * that may have been carried out.
 */
export class Sender {
  readonly counters: Counters = { rest: 0, graphql: 0, notModified: 0, retries: 0, rateLimited: 0, writes: 0 };
  private readonly pacer: Pacer;
  private hasSucceeded = false;

  constructor(
    private readonly transport: Transport,
    private readonly options: SenderOptions,
  ) {
    this.pacer = new Pacer(options);
  }

  async send(call: ApiCall): Promise<Reply> {
    const { clock, retryDelayMs } = this.options;
    let failures = 0;
    let refusals = 0;
    let waits = 0;
    for (;;) {
      const isUnproven = this.options.mayBeNew && !this.hasSucceeded;
      const outcome = await this.pacer.run(call, () => this.attempt(call, refusals));
      if ('reply' in outcome) return outcome.reply;
      if ('limited' in outcome) {
        // A refused request was not carried out, so even a create may go again. The pacer does the waiting.
        if (refusals++ === MOST_RETRIES) {
          throw new BudgetExhaustedError(new Date(clock.now() + this.waitAfter(outcome.limited.headers, refusals)));
        }
      } else if (isTooEarly(call, outcome.error, isUnproven)) {
        if (waits === MOST_BRIEF_RETRIES) throw outcome.error;
        await clock.sleep(retryDelayMs * 2 ** waits++);
      } else {
        if (failures === MOST_RETRIES || !mayRetry(call, outcome.error)) throw outcome.error;
        // The jitter keeps parallel jobs from coming back together.
        await clock.sleep(retryDelayMs * 2 ** failures++ * (1 - Math.random() / 4));
      }
      this.counters.retries++;
    }
  }

  /** Pauses are set before the lane is released, so that the next request already obeys them. */
  private async attempt(call: ApiCall, refusals: number): Promise<AttemptResult> {
    this.counters[call.resource === 'graphql' ? 'graphql' : 'rest']++;
    const start = this.options.clock.now();
    const outcome = await this.transport.attempt(call);
    if (call.writes && ('reply' in outcome || ('error' in outcome && outcome.error.outcomeUnknown)))
      this.counters.writes++;
    if ('limited' in outcome) {
      const { headers } = outcome.limited;
      this.counters.rateLimited++;
      this.pacer.pause(isSpent(headers) ? call.resource : 'all', this.waitAfter(headers, refusals));
    } else if ('reply' in outcome) {
      const { status, headers } = outcome.reply;
      this.hasSucceeded = true;
      outcome.reply.milliseconds = this.options.clock.now() - start;
      if (status === 304) this.counters.notModified++;
      this.pacer.pause(call.resource, this.untilReset(headers) ?? 0);
    }
    return outcome;
  }

  private waitAfter(headers: Headers, refusals: number): number {
    const seconds = Number.parseFloat(headers['retry-after'] ?? '');
    if (seconds >= 0) return seconds * 1000;
    return this.untilReset(headers) ?? this.options.retryDelayMs * UNGUIDED_DELAYS * 2 ** refusals;
  }

  /** Measured on the server's clock, because ours may be wrong. */
  private untilReset(headers: Headers): number | undefined {
    const reset = Number(headers['x-ratelimit-reset']) * 1000;
    if (!isSpent(headers) || Number.isNaN(reset)) return undefined;
    const now = Date.parse(headers.date ?? '') || this.options.clock.now();
    return Math.max(reset - now, 0) + this.options.retryDelayMs;
  }
}

const isSpent = (headers: Headers): boolean => headers['x-ratelimit-remaining'] === '0';

const isTooEarly = ({ waitOut }: ApiCall, { kind, reason }: GitHubError, isUnproven: boolean): boolean =>
  kind === 'unauthorized' ? isUnproven : waitOut !== undefined && reason === waitOut;

function mayRetry({ writes, idempotent = false, retryTimeouts = true }: ApiCall, { kind }: GitHubError): boolean {
  return isTransient(kind) && (!writes || idempotent) && (kind !== 'timeout' || retryTimeouts);
}
