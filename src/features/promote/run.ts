import { EXIT } from '../../base/errors.js';
import type { Host } from '../../base/host.js';
import { exitCodeOfDelivery } from '../../changes/delivery-report.js';
import { writeChanges } from '../../changes/work-tree.js';
import { type EditOptions, proposalOptions } from '../../changes/write-or-propose.js';
import { resolveCommit } from '../../git/objects.js';
import { PolicyLoader } from '../../policy/load.js';
import type { Checkout } from '../../snapshot/checkout.js';
import { gather, type GatheredBreaches, nothingGathered } from './gather.js';
import { type HistoryCommit, latestCommits, withPullRequests } from './history.js';
import { planPromotion, type PromotionPlan } from './plan.js';
import { type PromoteRun, proposalText } from './report.js';
import { DEFAULT_PROMOTION, isExcluded } from './standings.js';

export interface PromoteOptions extends EditOptions {
  threshold?: number;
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
  complete = (commits: HistoryCommit[]): Promise<HistoryCommit[]> => Promise.resolve(commits),
): Promise<GatheredBreaches> {
  const tip = git && ((await resolveCommit(git, ref)) ?? (await resolveCommit(git, 'HEAD')));
  if (!git || tip === undefined) return nothingGathered('There is no git history, so only the ledger counts.');
  const policy = await loader.load(snapshot);
  const { commits: limit = DEFAULT_PROMOTION.commits } = policy.merged('promotion');
  const commits = await complete(await latestCommits(git, tip, limit));
  const counts = (rule: string): boolean => !isExcluded(rule, policy);
  return gather(commits, limit, { git, facts, loader, counts, progress: host.progress });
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
  // An archived or empty repository is never planned.
  let gathered: GatheredBreaches | undefined;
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
    options: await proposalOptions(checkout, loader, pullRequest),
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
