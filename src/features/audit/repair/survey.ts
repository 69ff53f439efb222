import { messageOf } from '../../../base/errors.js';
import type { RepositoryName } from '../../../base/repository-name.js';
import { BatchSize } from '../../../github/batch-size.js';
import type { GitHubClient } from '../../../github/client.js';
import type { GraphQLResult } from '../../../github/graphql.js';
import { repositoriesQuery } from '../../../github/repositories-query.js';

const BATCH = 100;
const QUERY = { operation: 'RepairSurvey', parts: { methods: 'squashMergeAllowed rebaseMergeAllowed' } };

const SWITCH = 'hasPullRequestsEnabled';
const WITH_SWITCH = { ...QUERY, parts: { methods: `${QUERY.parts.methods} ${SWITCH}` } };

interface Node {
  [SWITCH]?: boolean;
  squashMergeAllowed?: boolean;
  rebaseMergeAllowed?: boolean;
}

/** What repairs need to know and the audit does not read. */
export interface RepairFacts {
  /** False also when that is not known. */
  takesPullRequests: boolean;
  mergesLinearly: boolean;
}

export const NOT_SURVEYED: RepairFacts = { takesPullRequests: false, mergesLinearly: false };

/** One entry for each name. */
export async function surveyForRepairs(client: GitHubClient, names: readonly RepositoryName[]): Promise<RepairFacts[]> {
  const results: RepairFacts[] = [];
  await new BatchSize(BATCH).each<RepositoryName, Record<string, Node | null>>(names, {
    send: (batch, options) =>
      client
        .graphql<Record<string, Node | null>>(...repositoriesQuery(WITH_SWITCH, batch), options)
        .catch((error: unknown) => {
          // An older Enterprise Server has no such field.
          if (!messageOf(error).includes(SWITCH)) throw error;
          return client.graphql(...repositoriesQuery(QUERY, batch), options);
        }),
    receive: (batch, result) => void results.push(...batch.map((_, at) => factsAt(at, result))),
    fail: () => results.push(NOT_SURVEYED),
  });
  return results;
}

function factsAt(at: number, result: GraphQLResult<Record<string, Node | null>>): RepairFacts {
  const methods = result.data[`methods${at}`];
  return {
    takesPullRequests: Boolean(methods) && methods?.[SWITCH] !== false,
    mergesLinearly: methods?.squashMergeAllowed === true || methods?.rebaseMergeAllowed === true,
  };
}
