import { unique } from '../../base/collections.js';
import { type GitHubError, isGitHubError } from '../../github/errors.js';
import type { PullRequestOptions } from '../../policy/pull-request.js';
import type { Remote } from '../branch/remote.js';
import { digestOf } from '../branch/seal.js';

const LABEL_COLOUR = 'ededed';
const REPEATABLE = { idempotent: true };

interface Refused {
  names: string[];
  note: string;
}

/** Applies some names of one kind, and tells which of them GitHub turned down. */
type Apply = (remote: Remote, number: number, names: string[]) => Promise<Refused[]>;

/** GitHub's answer if it refused for good. A failure that may pass is thrown, so that the next run tries again. */
export async function refusalOf(write: Promise<unknown>): Promise<GitHubError | undefined> {
  try {
    await write;
    return undefined;
  } catch (error) {
    if (isGitHubError(error, 'invalid', 'forbidden', 'not-found', 'plan')) return error;
    throw error;
  }
}

/** Adds labels, reviewers and assignees once each: what a person then removes stays removed. What is refused is tried again. */
export async function triage(
  remote: Remote,
  number: number,
  options: PullRequestOptions,
  doneBefore: readonly string[],
): Promise<{ done: string[]; notes: string[] }> {
  const done: string[] = [];
  const notes: string[] = [];
  const kinds = { labels: addLabels, reviewers: askReviewers, assignees: assign };
  for (const kind of ['labels', 'reviewers', 'assignees'] as const) {
    const names = unique((options[kind] ?? []).map((name) => (kind === 'labels' ? name : name.replace(/^@/, ''))));
    const pending = names.filter((name) => !doneBefore.includes(digestOf(kind, name)));
    const refused = pending.length > 0 ? await kinds[kind](remote, number, pending) : [];
    notes.push(...refused.map(({ note }) => note));
    const applied = names.filter((name) => !refused.some((each) => each.names.includes(name)));
    done.push(...applied.map((name) => digestOf(kind, name)));
  }
  return { done, notes };
}

const addLabels: Apply = async ({ client, repository }, number, labels) => {
  const add = async (): Promise<void> => {
    const existing = await client.paginate('GET /repos/{owner}/{repo}/labels', repository);
    const known = new Set(existing.map(({ name }) => name.toLowerCase()));
    for (const name of labels.filter((label) => !known.has(label.toLowerCase()))) {
      // If this is refused, adding the label says whether that matters.
      const parameters = { ...repository, name, color: LABEL_COLOUR };
      await refusalOf(client.request('POST /repos/{owner}/{repo}/labels', parameters, REPEATABLE));
    }
    const parameters = { ...repository, issue_number: number, labels };
    await client.request('POST /repos/{owner}/{repo}/issues/{issue_number}/labels', parameters, REPEATABLE);
  };
  const refusal = await refusalOf(add());
  return refusal ? [{ names: labels, note: `The labels were not added. ${refusal.message}` }] : [];
};

const askReviewers: Apply = async (remote, number, names) => {
  const parameters = {
    ...remote.repository,
    pull_number: number,
    reviewers: names.filter((name) => !name.includes('/')),
    team_reviewers: names.flatMap((name) => name.split('/').slice(1)),
  };
  const route = 'POST /repos/{owner}/{repo}/pulls/{pull_number}/requested_reviewers';
  const refusal = await refusalOf(remote.client.request(route, parameters, REPEATABLE));
  if (!refusal) return [];
  if (names.length === 1) return [{ names, note: `${names.join()} was not asked to review. ${refusal.message}` }];
  // One invalid name fails the whole call.
  const refused: Refused[] = [];
  for (const name of names) refused.push(...(await askReviewers(remote, number, [name])));
  return refused;
};

const assign: Apply = async ({ client, repository }, number, assignees) => {
  const parameters = { ...repository, issue_number: number, assignees };
  const sent = client.request('POST /repos/{owner}/{repo}/issues/{issue_number}/assignees', parameters, REPEATABLE);
  const refusal = await refusalOf(sent);
  if (refusal) return [{ names: assignees, note: `Nobody was assigned. ${refusal.message}` }];
  const assigned = new Set((await sent).data.assignees?.map(({ login }) => login.toLowerCase()));
  const dropped = assignees.filter((login) => !assigned.has(login.toLowerCase()));
  return dropped.map((login) => ({
    names: [login],
    note: `${login} was not assigned: GitHub only assigns people with access to the repository.`,
  }));
};
