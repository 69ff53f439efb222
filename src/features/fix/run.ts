import { EXIT, type ExitCode } from '../../base/errors.js';
import type { Host } from '../../base/host.js';
import type { Delivery } from '../../changes/delivery.js';
import { writeChanges } from '../../changes/work-tree.js';
import type { EditOptions } from '../../changes/write-or-propose.js';
import type { Checkout } from '../../snapshot/checkout.js';
import { type FixPlan, fixPlanner, type FixRequest } from './plan.js';

export interface FixRun {
  plan: FixPlan;
  dryRun: boolean;
  delivery?: Delivery;
  exitCode: ExitCode;
}

/** Makes the mechanical repairs, in the work tree or as a pull request. */
export async function runFix(checkout: Checkout, host: Host, options: FixRequest & EditOptions): Promise<FixRun> {
  const { dryRun, pullRequest } = options;
  const planner = fixPlanner(host, options);
  const { plan, delivery } = pullRequest
    ? await (await import('./pull-request.js')).deliverFix(checkout, host, planner, options)
    : { plan: await planner(checkout), delivery: undefined };
  if (!pullRequest && !dryRun) await writeChanges(checkout, plan.changes);
  const hasFailed = plan.failed.length > 0 || (delivery?.problems.length ?? 0) > 0;
  return { plan, dryRun, delivery, exitCode: hasFailed ? EXIT.failed : EXIT.passed };
}
