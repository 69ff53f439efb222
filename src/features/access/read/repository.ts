import { daysSince } from '../../../base/days.js';
import { fullName, type RepositoryName } from '../../../base/repository-name.js';
import type { GitHubClient } from '../../../github/client.js';
import type { ListedRepository } from '../../../github/selection.js';
import { directoryOf, isFullyKnown } from '../../../rules/access/model/directory.js';
import {
  type DeployKey,
  type Grant,
  type Invitation,
  loginKey,
  type RepositoryAccess,
  type RepositoryWithOwner,
} from '../../../rules/access/model/model.js';
import { grantOf, inheritedSources, personIn } from '../../../rules/access/model/people.js';
import { held, highest, levelOfFlags, normalRole, rankOf } from '../../../rules/access/model/roles.js';
import type { DirectGrants } from './direct-grants.js';
import type { ReadOwner } from './owner.js';
import { NEEDS, partReader } from './part.js';

export interface RepositoryRequest extends ReadOwner {
  listed: ListedRepository;
  direct: DirectGrants;
  now: Date;
  withKeys: boolean;
  /** Ask the repository for its teams, which tells custom roles and a child team's own grants. */
  exactTeams: boolean;
  /** Compare with GitHub's own list of everyone, which costs a request for each hundred people. */
  crossCheck: boolean;
}

export async function readRepository(client: GitHubClient, request: RepositoryRequest): Promise<RepositoryWithOwner> {
  const { listed, owner, direct, now } = request;
  const name = { owner: listed.owner, repo: listed.repo };
  const gaps: RepositoryAccess['gaps'] = {};
  const read = partReader(gaps);
  const invitations = await read('invitations', NEEDS.repository, readInvitations(client, name, now));
  // A token that may not read invitations, such as GITHUB_TOKEN, also gets incomplete lists without an error.
  if (!invitations) gaps.people = gaps.teams = gaps.deployKeys = gaps.invitations;

  const asksTeams = invitations && owner.type === 'organization' && (request.exactTeams || owner.gaps.teams);
  const asksKeys = invitations && request.withKeys && direct.mayHaveKeys;
  const asksEveryone = request.crossCheck || !isFullyKnown(owner);
  const [teams, deployKeys = [], everyone = []] = await Promise.all([
    asksTeams ? read('teams', NEEDS.repository, readTeamGrants(client, name)) : undefined,
    asksKeys ? read('deployKeys', NEEDS.repository, readKeys(client, name)) : undefined,
    asksEveryone ? read('people', NEEDS.repository, readEveryone(client, name)) : undefined,
  ]);
  const repo: RepositoryAccess = {
    ...{ name: fullName(name), visibility: listed.visibility, archived: listed.archived },
    collaborators: direct.grants.filter((grant) => loginKey(grant.name) !== loginKey(owner.login)),
    teams: teams ?? request.teamGrants.get(loginKey(name.repo)) ?? [],
    ...{ unexplained: [], invitations: invitations ?? [], deployKeys, gaps },
  };
  repo.collaborators = repo.collaborators.map((grant) => settle(grant, { repo, owner }, everyone));
  repo.unexplained = everyone.filter(
    (grant) => rankOf(grant) > rankOf(personIn({ repo, owner }, grant.name) ?? { role: 'none' }),
  );
  return { repo, owner };
}

/** A person's highest role is that of their direct grant when nothing else could give it. */
function settle(grant: Grant, target: RepositoryWithOwner, everyone: Grant[]): Grant {
  if (!grant.atMost) return grant;
  const { owner } = target;
  const isOutside = !owner.gaps.members && !directoryOf(owner).isMember(grant.name);
  const inherited = highest(inheritedSources(target, grant.name)) ?? { role: 'none' };
  const isCertain = isOutside || grant.role === 'read' || (isFullyKnown(owner) && rankOf(inherited) < rankOf(grant));
  return isCertain ? (grantOf(everyone, grant.name) ?? { name: grant.name, role: grant.role }) : grant;
}

async function readInvitations(client: GitHubClient, name: RepositoryName, now: Date): Promise<Invitation[]> {
  const invitations = await client.paginate('GET /repos/{owner}/{repo}/invitations', { ...name });
  return invitations.map(({ id, invitee, permissions, created_at: createdAt, expired, html_url: url }) => ({
    ...{ id: Number(id), login: invitee?.login ?? null, role: normalRole(permissions), createdAt },
    ...{ ageDays: daysSince(createdAt, now), expired: expired ?? false, url },
  }));
}

async function readTeamGrants(client: GitHubClient, name: RepositoryName): Promise<Grant[]> {
  const teams = await client.paginate('GET /repos/{owner}/{repo}/teams', { ...name });
  return teams.map(({ slug, permission, permissions, access_source: source = 'direct' }) => ({
    name: slug,
    ...(source !== 'direct' && { grantedBy: source }),
    ...held(permission, levelOfFlags(permissions)),
  }));
}

async function readKeys(client: GitHubClient, name: RepositoryName): Promise<DeployKey[]> {
  const keys = await client.paginate('GET /repos/{owner}/{repo}/keys', { ...name });
  return keys.map((key) => ({
    ...{ id: key.id, title: key.title, readOnly: key.read_only, enabled: key.enabled ?? true },
    ...{ createdAt: key.created_at, lastUsed: key.last_used ?? null, addedBy: key.added_by ?? null },
  }));
}

async function readEveryone(client: GitHubClient, name: RepositoryName): Promise<Grant[]> {
  const users = await client.paginate('GET /repos/{owner}/{repo}/collaborators', { ...name, affiliation: 'all' });
  return users.map(({ login, role_name: role, permissions }) => ({
    name: login,
    ...held(role, levelOfFlags(permissions)),
  }));
}
