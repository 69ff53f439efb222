import { type Area, found, Refusal, type RestContext } from '../area.js';
import type { Account, World } from '../world.js';
import { accessOf, type Invitation, organizationOf, profileOf, remove } from './access-state.js';
import { presentAccount } from './repositories.js';

declare module '../world.js' {
  interface Account {
    requiresTwoFactor?: boolean;
    membersMayPublish?: boolean;
  }
}

export function ownerOf({ world, params }: RestContext) {
  const account = world.accounts.get(params.org.toLowerCase());
  return found(account?.type === 'Organization' ? account : undefined);
}

const stateOf = (context: RestContext) => organizationOf(ownerOf(context));
const userOf = ({ world, params }: RestContext) => found(world.accounts.get(params.username.toLowerCase()));
const roleOf = (context: RestContext) => found(stateOf(context).roles.find(({ id }) => id === context.params.role_id));
const repositoriesOf = (world: World, owner: Account) => world.repositories.filter((each) => each.owner === owner);

const mayRead = ({ token }: RestContext, name: string) =>
  token?.permissions === 'all' || token?.permissions[name] !== undefined;

function listUsers({ params, page }: RestContext, users: Account[]) {
  return page(users.filter((user) => params.filter !== '2fa_disabled' || !profileOf(user).twoFactor)).map(
    presentAccount,
  );
}

const presentInvitation = ({ id, invitee, email = null, role, createdAt }: Invitation | any) => ({
  ...{ id, login: invitee?.login ?? null, email, role, created_at: createdAt },
});

function invite(context: RestContext, who: Pick<Invitation, 'invitee' | 'email'>, role: string) {
  const invitation = { id: context.world.nextId(), ...who, role, createdAt: context.world.timestamp() };
  stateOf(context).invitations.push(invitation);
  return invitation;
}

/** Leaving takes a person's teams and direct grants with it. */
function leave(context: RestContext) {
  const user = userOf(context);
  const { members, teams, invitations } = stateOf(context);
  if (!members.delete(user)) return remove(invitations, found(invitations.find(({ invitee }) => invitee === user)));
  for (const team of teams.values()) team.members.delete(user);
  for (const repository of repositoriesOf(context.world, ownerOf(context))) accessOf(repository).direct.delete(user);
}

export const members: Area = {
  routes: {
    'GET /orgs/{org}': {
      handle: (context) => ({
        ...presentAccount(ownerOf(context)),
        default_repository_permission: mayRead(context, 'organization_administration')
          ? stateOf(context).baseRole
          : undefined,
        ...(mayRead(context, 'organization_administration') && {
          two_factor_requirement_enabled: ownerOf(context).requiresTwoFactor ?? false,
          members_can_fork_private_repositories: !ownerOf(context).forbidsForks,
          members_can_create_public_repositories: ownerOf(context).membersMayPublish ?? true,
        }),
      }),
    },
    // A stranger sees the public members, of whom there are none here, and no error.
    'GET /orgs/{org}/members': {
      handle(context) {
        const { role } = context.params;
        const all = mayRead(context, 'members') ? [...stateOf(context).members] : [];
        const wanted = all.flatMap(([user, held]) => (role === 'all' || role === held ? [user] : []));
        return listUsers(context, wanted);
      },
    },
    'GET /orgs/{org}/outside_collaborators': {
      needs: 'members=read',
      handle(context) {
        const repositories = repositoriesOf(context.world, ownerOf(context));
        const users = new Set(repositories.flatMap((repository) => [...accessOf(repository).direct.keys()]));
        const outside = [...users].filter((user) => !stateOf(context).members.has(user));
        return listUsers(context, outside);
      },
    },
    'PUT /orgs/{org}/memberships/{username}': {
      needs: 'members=write',
      handle(context) {
        const { role = 'member' } = context.body ?? {};
        invite(context, { invitee: userOf(context) }, role === 'admin' ? role : 'direct_member');
        return { state: 'pending', role };
      },
    },
    'DELETE /orgs/{org}/memberships/{username}': { needs: 'members=write', handle: leave },
    'GET /orgs/{org}/invitations': {
      needs: 'members=read',
      handle: (context) => context.page(stateOf(context).invitations).map(presentInvitation),
    },
    'POST /orgs/{org}/invitations': {
      needs: 'members=write',
      handle(context) {
        const { email, role = 'direct_member' } = context.body;
        if (stateOf(context).invitations.some((each) => each.email === email))
          throw new Refusal(422, 'Validation Failed');
        return presentInvitation(invite(context, { invitee: null, email }, role));
      },
    },
    'DELETE /orgs/{org}/invitations/{invitation_id}': {
      needs: 'members=write',
      handle(context) {
        const { invitations } = stateOf(context);
        remove(invitations, found(invitations.find(({ id }) => id === context.params.invitation_id)));
      },
    },
    'GET /orgs/{org}/organization-roles': {
      needs: 'organization_custom_org_roles=read',
      handle(context) {
        const roles = stateOf(context).roles.map(({ id, name, baseRole }) => ({ id, name, base_role: baseRole }));
        return { total_count: roles.length, roles };
      },
    },
    'GET /orgs/{org}/organization-roles/{role_id}/users': {
      needs: 'members=read',
      handle: (context) => context.page(roleOf(context).users).map(presentAccount),
    },
    'GET /orgs/{org}/organization-roles/{role_id}/teams': {
      needs: 'members=read',
      handle: (context) => context.page(roleOf(context).teams).map(({ id, slug }) => ({ id, slug, name: slug })),
    },
  },
};
