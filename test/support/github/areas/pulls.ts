import { memoize, unique } from '../../../../src/base/collections.js';
import { type Area, type Context, found, Refusal } from '../area.js';
import type { Repository } from '../repository.js';
import { demand } from '../world.js';
import { historyOf } from './git-data.js';
import { createLabel, demandTriage, findLabel } from './labels.js';
import { presentAccount } from './repositories.js';
import { writtenIssuesOf } from './tracking-issues.js';

declare module '../repository.js' {
  interface RepositorySettings {
    /** False refuses github-actions[bot]. */
    actionsMayOpenPullRequests?: boolean;
    /** False makes `/pulls` answer 404. */
    hasPullRequests?: boolean;
    /** How many more times auto-merge is refused, as it is just after a request is opened. */
    unstableFor?: number;
    hasDrafts?: boolean;
    allowAutoMerge?: boolean;
    mergeMethods?: string[];
  }
}

export interface Pull {
  number: number;
  state: 'open' | 'closed';
  merged: boolean;
  title: string;
  body: string | null;
  draft: boolean;
  author: string;
  head: string;
  /** Follows the branch while the request is open. */
  sha: string;
  base: string;
  labels: string[];
  reviewers: string[];
  teams: string[];
  assignees: string[];
  autoMerge?: string;
  fromFork?: boolean;
  /** The commits that a rebase merge put on the base. */
  landed?: string[];
}

const stored = memoize<Repository, Pull[]>(() => []);

/** Oldest first. To close one as a person would, assign to its `state`. */
export function pullsOf(repository: Repository) {
  for (const pull of stored(repository).filter(({ state }) => state === 'open')) {
    const tip = repository.resolve(`refs/heads/${pull.head}`);
    if (tip === undefined) pull.state = 'closed';
    else pull.sha = tip;
  }
  return stored(repository);
}

/** Squashes the request into the checked-out base branch, and leaves its branch behind. */
export function squashMerge(repository: Repository, number: number) {
  const pull = pullAt(repository, number);
  repository.git.git('merge', '--squash', pull.sha);
  repository.git.commit({}, pull.title);
  Object.assign(pull, { state: 'closed', merged: true });
}

const pullAt = (repository: Repository, number: number) => found(pullsOf(repository)[number - 1]);
const invalid = (message: string) => new Refusal(422, 'Validation Failed', { errors: [{ code: 'custom', message }] });

function present(repository: Repository, pull: Pull) {
  const { number, state, title, body, draft, autoMerge } = pull;
  const account = (login: string) => presentAccount(repository.world.addAccount(login));
  return {
    ...{ number, state, title, body, draft, node_id: `PR_${repository.id}_${number}`, user: account(pull.author) },
    html_url: `https://github.com/${repository.fullName}/pull/${number}`,
    merged_at: pull.merged ? repository.world.timestamp() : null,
    head: { ref: pull.head, sha: pull.sha },
    base: { ref: pull.base },
    assignees: pull.assignees.map(account),
    auto_merge: autoMerge ? { merge_method: autoMerge } : null,
  };
}

function create(repository: Repository, { head, base, title, body = null, draft = false }: any, author: string) {
  const { actionsMayOpenPullRequests, hasDrafts } = repository.settings;
  if (actionsMayOpenPullRequests === false && author === 'github-actions[bot]') {
    throw new Refusal(403, 'GitHub Actions is not permitted to create or approve pull requests.');
  }
  const [sha, baseSha] = [head, base].map((branch) => repository.resolve(`refs/heads/${branch}`));
  if (!sha || !baseSha) throw invalid('head or base is invalid');
  if (historyOf(repository, baseSha).has(sha)) throw invalid(`No commits between ${base} and ${head}`);
  if (draft && hasDrafts === false) throw invalid('Draft pull requests are not supported in this repository.');
  const all = pullsOf(repository);
  if (all.some((pull) => pull.state === 'open' && pull.head === head && pull.base === base)) {
    throw invalid(`A pull request already exists for ${repository.owner.login}:${head}.`);
  }
  const lists = { labels: [], reviewers: [], teams: [], assignees: [] };
  all.push({
    number: all.length + 1,
    state: 'open',
    merged: false,
    title,
    body,
    draft,
    author,
    head,
    sha,
    base,
    ...lists,
  });
  return all.at(-1);
}

function refuseIfOff({ settings }: Repository) {
  if (settings.hasPullRequests === false) throw new Refusal(404, 'Not Found');
}

function checkLength({ title, body }: any) {
  if (body?.length > 65_536 || title?.length > 256) throw invalid('title or body is too long');
}

const mutation =
  (change: (pull: Pull, repository: Repository, input: any) => unknown) =>
  (_: unknown, { input }: any, { world, token }: Context) => {
    const [, id, number] = input.pullRequestId.split('_').map(Number);
    const repository = found(world.repositories.find((candidate) => candidate.id === id));
    demand(token, 'pull_requests=write', repository);
    change(pullAt(repository, number), repository, input);
    return { clientMutationId: null };
  };

export const pulls: Area = {
  routes: {
    'GET /repos/{owner}/{repo}/pulls': {
      needs: 'pull_requests=read',
      handle({ repository, params: { state, head = '' }, page }) {
        refuseIfOff(repository);
        // GitHub ignores a head that lacks its owner.
        const fits = (pull: Pull) =>
          !head.includes(':') || (!pull.fromFork && head === `${repository.owner.login}:${pull.head}`);
        const list = pullsOf(repository).filter((pull) => fits(pull) && (state === 'all' || state === pull.state));
        return page(list.reverse()).map((pull) => present(repository, pull));
      },
    },
    'POST /repos/{owner}/{repo}/pulls': {
      needs: 'pull_requests=write',
      handle({ repository, body, token }) {
        refuseIfOff(repository);
        checkLength(body);
        return present(repository, found(create(repository, body, found(token).login)));
      },
    },
    'PATCH /repos/{owner}/{repo}/pulls/{pull_number}': {
      needs: 'pull_requests=write',
      handle({ repository, params, body }) {
        checkLength(body);
        return present(repository, Object.assign(pullAt(repository, params.pull_number), body));
      },
    },
    'POST /repos/{owner}/{repo}/pulls/{pull_number}/requested_reviewers': {
      needs: 'pull_requests=write',
      handle({ repository, params, body: { reviewers = [], team_reviewers: teams = [] }, world, token }) {
        const pull = pullAt(repository, params.pull_number);
        if (reviewers.includes(pull.author)) throw invalid('Review cannot be requested from pull request author.');
        if (reviewers.some((login: string) => !world.accounts.has(login))) {
          throw new Refusal(422, 'Reviews may only be requested from collaborators.');
        }
        if (teams.length > 0 && token?.permissions !== 'all' && !token?.permissions.members)
          throw invalid("Could not resolve to a node with the global id of 'T_1'.");
        pull.reviewers = unique([...pull.reviewers, ...reviewers]);
        pull.teams = unique([...pull.teams, ...teams]);
        return present(repository, pull);
      },
    },
    'POST /repos/{owner}/{repo}/issues/{issue_number}/labels': {
      handle({ repository, params, body, token }) {
        demandTriage(token, repository);
        const pull = found(
          pullsOf(repository)[params.issue_number - 1] ?? writtenIssuesOf(repository)[params.issue_number - 1],
        );
        pull.labels = unique([
          ...pull.labels,
          ...body.labels.map(
            (name: string) => (findLabel(repository, name) ?? createLabel(repository, { name }, token)).name,
          ),
        ]);
        return pull.labels.map((name) => findLabel(repository, name));
      },
    },
    'POST /repos/{owner}/{repo}/issues/{issue_number}/assignees': {
      handle({ repository, params, body, token, world }) {
        demandTriage(token, repository);
        const pull = pullAt(repository, params.issue_number);
        pull.assignees = unique([
          ...pull.assignees,
          ...body.assignees.filter((login: string) => world.accounts.has(login)),
        ]);
        return { number: pull.number, assignees: present(repository, pull).assignees };
      },
    },
  },
  resolvers: {
    Commit: {
      associatedPullRequests({ repository, oid }, _, { token }) {
        demand(token, 'pull_requests=read', repository);
        return pullsOf(repository).filter(({ landed }) => landed?.includes(oid));
      },
    },
    Mutation: {
      convertPullRequestToDraft: mutation((pull) => Object.assign(pull, { draft: true, autoMerge: undefined })),
      markPullRequestReadyForReview: mutation((pull) => (pull.draft = false)),
      disablePullRequestAutoMerge: mutation((pull) => (pull.autoMerge = undefined)),
      enablePullRequestAutoMerge: mutation((pull, { settings }, { mergeMethod }) => {
        const method = mergeMethod.toLowerCase();
        if (!settings.allowAutoMerge) throw new Refusal(422, 'Auto merge is not allowed for this repository');
        if (settings.unstableFor) {
          settings.unstableFor--;
          throw new Refusal(422, 'Pull request Pull request is in unstable status');
        }
        if (pull.draft) throw new Refusal(422, 'Pull request is a draft');
        if (settings.mergeMethods?.includes(method) === false) {
          throw new Refusal(422, `Merge method ${method} merging is not allowed on this repository`);
        }
        pull.autoMerge = method;
      }),
    },
  },
};
