import type { RepositoryName } from '../../../base/repository-name.js';
import type { GitHubClient } from '../../../github/client.js';
import { endsRun, isGitHubError } from '../../../github/errors.js';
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

interface Node {
  squashMergeAllowed?: boolean;
  rebaseMergeAllowed?: boolean;
  ref?: object | null;
  pullRequests?: Connection<object>;
}

/** What repairs need to know and the audit does not read. */
export interface RepairFacts {
  /** False only when it is known that there is no maintenance branch, and no unmerged request from one. */
  mayHaveProposal: boolean;
  mergesLinearly: boolean;
}

export const NOT_SURVEYED: RepairFacts = { mayHaveProposal: true, mergesLinearly: false };

/** One entry for each name. It spares most repositories the several requests that a delivery starts with. */
export async function surveyForRepairs(client: GitHubClient, names: readonly RepositoryName[]): Promise<RepairFacts[]> {
  const results: RepairFacts[] = [];
  for (let start = 0; start < names.length; start += BATCH)
    results.push(...(await surveyBatch(client, names.slice(start, start + BATCH))));
  return results;
}

async function surveyBatch(client: GitHubClient, names: readonly RepositoryName[]): Promise<RepairFacts[]> {
  try {
    const { data, errors } = await client.graphql<Record<string, Node | null>>(...repositoriesQuery(QUERY, names));
    return names.map((_, at) => {
      const [methods, ours] = [data[`methods${at}`], data[`ours${at}`]];
      const isUnknown = !ours || errors.some(({ path }) => path?.[0] === `ours${at}`);
      return {
        mayHaveProposal: isUnknown || Boolean(ours.ref) || nodesOf(ours.pullRequests).length > 0,
        mergesLinearly: methods?.squashMergeAllowed === true || methods?.rebaseMergeAllowed === true,
      };
    });
  } catch (error) {
    if (!isGitHubError(error) || endsRun(error)) throw error;
    return names.map(() => NOT_SURVEYED);
  }
}
