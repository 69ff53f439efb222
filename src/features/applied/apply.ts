import { EXIT, type ExitCode, GovernanceError } from '../../base/errors.js';
import type { Host } from '../../base/host.js';
import { connectCheckout } from '../../changes/connect.js';
import type { Delivery } from '../../changes/delivery.js';
import { withTurn } from '../../changes/disk/turn.js';
import type { Git } from '../../git/git.js';
import type { PullRequestOptions } from '../../policy/pull-request.js';
import type { Checkout } from '../../snapshot/checkout.js';
import { readCommitsFile } from './deliver/commits-file.js';
import { deliverConventions, type Destination, findBase } from './deliver/pull-request.js';
import type { ConventionPlan } from './plan/plan.js';
import { positionOf, requireCleanTree } from './run/checkpoint.js';
import { executeConventions, type ExecuteOptions, type ConventionRun } from './run/execute.js';

export interface ApplyOptions extends Omit<ExecuteOptions, 'keep' | 'withUncommitted'> {
  dryRun: boolean;
  /** Asks for a pull request in place of commits on the current branch. */
  pullRequest?: PullRequestOptions | undefined;
  /** Names the request's branch. */
  purpose?: string;
}

export interface ApplyRun extends ConventionRun {
  plan: ConventionPlan;
  dryRun: boolean;
  /** The commits are on the current branch. */
  isKept: boolean;
  delivery?: Delivery | undefined;
  exitCode: ExitCode;
}

export function applyPlan(
  checkout: Checkout,
  plan: ConventionPlan,
  host: Host,
  options: ApplyOptions,
): Promise<ApplyRun> {
  if (options.dryRun) return runPlan(checkout, plan, host, options);
  return withTurn(gitOf(checkout).folder, host.progress, ({ env }) =>
    runPlan(checkout, plan, { ...host, env: { ...host.env, ...env } }, options),
  );
}

async function runPlan(checkout: Checkout, plan: ConventionPlan, host: Host, options: ApplyOptions): Promise<ApplyRun> {
  const { dryRun, pullRequest } = options;
  const git = gitOf(checkout);
  const isPreview = dryRun && !pullRequest;
  if (!isPreview) await requireCleanTree(git);
  const destination = pullRequest && (await findDestination(checkout, plan, host, { ...options, pullRequest }));
  const keep = !dryRun && !pullRequest;
  const execution = await executeConventions(git, plan.conventions, host, {
    ...options,
    keep,
    withUncommitted: isPreview,
  });
  const isSound = !execution.failure && !execution.second?.changed.length;
  const delivery = destination && isSound ? await deliverConventions(plan, execution, destination, host) : undefined;
  const exitCode = isSound && !delivery?.problems.length ? EXIT.passed : EXIT.failed;
  return { ...execution, plan, dryRun, isKept: keep, delivery, exitCode };
}

export interface DeliverOptions extends Pick<ApplyOptions, 'dryRun' | 'purpose'> {
  pullRequest: PullRequestOptions;
  token?: string | undefined;
}

/** Delivers what another job made. No script runs. */
export async function deliverCommitsFile(
  checkout: Checkout,
  plan: ConventionPlan,
  host: Host,
  options: DeliverOptions & { file: string },
): Promise<Delivery | undefined> {
  const made = readCommitsFile(options.file, plan, (await positionOf(gitOf(checkout))).commit);
  return deliverConventions(plan, made, await findDestination(checkout, plan, host, options), host);
}

async function findDestination(
  checkout: Checkout,
  plan: ConventionPlan,
  host: Host,
  { pullRequest: flags, dryRun, token, purpose = 'conventions' }: DeliverOptions,
): Promise<Destination> {
  const connection = await connectCheckout(checkout, host, token);
  return { connection, base: await findBase(gitOf(checkout), plan, flags), purpose, flags, dryRun };
}

function gitOf({ git, root }: Checkout): Git {
  if (git) return git;
  throw new GovernanceError(`${root} is not a git repository.`, {
    hint: 'Conventions are applied as commits. Run `git init` and commit, or name the repository with --repo.',
  });
}
