import { EXIT, type ExitCode } from '../../base/errors.js';
import type { Host } from '../../base/host.js';
import type { Delivery } from '../../changes/delivery.js';
import type { PullRequestOptions } from '../../policy/pull-request.js';
import type { Checkout } from '../../snapshot/checkout.js';
import type { SyncPlan } from './plan.js';
import { openSyncSession } from './session.js';
import { syncWorkTree, type WorkTreeOptions } from './work-tree.js';

export const DESTINATIONS = ['pull-request', 'work-tree', 'check'] as const;

export interface SyncOptions extends WorkTreeOptions {
  /** `check` writes nothing, and fails if a sync would. */
  destination: (typeof DESTINATIONS)[number];
  pullRequest: PullRequestOptions;
  token?: string | undefined;
  sourceToken?: string | undefined;
}

export interface SyncRun {
  plan: SyncPlan;
  delivery?: Delivery;
  exitCode: ExitCode;
}

const NOTHING_PLANNED: SyncPlan = { templates: [], files: [], changes: [], unfinished: false, notes: [] };

/** What the command and the action both call. */
export async function runSync(checkout: Checkout, host: Host, options: SyncOptions): Promise<SyncRun> {
  const { destination, dryRun, bump, token } = options;
  const session = await openSyncSession(checkout, host, options.sourceToken);
  const finish = (plan: SyncPlan, failed: boolean): SyncRun => ({
    plan,
    exitCode: failed || plan.files.some(({ fate }) => fate === 'conflict') ? EXIT.failed : EXIT.passed,
  });
  if (destination !== 'pull-request') {
    const plan = await syncWorkTree(checkout, session, { ...options, dryRun: dryRun || destination === 'check' });
    return finish(plan, destination === 'check' && plan.changes.length > 0);
  }
  const { syncPullRequest } = await import('./pull-request.js');
  const request = { bump, dryRun, token, options: options.pullRequest };
  const { plan = NOTHING_PLANNED, delivery } = await syncPullRequest(checkout, session, host, request);
  return { ...finish(plan, delivery.problems.length > 0), delivery };
}
