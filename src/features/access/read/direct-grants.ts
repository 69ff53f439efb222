import type { RepositoryName } from '../../../base/repository-name.js';
import { BatchSize } from '../../../github/batch-size.js';
import type { GitHubClient } from '../../../github/client.js';
import { endsRun, GitHubError, isGitHubError } from '../../../github/errors.js';
import type { GraphQLResult } from '../../../github/graphql.js';
import type { CallOptions } from '../../../github/http/call.js';
import { repositoriesQuery } from '../../../github/repositories-query.js';
import type { Grant } from '../../../rules/access/model/model.js';
import { held, normalRole } from '../../../rules/access/model/roles.js';
import { cursorAfter, type Edges, wholeData } from './teams.js';

interface Edge {
  permission: string;
  node: { login: string };
  permissionSources?: { roleName: string | null; source: { __typename: string } }[] | null;
}

interface Node {
  collaborators?: Edges<Edge> | null;
  deployKeys?: { totalCount: number };
}

export interface DirectGrants {
  grants: Grant[];
  /** False only when GitHub says that there are none. */
  mayHaveKeys: boolean;
}

export interface DirectGrantHandlers<Name> {
  receive(name: Name, direct: DirectGrants): void;
  fail(name: Name, reason: string): void;
}

type Answer = GraphQLResult<Record<string, Node | null>>;

const KEYS = 'deployKeys(first: 1) { totalCount }';

/** Reads direct grants for many repositories at a time. Only `permissionSources` tells the role of the grant itself. */
export class DirectGrantReader {
  #withSources = true;

  constructor(private readonly client: GitHubClient) {}

  read<Name extends RepositoryName>(names: readonly Name[], handlers: DirectGrantHandlers<Name>): Promise<void> {
    return new BatchSize(25).each<Name, Answer['data']>(names, {
      send: (batch, options) => this.#query(batch, '', options),
      fail: (name, { message }) => {
        handlers.fail(name, message);
      },
      receive: async (batch, result) => {
        for (const [at, name] of batch.entries()) {
          try {
            const grants = (await this.#allEdges(name, result, at)).map(toGrant);
            handlers.receive(name, { grants, mayHaveKeys: result.data[`keys${at}`]?.deployKeys?.totalCount !== 0 });
          } catch (error) {
            if (!isGitHubError(error) || endsRun(error)) throw error;
            handlers.fail(name, error.message);
          }
        }
      },
    });
  }

  async #allEdges(name: RepositoryName, result: Answer, at: number): Promise<Edge[]> {
    const alias = `people${at}`;
    const errors = result.errors.filter(({ path = [] }) => path[0] === alias && !path.includes('permissionSources'));
    const page = wholeData({ data: result.data[alias], errors })?.collaborators;
    if (!page) throw new GitHubError('forbidden', 'GitHub did not list its collaborators.');
    const after = cursorAfter(page);
    if (after === undefined) return page.edges;
    const next = await this.#query([name], `, after: ${JSON.stringify(after)}`);
    return [...page.edges, ...(await this.#allEdges(name, next, 0))];
  }

  async #query(names: readonly RepositoryName[], after: string, options?: CallOptions): Promise<Answer> {
    const sources = this.#withSources ? 'permissionSources { roleName source { __typename } }' : '';
    const people = `collaborators(first: 100, affiliation: DIRECT${after}) {
      pageInfo { hasNextPage endCursor } edges { permission node { login } ${sources} }
    }`;
    try {
      const query = repositoriesQuery({ operation: 'DirectGrants', parts: { people, keys: KEYS } }, names);
      return await this.client.graphql(...query, options);
    } catch (error) {
      // Without the scope admin:org, that one field fails the whole query.
      if (!this.#withSources || !isGitHubError(error, 'forbidden')) throw error;
      this.#withSources = false;
      return this.#query(names, after, options);
    }
  }
}

function toGrant({ permission, node: { login: name }, permissionSources }: Edge): Grant {
  const own = permissionSources?.find(({ source }) => source.__typename === 'Repository')?.roleName;
  return own ? { name, ...held(own, permission) } : { name, role: normalRole(permission), atMost: true };
}
