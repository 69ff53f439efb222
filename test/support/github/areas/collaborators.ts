import { Answer, type Area, found, Refusal, type RestContext } from '../area.js';
import type { Repository } from '../repository.js';
import { type Account, demand, type Token } from '../world.js';
import {
  accessOf,
  addInvitation,
  builtInRole,
  effectiveRole,
  fromWire,
  type Invitation,
  organizationOf,
  permissionFlags,
  rankOf,
  remove,
} from './access-state.js';
import { accountNode, presentAccount, presentRepository } from './repositories.js';

const WEEK = 7 * 86_400_000;

const holds = (token: Token | undefined, name: string) =>
  token?.permissions === 'all' || token?.permissions[name] !== undefined;

/** A token without Administration gets a shorter list and no error, as GITHUB_TOKEN does. */
function collaboratorsOf(repository: Repository, affiliation: string, token: Token | undefined) {
  if (!token) throw new Refusal(401, 'Requires authentication');
  const { members } = organizationOf(repository.owner);
  const direct = [
    ...(repository.owner.type === 'User' ? [repository.owner] : []),
    ...accessOf(repository).direct.keys(),
  ];
  if (affiliation === 'outside') return direct.filter((user) => !members.has(user));
  if (affiliation === 'direct' || !holds(token, 'administration')) return direct;
  const everyone = [...new Set([...direct, ...members.keys()])].sort((a, b) => a.id - b.id);
  return everyone.filter((user) => effectiveRole(repository, user));
}

const presentInvitation = (repository: Repository, { id, invitee, role, createdAt }: Invitation) => ({
  ...{ id, repository: presentRepository(repository), invitee: invitee && presentAccount(invitee) },
  ...{ permissions: role, created_at: createdAt, expired: repository.world.now() - Date.parse(createdAt) > WEEK },
  html_url: `https://github.com/${repository.fullName}/invitations`,
});

const userOf = ({ world, params }: RestContext) => found(world.accounts.get(params.username.toLowerCase()));

const invitationOf = ({ repository, params }: RestContext) =>
  found(accessOf(repository).invitations.find(({ id }) => id === params.invitation_id));

function addCollaborator(repository: Repository, user: Account, permission = 'push') {
  const { owner } = repository;
  const { members, baseRole } = organizationOf(owner);
  const { direct, invitations } = accessOf(repository);
  const role = owner.type === 'User' ? 'write' : fromWire(permission);
  if (user === owner || user.type !== 'User' || rankOf(owner, role) < 0) throw new Refusal(422, 'Validation Failed');
  if (members.has(user) && rankOf(owner, role) < rankOf(owner, baseRole))
    throw new Refusal(422, `Cannot assign ${user.login} permission of ${role}`);
  if (members.has(user) || direct.has(user)) {
    direct.set(user, role);
    return new Answer(204);
  }
  const invitation =
    invitations.find(({ invitee }) => invitee === user) ?? addInvitation(repository, user.login, { role });
  return new Answer(201, presentInvitation(repository, invitation));
}

export const collaborators: Area = {
  routes: {
    'GET /repos/{owner}/{repo}/collaborators': {
      needs: 'metadata=read',
      handle: ({ repository, params, token, page }) =>
        page(collaboratorsOf(repository, params.affiliation, token)).map((user) => {
          const role = effectiveRole(repository, user) as string;
          return { ...presentAccount(user), role_name: role, permissions: permissionFlags(repository.owner, role) };
        }),
    },
    'PUT /repos/{owner}/{repo}/collaborators/{username}': {
      needs: 'administration=write',
      handle: (context) => addCollaborator(context.repository, userOf(context), context.body?.permission),
    },
    'DELETE /repos/{owner}/{repo}/collaborators/{username}': {
      needs: 'administration=write',
      handle: (context) => void accessOf(context.repository).direct.delete(userOf(context)),
    },
    'GET /repos/{owner}/{repo}/invitations': {
      needs: 'administration=read',
      handle: ({ repository, page }) =>
        page(accessOf(repository).invitations).map((invitation) => presentInvitation(repository, invitation)),
    },
    'PATCH /repos/{owner}/{repo}/invitations/{invitation_id}': {
      needs: 'administration=write',
      handle: (context) =>
        presentInvitation(context.repository, Object.assign(invitationOf(context), { role: context.body.permissions })),
    },
    'DELETE /repos/{owner}/{repo}/invitations/{invitation_id}': {
      needs: 'administration=write',
      handle: (context) => remove(accessOf(context.repository).invitations, invitationOf(context)),
    },
    'GET /repos/{owner}/{repo}/keys': {
      needs: 'administration=read',
      handle: ({ repository, page }) => page(accessOf(repository).keys),
    },
  },
  resolvers: {
    Repository: {
      collaborators: (repository, { affiliation = 'ALL' }, { token }) =>
        collaboratorsOf(repository, affiliation.toLowerCase(), token).map((user) => ({
          ...accountNode(user),
          repository,
        })),
      deployKeys(repository, _, { token }) {
        demand(token, 'administration=read', repository);
        return accessOf(repository).keys;
      },
    },
    RepositoryCollaboratorEdge: {
      permission: ({ node: { repository, account } }) =>
        builtInRole(repository.owner, effectiveRole(repository, account) as string).toUpperCase(),
      // Only the sources on the repository are modelled: its own grant, and the one that GitHub makes up for an owner.
      permissionSources({ node: { repository, account } }, _, { token }) {
        demand(token, 'members=read');
        const roleName = accessOf(repository).direct.get(account);
        const isOwner = organizationOf(repository.owner).members.get(account) === 'admin';
        const roles = [
          ...(isOwner ? ['admin'] : []),
          ...(roleName && repository.owner.type !== 'User' ? [roleName] : []),
        ];
        return roles.map((each) => ({ roleName: each, source: repository }));
      },
    },
  },
};
