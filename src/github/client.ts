import type { Endpoints } from '@octokit/types';
import type { Env } from '../base/host.js';
import type { ApiCall, CallOptions, Reply } from './http/call.js';
import { type Clock, systemClock } from './clock.js';
import { type ResponseCache, sendConditionally } from './http/conditional.js';
import { failure } from './http/failures.js';
import { type GraphQLBody, GraphQLResult, isMutation } from './graphql.js';
import { type ItemOf, PAGE_SIZE, readAllPages } from './http/pagination.js';
import { type Counters, Sender } from './http/sender.js';
import { readSettings } from './settings.js';
import { Transport } from './http/transport.js';

/** A person's token works from the moment that they have it. */
const PERSONAL_TOKEN = /^(gh[pou]|github_pat)_/;

export type Route = keyof Endpoints;
export type ParametersOf<R extends Route> = Endpoints[R]['parameters'];
export type DataOf<R extends Route> = Endpoints[R]['response']['data'];

/** Every method throws a `GitHubError` when it fails. */
export interface GitHubClient {
  readonly authenticated: boolean;
  readonly counters: Readonly<Counters>;
  request<R extends Route>(route: R, parameters: ParametersOf<R>, options?: CallOptions): Promise<Reply<DataOf<R>>>;
  /** The items of every page. */
  paginate<R extends Route & `GET ${string}`>(route: R, parameters: ParametersOf<R>): Promise<ItemOf<DataOf<R>>[]>;
  /** A query keeps its partial errors in the result. A mutation throws on any error. */
  graphql<Data>(document: string, variables?: object, options?: CallOptions): Promise<GraphQLResult<Data>>;
}

export interface ClientOptions {
  env: Env;
  /** From `findToken` or an action's input. Without one, only public REST reads work. */
  token?: string | undefined;
  progress?: (message: string) => void;
  /** Makes every GET conditional. */
  cache?: ResponseCache;
  clock?: Clock;
}

/** Make one per token and share it: it is what keeps count of the limits. Load this module with `import()`. */
export function createGitHubClient(options: ClientOptions): GitHubClient {
  const { env, token, cache, clock = systemClock, progress = () => undefined } = options;
  const settings = readSettings(env);
  const transport = new Transport(settings, token);
  const mayBeNew = Boolean(token) && !PERSONAL_TOKEN.test(token ?? '');
  const sender = new Sender(transport, { ...settings, clock, progress, mayBeNew });
  const sendPlainly = (call: ApiCall): Promise<Reply> => sender.send(call);
  const send = (call: ApiCall): Promise<Reply> =>
    cache && call.method === 'GET' ? sendConditionally(call, cache, sendPlainly) : sendPlainly(call);

  return {
    authenticated: Boolean(token),
    counters: sender.counters,
    async request<R extends Route>(route: R, parameters: ParametersOf<R>, callOptions?: CallOptions) {
      return await send({ ...restCall(transport, route, parameters), ...callOptions });
    },
    async paginate<R extends Route>(route: R, parameters: ParametersOf<R>) {
      const call = restCall(transport, route, { per_page: PAGE_SIZE, ...parameters });
      return (await readAllPages(call, send)) as ItemOf<DataOf<R>>[];
    },
    async graphql<Data>(document: string, variables = {}, callOptions?: CallOptions) {
      const call = { ...graphqlCall(settings.graphqlUrl, document, variables), ...callOptions };
      if (!token) throw failure(call, 'unauthorized', "GitHub's GraphQL API needs a token");
      const reply = await send(call);
      const { data, errors = [] } = reply.data as GraphQLBody;
      return new GraphQLResult(data as Data, errors, reply.milliseconds);
    },
  };
}

function restCall(transport: Transport, route: string, parameters: object): ApiCall {
  const request = transport.expand(route, parameters);
  return {
    ...request,
    resource: route.startsWith('GET /search/') ? 'search' : 'core',
    writes: request.method !== 'GET' && request.method !== 'HEAD',
    createsContent: request.method === 'POST' && !route.includes('/git/'),
  };
}

function graphqlCall(url: string, query: string, variables: object): ApiCall {
  const writes = isMutation(query);
  return { resource: 'graphql', writes, createsContent: writes, method: 'POST', url, body: { query, variables } };
}
