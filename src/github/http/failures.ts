import { isDefined, isRecord } from '../../base/collections.js';
import { joinPresent, truncate } from '../../base/words.js';
import { type ApiCall, describeCall, type AttemptResult, type Reply } from './call.js';
import { type FailureKind, GitHubError, refusalReasonOf } from '../errors.js';
import type { GraphQLBody, GraphQLProblem } from '../graphql.js';

const HINTS: Partial<Record<FailureKind, string>> = {
  unauthorized: 'Set GITHUB_TOKEN to a valid token, or run `gh auth login`.',
  forbidden: 'Use a token that has access, and check that it is authorized for the organization.',
  'not-found': 'Check the name, and that the token can see it: GitHub answers the same for what is private.',
  plan: "The owner's GitHub plan does not include this feature.",
  archived: 'Unarchive the repository, or leave it out.',
  unavailable: 'Check the network, GITHUB_API_URL and https://www.githubstatus.com, then run again.',
  timeout: 'Run again; on a slow connection, raise GOVERNANCE_API_TIMEOUT (seconds).',
};

const KIND_OF_STATUS: Record<number, FailureKind> = {
  401: 'unauthorized',
  403: 'forbidden',
  404: 'not-found',
  408: 'timeout',
  409: 'conflict',
  410: 'not-found',
  451: 'blocked',
  504: 'timeout',
};

const KIND_OF_TYPE: Record<string, FailureKind> = {
  FORBIDDEN: 'forbidden',
  INSUFFICIENT_SCOPES: 'forbidden',
  NOT_FOUND: 'not-found',
  RESOURCE_LIMITS_EXCEEDED: 'timeout',
  INTERNAL: 'unavailable',
  SERVICE_UNAVAILABLE: 'unavailable',
};

/** The limit on creating content, which GitHub words as a validation error. */
const TOO_QUICK = /was submitted too quickly/i;
/** These errors have no type. */
const TIMED_OUT = /something went wrong while executing|timeout on validation of query/i;

export const isTransient = (kind: FailureKind): boolean => kind === 'unavailable' || kind === 'timeout';

export function failure(call: ApiCall, kind: FailureKind, cause: string, reply?: Reply): GitHubError {
  const permissions = reply && (kind === 'forbidden' || kind === 'not-found') ? permissionsOf(reply) : undefined;
  const outcomeUnknown = call.writes && isTransient(kind);
  const sentences = [
    `${describeCall(call)} failed: ${truncate(cause, 500).replace(/\.$/, '')}.`,
    permissions && `The token needs ${permissions}.`,
    outcomeUnknown && 'GitHub may have carried it out.',
  ];
  const details = {
    hint: HINTS[kind],
    reason: refusalReasonOf(cause),
    status: reply?.status,
    permissions,
    outcomeUnknown,
  };
  return new GitHubError(kind, joinPresent(' ', sentences), details);
}

/** Sorts an answer into success, rate limit and failure. */
export function classifyReply(call: ApiCall, reply: Reply): AttemptResult {
  if (reply.status < 300 || reply.status === 304) {
    return call.resource === 'graphql' ? judgeGraphQL(call, reply) : { reply };
  }
  const message = messageIn(reply.data);
  if (isRateLimit(reply, message)) return { limited: reply };
  const cause = message ? `${message} (HTTP ${reply.status})` : `HTTP ${reply.status}`;
  return { error: failure(call, kindOf(call, reply.status, message), cause, reply) };
}

function judgeGraphQL(call: ApiCall, reply: Reply): AttemptResult {
  const { data, errors = [] } = (isRecord(reply.data) ? reply.data : {}) as GraphQLBody;
  // One of several mutations may have run, and must not run again.
  const wrote = call.writes && Object.values(data ?? {}).some((value) => value !== null);
  if (!wrote && errors.some(isGraphQLRateLimit)) return { limited: reply };
  const fatal = errors.find((problem) => !data || call.writes || !problem.path);
  if (fatal) return { error: failure(call, kindOfProblem(fatal), fatal.message, reply) };
  return data ? { reply } : { error: failure(call, 'unavailable', 'the answer holds no data', reply) };
}

function isRateLimit({ status, headers }: Reply, message: string): boolean {
  if (status !== 403) return status === 429 || (status === 422 && TOO_QUICK.test(message));
  const saysSo = /rate limit|abuse/i.test(message) || TOO_QUICK.test(message);
  return 'retry-after' in headers || headers['x-ratelimit-remaining'] === '0' || saysSo;
}

const isGraphQLRateLimit = ({ type, message }: GraphQLProblem): boolean =>
  type === 'RATE_LIMITED' || type === 'RATE_LIMIT' || /secondary rate limit/i.test(message) || TOO_QUICK.test(message);

function kindOf(call: ApiCall, status: number, message: string): FailureKind {
  if (status === 403 && /upgrade to github/i.test(message)) return 'plan';
  if (status === 403 && /archived/i.test(message)) return 'archived';
  if (status === 403 && /access blocked/i.test(message)) return 'blocked';
  if ((status === 500 || status === 502) && call.resource === 'graphql') return 'timeout';
  return KIND_OF_STATUS[status] ?? (status >= 500 ? 'unavailable' : 'invalid');
}

export function kindOfProblem({ type = '', message }: GraphQLProblem): FailureKind {
  return TIMED_OUT.test(message) ? 'timeout' : (KIND_OF_TYPE[type] ?? 'invalid');
}

function messageIn(data: unknown): string {
  if (!isRecord(data)) return '';
  const details = Array.isArray(data.errors) ? data.errors.map(detailOf) : [];
  return [data.message, ...details].filter((part) => typeof part === 'string').join(': ');
}

function detailOf(detail: unknown): unknown {
  return isRecord(detail)
    ? (detail.message ?? [detail.field, detail.code].filter(isDefined).map(String).join(' '))
    : detail;
}

/** In the header, a comma joins permissions that are all needed and a semicolon separates alternatives. */
function permissionsOf({ headers }: Reply): string | undefined {
  const accepted = headers['x-accepted-github-permissions'];
  if (accepted) return accepted.replace(/,\s*/g, ' and ').replace(/;\s*/g, ', or ').replaceAll('=', ': ');
  const scopes = headers['x-accepted-oauth-scopes']?.split(/,\s*/).filter(Boolean) ?? [];
  const held = headers['x-oauth-scopes']?.split(/,\s*/) ?? [];
  return scopes.length === 0 || scopes.some((scope) => held.includes(scope))
    ? undefined
    : `the scope ${scopes.join(' or ')}`;
}
