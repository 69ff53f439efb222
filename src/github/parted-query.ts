import type { RepositoryName } from '../base/repository-name.js';
import type { GitHubClient } from './client.js';
import { type GitHubError, isGitHubError } from './errors.js';
import { type GraphQLProblem, GraphQLResult } from './graphql.js';
import type { CallOptions } from './http/call.js';
import { isTransient, kindOfProblem } from './http/failures.js';
import { type RepositoriesQuery, repositoriesQuery } from './repositories-query.js';

type Answer = GraphQLResult<Record<string, unknown>>;

/** Each timeout costs ten seconds and penalty points, and a part that is too slow usually stays so. */
const PART_ATTEMPTS = 2;
const ONCE = { retryTimeouts: false };

const timedOut = ({ errors }: Answer): boolean => errors.some((problem) => isTransient(kindOfProblem(problem)));

/** GitHub checks a classic token's scopes before it runs a query, and refuses all of it for one field. */
const lacksScope = (error: unknown): error is GitHubError => isGitHubError(error, 'forbidden') && error.status === 200;

/**
 * A query about repositories in which a part that is too slow, or that the token has no scope for, costs only itself:
 * the result has an error at that part. The first part is the one without which the others are of no use.
 */
export class PartedQuery {
  readonly #refused = new Map<string, string>();

  constructor(
    private readonly client: GitHubClient,
    private readonly query: RepositoriesQuery,
  ) {}

  /** For `BatchSize`, which asks for fewer repositories until there is one. */
  async send(names: readonly RepositoryName[], options: CallOptions): Promise<Answer> {
    const { data, errors, milliseconds } = await this.#sendAllowed(names, options);
    const refusals = [...this.#refused].flatMap(([part, message]) =>
      names.map((_, at) => ({ type: 'INSUFFICIENT_SCOPES', path: [`${part}${at}`], message })),
    );
    return new GraphQLResult(data, [...errors, ...refusals], milliseconds);
  }

  get #allowed(): [string, string][] {
    return Object.entries(this.query.parts).filter(([part]) => !this.#refused.has(part));
  }

  async #sendAllowed(names: readonly RepositoryName[], options: CallOptions): Promise<Answer> {
    const [name] = names;
    try {
      return await (name && names.length === 1 ? this.#sendAlone(name) : this.#ask(this.#allowed, names, options));
    } catch (error) {
      if (!name || !lacksScope(error) || !(await this.#dropRefused(name))) throw error;
      return this.#sendAllowed(names, options);
    }
  }

  /** False if that leaves nothing worth asking for, or changes nothing. */
  async #dropRefused(name: RepositoryName): Promise<boolean> {
    const before = this.#refused.size;
    for (const [at, part] of this.#allowed.entries()) {
      try {
        await this.#ask([part], [name], ONCE);
      } catch (error) {
        if (isGitHubError(error, 'timeout')) continue;
        if (!lacksScope(error)) throw error;
        if (at === 0) return false;
        this.#refused.set(part[0], error.message);
      }
    }
    return this.#refused.size > before;
  }

  async #sendAlone(name: RepositoryName): Promise<Answer> {
    try {
      const whole = await this.#ask(this.#allowed, [name], ONCE);
      if (!timedOut(whole)) return whole;
    } catch (error) {
      if (!isGitHubError(error, 'timeout')) throw error;
    }
    // No repository is too large to tell its name, so only a failure here may be an outage.
    await this.#ask([['named', 'name']], [name]);
    const data = {};
    const errors: GraphQLProblem[] = [];
    for (const [at, part] of this.#allowed.entries()) {
      const answer = await this.#askPart(part, name);
      Object.assign(data, answer.data);
      errors.push(...answer.errors);
      if (at === 0 && !answer.data[`${part[0]}0`]) break;
    }
    return new GraphQLResult(data, errors);
  }

  async #askPart(part: [string, string], name: RepositoryName): Promise<Answer> {
    for (let attempt = 1; ; attempt++) {
      try {
        const answer = await this.#ask([part], [name], ONCE);
        if (!timedOut(answer) || attempt === PART_ATTEMPTS) return answer;
      } catch (error) {
        if (!isGitHubError(error, 'timeout', 'unavailable')) throw error;
        if (attempt === PART_ATTEMPTS)
          return new GraphQLResult({}, [{ path: [`${part[0]}0`], message: error.message }]);
      }
    }
  }

  #ask(parts: [string, string][], names: readonly RepositoryName[], options?: CallOptions): Promise<Answer> {
    const query = { ...this.query, parts: Object.fromEntries(parts) };
    return this.client.graphql(...repositoriesQuery(query, names), options);
  }
}
