import { compareText } from '../base/collections.js';
import { GovernanceError } from '../base/errors.js';
import { fullName, parseRepositoryName, type RepositoryName } from '../base/repository-name.js';
import { isInShard } from '../base/shard.js';
import { BatchSize } from './batch-size.js';
import type { GitHubClient } from './client.js';
import { GitHubError, isGitHubError } from './errors.js';
import type { GraphQLPath, GraphQLResult } from './graphql.js';
import { addTraits, type ListedWithValues, propertiesIn, PROPERTY_VALUES, type PropertyValues } from './read-traits.js';
import { type Connection, cursorAfter, nodesOf, repositoriesQuery } from './repositories-query.js';
import {
  doubtAbout,
  type ListedRepository,
  type RepositorySelection,
  type SkipReason,
  skipReasonOf,
  type UnreadRepo,
  unreadRepo,
  type Visibility,
} from './selection.js';
import type { TraitCondition } from './traits.js';

const FIELDS = `nameWithOwner visibility isInOrganization isArchived isFork isEmpty isDisabled viewerPermission
  repositoryTopics(first: 20) { nodes { topic { name } } }`;

const VALUES = 'repositoryCustomPropertyValues';

const ownerQuery = (fields: string): string => `query OwnerRepositories($login: String!, $size: Int!, $after: String) {
  repositoryOwner(login: $login) {
    repositories(first: $size, after: $after, ownerAffiliations: [OWNER], orderBy: {field: CREATED_AT, direction: ASC}) {
      pageInfo { hasNextPage endCursor }
      nodes { ${fields} }
    }
  }
}`;

interface Node {
  nameWithOwner: string;
  visibility: string;
  isInOrganization: boolean;
  isArchived: boolean;
  isFork: boolean;
  isEmpty: boolean;
  isDisabled: boolean;
  viewerPermission: string | null;
  repositoryTopics: Connection<{ topic: { name: string } }>;
  [VALUES]?: PropertyValues | null;
}

interface Lister {
  client: GitHubClient;
  fields: string;
  /** `path` is the node's place in `result`. */
  add: (node: Node, result: GraphQLResult<unknown>, path: GraphQLPath) => void;
}

interface OwnerAnswer {
  repositoryOwner: { repositories: Connection<Node> } | null;
}

export interface RepositoryListing {
  /** This shard's share, sorted by name. */
  selected: ListedRepository[];
  /** All that was listed, whatever the filters and the shard. */
  all: ListedRepository[];
  /** The owners that were listed, in lower case. */
  whole: string[];
  skipped: Record<SkipReason, number>;
  notRead: UnreadRepo[];
  /** About the teams and properties that were asked for. They name no repository. */
  notes: string[];
}

/**
 * Lists and selects, at one request for 100 repositories. A bad token or an owner that does not exist throws;
 * whatever else cannot be listed is in `notRead`. The repositories get the traits that the selection and `conditions` name.
 */
export async function listRepositories(
  client: GitHubClient,
  selection: RepositorySelection,
  conditions: readonly TraitCondition[] = [],
): Promise<RepositoryListing> {
  const found = new Map<string, ListedWithValues & { named: boolean }>();
  const notRead: UnreadRepo[] = [];
  const asked = selection.owners.length > 0 ? [selection, ...conditions] : conditions;
  const lister = (named: boolean): Lister => ({
    client,
    fields: propertiesIn(asked).length > 0 ? `${FIELDS} ${PROPERTY_VALUES}` : FIELDS,
    add(node, result, path) {
      const values = result.fact([...path, VALUES], node[VALUES] ?? {});
      found.set(node.nameWithOwner.toLowerCase(), { repository: toListed(node), named, values });
    },
  });
  for (const owner of selectedOwners(selection)) {
    await listOwner(lister(false), owner).catch((error: unknown) => {
      if (!isGitHubError(error) || error.kind === 'unauthorized') throw error;
      notRead.push({ name: `${owner}/*`, reason: error.message });
    });
  }
  const missed = await listNamed(lister(true), selection.repos);
  notRead.push(...missed.filter(({ name }) => isInShard(name, selection.shard)));

  const entries = [...found.values()].sort((a, b) => compareText(fullName(a.repository), fullName(b.repository)));
  const notes = await addTraits(client, entries, asked);
  const skipped = { fork: 0, archived: 0, empty: 0, disabled: 0, filtered: 0 };
  const selected: ListedRepository[] = [];
  for (const { repository, named } of entries) {
    if (!isInShard(fullName(repository), selection.shard)) continue;
    const reason = skipReasonOf(repository, selection, named);
    const doubt = named ? undefined : doubtAbout(repository, selection);
    if (doubt !== undefined) notRead.push(unreadRepo(repository, doubt));
    else if (reason) skipped[reason]++;
    else selected.push(repository);
  }
  const whole = selection.owners.map((owner) => owner.toLowerCase());
  return { selected, whole, all: entries.map(({ repository }) => repository), skipped, notRead, notes };
}

/** Sorted, and each once. */
export function selectedOwners({ owners }: Pick<RepositorySelection, 'owners'>): string[] {
  const invalid = owners.find((owner) => !/^\w[\w.-]*$/.test(owner));
  if (invalid !== undefined) {
    throw new GovernanceError(`"${invalid}" is not the name of a user or organization.`, {
      hint: 'Give the login alone, such as acme. A single repository goes in `repo`.',
    });
  }
  return [...new Map(owners.map((owner) => [owner.toLowerCase(), owner])).values()].sort(compareText);
}

async function listOwner({ client, fields, add }: Lister, login: string): Promise<void> {
  const pageSize = new BatchSize(100);
  let gap: string | undefined;
  let after: string | null | undefined = null;
  while (after !== undefined) {
    const { result } = await pageSize.query<OwnerAnswer>(Infinity, (size, options) =>
      client.graphql(ownerQuery(fields), { login, size, after }, options),
    );
    const page: Connection<Node> | undefined = result.data.repositoryOwner?.repositories;
    gap ??= result.errors.find(({ type, path }) => (page ? !isOfListed(page, path) : type !== 'NOT_FOUND'))?.message;
    if (!page && gap === undefined) {
      throw new GovernanceError(`GitHub has no user or organization named "${login}".`, {
        hint: 'Check the spelling, and GITHUB_API_URL.',
      });
    }
    for (const [at, node] of page?.nodes?.entries() ?? [])
      if (node) add(node, result, ['repositoryOwner', 'repositories', 'nodes', at]);
    after = page ? cursorAfter(page) : undefined;
  }
  if (gap !== undefined) throw new GitHubError('forbidden', `Not every repository could be listed: ${gap}`);
}

/** An error that leaves its repository in the list, without one detail. */
const isOfListed = ({ nodes }: Connection<Node>, path: GraphQLPath = []): boolean =>
  Boolean(nodes?.[Number(path[3])]) && (path[4] === 'viewerPermission' || path[4] === VALUES);

async function listNamed({ client, fields, add }: Lister, names: readonly RepositoryName[]): Promise<UnreadRepo[]> {
  const missed = new Map(names.map((name) => [fullName(name), '']));
  try {
    await new BatchSize(100).each<RepositoryName, Record<string, Node | null>>(names, {
      send: (batch, options) =>
        client.graphql(
          ...repositoriesQuery({ operation: 'NamedRepositories', parts: { listed: fields } }, batch),
          options,
        ),
      receive(batch, result) {
        batch.forEach((name, at) => {
          const node = result.data[`listed${at}`];
          const problem = result.errorAt(`listed${at}`);
          const isAbsent = !problem || problem.type === 'NOT_FOUND';
          missed.set(fullName(name), isAbsent ? 'It does not exist, or the token cannot see it.' : problem.message);
          if (!node) return;
          add(node, result, [`listed${at}`]);
          missed.delete(fullName(name));
        });
      },
      fail: (name, { message }) => missed.set(fullName(name), message),
    });
  } catch (error) {
    if (!isGitHubError(error) || error.kind === 'unauthorized') throw error;
    for (const [name, reason] of missed) missed.set(name, reason || error.message);
  }
  return [...missed].map(([name, reason]) => ({ name, reason }));
}

function toListed(node: Node): ListedRepository {
  return {
    ...parseRepositoryName(node.nameWithOwner),
    visibility: node.visibility.toLowerCase() as Visibility,
    inOrganization: node.isInOrganization,
    archived: node.isArchived,
    fork: node.isFork,
    empty: node.isEmpty,
    disabled: node.isDisabled,
    topics: nodesOf(node.repositoryTopics).map(({ topic }) => topic.name),
    viewerPermission: node.viewerPermission ?? undefined,
  };
}
