import { EXIT } from '../../base/errors.js';
import { option } from '../../base/options.js';
import { count } from '../../base/words.js';
import { previousRun, shardJobsOf } from '../../features/audit/shards.js';
import { asFact } from '../../github/errors.js';
import { selectedOwners } from '../../github/list-repositories.js';
import * as md from '../../report/markdown.js';
import { defineAction, output } from '../action.js';
import { tokenInput } from '../inputs.js';

export const action = defineAction({
  description: 'Splits an audit into jobs by owner and shard, and finds the run that holds the previous report.',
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
    const include = shardJobsOf(selectedOwners({ owners: owner }), shards);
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
