import type { Host } from '../base/host.js';
import { PolicyLoader } from '../policy/load.js';
import { mergePullRequestOptions, type PullRequestOptions } from '../policy/pull-request.js';
import type { Checkout } from '../snapshot/checkout.js';
import type { FileChange } from './change.js';
import type { Delivery } from './delivery.js';
import { writeChanges } from './work-tree.js';

export interface PlannedEdit {
  changes: FileChange[];
  /** Of its commit and pull request. */
  title: string;
  /** Markdown. */
  body: string;
}

export interface Edit<Plan extends PlannedEdit> {
  /** Names its branch. */
  purpose: string;
  plan: (tree: Checkout & { now: Date }, loader: PolicyLoader) => Promise<Plan>;
}

export type EditRun<Plan = unknown> = Plan & PlannedEdit & { delivery?: Delivery };

export interface EditOptions {
  dryRun: boolean;
  /** Asks for a pull request in place of writing to the work tree. */
  pullRequest?: PullRequestOptions;
  token?: string;
  sourceToken?: string;
}

/** Makes a one-commit edit in the work tree, or plans it on the base branch and proposes it. */
export async function writeOrPropose<Plan extends PlannedEdit>(
  checkout: Checkout,
  host: Host,
  { purpose, plan }: Edit<Plan>,
  { dryRun, pullRequest, token, sourceToken }: EditOptions,
): Promise<EditRun<Plan>> {
  const loader = new PolicyLoader(host, sourceToken);
  const planOn = (snapshot: Checkout['snapshot']): Promise<Plan> =>
    plan({ ...checkout, snapshot, now: host.now }, loader);
  if (!pullRequest) {
    const planned = await planOn(checkout.snapshot);
    if (!dryRun) await writeChanges(checkout, planned.changes);
    for (const note of loader.notes) host.progress(note);
    return planned;
  }
  const [{ connectCheckout }, { deliver }] = await Promise.all([import('./connect.js'), import('./deliver.js')]);
  let planned = undefined as Plan | undefined;
  const delivery = await deliver({
    ...(await connectCheckout(checkout, host, token)),
    purpose,
    dryRun,
    options: await proposalOptions(checkout, loader, pullRequest),
    async plan({ snapshot, base }) {
      const { title, body, changes } = (planned = await planOn(base));
      // If people have committed to the branch, it has the edit already, and they may have changed it.
      return { title, body, commits: snapshot === base ? [{ message: title, changes }] : [] };
    },
  });
  // Delivery asks for no plan where it can write nothing, as in an archived repository.
  return { ...(planned ?? { ...(await planOn(checkout.snapshot)), changes: [] }), delivery };
}

/** People should review conventions, so auto-merge comes only from the run's own options and never from the policy. */
export const proposalOptions = async (
  { snapshot }: Checkout,
  loader: PolicyLoader,
  own: PullRequestOptions | undefined,
): Promise<PullRequestOptions> =>
  mergePullRequestOptions((await loader.load(snapshot)).merged('pullRequest'), { autoMerge: false }, own);
