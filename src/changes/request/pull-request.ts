import { listOf, truncate } from '../../base/words.js';
import { isGitHubError } from '../../github/errors.js';
import { REPEATABLE } from '../../github/http/call.js';
import type { PullRequestOptions } from '../../policy/pull-request.js';
import { code } from '../../report/markdown.js';
import { listPullRequests, type PullRequest } from '../branch/branch-state.js';
import type { PreparedDelivery } from '../branch/prepare.js';
import type { Remote } from '../branch/remote.js';
import { digestOf } from '../branch/seal.js';
import type { Delivery } from '../delivery.js';
import { composeBody, descriptionText, parseDescription, recordIn, type RunRecord } from './body.js';
import { enableAutoMerge, setDraft } from './readiness.js';
import { isTriaged, triage } from './triage.js';

const TITLE_LIMIT = 256;
const CREATE_ATTEMPTS = 3;

/** The request as this run wants it. */
export interface WantedPullRequest {
  title: string;
  /** Our part of the description, beside `taken` bytes of other text. */
  body: (taken?: number) => string;
  record: RunRecord & { draft: boolean };
  options: PullRequestOptions;
  /** False while something is missing from the request, which must then not merge by itself. */
  isComplete: boolean;
}

export type PullRequestResult = Pick<Delivery, 'pullRequest' | 'autoMerge' | 'notes'> & { changed: boolean };

export function describeRequest(
  { proposal, start, base, content }: PreparedDelivery,
  options: PullRequestOptions,
  heldBack: readonly string[],
): WantedPullRequest {
  const names = (paths: readonly string[]): string => listOf(paths.map(code), { limit: 20 });
  const notices = [
    heldBack.length > 0 && `Held back, because the token lacks the \`workflows\` permission: ${names(heldBack)}.`,
    start.conflicts.length > 0 &&
      `This branch conflicts with ${code(base)} in ${names(start.conflicts)}. Merge ${code(base)} into it by hand.`,
  ].filter((notice) => notice !== false);
  const title = truncate(proposal.title.replace(/\s+/g, ' ').trim(), TITLE_LIMIT);
  const { memo } = proposal;
  const body = (taken = 0): string =>
    composeBody(notices, proposal.body, taken + (memo ? JSON.stringify(memo).length : 0));
  const draft = Boolean(proposal.draft) || Boolean(options.draft);
  const record = { content, text: digestOf(title, body()), draft, memo };
  return { title, body, record, options, isComplete: heldBack.length === 0 && !proposal.draft };
}

/** Opens the request, unless an earlier try that seemed to fail, or another run, already has. */
export async function openPullRequest(
  remote: Remote,
  { branch, base }: PreparedDelivery,
  wanted: WantedPullRequest,
): Promise<PullRequest> {
  const { title, body, record } = wanted;
  const parameters = {
    ...remote.repository,
    head: branch,
    base,
    title,
    body: descriptionText({ ours: body() }, record),
  };
  let { draft } = record;
  for (let attempt = 1; ; attempt++) {
    try {
      return (await remote.client.request('POST /repos/{owner}/{repo}/pulls', { ...parameters, draft })).data;
    } catch (error) {
      if (!isGitHubError(error)) throw error;
      if (error.reason === 'drafts-unsupported') draft = false;
      else if (error.outcomeUnknown || error.reason === 'pull-request-exists') {
        const open = (await listPullRequests(remote, branch)).find(({ state }) => state === 'open');
        if (open) return open;
      } else throw error;
      if (attempt === CREATE_ATTEMPTS) throw error;
    }
  }
}

/** Whether a run got to its end with these options, so that a request with the right content needs no write. */
export const isSettled = ({ done = [], draft, autoMerge }: RunRecord, options: PullRequestOptions): boolean =>
  isTriaged(options, done) && draft === Boolean(options.draft) && Boolean(autoMerge) === Boolean(options.autoMerge);

/** Updates an open request. The record is written last, so that the next run finishes an interrupted one. */
export async function settlePullRequest(
  remote: Remote,
  pull: PullRequest,
  wanted: WantedPullRequest,
): Promise<PullRequestResult> {
  const before = recordIn(pull.body);
  const { done, notes } = await triage(remote, pull.number, wanted.options, before.done ?? []);
  let draft = Boolean(pull.draft);
  if (wanted.record.draft !== draft && wanted.record.draft !== before.draft) {
    const note = await setDraft(remote, pull, !draft);
    if (note) notes.push(note);
    else draft = !draft;
  }
  const wasTurnedOff = before.autoMerge && !pull.auto_merge && !draft && wanted.isComplete;
  const autoMerge = wasTurnedOff ? undefined : await settleAutoMerge(remote, { ...pull, draft }, wanted, notes);
  const record: RunRecord = {
    ...wanted.record,
    ...(done.length > 0 && { done }),
    ...((wasTurnedOff || autoMerge === 'enabled') && { autoMerge: true }),
  };

  const isNewText = record.text !== before.text;
  const changed = digestOf(record) !== digestOf(before);
  const description = parseDescription(pull.body);
  if (isNewText) description.ours = wanted.body(Buffer.byteLength(description.above + description.below));
  const body = descriptionText(description, record);
  if (changed) await edit(remote, pull, isNewText ? { title: wanted.title, body } : { body });
  return { pullRequest: { number: pull.number, url: pull.html_url, draft }, autoMerge, notes, changed };
}

async function settleAutoMerge(
  remote: Remote,
  pull: PullRequest,
  { options, isComplete }: WantedPullRequest,
  notes: string[],
): Promise<Delivery['autoMerge']> {
  if (!options.autoMerge) return undefined;
  if (pull.draft || !isComplete) {
    notes.push('Auto-merge waits until the request is complete and no longer a draft.');
    return undefined;
  }
  if (pull.auto_merge) return 'enabled';
  const { enabled, note } = await enableAutoMerge(remote, pull, options.mergeMethod);
  if (note) notes.push(note);
  return enabled ? 'enabled' : 'refused';
}

/** One write closes it and says why; the record tells this apart from a person's refusal. */
export async function closePullRequest(
  remote: Remote,
  pull: PullRequest,
  { base, state }: PreparedDelivery,
): Promise<void> {
  const notice = `> [!NOTE]\n> Closed automatically: ${code(base)} no longer needs this change.\n\n`;
  const description = parseDescription(pull.body);
  const body = descriptionText(
    { ...description, ours: notice + description.ours },
    { retired: state.tip ?? pull.head.sha },
  );
  await edit(remote, pull, { state: 'closed', body });
}

async function edit(
  { client, repository }: Remote,
  { number }: PullRequest,
  fields: { title?: string; body: string; state?: 'closed' },
): Promise<void> {
  const parameters = { ...repository, pull_number: number, ...fields };
  await client.request('PATCH /repos/{owner}/{repo}/pulls/{pull_number}', parameters, REPEATABLE);
}
