import type { Fact } from '../../../base/fact.js';
import type { RepositoryName } from '../../../base/repository-name.js';
import type { GitHubClient } from '../../../github/client.js';
import { asFactOrStop } from '../../../github/errors.js';
import { nodesOf, repositoriesQuery } from '../../../github/repositories-query.js';
import { type FileHistory, RECENT_COMMITS } from '../../../snapshot/settings.js';
import { RepositoryAnswer } from './answer.js';

/**
 * A query of its own for each repository. To date an old file GitHub walks the whole history, which in a query about
 * many repositories would run into its limit of ten seconds.
 */
export async function readFileHistory(
  client: GitHubClient,
  name: RepositoryName,
  commit: string,
  paths: readonly string[],
): Promise<Fact<FileHistory>> {
  const dates = '{ nodes { committedDate } }';
  const files = paths.map((path, at) => `file${at}: history(first: 1, path: ${JSON.stringify(path)}) ${dates}`);
  const history = `object(oid: "${commit}") { ... on Commit { recent: history(first: ${RECENT_COMMITS}) ${dates} ${files.join(' ')} } }`;
  const query = repositoriesQuery({ operation: 'FileHistory', parts: { history } }, [name]);
  const result = await asFactOrStop(client.graphql<Record<string, unknown>>(...query, { retryTimeouts: false }));
  if (!result.known) return result;
  return new RepositoryAnswer(result.value, 0).fact('contents', ['history'], ({ object }) => {
    const timesOf = (alias: string): number[] =>
      nodesOf(object?.[alias]).map(({ committedDate }) => Date.parse(committedDate));
    return {
      recent: timesOf('recent'),
      lastChanges: new Map(paths.flatMap((path, at) => timesOf(`file${at}`).map((time) => [path, time] as const))),
    };
  });
}
