import { getOctokitOptions, GitHub } from '@actions/github/lib/utils';
import { isRecord } from '../../base/collections.js';
import { GovernanceError, messageOf } from '../../base/errors.js';
import type { ApiCall, Headers, AttemptResult, Reply } from './call.js';
import { failure, classifyReply } from './failures.js';
import type { ApiSettings } from '../settings.js';

const API_VERSION = '2022-11-28';
const MOST_REDIRECTS = 3;

/** Makes single attempts. Nothing else holds the token, and Octokit's own errors never leave it. */
export class Transport {
  readonly #octokit: InstanceType<typeof GitHub>;
  readonly #token: string | undefined;

  constructor(
    private readonly settings: ApiSettings,
    token: string | undefined,
  ) {
    if (token && !/^[!-~]+$/.test(token)) {
      throw new GovernanceError(
        'The GitHub token holds a space, a line break or another character that no token has.',
        {
          hint: 'Copy it again, with nothing around it.',
        },
      );
    }
    const options = { baseUrl: settings.apiUrl, userAgent: 'governance' };
    this.#octokit = new GitHub(token ? getOctokitOptions(token, options) : options);
    this.#token = token;
  }

  /** Spreads `parameters` over the route's path, query and body. */
  expand(route: string, parameters: object): Pick<ApiCall, 'method' | 'url' | 'headers' | 'body'> {
    return this.#octokit.request.endpoint(route, { ...parameters }) as Pick<ApiCall, 'method' | 'url'>;
  }

  async attempt(call: ApiCall, redirects = 0): Promise<AttemptResult> {
    const url = new URL(call.url);
    const home = new URL(call.resource === 'graphql' ? this.settings.graphqlUrl : this.settings.apiUrl);
    if (url.origin !== home.origin) {
      return { error: failure(call, 'invalid', `${home.origin} pointed to ${url.origin}, which gets no token`) };
    }
    const signal = AbortSignal.timeout(this.settings.timeoutMs);
    let reply: Reply;
    try {
      reply = await this.#exchange(call, url, signal);
    } catch (error) {
      if (signal.aborted)
        return { error: failure(call, 'timeout', `no answer in ${this.settings.timeoutMs / 1000} s`) };
      return { error: failure(call, 'unavailable', this.#redact(`${home.host}: ${messageOf(error)}`)) };
    }
    const next = redirects < MOST_REDIRECTS ? redirectOf(call, reply) : undefined;
    return next ? this.attempt({ ...call, url: next }, redirects + 1) : classifyReply(call, this.#redactErrors(reply));
  }

  async #exchange({ method, headers, body }: ApiCall, url: URL, signal: AbortSignal): Promise<Reply> {
    // Octokit would read `:name` as a placeholder.
    const target = url.origin + (url.pathname + url.search).replaceAll(':', '%3A');
    const reply = await this.#octokit
      .request(`${method} ${target}`, {
        headers: { ...headers, 'x-github-api-version': API_VERSION },
        ...(body === undefined ? {} : { data: body }),
        request: { redirect: 'manual', signal },
      })
      .catch((error: unknown) => {
        if (isRecord(error) && error.response) return error.response;
        throw error;
      });
    const { status, headers: received, data } = reply as Reply;
    // A proxy may give a type to an answer that has no body.
    if (status < 300 && status !== 204 && isUnparsed(received, data))
      throw new Error('the answer was cut short or is not JSON');
    return { status, headers: received, data };
  }

  /** A proxy's error page may echo the request. */
  #redactErrors(reply: Reply): Reply {
    const { status, data } = reply;
    if (!isRecord(data)) return reply;
    const clean = (value: unknown): unknown => JSON.parse(this.#redact(JSON.stringify(value)));
    if (status >= 300) return { ...reply, data: clean(data) };
    return data.errors ? { ...reply, data: { ...data, errors: clean(data.errors) } } : reply;
  }

  #redact(text: string): string {
    return this.#token ? text.replaceAll(this.#token, '***') : text;
  }
}

/** Octokit hands back the text of a body that it could not read or parse. */
function isUnparsed(headers: Headers, data: unknown): boolean {
  return typeof data === 'string' && /^(application\/json|text\/html)/.test(headers['content-type'] ?? '');
}

function redirectOf({ url, writes }: ApiCall, { status, headers: { location } }: Reply): string | undefined {
  const follows = status === 307 || status === 308 || (!writes && (status === 301 || status === 302));
  return follows && location && URL.canParse(location, url) ? new URL(location, url).href : undefined;
}
