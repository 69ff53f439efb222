import { EXIT } from '../../base/errors.js';
import type { Host } from '../../base/host.js';
import { exitCodeOfDelivery } from '../../changes/delivery-report.js';
import { writeChanges } from '../../changes/work-tree.js';
import { type Commit, latestCommits } from '../../conventions/promote/history.js';
import { withPullRequests } from '../../conventions/promote/rebased.js';
import { DEFAULT_PROMOTION } from '../../conventions/promote/standings.js';
import { resolveCommit } from '../../git/objects.js';
import { PolicyLoader } from '../../policy/load.js';
import { mergePullRequestOptions, type PullRequestOptions } from '../../policy/pull-request.js';
import type { Checkout } from '../../snapshot/checkout.js';
import { gather, type Gathered, nothingGathered } from './gather.js';
import { planPromotion, type PromotionPlan } from './plan.js';
import { type PromoteRun, proposalText } from './report.js';

export interface PromoteOptions {
  threshold?: number;
  dryRun: boolean;
  /** Asks for a pull request in place of writing to the work tree. */
  pullRequest?: PullRequestOptions;
  token?: string;
  sourceToken?: string;
}

interface Session {
  checkout: Checkout;
  host: Host;
  loader: PolicyLoader;
}

/** Counts the pull requests that broke advisory rules, and raises those that are due: in the work tree, or by proposal. */
export async function runPromotion(checkout: Checkout, host: Host, options: PromoteOptions): Promise<PromoteRun> {
  const { threshold, dryRun } = options;
  const loader = new PolicyLoader(host, options.sourceToken);
  const session = { checkout, host, loader };
  if (options.pullRequest) return propose(session, options);
  const gathered = await gatherFrom(session, 'HEAD');
  const plan = await planPromotion({ ...checkout, now: host.now }, gathered, { loader, threshold });
  if (!dryRun) await writeChanges(checkout, plan.changes);
  return { plan, gathered, dryRun, exitCode: EXIT.passed };
}

async function gatherFrom(
  { checkout: { git, facts, snapshot }, host, loader }: Session,
  ref: string,
  complete = (commits: Commit[]): Promise<Commit[]> => Promise.resolve(commits),
): Promise<Gathered> {
  const tip = git && ((await resolveCommit(git, ref)) ?? (await resolveCommit(git, 'HEAD')));
  if (!git || tip === undefined) return nothingGathered('There is no git history, so only the ledger counts.');
  const { commits: limit = DEFAULT_PROMOTION.commits } = (await loader.load(snapshot)).merged('promotion');
  const commits = await complete(await latestCommits(git, tip, limit));
  return gather(commits, limit, { git, facts, loader, progress: host.progress });
}

async function propose(
  session: Session,
  { threshold, dryRun, token, pullRequest }: PromoteOptions,
): Promise<PromoteRun> {
  const { checkout, host, loader } = session;
  const [{ connectCheckout }, { deliver }] = await Promise.all([
    import('../../changes/connect.js'),
    import('../../changes/deliver.js'),
  ]);
  const connection = await connectCheckout(checkout, host, token);
  const policy = await loader.load(checkout.snapshot);
  // An archived or empty repository is never planned.
  let gathered: Gathered | undefined;
  let plan: PromotionPlan = {
    changes: [],
    baselined: 0,
    locked: 0,
    standings: [],
    isFading: false,
    threshold: threshold ?? DEFAULT_PROMOTION.threshold,
  };
  const delivery = await deliver({
    ...connection,
    purpose: 'promote',
    dryRun,
    // Raising a rule is for people to decide, so only this run's own options can ask for auto-merge.
    options: mergePullRequestOptions(policy.merged('pullRequest'), { autoMerge: false }, pullRequest),
    async plan({ snapshot, base, baseBranch }) {
      const evidence = (gathered ??= await gatherFrom(session, `refs/remotes/origin/${baseBranch}`, (commits) =>
        withPullRequests(commits, connection),
      ));
      const planOn = (tree: typeof base): Promise<PromotionPlan> =>
        planPromotion({ snapshot: tree, facts: checkout.facts, now: host.now }, evidence, { loader, threshold });
      plan = await planOn(base);
      const { title, body } = proposalText(plan);
      if (!plan.isFading && !plan.standings.some(({ due }) => due)) return { title, body, commits: [] };
      const { changes } = snapshot === base ? plan : await planOn(snapshot);
      return { title, body, commits: [{ message: title, changes }] };
    },
  });
  return { plan, gathered: gathered ?? nothingGathered(), dryRun, delivery, exitCode: exitCodeOfDelivery(delivery) };
}
