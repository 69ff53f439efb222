import { unique } from '../../../base/collections.js';
import { listOf } from '../../../base/words.js';
import { type FileChange, planWrite } from '../../../changes/change.js';
import { deliver } from '../../../changes/deliver.js';
import type { Delivery, Planner } from '../../../changes/delivery.js';
import { previewChanges } from '../../../changes/preview.js';
import { blobId } from '../../../git/blob-id.js';
import type { GitHubClient } from '../../../github/client.js';
import type { PullRequestOptions } from '../../../policy/pull-request.js';
import { Project } from '../../../project/project.js';
import * as md from '../../../report/markdown.js';
import { isGap } from '../../../rules/community/gap.js';
import { isDefaultsRepository, type StarterFiles } from '../../../rules/community/starter-files.js';
import { OFFLINE_FACTS } from '../../../snapshot/facts.js';
import { snapshotOfFiles } from '../../../snapshot/memory.js';
import type { Snapshot } from '../../../snapshot/snapshot.js';
import { type RepairEntry, NOT_READ_BACK, type AddRepairEntry } from './journal.js';
import type { PlannedRepair } from './kind.js';
import { fileLeft, type FileNeeds, type RepairNeeds } from './needs.js';
import { planOnboarding } from './onboard.js';
import { readBranchFiles } from './sharing.js';
import { PURPOSE } from './survey.js';

const TITLE = 'chore: add the files that the policy asks for';

export interface FileRepair {
  client: GitHubClient;
  apply: boolean;
  diffs: boolean;
  starters: StarterFiles;
  suiteRoot: string;
  pullRequest: PullRequestOptions;
}

type Target = RepairNeeds & { files: FileNeeds; mayHaveProposal: boolean };

export function fileRepair(run: FileRepair, target: Target): PlannedRepair {
  const { files, listed: name, defaultBranch: branch, policy, mayHaveProposal } = target;
  const hasFiles =
    files.callers.length > 0 ||
    [...files.gaps.keys()].some((key) => run.starters.render(key, { name, branch, policy }).files.length > 0);
  return {
    kind: 'files',
    isSureToWrite: hasFiles && !mayHaveProposal,
    carryOut: (_, note) => repairFiles(run, target, note),
  };
}

/** Opens, updates or closes the repository's one maintenance pull request. */
async function repairFiles(run: FileRepair, target: Target, note: AddRepairEntry): Promise<void> {
  const { client, apply } = run;
  const { listed, files, mayHaveProposal } = target;
  const expected = await planFiles(run, target, snapshotOfFiles([]));
  [...files.left, ...expected.left].forEach(note);
  let { changes } = expected;
  const diff = (): string | undefined => (run.diffs && changes.length > 0 ? previewChanges(changes) : undefined);
  if (!mayHaveProposal && changes.length === 0) return;
  if (!mayHaveProposal && !apply) {
    note({ status: 'planned', summary: summaryOf(files.direct ? 'committed' : 'created', changes), diff: diff() });
    return;
  }
  const plan: Planner = async ({ snapshot, base, heldBack }) => {
    changes = (await planFiles(run, target, base)).changes.filter(({ path }) => !heldBack.has(path));
    // Once people have committed to the branch, nothing is added to it: a file that they removed must not come back.
    const commits = snapshot === base ? [{ message: TITLE, changes }] : [];
    return { title: TITLE, body: bodyOf(changes, target), commits };
  };
  const labels = unique([PURPOSE, ...(run.pullRequest.labels ?? [])]);
  const options = { ...run.pullRequest, base: undefined, branch: undefined, labels };
  const repository = { owner: listed.owner, repo: listed.repo };
  const delivery = await deliver({
    client,
    repository,
    purpose: PURPOSE,
    plan,
    options,
    direct: files.direct,
    dryRun: !apply,
  });
  const { outcome, problems, notes, pullRequest } = delivery;
  const entry = { summary: summaryOf(outcome, changes), url: pullRequest?.url };
  for (const { message, hint } of problems)
    note({ status: 'failed', summary: 'Deliver every file', reason: `${message} ${hint}` });
  if (outcome === 'unchanged') note({ ...entry, status: 'open' });
  else if (outcome === 'skipped') note({ ...entry, status: 'left', reason: notes.join(' ') });
  else if (outcome === 'declined')
    note({ ...entry, status: 'left', reason: 'Someone closed the pull request that had them.' });
  else if (['created', 'updated', 'committed', 'closed'].includes(outcome)) {
    const status = !apply ? 'planned' : (await readsBack(client, target, delivery, changes)) ? 'done' : 'failed';
    note({
      ...entry,
      status,
      reason: status === 'failed' ? NOT_READ_BACK : notes.join(' ') || undefined,
      diff: diff(),
    });
  }
}

/** The tree is looked at again, as it may have changed since the audit. */
async function planFiles(
  run: FileRepair,
  { listed: name, defaultBranch, policy, files }: Target,
  snapshot: Snapshot,
): Promise<{ changes: FileChange[]; left: RepairEntry[] }> {
  const project = new Project(snapshot, OFFLINE_FACTS);
  const changes: FileChange[] = [];
  const left: RepairEntry[] = [];
  for (const key of files.gaps.keys()) {
    if ((await isGap(project, key)) !== true) continue;
    const rendered = run.starters.render(key, { name, branch: defaultBranch, policy });
    if (rendered.lacking !== undefined) left.push(fileLeft(key, rendered.lacking));
    for (const { path, text } of rendered.files) changes.push(...(await planWrite(snapshot, path, text)));
  }
  if (files.callers.length === 0) return { changes, left };
  const callers = await planOnboarding(run, project, {
    name,
    defaultBranch,
    isPublic: name.visibility === 'public',
    policy,
  });
  return { changes: [...changes, ...callers.changes.filter(({ path }) => files.callers.includes(path))], left };
}

function summaryOf(outcome: Delivery['outcome'], changes: readonly FileChange[]): string {
  const paths = listOf(changes.map(({ path }) => `\`${path.replace(/^\.github\//, '')}\``));
  if (outcome === 'closed') return 'Close the maintenance pull request, which is no longer needed';
  if (outcome === 'updated') return `Update the pull request to add ${paths}`;
  return `${outcome === 'committed' ? 'Commit' : 'Propose'} ${paths}`;
}

/** It names no other repository, as this one may be public. */
function bodyOf(changes: readonly FileChange[], { listed }: Target): string {
  return md.blocks(
    'The health audit found these files missing. Read them before you merge, as they speak for you.',
    md.bullets(changes.map(({ path }) => md.code(path))),
    isDefaultsRepository(listed) &&
      `A community file here is the default for every repository of ${md.code(listed.owner)} that has none of its own.`,
    'You can edit them on this branch, which is then left to you. If you close this request, the same files are not proposed again. To do without a community file for good, waive its rule in `.github/governance.yml`.',
  );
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
