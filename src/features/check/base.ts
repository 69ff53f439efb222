import { GovernanceError } from '../../base/errors.js';
import type { Git } from '../../git/git.js';
import { isShallow, resolveCommit } from '../../git/objects.js';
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
  /** Why some differences from the base may not be the change's. */
  caveat?: string | undefined;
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
  const [tip, ancestor] = await Promise.all([
    snapshotOfCommit(git, tipCommit),
    git.optionalText(['merge-base', tipCommit, 'HEAD']),
  ]);
  if (ancestor === undefined)
    return { tip, start: tip, startCommit: tipCommit, caveat: await whyNoAncestor(git, ref, tipCommit) };
  return { tip, start: ancestor === tipCommit ? tip : await snapshotOfCommit(git, ancestor), startCommit: ancestor };
}

async function whyNoAncestor(git: Git, ref: string, tip: string): Promise<string | undefined> {
  const [head = '', lacksHistory] = await Promise.all([
    git.optionalText(['cat-file', 'commit', 'HEAD']),
    isShallow(git),
  ]);
  // A shallow commit still names its parents, and those of a pull request's merge commit include the tip.
  if (!lacksHistory || head.split('\n\n', 1)[0]?.includes(`\nparent ${tip}`)) return undefined;
  return `This shallow clone lacks the common ancestor with ${ref}, so what changed there since is blamed on this change. \`git fetch --unshallow\`, or \`fetch-depth: 0\` in a workflow, brings it.`;
}
