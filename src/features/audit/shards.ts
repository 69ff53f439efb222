import { GovernanceError } from '../../base/errors.js';
import type { Host } from '../../base/host.js';
import { parseRepositoryName } from '../../base/repository-name.js';
import { count } from '../../base/words.js';
import { createGitHubClient } from '../../github/client.js';

const MOST_JOBS = 256;

export function shardJobsOf(owners: string[], shards: number): Record<'owner' | 'shard' | 'key', string>[] {
  if (owners.length === 0)
    throw new GovernanceError('No owner was named.', { hint: 'Set `owner` to a user or an organization.' });
  if (!Number.isInteger(shards) || owners.length * shards > MOST_JOBS) {
    throw new GovernanceError(`${count(owners.length, 'owner')} cannot be split into ${shards} shards each.`, {
      hint: `Use a whole number that makes at most ${MOST_JOBS} jobs in all, which is GitHub's limit.`,
    });
  }
  const indexes = Array.from({ length: shards }, (_, offset) => offset + 1);
  return owners.flatMap((owner) =>
    indexes.map((index) => ({ owner, shard: `${index}/${shards}`, key: `${owner}-${index}` })),
  );
}

/** The newest run on this branch that still has the artifact `name`. */
export async function previousRun(
  name: string,
  token: string | undefined,
  { env, progress }: Host,
): Promise<number | undefined> {
  const client = createGitHubClient({ env, token, progress });
  const parameters = { ...parseRepositoryName(env.GITHUB_REPOSITORY ?? ''), name, per_page: 100 };
  const { data } = await client.request('GET /repos/{owner}/{repo}/actions/artifacts', parameters);
  // A pull request from a fork can upload an artifact of any name, from a branch of any name.
  const runs = data.artifacts.flatMap(({ expired, workflow_run: run }) => {
    const isOwn = run?.head_repository_id === run?.repository_id && run?.head_branch === env.GITHUB_REF_NAME;
    return isOwn && !expired && run?.id !== undefined && String(run.id) !== env.GITHUB_RUN_ID ? run.id : [];
  });
  return runs.length > 0 ? Math.max(...runs) : undefined;
}
