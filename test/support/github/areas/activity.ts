import { compareText } from '../../../../src/base/collections.js';
import type { Area, Resolver } from '../area.js';
import type { Repository } from '../repository.js';
import { demand } from '../world.js';
import { checksOf } from './checks.js';
import { pullsOf } from './pulls.js';
import { statusesOf } from './statuses.js';
import { presentIssue, writtenIssuesOf } from './tracking-issues.js';

interface Waiting {
  number: number;
  updatedAt: string;
  isAnswered?: boolean;
  category?: { isAnswerable: boolean };
}

declare module '../repository.js' {
  interface RepositorySettings {
    language?: string;
    socialPreview?: boolean;
    latestRelease?: string;
    /** What GraphQL lists as open. Without `discussions`, that feature is off. */
    open?: { pullRequests?: Waiting[]; issues?: Waiting[]; discussions?: Waiting[] };
    /** The head commit of the pull request that was merged last. */
    lastMerged?: string;
  }
}

/** Newest first. */
const requestsFrom = (repository: Repository, branch: string) =>
  pullsOf(repository)
    .filter(({ head }) => head === branch)
    .map(({ number, state, merged, body, sha, fromFork = false }) => ({
      ...{ number, body: body ?? '', headRefOid: sha, isCrossRepository: fromFork },
      url: `https://github.com/${repository.fullName}/pull/${number}`,
      state: merged ? 'MERGED' : state.toUpperCase(),
    }))
    .reverse();

const openItems =
  (kind: 'pullRequests' | 'issues' | 'discussions', needs: string): Resolver =>
  (repository: Repository, { states, headRefName }, { token }) => {
    demand(token, needs, repository);
    if (headRefName) return requestsFrom(repository, headRefName).filter(({ state }) => states.includes(state));
    const { open, lastMerged: oid } = repository.settings;
    if (states.includes('MERGED')) return oid ? [{ commits: [{ commit: { repository, oid } }] }] : [];
    return (open?.[kind] ?? [])
      .map((item) => ({ isAnswered: false, category: { isAnswerable: true }, ...item }))
      .sort((a, b) => compareText(a.updatedAt, b.updatedAt));
  };

export const activity: Area = {
  resolvers: {
    Repository: {
      primaryLanguage: ({ settings: { language } }) => language && { name: language },
      usesCustomOpenGraphImage: ({ settings }) => settings.socialPreview ?? false,
      latestRelease: ({ settings: { latestRelease } }) => latestRelease && { tagName: latestRelease },
      hasDiscussionsEnabled: ({ settings }) => settings.open?.discussions !== undefined,
      pullRequests: openItems('pullRequests', 'pull_requests=read'),
      issues(repository, args, context) {
        if (!args.labels) return openItems('issues', 'issues=read')(repository, args, context);
        demand(context.token, 'issues=read', repository);
        return writtenIssuesOf(repository)
          .filter(({ labels }) => labels.some((name) => args.labels.includes(name)))
          .map((issue) => ({
            ...issue,
            url: presentIssue(repository, issue).html_url,
            closed: issue.state === 'closed',
          }));
      },
      discussions: openItems('discussions', 'discussions=read'),
    },
    Commit: {
      statusCheckRollup({ repository, oid }, _, { token }) {
        demand(token, 'checks=read', repository);
        const runs = checksOf(repository).runs.filter(({ suite }) => suite.head_sha === oid);
        const statuses = new Map(
          statusesOf(repository).flatMap(({ sha, context, state }) => (sha === oid ? [[context, state]] : [])),
        );
        const contexts = [
          ...runs.map(({ name, conclusion, started_at }) => ({
            __typename: 'CheckRun',
            name,
            conclusion: conclusion?.toUpperCase() ?? null,
            startedAt: started_at,
          })),
          ...[...statuses].map(([context, state]) => ({
            __typename: 'StatusContext',
            context,
            state: state.toUpperCase(),
          })),
        ];
        const results = contexts.map((each: any) => each.conclusion ?? each.state ?? 'PENDING');
        const state = ['FAILURE', 'ERROR', 'PENDING'].find((result) => results.includes(result)) ?? 'SUCCESS';
        return contexts.length > 0 ? { contexts, state } : null;
      },
    },
  },
};
