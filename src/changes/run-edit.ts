import type { Host } from '../base/host.js';
import { PolicyLoader } from '../policy/load.js';
import { mergePullRequestOptions, type PullRequestOptions } from '../policy/pull-request.js';
import type { Checkout } from '../snapshot/checkout.js';
import type { FileChange } from './change.js';
import type { Delivery } from './delivery.js';
import { writeChanges } from './work-tree.js';

export interface PlannedEdit {
  title: string;
  /** Markdown. */
  body: string;
  changes: FileChange[];
}

/** What one of the `conventions` commands writes, in a form that a pull request can carry. */
export interface Edit {
  /** Names its branch. */
  purpose: string;
  plan: (tree: Checkout & { now: Date }, loader: PolicyLoader) => Promise<PlannedEdit>;
}

export interface EditOptions {
  dryRun: boolean;
  /** Asks for a pull request in place of writing to the work tree. */
  pullRequest?: PullRequestOptions;
  token?: string;
  sourceToken?: string;
}

export async function runEdit(
  checkout: Checkout,
  host: Host,
  { purpose, plan }: Edit,
  { dryRun, pullRequest, token, sourceToken }: EditOptions,
): Promise<{ planned?: PlannedEdit; delivery?: Delivery }> {
  const loader = new PolicyLoader(host, sourceToken);
  const planOn = (snapshot: Checkout['snapshot']): Promise<PlannedEdit> =>
    plan({ ...checkout, snapshot, now: host.now }, loader);
  if (!pullRequest) {
    const planned = await planOn(checkout.snapshot);
    if (!dryRun) await writeChanges(checkout, planned.changes);
    return { planned };
  }
  const [{ connectCheckout }, { deliver }] = await Promise.all([import('./connect.js'), import('./deliver.js')]);
  let planned: PlannedEdit | undefined;
  const delivery = await deliver({
    ...(await connectCheckout(checkout, host, token)),
    purpose,
    dryRun,
    options: await proposalOptions(checkout, loader, pullRequest),
    async plan({ snapshot, base }) {
      const { title, body, changes } = (planned = await planOn(base));
      // People who have committed to the branch have the edit already, and may have changed it.
      return { title, body, commits: snapshot === base ? [{ message: title, changes }] : [] };
    },
  });
  return { planned, delivery };
}

/** Conventions are for people to decide, so only the run's own options can ask for auto-merge. */
export const proposalOptions = async (
  { snapshot }: Checkout,
  loader: PolicyLoader,
  own: PullRequestOptions | undefined,
): Promise<PullRequestOptions> =>
  mergePullRequestOptions((await loader.load(snapshot)).merged('pullRequest'), { autoMerge: false }, own);
