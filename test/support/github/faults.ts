import { createHash } from 'node:crypto';
import { Answer } from './area.js';
import { SECONDARY_MESSAGE } from './limits.js';

export interface LoggedRequest {
  method: string;
  /** With the query string. */
  path: string;
  /** As in the OpenAPI description, or `POST /graphql`. */
  route: string;
  headers: Record<string, string | string[] | undefined>;
  body: any;
  /** Undefined if no answer was sent. */
  status?: number;
  /** What it took from the primary rate limit. */
  cost: number;
  faulted: boolean;
}

export interface Fault {
  /** A route, a pattern for `METHOD /path?query`, or a test. Without it, every request. */
  on?: string | RegExp | ((request: LoggedRequest) => boolean);
  /** Matching requests to let through first. */
  skip?: number;
  /** Default: once, or without end when `share` is given. */
  times?: number;
  /** Fails this share of the matching requests, the same ones for the same `seed`. */
  share?: number;
  seed?: number;
  /** Default 500. */
  status?: number;
  body?: unknown;
  headers?: Record<string, string>;
  /** In place of an answer: close at once, never answer, or close in the middle of the body. */
  connection?: 'drop' | 'hang' | 'cut';
  /** The request takes effect before the fault: "succeeded but timed out". */
  applied?: boolean;
}

export const secondaryLimit = (seconds?: number): Fault => ({
  status: 403,
  body: { message: SECONDARY_MESSAGE },
  headers: seconds === undefined ? {} : { 'retry-after': String(seconds) },
});

/** The ways in which GitHub gives up on a query. */
export const TIMEOUTS = {
  'HTTP 500': { status: 500, body: '' },
  'HTTP 504': { status: 504, body: { message: "We couldn't respond to your request in time." } },
  validation: { status: 200, body: { errors: [{ message: 'Timeout on validation of query' }] } },
} satisfies Record<string, Fault>;

/** Every query that `isTooMuch` times out, given its text and the names of the repositories that it asks about. */
export const slowQueries = (
  isTooMuch: (query: string, repositories: string[]) => boolean,
  answer: Fault = TIMEOUTS['HTTP 504'],
): Fault => ({
  ...answer,
  times: Infinity,
  on: ({ route, body }) =>
    route === 'POST /graphql' &&
    isTooMuch(
      body.query,
      Object.entries<string>(body.variables ?? {}).flatMap(([key, name]) => (/^n\d+$/.test(key) ? name : [])),
    ),
});

/** The limit on creating content, as REST and as GraphQL word it. */
export const TOO_QUICK = {
  rest: { status: 422, body: { message: 'Validation Failed', errors: [{ message: 'was submitted too quickly' }] } },
  graphql: { status: 200, body: { errors: [{ type: 'UNPROCESSABLE', message: 'was submitted too quickly' }] } },
} satisfies Record<string, Fault>;

export const answerOf = ({ status = 500, body = { message: 'Injected fault' }, headers }: Fault) =>
  new Answer(status, body, headers);

export class Faults {
  private armed: { fault: Fault; skip: number; left: number; random: () => number }[] = [];

  add(fault: Fault) {
    const { skip = 0, share, times = share === undefined ? 1 : Infinity, seed = 1 } = fault;
    this.armed.push({ fault, skip, left: times, random: seeded(seed) });
  }

  clear() {
    this.armed = [];
  }

  take(request: LoggedRequest): Fault | undefined {
    for (const entry of this.armed) {
      if (entry.left === 0 || !matches(entry.fault, request) || entry.skip-- > 0) continue;
      if (entry.random() >= (entry.fault.share ?? 1)) continue;
      entry.left--;
      return entry.fault;
    }
    return undefined;
  }
}

function matches({ on }: Fault, request: LoggedRequest) {
  if (on === undefined || typeof on === 'string') return on === undefined || on === request.route;
  return typeof on === 'function' ? on(request) : on.test(`${request.method} ${request.path}`);
}

function seeded(seed: number) {
  let draws = 0;
  return () => createHash('sha1').update(`${seed} ${draws++}`).digest().readUInt32BE() / 2 ** 32;
}
