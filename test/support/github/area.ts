import type { Repository } from './repository.js';
import type { Token, World } from './world.js';

export interface Context {
  world: World;
  /** Undefined for an anonymous request. */
  token: Token | undefined;
}

export interface RestContext extends Context {
  /** Path and query parameters, typed and defaulted as the OpenAPI description says. */
  params: Record<string, any>;
  body: any;
  /** The repository of a `/repos/{owner}/{repo}` route, already found and visible. */
  repository: Repository;
  /** Cuts out the requested page and sets the Link header. */
  page<Item>(items: readonly Item[]): Item[];
}

export interface RestRoute {
  /** The fine-grained permission, such as `contents=read`. */
  needs?: string;
  /** Returns the body, or an `Answer` to choose the status. Required fields that it leaves out are filled in. */
  handle(context: RestContext): unknown;
}

/** A connection may be returned as a plain array. A union's or interface's value needs `__typename`. */
export type Resolver = (source: any, args: any, context: Context) => unknown;

/** One part of the API. Keep its state beside it with `memoize((repository) => …)`. */
export interface Area {
  routes?: Record<string, RestRoute>;
  /** By type, then field. A field without a resolver is read from its source. */
  resolvers?: Record<string, Record<string, Resolver>>;
}

export class Answer {
  constructor(
    readonly status: number,
    readonly body?: unknown,
    readonly headers: Record<string, string> = {},
  ) {}
}

/** Thrown by a route or a resolver to refuse as GitHub would. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly details: { errors?: object[]; headers?: Record<string, string> } = {},
  ) {
    super(message);
  }
}

/** A request or response that breaks GitHub's contract, or that this server does not model. It fails the test. */
export class Violation extends Error {}

export function found<Value>(value: Value | undefined, message = 'Not Found'): Value {
  if (value === undefined) throw new Refusal(404, message);
  return value;
}
