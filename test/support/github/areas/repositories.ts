import { compareText } from '../../../../src/base/collections.js';
import { type Area, found } from '../area.js';
import type { Repository } from '../repository.js';
import { type Account, canSee, demand, type Token } from '../world.js';

export const presentAccount = ({ id, login, type }: Account) => ({ id, login, type, node_id: `U_${id}` });

declare module '../repository.js' {
  interface RepositorySettings {
    secretScanning?: boolean;
    pushProtection?: boolean;
    securityUpdates?: boolean;
    /** The other features of `security_and_analysis`, each with its status. */
    features?: Record<string, string>;
  }
}

/** Only for a token that may read the repository's administration. */
function securityOf(fullName: string, settings: Repository['settings'], token?: Token) {
  const { secretScanning, pushProtection, securityUpdates, features = {} } = settings;
  if (token?.repositories?.includes(fullName) === false) return {};
  if (!token || (token.permissions !== 'all' && !token.permissions.administration)) return {};
  const status = (on = false) => ({ status: on ? 'enabled' : 'disabled' });
  return {
    security_and_analysis: {
      secret_scanning: status(secretScanning),
      secret_scanning_push_protection: status(pushProtection),
      dependabot_security_updates: status(securityUpdates),
      ...Object.fromEntries(Object.entries(features).map(([name, value]) => [name, { status: value }])),
    },
  };
}

export function presentRepository({ id, name, fullName, owner, settings }: Repository, token?: Token) {
  const { defaultBranch, visibility, archived, fork, description, homepage, topics } = settings;
  return {
    ...{ id, node_id: `R_${id}`, name, full_name: fullName, owner: presentAccount(owner) },
    ...{ html_url: `https://github.com/${fullName}`, default_branch: defaultBranch, private: visibility !== 'public' },
    ...{ visibility, archived, fork, description, homepage, topics },
    has_pull_requests: settings.hasPullRequests ?? true,
    pull_request_creation_policy: settings.options?.pull_request_creation_policy ?? 'all',
    ...securityOf(fullName, settings, token),
  };
}

export const accountNode = (account: Account) => ({
  ...account,
  __typename: account.type,
  account,
  id: `U_${account.id}`,
  databaseId: account.id,
});

const ownerResolvers: NonNullable<Area['resolvers']>[string] = {
  repositories({ account }, { orderBy, isArchived, isFork, visibility }, { world, token }) {
    const wanted = ({ settings }: Repository) =>
      (isArchived ?? settings.archived) === settings.archived &&
      (isFork ?? settings.fork) === settings.fork &&
      (visibility?.toLowerCase() ?? settings.visibility) === settings.visibility;
    const list = world.repositories.filter(
      (repository) => repository.owner === account && canSee(token, repository) && wanted(repository),
    );
    if (orderBy?.field === 'NAME') list.sort((a, b) => compareText(a.name.toLowerCase(), b.name.toLowerCase()));
    return orderBy?.direction === 'DESC' ? list.reverse() : list;
  },
};

export const repositories: Area = {
  routes: {
    'GET /repos/{owner}/{repo}': {
      needs: 'metadata=read',
      handle: ({ repository, token }) => presentRepository(repository, token),
    },
  },
  resolvers: {
    Query: {
      repository: (_, { owner, name }, { world, token }) =>
        found(
          world.findRepository(`${owner}/${name}`, token),
          `Could not resolve to a Repository with the name '${owner}/${name}'.`,
        ),
      repositoryOwner(_, { login }, { world }) {
        const account = world.accounts.get(login.toLowerCase());
        return account && accountNode(account);
      },
      viewer: (_, __, { world, token }) => token && accountNode(world.addAccount(token.login)),
    },
    User: ownerResolvers,
    Organization: ownerResolvers,
    Repository: {
      id: ({ id }) => `R_${id}`,
      databaseId: ({ id }) => id,
      nameWithOwner: ({ fullName }) => fullName,
      url: ({ fullName }) => `https://github.com/${fullName}`,
      owner: ({ owner }) => accountNode(owner),
      visibility: ({ settings }) => settings.visibility.toUpperCase(),
      isPrivate: ({ settings }) => settings.visibility !== 'public',
      isArchived: ({ settings }) => settings.archived,
      isFork: ({ settings }) => settings.fork,
      isDisabled: ({ settings }) => settings.disabled ?? false,
      isInOrganization: ({ owner }) => owner.type === 'Organization',
      viewerPermission: (_, __, { token }) => token?.role ?? (token?.permissions === 'all' ? 'ADMIN' : null),
      isEmpty: ({ head }) => head === undefined,
      description: ({ settings }) => settings.description,
      homepageUrl: ({ settings }) => settings.homepage,
      repositoryTopics: ({ settings }) => settings.topics.map((name: string) => ({ topic: { name } })),
      ref: (repository, { qualifiedName }) =>
        repository.resolve(qualifiedName) && {
          repository,
          name: qualifiedName.replace('refs/heads/', ''),
          prefix: 'refs/heads/',
        },
      defaultBranchRef(repository, _, { token }) {
        demand(token, 'contents=read', repository);
        return repository.head && { repository, name: repository.settings.defaultBranch, prefix: 'refs/heads/' };
      },
    },
  },
};
