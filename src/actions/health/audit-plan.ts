import { EXIT, GovernanceError } from '../../base/errors.js';
import type { Host } from '../../base/host.js';
import { option } from '../../base/options.js';
import { parseRepositoryName } from '../../base/repository-name.js';
import { count } from '../../base/words.js';
import { createGitHubClient } from '../../github/client.js';
import { asFact } from '../../github/errors.js';
import { ownersOf } from '../../github/list-repositories.js';
import * as md from '../../report/markdown.js';
import { defineAction, output } from '../action.js';
import { tokenInput } from '../inputs.js';

const MOST_JOBS = 256;

export const action = defineAction({
  description: 'Plans an audit that fans out over owners and shards, and finds the run that holds the previous report.',
  inputs: {
    owner: { ...option.list('OWNER', 'The users and organizations to audit'), required: true },
    shards: option.integer('N', "Into how many jobs each owner's repositories are split", { minimum: 1, default: 1 }),
    artifact: option.text('NAME', 'The name of the artifact that holds a finished report. Empty looks for none'),
    token: tokenInput("Lists this repository's artifacts, which takes `actions: read`"),
  },
  outputs: {
    matrix: output('A matrix as JSON, whose jobs each have `owner`, `shard` (such as `2/4`) and a unique `key`'),
    'previous-run': output('The id of the newest run on this branch that still has the artifact, if there is one'),
  },
  async run({ inputs: { owner, shards, artifact, token }, host }) {
    const include = jobsOf(ownersOf({ owners: owner }), shards);
    const previous = artifact === undefined ? undefined : await asFact(previousRun(artifact, token, host));
    const run = previous?.known ? previous.value : undefined;
    const failure =
      previous?.known === false ? `The previous report could not be looked up. ${previous.reason}` : undefined;
    const comparison =
      failure ?? (run === undefined ? 'There is no previous report.' : `The previous report is that of run ${run}.`);
    return {
      exitCode: EXIT.passed,
      summary: md.blocks(md.prose(`The audit takes ${count(include.length, 'job')}. ${comparison}`)),
      annotations: failure === undefined ? [] : [{ level: 'warning', message: failure }],
      outputs: { matrix: JSON.stringify({ include }), 'previous-run': run ?? '' },
    };
  },
});

function jobsOf(owners: string[], shards: number): Record<'owner' | 'shard' | 'key', string>[] {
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

async function previousRun(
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
