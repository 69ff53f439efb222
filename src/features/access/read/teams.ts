import { getOrCreate } from '../../../base/collections.js';
import { BatchSize } from '../../../github/batch-size.js';
import type { GitHubClient } from '../../../github/client.js';
import { GitHubError } from '../../../github/errors.js';
import type { GraphQLResult } from '../../../github/graphql.js';
import { kindOfProblem } from '../../../github/http/failures.js';
import { type Connection, cursorAfter, nodesOf } from '../../../github/repositories-query.js';
import { type Grant, loginKey, type Team } from '../../../rules/access/model/model.js';
import { normalRole, reaches } from '../../../rules/access/model/roles.js';

const PAGE = 'pageInfo { hasNextPage endCursor }';
const LISTS = {
  members: (after: string) => `members(first: 100, membership: IMMEDIATE${after}) { ${PAGE} edges { node { login } } }`,
  repositories: (after: string) => `repositories(first: 100${after}) { ${PAGE} edges { permission node { name } } }`,
};

const TEAMS_QUERY = `query Teams($login: String!, $size: Int!, $after: String) {
  organization(login: $login) {
    teams(first: $size, after: $after) {
      ${PAGE}
      nodes { slug parentTeam { slug } ${LISTS.members('')} ${LISTS.repositories('')} }
    }
  }
}`;

const restQuery = (list: keyof typeof LISTS): string => `query Team($login: String!, $slug: String!, $after: String) {
  organization(login: $login) { team(slug: $slug) { ${LISTS[list](', after: $after')} } }
}`;

export interface Edges<Edge> extends Pick<Connection<never>, 'pageInfo'> {
  edges: Edge[];
}

interface TeamNode {
  slug: string;
  parentTeam: { slug: string } | null;
  members: Edges<{ node: { login: string } }>;
  repositories: Edges<{ permission: string; node: { name: string } }>;
}

export interface Teams {
  teams: Team[];
  /** By the repository's name in lower case, without its owner. */
  grants: Map<string, Grant[]>;
}

/** The data of a query of which no part may be missing. */
export function wholeData<Data>({ data, errors: [problem] }: Pick<GraphQLResult<Data>, 'data' | 'errors'>): Data {
  if (problem) throw new GitHubError(kindOfProblem(problem), problem.message);
  return data;
}

export async function readTeams(client: GitHubClient, login: string): Promise<Teams> {
  const pageSize = new BatchSize(25);
  const nodes: TeamNode[] = [];
  let after: string | undefined;
  do {
    const { result } = await pageSize.query<{ organization: { teams: Connection<TeamNode> } }>(
      Infinity,
      (size, options) => client.graphql(TEAMS_QUERY, { login, size, after }, options),
    );
    const page = wholeData(result).organization.teams;
    nodes.push(...nodesOf(page));
    after = cursorAfter(page);
  } while (after !== undefined);
  for (const node of nodes) {
    await readRest(client, login, node, 'members');
    await readRest(client, login, node, 'repositories');
  }
  const teams = nodes.map(({ slug, parentTeam, members }) => ({
    slug,
    parent: parentTeam?.slug,
    members: members.edges.map(({ node }) => node.login),
  }));
  return { teams, grants: grantsOf(nodes) };
}

async function readRest(client: GitHubClient, login: string, team: TeamNode, list: keyof typeof LISTS): Promise<void> {
  const all: Edges<unknown> = team[list];
  for (let after = cursorAfter(all); after !== undefined;) {
    const variables = { login, slug: team.slug, after };
    const result = await client.graphql<{ organization: { team: TeamNode | null } }>(restQuery(list), variables);
    const page: Edges<unknown> = wholeData(result).organization.team?.[list] ?? { edges: [] };
    all.edges.push(...page.edges);
    after = cursorAfter(page);
  }
}

/** A team's list includes its parent's grants, so only a higher role is certain to be its own. */
function grantsOf(nodes: readonly TeamNode[]): Map<string, Grant[]> {
  const grants = new Map<string, Grant[]>();
  const parents = new Map(nodes.map(({ slug, parentTeam }) => [slug, parentTeam?.slug]));
  for (const { slug, repositories } of nodes) {
    for (const { permission, node } of repositories.edges)
      getOrCreate(grants, loginKey(node.name), () => []).push({ name: slug, role: normalRole(permission) });
  }
  for (const siblings of grants.values()) {
    for (const grant of siblings) {
      const parent = siblings.find(({ name }) => name === parents.get(grant.name));
      if (reaches(parent, grant.role)) grant.inherited = true;
    }
  }
  return grants;
}
