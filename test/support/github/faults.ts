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
