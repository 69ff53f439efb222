import { EXIT, type ExitCode } from '../../base/errors.js';
import type { Host } from '../../base/host.js';
import type { Delivery } from '../../changes/delivery.js';
import { writeChanges } from '../../changes/work-tree.js';
import type { PullRequestOptions } from '../../policy/pull-request.js';
import type { Checkout } from '../../snapshot/checkout.js';
import { type FixPlan, fixPlanner, type FixRequest } from './plan.js';

export interface FixOptions extends FixRequest {
  dryRun: boolean;
  /** Asks for a pull request in place of writing to the work tree. */
  pullRequest?: PullRequestOptions;
}

export interface FixRun {
  plan: FixPlan;
  dryRun: boolean;
  delivery?: Delivery;
  exitCode: ExitCode;
}

/** Makes the mechanical repairs, in the work tree or as a pull request. */
export async function runFix(checkout: Checkout, host: Host, options: FixOptions): Promise<FixRun> {
  const { dryRun, pullRequest } = options;
  const planner = fixPlanner(host, options);
  const { plan, delivery } = pullRequest
    ? await (
        await import('./pull-request.js')
      ).deliverFix(checkout, host, { ...options, planner, options: pullRequest })
    : { plan: await planner(checkout), delivery: undefined };
  if (!pullRequest && !dryRun) await writeChanges(checkout, plan.changes);
  const hasFailed = plan.failed.length > 0 || (delivery?.problems.length ?? 0) > 0;
  return { plan, dryRun, delivery, exitCode: hasFailed ? EXIT.failed : EXIT.passed };
}
