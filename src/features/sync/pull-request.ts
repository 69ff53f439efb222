import { getOrCreate } from '../../base/collections.js';
import { GovernanceError } from '../../base/errors.js';
import type { Host } from '../../base/host.js';
import { tryRepositoryName } from '../../base/repository-name.js';
import { connectCheckout } from '../../changes/connect.js';
import { deliver } from '../../changes/deliver.js';
import type { Delivery, PlanContext, Proposal } from '../../changes/delivery.js';
import { BODY_LIMIT_BYTES } from '../../changes/request/body.js';
import { cloneUrl } from '../../git/remote-source.js';
import { createGitHubClient } from '../../github/client.js';
import { mergePullRequestOptions, type PullRequestOptions } from '../../policy/pull-request.js';
import type { Checkout } from '../../snapshot/checkout.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import type { FileReport } from './files/outcome.js';
import { LocalFiles } from './local-files.js';
import { planSync, type SyncPlan, type TemplateMove } from './plan.js';
import { syncMarkdown, syncTitle } from './report/markdown.js';
import { type ReleaseNotes, releaseNotes } from './report/release-notes.js';
import { hasMoved, syncResultOf, type SyncResult, statusTally, versionChangeOf } from './report/result.js';
import type { SyncSession } from './session.js';

export interface PullRequestSync {
  bump: boolean;
  dryRun: boolean;
  /** From flags or inputs, which win over the policy's `pullRequest`. */
  options: PullRequestOptions;
  token?: string | undefined;
}

/** Plans against the base branch on GitHub, whatever the work tree holds. With no plan, the repository was skipped. */
export async function syncPullRequest(
  checkout: Checkout,
  session: SyncSession,
  host: Host,
  { bump, dryRun, options: given, token }: PullRequestSync,
): Promise<{ plan: SyncPlan | undefined; delivery: Delivery }> {
  const connection = await connectCheckout(checkout, host, token);
  const policy = await session.policies.load(checkout.snapshot);
  const options = mergePullRequestOptions(policy.merged('pullRequest'), given);
  const sourceToken = session.sources.access.token;
  const reader = sourceToken ? createGitHubClient({ env: host.env, token: sourceToken }) : connection.client;
  const notes = new Map<string, Promise<ReleaseNotes[]>>();
  const notesOf = (move: TemplateMove): Promise<ReleaseNotes[]> =>
    getOrCreate(notes, JSON.stringify(move), () => releaseNotes(move, reader, session.sources));
  const compareUrl = (move: TemplateMove): string | undefined => {
    const name = hasMoved(move) ? tryRepositoryName(move.repository) : undefined;
    return name && move.from && `${cloneUrl(host.env, name)}/compare/${move.from.commit}...${move.to.commit}`;
  };

  let plan: SyncPlan | undefined;
  const propose = async (context: PlanContext): Promise<Proposal> => {
    const planFor = (snapshot: Snapshot): Promise<SyncPlan> =>
      planSync({
        ...session,
        local: new LocalFiles(snapshot),
        defaultBranch: () => Promise.resolve(context.defaultBranch),
        handling: { markers: false, take: () => undefined, keepsEdits: snapshot !== context.base },
        now: undefined,
        heldBack: context.heldBack,
        bump,
      });
    plan = await planFor(context.snapshot);
    const step = syncResultOf(plan);
    const whole = context.snapshot === context.base ? step : await wholeRequest(step, planFor(context.base));
    const releases = whole.drift ? (await Promise.all(whole.templates.map(notesOf))).flat() : [];
    const { branch } = context;
    return {
      title: syncTitle(whole),
      body: syncMarkdown(whole, { limitBytes: BODY_LIMIT_BYTES, branch, releases, compareUrl }),
      commits: isAllHeldBack(plan) ? [] : [{ message: commitMessage(step), changes: plan.changes }],
      draft: step.conflicts.length > 0,
    };
  };
  const delivery = await deliver({ ...connection, purpose: 'sync', plan: propose, options, dryRun });
  return { plan, delivery };
}

/** Whether every file is held back. A pull request that changes only the lock is not opened. */
function isAllHeldBack({ files }: SyncPlan): boolean {
  const touched = files.filter(({ fate }) => fate !== 'unchanged');
  return touched.length > 0 && touched.every(({ fate }) => fate === 'held-back');
}

function commitMessage(result: SyncResult): string {
  const versions = result.templates.map((move) => `${move.repository}: ${versionChangeOf(move)}`);
  const files = result.files.length > 0 ? [`Files: ${statusTally(result.files)}`] : [];
  return [syncTitle(result), '', ...versions, ...files].join('\n');
}

/** Once people have committed to our branch, `step` is only what is left to do; the body describes it all. */
async function wholeRequest(step: SyncResult, planning: Promise<SyncPlan>): Promise<SyncResult> {
  let whole: SyncResult;
  try {
    whole = syncResultOf(await planning);
  } catch (error) {
    // The branch may hold the very fix that the base lacks.
    if (error instanceof GovernanceError) return step;
    throw error;
  }
  const needsPerson = ({ fate }: FileReport): boolean => fate === 'conflict' || fate === 'held-back';
  const files = new Map<string, FileReport>(
    whole.files.map((file) => [
      file.path,
      needsPerson(file)
        ? { path: file.path, from: file.from, fate: 'resolved', detail: 'settled on this branch' }
        : file,
    ]),
  );
  for (const file of step.files) {
    if (needsPerson(file) || file.fate === 'kept' || !files.has(file.path)) files.set(file.path, file);
  }
  const templates = step.templates.map((move) => ({
    ...move,
    from: (whole.templates.find(({ repository }) => repository === move.repository) ?? move).from,
  }));
  return { ...step, drift: step.drift || whole.drift, templates, files: [...files.values()] };
}
