import { type Fact, known, unknown } from '../../../base/fact.js';
import type { GraphQLPath, GraphQLResult } from '../../../github/graphql.js';
import type { QueryParts } from './query.js';

/** What a token may be unable to see, with the permission that shows it. */
export const TOKEN_BLIND_SPOTS = {
  contents: { what: 'files', needs: 'Contents: read' },
  rulesets: { what: 'rulesets', needs: 'Metadata: read' },
  classic: { what: 'classic branch protection', needs: 'Administration: read' },
  alertSetting: { what: 'whether Dependabot alerts are on', needs: 'Administration: read' },
  alerts: { what: 'Dependabot alerts', needs: 'Dependabot alerts: read, or as a classic token the scope repo' },
  secretScanning: { what: 'secret scanning settings', needs: 'Administration: read' },
  settings: { what: 'the declared settings', needs: 'Administration: read' },
  organization: {
    what: "an organization's own settings",
    needs: "the organization's Administration: read, or as an owner's classic token the scope admin:org",
  },
  checks: { what: 'checks', needs: "to be a classic token, or an App's with Checks: read and Commit statuses: read" },
  pulls: { what: 'pull requests', needs: 'Pull requests: read' },
  issues: { what: 'issues', needs: 'Issues: read' },
  labels: { what: 'labels', needs: 'Issues: read' },
  discussions: { what: 'discussions', needs: 'Discussions: read' },
  metadata: { what: 'metadata', needs: 'Metadata: read' },
} as const;

export type TokenBlindSpot = keyof typeof TOKEN_BLIND_SPOTS;

export const cannotSee = (blindSpot: TokenBlindSpot): string =>
  `the token cannot see ${TOKEN_BLIND_SPOTS[blindSpot].what}; it needs ${TOKEN_BLIND_SPOTS[blindSpot].needs}`;

/** One repository's share of a query's result. */
export class RepositoryAnswer {
  constructor(
    private readonly result: GraphQLResult<Record<string, unknown>>,
    private readonly index: number,
  ) {}

  part<Name extends keyof QueryParts>(name: Name): QueryParts[Name] | undefined {
    return (this.result.data[`${name}${this.index}`] ?? undefined) as QueryParts[Name] | undefined;
  }

  /** Why what is at `path` cannot be relied on. */
  problem(blindSpot: TokenBlindSpot, name: keyof QueryParts, ...path: GraphQLPath): string | undefined {
    const alias = `${name}${this.index}`;
    const isThere = this.part(name) !== undefined;
    const error = this.result.errorAt(alias, ...(isThere ? path : []));
    if (!error) return isThere ? undefined : `GitHub gave no answer about ${TOKEN_BLIND_SPOTS[blindSpot].what}`;
    const isRefusal =
      /^(FORBIDDEN|INSUFFICIENT_SCOPES)$/.test(error.type ?? '') && !/SAML|IP allow/i.test(error.message);
    return isRefusal
      ? cannotSee(blindSpot)
      : `GitHub could not tell ${TOKEN_BLIND_SPOTS[blindSpot].what}: ${error.message}`;
  }

  fact<Name extends keyof QueryParts, Value>(
    blindSpot: TokenBlindSpot,
    [name, ...path]: [Name, ...GraphQLPath],
    read: (part: QueryParts[Name]) => Value,
  ): Fact<Value> {
    const problem = this.problem(blindSpot, name, ...path);
    const part = this.part(name);
    return problem === undefined && part ? known(read(part)) : unknown(problem ?? '');
  }
}
