import { type Area, found, type RestContext } from '../area.js';
import type { Repository } from '../repository.js';
import { type Account, canSee, demand, type Token } from '../world.js';
import {
  builtInRole,
  fromWire,
  highest,
  lineOf,
  organizationOf,
  permissionFlags,
  type Team,
  toWire,
} from './access-state.js';
import { ownerOf } from './members.js';
import { accountNode } from './repositories.js';

const teamOf = (context: RestContext) =>
  found(organizationOf(ownerOf(context)).teams.get(context.params.team_slug.toLowerCase()));

function teamsOf(owner: Account, token: Token | undefined) {
  demand(token, 'members=read');
  return [...organizationOf(owner).teams.values()];
}

/** A team's list holds what its parents may reach too, at the higher role. */
function reachOf(team: Team) {
  const line = lineOf(team);
  return [...new Set(line.flatMap((each) => [...each.repositories.keys()]))].map((repository: Repository) => {
    const roles = line.flatMap((each) => each.repositories.get(repository) ?? []);
    const role = builtInRole(repository.owner, highest(repository.owner, roles) as string);
    return Object.assign(Object.create(repository), { teamRole: role });
  });
}

export const teams: Area = {
  routes: {
    'GET /repos/{owner}/{repo}/teams': {
      needs: 'administration=read',
      handle: ({ repository, page }) =>
        page(
          [...organizationOf(repository.owner).teams.values()].filter((team) => team.repositories.has(repository)),
        ).map(({ id, slug, repositories, accessSource = 'direct' }) => {
          const role = repositories.get(repository) as string;
          return {
            id,
            slug,
            name: slug,
            access_source: accessSource,
            permission: toWire(role),
            permissions: permissionFlags(repository.owner, role),
          };
        }),
    },
    'PUT /orgs/{org}/teams/{team_slug}/repos/{owner}/{repo}': {
      needs: 'administration=write',
      handle(context) {
        const { world, params, token, body } = context;
        const repository = found(world.findRepository(`${params.owner}/${params.repo}`, token));
        teamOf(context).repositories.set(repository, fromWire(body.permission));
      },
    },
    'DELETE /orgs/{org}/teams/{team_slug}/repos/{owner}/{repo}': {
      needs: 'administration=write',
      handle(context) {
        const { world, params, token } = context;
        teamOf(context).repositories.delete(found(world.findRepository(`${params.owner}/${params.repo}`, token)));
      },
    },
    // Only members join at once. For anyone else GitHub adds the team to an invitation, which is not modelled.
    'PUT /orgs/{org}/teams/{team_slug}/memberships/{username}': {
      needs: 'members=write',
      handle(context) {
        const [team, user] = [
          teamOf(context),
          found(context.world.accounts.get(context.params.username.toLowerCase())),
        ];
        const active = organizationOf(ownerOf(context)).members.has(user);
        if (active) team.members.add(user);
        return { role: 'member', state: active ? 'active' : 'pending' };
      },
    },
  },
  resolvers: {
    Query: {
      organization(_, { login }, { world }) {
        const account = world.accounts.get(login.toLowerCase());
        return accountNode(found(account?.type === 'Organization' ? account : undefined));
      },
    },
    Organization: {
      teams: ({ account }, _, { token }) => teamsOf(account, token),
      team: ({ account }, { slug }, { token }) => teamsOf(account, token).find((team) => team.slug === slug) ?? null,
    },
    Team: {
      parentTeam: (team) => team.parent ?? null,
      // Always the immediate members.
      members: (team) => [...team.members].map(accountNode),
      repositories: (team, _, { token }) => reachOf(team).filter((repository) => canSee(token, repository)),
    },
    TeamRepositoryEdge: { permission: ({ node }) => node.teamRole.toUpperCase() },
  },
};
