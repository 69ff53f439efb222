import { GovernanceError } from '../base/errors.js';
import { apiUrl, type Env, readUrl } from '../base/host.js';

export interface ApiSettings {
  apiUrl: string;
  graphqlUrl: string;
  /** How long one attempt may take. */
  timeoutMs: number;
  /** The first pause before a retry. Every wait that GitHub does not dictate is a multiple of it. */
  retryDelayMs: number;
  /** The longest that one request waits for a rate limit. */
  maxWaitMs: number;
  pacing: boolean;
}

export function readSettings(env: Env): ApiSettings {
  const api = apiUrl(env);
  return {
    apiUrl: api,
    graphqlUrl: readUrl(env, 'GITHUB_GRAPHQL_URL', `${api.replace(/\/api\/v3$/, '/api')}/graphql`),
    timeoutMs: readSeconds(env, 'GOVERNANCE_API_TIMEOUT', 30, 0.001),
    retryDelayMs: readSeconds(env, 'GOVERNANCE_API_RETRY_DELAY', 1),
    maxWaitMs: readSeconds(env, 'GOVERNANCE_API_MAX_WAIT', 900),
    pacing: readSwitch(env, 'GOVERNANCE_API_PACING'),
  };
}

/** Node's timers fire at once when given more than about 24 days. */
const MOST_SECONDS = 86_400;

function readSeconds(env: Env, name: string, fallback: number, least = 0): number {
  const text = env[name]?.trim();
  const seconds = text ? Number(text) : fallback;
  if (seconds >= least && seconds <= MOST_SECONDS) return Math.ceil(seconds * 1000);
  throw new GovernanceError(`${name} is "${text ?? ''}", not a number of seconds from ${least} to ${MOST_SECONDS}.`, {
    hint: `Unset it to use ${fallback}.`,
  });
}

function readSwitch(env: Env, name: string): boolean {
  const text = env[name]?.trim() || 'on';
  if (text === 'on' || text === 'off') return text === 'on';
  throw new GovernanceError(`${name} is "${text}".`, { hint: 'Set it to on or off.' });
}
