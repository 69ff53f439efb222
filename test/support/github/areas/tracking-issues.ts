import { memoize } from '../../../../src/base/collections.js';
import { type Area, found, Refusal } from '../area.js';
import type { Repository } from '../repository.js';
import { findLabel } from './labels.js';

export interface WrittenIssue {
  number: number;
  state: 'open' | 'closed';
  title: string;
  body: string | null;
  labels: string[];
  /** Without it, an outsider wrote it. */
  author_association?: string;
}

/** The issues that REST reads and writes, and GraphQL finds by label, oldest first. */
export const writtenIssuesOf = memoize<Repository, WrittenIssue[]>(() => []);

export const presentIssue = (repository: Repository, issue: WrittenIssue) => ({
  author_association: 'NONE',
  ...issue,
  labels: issue.labels.map((name) => ({ name })),
  html_url: `https://github.com/${repository.fullName}/issues/${issue.number}`,
});

function refuseLong({ body = '' }) {
  if (body.length > 65_536) throw new Refusal(422, 'Body is too long (maximum is 65536 characters)');
}

export const trackingIssues: Area = {
  routes: {
    'GET /repos/{owner}/{repo}/issues': {
      needs: 'issues=read',
      handle({ repository, params, page }) {
        const wanted: string[] = params.labels?.split(',') ?? [];
        const issues = writtenIssuesOf(repository).filter(
          ({ state, labels }) => ['all', state].includes(params.state) && wanted.every((name) => labels.includes(name)),
        );
        return page(params.direction === 'asc' ? issues : issues.reverse()).map((each) =>
          presentIssue(repository, each),
        );
      },
    },
    'POST /repos/{owner}/{repo}/issues': {
      needs: 'issues=write',
      handle({ repository, body }) {
        refuseLong(body);
        const issues = writtenIssuesOf(repository);
        const labels = (body.labels ?? []).filter((name: string) => findLabel(repository, name));
        issues.push({
          number: issues.length + 1,
          state: 'open',
          body: null,
          ...body,
          labels,
          author_association: 'MEMBER',
        });
        return presentIssue(repository, issues.at(-1)!);
      },
    },
    'PATCH /repos/{owner}/{repo}/issues/{issue_number}': {
      needs: 'issues=write',
      handle({ repository, params, body }) {
        refuseLong(body);
        return presentIssue(
          repository,
          Object.assign(found(writtenIssuesOf(repository)[params.issue_number - 1]), body),
        );
      },
    },
  },
};
