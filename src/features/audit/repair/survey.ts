import { messageOf } from '../../../base/errors.js';
import type { RepositoryName } from '../../../base/repository-name.js';
import { BatchSize } from '../../../github/batch-size.js';
import type { GitHubClient } from '../../../github/client.js';
import type { GraphQLResult } from '../../../github/graphql.js';
import { type Connection, nodesOf, repositoriesQuery } from '../../../github/repositories-query.js';

export const PURPOSE = 'maintenance';
export const BRANCH = `governance/${PURPOSE}`;

const BATCH = 50;
const QUERY = {
  operation: 'RepairSurvey',
  parts: {
    methods: 'squashMergeAllowed rebaseMergeAllowed',
    ours: `ref(qualifiedName: "refs/heads/${BRANCH}") { name }
      pullRequests(headRefName: "${BRANCH}", states: [OPEN, CLOSED], first: 1) { nodes { number } }`,
  },
};

const SWITCH = 'hasPullRequestsEnabled';
const WITH_SWITCH = { ...QUERY, parts: { ...QUERY.parts, methods: `${QUERY.parts.methods} ${SWITCH}` } };

interface Node {
  [SWITCH]?: boolean;
  squashMergeAllowed?: boolean;
  rebaseMergeAllowed?: boolean;
  ref?: object | null;
  pullRequests?: Connection<object>;
}

/** What repairs need to know and the audit does not read. */
export interface RepairFacts {
  /** False only when it is known that there is no maintenance branch, no unmerged request from one, and nothing against opening one. */
  mayHaveProposal: boolean;
  mergesLinearly: boolean;
}

export const NOT_SURVEYED: RepairFacts = { mayHaveProposal: true, mergesLinearly: false };

/** One entry for each name. It spares most repositories the several requests that a delivery starts with. */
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
  const [methods, ours] = [result.data[`methods${at}`], result.data[`ours${at}`]];
  const isUnknown = !ours || result.errorAt(`ours${at}`) !== undefined;
  return {
    mayHaveProposal:
      isUnknown || methods?.[SWITCH] === false || Boolean(ours.ref) || nodesOf(ours.pullRequests).length > 0,
    mergesLinearly: methods?.squashMergeAllowed === true || methods?.rebaseMergeAllowed === true,
  };
}
