import { EXIT, type ExitCode, GovernanceError } from '../../../base/errors.js';
import type { Host } from '../../../base/host.js';
import type { FileChange } from '../../../changes/change.js';
import type { Delivery } from '../../../changes/delivery.js';
import { withTurn } from '../../../changes/disk/turn.js';
import type { EditOptions } from '../../../changes/write-or-propose.js';
import { mergePullRequestOptions } from '../../../policy/pull-request.js';
import type { Checkout } from '../../../snapshot/checkout.js';
import type { LayoutChange } from '../change.js';
import type { PlanLimits } from '../review/plan.js';
import { changesOnOffer, type LayoutSurvey, reviewLayout } from '../review/review.js';
import { surveyLayout } from '../survey.js';
import { applyChanges, type ApplyRequest, gitOf } from './apply.js';
import { type ChangeOutcome, changeOutcomeOf, hasFailed } from './outcome.js';
import { rehearse } from './rehearse.js';

export interface Approval {
  approve: readonly string[];
  /** Deletions that are approved without a backup. */
  permanent: readonly string[];
}

export interface LayoutRun {
  outcomes: ChangeOutcome[];
  /** What a dry run would write. */
  preview?: FileChange[];
  delivery?: Delivery;
}

export const layoutExitCode = ({ outcomes, delivery }: LayoutRun): ExitCode =>
  hasFailed(outcomes) || delivery?.problems.length ? EXIT.failed : EXIT.passed;

export interface LayoutRequest extends EditOptions {
  limits: PlanLimits;
  /** The changes of a plan file, in place of a new review. */
  written?: LayoutChange[];
  /** Without it, a dry run shows the whole plan, and any other run asks. */
  approval?: Approval;
  /** Absent where there is nobody to ask. Nothing is then changed without an approval. */
  ask?: ApplyRequest['decide'];
}

export async function runLayout(checkout: Checkout, host: Host, request: LayoutRequest): Promise<LayoutRun> {
  const { limits, written, approval, ask, dryRun } = request;
  const git = gitOf(checkout);
  const survey = await surveyLayout(checkout, host);
  if (approval)
    return runApproved(survey, written ?? (await changesOnOffer(survey, limits)), host, { ...request, ...approval });
  const changes = written ?? (await reviewLayout(survey, limits)).changes;
  if (dryRun)
    return runApproved(survey, changes, host, { approve: changes.map(({ id }) => id), permanent: [], dryRun });
  if (ask) return { outcomes: await applyChanges({ ...survey, git, changes, decide: ask, isAsking: true }) };
  if (changes.length > 0) host.progress('There is no terminal to ask on. Name the changes with --approve ID,…');
  return { outcomes: changes.map((change) => changeOutcomeOf(change, { status: 'skipped' })) };
}

/** Makes the approved ones of the `offered` changes: in the work tree, as a pull request, or in a dry run nowhere. */
export async function runApproved(
  survey: LayoutSurvey,
  offered: readonly LayoutChange[],
  host: Host,
  options: Approval & EditOptions,
): Promise<LayoutRun> {
  const { dryRun, permanent, pullRequest, token } = options;
  const changes = approved(offered, options);
  if (pullRequest) {
    requireDeliverable(changes, permanent);
    const [{ connectCheckout }, { deliverLayout }] = await Promise.all([
      import('../../../changes/connect.js'),
      import('./pull-request.js'),
    ]);
    const { outcomes, files, delivery } = await deliverLayout(survey.subject, changes, {
      ...(await connectCheckout(survey.checkout, host, token)),
      options: mergePullRequestOptions(survey.pullRequest, pullRequest),
      dryRun,
    });
    return { outcomes, delivery, preview: dryRun ? files : undefined };
  }
  if (dryRun) {
    const { outcomes, files } = await rehearse(survey.subject, survey.checkout.snapshot, changes);
    return { outcomes, preview: files };
  }
  const decide: ApplyRequest['decide'] = ({ id }) => Promise.resolve(permanent.includes(id) ? 'permanent' : 'apply');
  const git = gitOf(survey.checkout);
  return {
    outcomes: await withTurn(git.folder, host.progress, () => applyChanges({ ...survey, git, changes, decide })),
  };
}

/** In the order of the plan. */
function approved(offered: readonly LayoutChange[], { approve, permanent }: Approval): LayoutChange[] {
  for (const id of [...approve, ...permanent]) {
    const change = offered.find((each) => each.id === id);
    if (!change) {
      // No "did you mean": a similar id belongs to an unrelated change.
      const hint = 'Nothing was changed. It may be applied already. `governance layout review` lists the ids.';
      throw new GovernanceError(`The plan has no change "${id}".`, { hint });
    }
    if (permanent.includes(id) && change.op !== 'delete')
      throw new GovernanceError(`${id} deletes nothing, so it cannot be permanent.`, { hint: 'Give it to `approve`.' });
  }
  return offered.filter(({ id }) => approve.includes(id) || permanent.includes(id));
}

function requireDeliverable(changes: readonly LayoutChange[], permanent: readonly string[]): void {
  // An empty proposal would close the open request.
  if (changes.length === 0)
    throw new GovernanceError('No change is approved for the pull request.', { hint: 'Give their ids to `approve`.' });
  const backedUp = changes.find(({ id, op }) => op === 'delete' && !permanent.includes(id));
  if (backedUp) {
    throw new GovernanceError(`${backedUp.id} deletes, and a pull request has no backup folder.`, {
      hint: "Give its id to `permanent`. The files stay in git's history.",
    });
  }
}
