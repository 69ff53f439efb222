import type { RepositoryName } from '../base/repository-name.js';

export interface RepositoriesQuery {
  operation: string;
  /** The fields to read of each repository, by alias. The answer holds them at `ALIAS0`, `ALIAS1` and so on. */
  parts: Record<string, string>;
  /** What follows `fragment NAME`, by name, for the parts to spread. */
  fragments?: Record<string, string>;
}

/**
 * One query about many repositories. An error in a field that cannot be null takes the whole `repository` with it,
 * so such a field belongs in a part of its own.
 */
export function repositoriesQuery(
  { operation, parts, fragments = {} }: RepositoriesQuery,
  names: readonly RepositoryName[],
): [document: string, variables: Record<string, string>] {
  const parameters = names.map((_, at) => `$o${at}: String!, $n${at}: String!`);
  const fields = names.flatMap((_, at) =>
    Object.keys(parts).map((part) => `${part}${at}: repository(owner: $o${at}, name: $n${at}) { ...${part} }`),
  );
  const definitions = Object.entries(parts).map(([part, body]) => `fragment ${part} on Repository { ${body} }`);
  // GraphQL refuses a fragment that is not used.
  const shared = Object.entries(fragments)
    .filter(([name]) => definitions.some((definition) => definition.includes(`...${name}`)))
    .map(([name, body]) => `fragment ${name} ${body}`);
  const variables = names.flatMap(({ owner, repo }, at): [string, string][] => [
    [`o${at}`, owner],
    [`n${at}`, repo],
  ]);
  return [
    [`query ${operation}(${parameters.join(', ')}) {`, ...fields, '}', ...definitions, ...shared].join('\n'),
    Object.fromEntries(variables),
  ];
}

export interface Connection<Node> {
  totalCount?: number;
  pageInfo?: { hasNextPage: boolean; endCursor?: string | null };
  nodes?: (Node | null)[] | null;
}

export const nodesOf = <Node>(connection: Connection<Node> | null | undefined): Node[] =>
  (connection?.nodes ?? []).filter((node) => node !== null);

export const cursorAfter = ({ pageInfo }: Pick<Connection<never>, 'pageInfo'>): string | undefined =>
  pageInfo?.hasNextPage ? (pageInfo.endCursor ?? undefined) : undefined;
