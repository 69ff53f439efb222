import { GovernanceError } from '../../base/errors.js';
import { resolveCommit } from '../../git/objects.js';
import type { Checkout } from '../../snapshot/checkout.js';
import { snapshotOfCommit } from '../../snapshot/commit.js';
import type { Snapshot } from '../../snapshot/snapshot.js';

/** What a change is proposed against. */
export interface Base {
  /** Its policy, baseline and attributes judge the change. */
  tip: Snapshot;
  /** The common ancestor. Findings that it already had are not blamed on the change. */
  start: Snapshot;
  startCommit: string;
}

export async function openBase({ git, root }: Checkout, ref: string): Promise<Base> {
  if (!git)
    throw new GovernanceError(`A base needs a git repository, and ${root} is a plain folder.`, {
      hint: 'Run without --base. In a workflow, install git before actions/checkout, or set `base: none`.',
    });
  const tipCommit = await resolveCommit(git, ref);
  if (tipCommit === undefined) {
    throw new GovernanceError(`The base "${ref}" is not a commit in this clone.`, {
      hint: 'Check its spelling, or fetch it first: `git fetch origin BRANCH`, then name origin/BRANCH.',
    });
  }
  // A shallow clone may not reach the common ancestor; a pull request's merge commit holds the tip anyway.
  const [tip, startCommit = tipCommit] = await Promise.all([
    snapshotOfCommit(git, tipCommit),
    git.optionalText(['merge-base', tipCommit, 'HEAD']),
  ]);
  return { tip, start: startCommit === tipCommit ? tip : await snapshotOfCommit(git, startCommit), startCommit };
}
