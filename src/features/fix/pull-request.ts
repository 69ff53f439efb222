import { EXIT, GovernanceError } from '../../base/errors.js';
import { known } from '../../base/fact.js';
import type { Host } from '../../base/host.js';
import { connectCheckout } from '../../changes/connect.js';
import { deliver } from '../../changes/deliver.js';
import type { Delivery, Planner } from '../../changes/delivery.js';
import type { EditOptions } from '../../changes/write-or-propose.js';
import { PolicyLoader } from '../../policy/load.js';
import { mergePullRequestOptions } from '../../policy/pull-request.js';
import * as md from '../../report/markdown.js';
import type { Checkout } from '../../snapshot/checkout.js';
import { fixMarkdown } from './describe.js';
import type { FixPlan, FixPlanner } from './plan.js';

const TITLE = 'chore: make the mechanical repairs that the policy asks for';

/** Repairs the base branch as GitHub has it, in one pull request. The work tree is left alone. */
export async function deliverFix(
  checkout: Checkout,
  host: Host,
  planner: FixPlanner,
  { pullRequest, dryRun, token, sourceToken }: EditOptions,
): Promise<{ plan: FixPlan; delivery: Delivery }> {
  const connection = await connectCheckout(checkout, host, token);
  const policy = await new PolicyLoader(host, sourceToken).load(checkout.snapshot);
  let whole: FixPlan = { changes: [], repairs: [], skipped: [], failed: [] };
  const plan: Planner = async ({ snapshot, base, defaultBranch, heldBack }) => {
    const facts = { ...checkout.facts, name: connection.repository, defaultBranch: known(defaultBranch) };
    const pending = await planner({ ...checkout, facts, snapshot });
    whole = snapshot === base ? pending : await planner({ ...checkout, facts, snapshot: base });
    // An empty plan would close the open request, as though the base had been repaired.
    if (whole.changes.length === 0 && whole.failed.length > 0) {
      throw new GovernanceError('No repair could be made, so the pull request is left as it is.', {
        hint: whole.failed.map(({ reason }) => reason).join('\n'),
        exitCode: EXIT.failed,
      });
    }
    const repairs = whole.repairs.filter(({ path }) => !heldBack.has(path));
    return {
      title: TITLE,
      body: md.blocks('`governance fix` made these repairs.', fixMarkdown({ ...whole, repairs })),
      commits: [{ message: TITLE, changes: pending.changes }],
    };
  };
  const delivery = await deliver({
    ...connection,
    purpose: 'fix',
    plan,
    options: mergePullRequestOptions(policy.merged('pullRequest'), pullRequest),
    dryRun,
  });
  return { plan: whole, delivery };
}
