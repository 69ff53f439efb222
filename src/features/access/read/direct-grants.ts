import type { RepositoryName } from '../../../base/repository-name.js';
import { BatchSize } from '../../../github/batch-size.js';
import type { GitHubClient } from '../../../github/client.js';
import { endsRun, GitHubError, isGitHubError } from '../../../github/errors.js';
import type { GraphQLResult } from '../../../github/graphql.js';
import type { CallOptions } from '../../../github/http/call.js';
import { PartedQuery } from '../../../github/parted-query.js';
import { cursorAfter, type RepositoriesQuery, repositoriesQuery } from '../../../github/repositories-query.js';
import { type Grant, sameName } from '../../../rules/access/model/model.js';
import { held, normalRole } from '../../../rules/access/model/roles.js';
import { type Edges, wholeData } from './teams.js';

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
  unanswered(name: Name): void;
}

type Answer = GraphQLResult<Record<string, Node | null>>;

const KEYS = 'deployKeys(first: 1) { totalCount }';

/** Reads direct grants for many repositories at a time. Only `permissionSources` tells the role of the grant itself. */
export class DirectGrantReader {
  #withSources = true;

  #batches: PartedQuery;

  /** `owners` are those of the organization. */
  constructor(
    private readonly client: GitHubClient,
    private readonly owners: readonly string[],
  ) {
    this.#batches = new PartedQuery(client, this.#query());
  }

  read<Name extends RepositoryName>(names: readonly Name[], handlers: DirectGrantHandlers<Name>): Promise<void> {
    return new BatchSize(25).each<Name, Answer['data']>(names, {
      send: (batch, options) => this.#send(batch, options),
      unanswered: (name) => {
        handlers.unanswered(name);
      },
      fail: (name, { message }) => {
        handlers.fail(name, message);
      },
      receive: async (batch, result) => {
        for (const [at, name] of batch.entries()) {
          try {
            const grants = (await this.#allEdges(name, result, at)).map((edge) => toGrant(edge, this.owners));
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
    const next = await this.client.graphql<Answer['data']>(...repositoriesQuery(this.#query(after), [name]));
    return [...page.edges, ...(await this.#allEdges(name, next, 0))];
  }

  async #send(names: readonly RepositoryName[], options: CallOptions): Promise<Answer> {
    try {
      return (await this.#batches.send(names, options)) as Answer;
    } catch (error) {
      // Without the scope admin:org, that one field fails the whole query.
      if (!this.#withSources || !isGitHubError(error, 'forbidden')) throw error;
      this.#withSources = false;
      this.#batches = new PartedQuery(this.client, this.#query());
      return this.#send(names, options);
    }
  }

  #query(after?: string): RepositoriesQuery {
    const sources = this.#withSources ? 'permissionSources { roleName source { __typename } }' : '';
    const from = after === undefined ? '' : `, after: ${JSON.stringify(after)}`;
    const people = `collaborators(first: 100, affiliation: DIRECT${from}) {
      pageInfo { hasNextPage endCursor } edges { permission node { login } ${sources} }
    }`;
    return { operation: 'DirectGrants', parts: { people, ...(after === undefined && { keys: KEYS }) } };
  }
}

/** GitHub makes up an admin grant on the repository for each owner, and lists it beside the real one in any order. */
function toGrant({ permission, node: { login: name }, permissionSources }: Edge, owners: readonly string[]): Grant {
  const roles = (permissionSources ?? []).flatMap(({ roleName, source }) =>
    source.__typename === 'Repository' && roleName ? roleName : [],
  );
  const mayBeMadeUp = roles.length === 1 && owners.some((owner) => sameName(owner, name));
  const own = roles.find((role) => normalRole(role) !== 'admin') ?? (mayBeMadeUp ? undefined : roles[0]);
  return own ? { name, ...held(own, permission) } : { name, role: normalRole(permission), atMost: true };
}
