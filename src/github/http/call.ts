import type { FailureReason, GitHubError } from '../errors.js';

export type Headers = Readonly<Record<string, string | undefined>>;

export interface CallOptions {
  /** Repeating this write does no harm, so it is retried like a read. */
  idempotent?: boolean;
  /** False throws the first timeout, for a caller that will ask for less instead. */
  retryTimeouts?: boolean;
  /** A refusal that may pass within seconds, so it is tried again for that long. */
  waitOut?: FailureReason;
  /** Whether it is paced as content creation. By default mutations are, and POSTs other than git data. */
  createsContent?: boolean;
}

export const REPEATABLE = { idempotent: true } as const;

/** One request, ready to be sent as often as it takes. */
export interface ApiCall extends CallOptions {
  /** The budget that it draws on. */
  resource: 'core' | 'search' | 'graphql';
  writes: boolean;
  method: string;
  url: string;
  headers?: Headers;
  body?: unknown;
}

export interface Reply<Data = unknown> {
  status: number;
  headers: Headers;
  data: Data;
  /** The data came from the cache, and GitHub confirmed it. */
  revalidated?: boolean;
  /** How long the attempt that got it took. */
  milliseconds?: number;
}

/** What one attempt came to. */
export type AttemptResult = { reply: Reply } | { limited: Reply } | { error: GitHubError };

export function describeCall({ resource, writes, method, url }: ApiCall): string {
  if (resource === 'graphql') return writes ? 'A GraphQL mutation' : 'A GraphQL query';
  return `${method} ${new URL(url).pathname}`;
}
