import { unique } from '../../base/collections.js';
import { GovernanceError } from '../../base/errors.js';
import { parsePeople } from '../../base/people-input.js';
import { type GitHubError, isGitHubError, refusalOf } from '../../github/errors.js';
import { REPEATABLE } from '../../github/http/call.js';
import { resolvePerson } from '../../github/people.js';
import type { PullRequestOptions } from '../../policy/pull-request.js';
import type { Remote } from '../branch/remote.js';
import { digestOf } from '../branch/seal.js';

const KINDS = ['labels', 'reviewers', 'assignees'] as const;
const TEAM_HINT =
  "Asking a team takes a token that may read the organization's members, which GITHUB_TOKEN may not. With an App, set the workflow's `team-reviewers: true`.";

interface Refused {
  names: string[];
  note: string;
}

/** Applies some names of one kind, and tells which of them GitHub turned down. */
type Apply = (remote: Remote, number: number, names: string[]) => Promise<Refused[]>;

/** GitHub's answer if it refused for good. A failure that may pass is thrown, so that the next run tries again. */
export const lastingRefusalOf = (write: Promise<unknown>): Promise<GitHubError | undefined> =>
  refusalOf(write, 'invalid', 'forbidden', 'not-found', 'plan');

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
  for (const kind of KINDS) {
    const names = unique(
      kind === 'labels' ? (options.labels ?? []) : await loginsOf(remote, options[kind] ?? [], notes),
    );
    const pending = names.filter((name) => !doneBefore.includes(digestOf(kind, name)));
    const refused = pending.length > 0 ? await kinds[kind](remote, number, pending) : [];
    notes.push(...refused.map(({ note }) => note));
    const applied = names.filter((name) => !refused.some((each) => each.names.includes(name)));
    done.push(...applied.map((name) => digestOf(kind, name)));
  }
  return { done, notes };
}

/** False also where a person is named by an address, which takes a request to look up. */
export const isTriaged = (options: PullRequestOptions, done: readonly string[]): boolean =>
  KINDS.every((kind) => (options[kind] ?? []).every((name) => done.includes(digestOf(kind, name.replace(/^@/, '')))));

/** An address stands for the one account that shows it. Whoever cannot be told for sure is left out, with a note. */
async function loginsOf({ client }: Remote, given: readonly string[], notes: string[]): Promise<string[]> {
  const logins: string[] = [];
  try {
    // The list was split at every comma, even one inside a name.
    for (const name of parsePeople([given.join(', ')])) {
      const person = name.includes('@', 1) ? await resolvePerson(client, name) : undefined;
      if (person?.login === null) notes.push(`${name} was left out. ${person.note ?? ''}`);
      else logins.push(person?.login ?? name.replace(/^@/, ''));
    }
  } catch (error) {
    if (!(error instanceof GovernanceError) || isGitHubError(error)) throw error;
    notes.push(`${error.message}. Nobody in that list was added. ${error.hint ?? ''}`);
  }
  return logins;
}

/** One name that GitHub refuses fails the whole call. */
async function oneByOne(apply: Apply, remote: Remote, number: number, names: string[]): Promise<Refused[]> {
  const refused: Refused[] = [];
  for (const name of names) refused.push(...(await apply(remote, number, [name])));
  return refused;
}

/** GitHub creates those that are missing, if the token may. */
const addLabels: Apply = async (remote, number, labels) => {
  const route = 'POST /repos/{owner}/{repo}/issues/{issue_number}/labels';
  const parameters = { ...remote.repository, issue_number: number, labels };
  const refusal = await lastingRefusalOf(remote.client.request(route, parameters, REPEATABLE));
  if (!refusal) return [];
  if (labels.length > 1) return oneByOne(addLabels, remote, number, labels);
  const hint = refusal.kind === 'forbidden' ? ' If it is missing, create it, or give the token `issues: write`.' : '';
  return [{ names: labels, note: `The label ${labels.join()} was not added. ${refusal.message}${hint}` }];
};

const askReviewers: Apply = async (remote, number, names) => {
  const parameters = {
    ...remote.repository,
    pull_number: number,
    reviewers: names.filter((name) => !name.includes('/')),
    team_reviewers: names.flatMap((name) => name.split('/').slice(1)),
  };
  const route = 'POST /repos/{owner}/{repo}/pulls/{pull_number}/requested_reviewers';
  const refusal = await lastingRefusalOf(remote.client.request(route, parameters, REPEATABLE));
  if (!refusal) return [];
  if (names.length > 1) return oneByOne(askReviewers, remote, number, names);
  const hint = parameters.team_reviewers.length > 0 && refusal.reason === 'team-unseen' ? ` ${TEAM_HINT}` : '';
  return [{ names, note: `${names.join()} was not asked to review. ${refusal.message}${hint}` }];
};

const assign: Apply = async ({ client, repository }, number, assignees) => {
  const parameters = { ...repository, issue_number: number, assignees };
  const sent = client.request('POST /repos/{owner}/{repo}/issues/{issue_number}/assignees', parameters, REPEATABLE);
  const refusal = await lastingRefusalOf(sent);
  if (refusal) return [{ names: assignees, note: `Nobody was assigned. ${refusal.message}` }];
  const assigned = new Set((await sent).data.assignees?.map(({ login }) => login.toLowerCase()));
  const dropped = assignees.filter((login) => !assigned.has(login.toLowerCase()));
  return dropped.map((login) => ({
    names: [login],
    note: `${login} was not assigned: GitHub only assigns people with access to the repository.`,
  }));
};
