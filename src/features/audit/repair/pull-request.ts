import { unique } from '../../../base/collections.js';
import { fullName } from '../../../base/repository-name.js';
import { digestOfChanges } from '../../../changes/branch/seal.js';
import type { FileChange } from '../../../changes/change.js';
import { deliver } from '../../../changes/deliver.js';
import type { Delivery, DeliveryOutcome } from '../../../changes/delivery.js';
import { previewChanges } from '../../../changes/preview.js';
import { isSettled } from '../../../changes/request/pull-request.js';
import { blobId } from '../../../git/blob-id.js';
import type { GitHubClient } from '../../../github/client.js';
import type { PullRequestOptions } from '../../../policy/pull-request.js';
import { PURPOSE } from '../read/query.js';
import { type Contents, summaryOf } from './description.js';
import { changesOf, type Draft, draftOf, type DraftTools } from './draft.js';
import { DECLINED } from './history.js';
import { type AddRepairEntry, NOT_READ_BACK, type RepairEntry } from './journal.js';
import type { PlannedRepair } from './kind.js';
import type { RepairNeeds } from './needs.js';
import { LeftAlone, propose, type Proposed, refuseLoss } from './proposal.js';
import type { MaintenancePullRequest } from './repair-report.js';
import { readBranchFiles } from './sharing.js';
import type { RepairFacts } from './survey.js';

export interface PullRequestRun extends DraftTools {
  apply: boolean;
  diffs: boolean;
  pullRequest: PullRequestOptions;
  /** Gets the requests that the run opens, updates or closes, by repository. */
  delivered: Map<string, MaintenancePullRequest | undefined>;
}

type Target = RepairNeeds & RepairFacts;

/** Opens, updates or closes the repository's one maintenance pull request, which `files` and `fixes` share. */
export async function pullRequestRepair(run: PullRequestRun, target: Target): Promise<PlannedRepair> {
  // The draft is made again when its turn comes, as those of all repositories would take too much memory.
  const expected = foresee(target, await draftOf(run, target, target.history));
  return {
    kind: target.fixes?.asked.length ? 'fixes' : 'files',
    isSureToWrite: expected === 'created' || expected === 'updated' || expected === 'committed',
    async carryOut(_, note) {
      try {
        await repair(run, target, expected, note);
      } catch (error) {
        if (!(error instanceof LeftAlone)) throw error;
        note({ status: 'left', summary: 'Update the maintenance pull request', reason: error.message });
      }
    },
  };
}

/** The outcome, where what the audit read tells it. That spares most repositories the requests of a delivery. */
function foresee({ branch, history, files, takesPullRequests }: Target, draft: Draft): DeliveryOutcome | undefined {
  if (!branch) return undefined;
  const { open, isUntouched } = branch;
  const changes = changesOf(draft);
  if (!draft.isConcerned) return branch.isLeftOver ? undefined : 'nothing-to-do';
  if (!isUntouched || !takesPullRequests || history.fixes.shared) return undefined;
  if (!open) return isDirect(files, draft) ? 'committed' : 'created';
  if (draft.kept.length === 0)
    return open.content === digestOfChanges(changes) ? 'unchanged' : changes.length > 0 ? 'updated' : undefined;
  if (draft.kept.length < history.files.length || draft.added.length > 0 || changes.length === 0) return undefined;
  return history.fixes.digest === digestOfChanges(changes) ? 'unchanged' : 'updated';
}

const isDirect = (files: Target['files'], { fixes }: Draft): boolean =>
  files?.direct === true && fixes.changes.length === 0;

async function repair(
  run: PullRequestRun,
  target: Target,
  expected: DeliveryOutcome | undefined,
  note: AddRepairEntry,
): Promise<void> {
  const { client, apply } = run;
  const { listed, history, branch } = target;
  const draft = await draftOf(run, target, history);
  for (const kind of ['files', 'fixes'] as const) for (const entry of draft.left[kind]) note({ ...entry, kind });
  if (expected === 'nothing-to-do') return;
  refuseLoss(target, draft, history);
  const labels = unique([PURPOSE, ...(run.pullRequest.labels ?? [])]);
  const options = { ...run.pullRequest, base: undefined, branch: undefined, labels };
  const entryOf = (outcome: DeliveryOutcome, contents: Contents, changes: FileChange[]): RepairEntry => ({
    status: outcome === 'unchanged' ? 'open' : apply ? 'done' : 'planned',
    summary: summaryOf(outcome, contents),
    diff: run.diffs && outcome !== 'unchanged' && changes.length > 0 ? previewChanges(changes) : undefined,
  });
  if (expected && (!apply || (expected === 'unchanged' && isSettled(branch?.open ?? {}, options)))) {
    note({ ...entryOf(expected, draft, changesOf(draft)), url: branch?.url });
    return;
  }

  let proposed: Omit<Proposed, 'proposal'> = { contents: draft, changes: [] };
  const delivery = await deliver({
    ...{ client, options, purpose: PURPOSE, dryRun: !apply },
    repository: { owner: listed.owner, repo: listed.repo },
    direct: isDirect(target.files, draft),
    async plan(context) {
      const { proposal, ...rest } = await propose(run, target, draft, context);
      proposed = rest;
      return proposal;
    },
  });
  const { outcome, problems, notes, pullRequest } = delivery;
  const { contents, changes } = proposed;
  const entry = { ...entryOf(outcome, contents, changes), url: pullRequest?.url };
  for (const { message, hint } of problems)
    note({ status: 'failed', summary: 'Deliver every file', reason: `${message} ${hint}` });
  if (outcome === 'unchanged') note(entry);
  else if (outcome === 'skipped' || outcome === 'declined')
    note({ ...entry, status: 'left', reason: outcome === 'declined' ? DECLINED : notes.join(' '), diff: undefined });
  else if (['created', 'updated', 'committed', 'closed'].includes(outcome)) {
    const delivered = changes.filter(({ path }) => delivery.files.some((file) => file.path === path));
    if (apply && !(await readsBack(client, target, delivery, delivered)))
      note({ ...entry, status: 'failed', reason: NOT_READ_BACK });
    else note({ ...entry, reason: notes.join(' ') || undefined });
    if (apply && pullRequest)
      run.delivered.set(
        fullName(listed),
        outcome === 'closed' ? undefined : { number: pullRequest.number, url: pullRequest.url, state: 'open' },
      );
  }
}

async function readsBack(
  client: GitHubClient,
  { listed: { owner, repo } }: Target,
  { outcome, branch, commit, pullRequest }: Delivery,
  changes: readonly FileChange[],
): Promise<boolean> {
  if (commit) {
    const tip = await readBranchFiles(client, { owner, repo }, branch);
    if (!changes.every((change) => change.op === 'write' && tip?.file(change.path)?.oid === blobId(change.bytes)))
      return false;
  }
  if (!pullRequest) return true;
  const open = await client.paginate('GET /repos/{owner}/{repo}/pulls', {
    owner,
    repo,
    state: 'open',
    head: `${owner}:${branch}`,
  });
  return open.some(({ number }) => number === pullRequest.number) === (outcome !== 'closed');
}
