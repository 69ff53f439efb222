import { EXIT, GovernanceError } from '../base/errors.js';
import { fullName, type RepositoryName } from '../base/repository-name.js';
import type { GitHubClient } from '../github/client.js';
import { isGitHubError } from '../github/errors.js';
import { digestOf } from './branch/seal.js';
import { lastingRefusalOf } from './request/triage.js';

const LABEL = { name: 'governance-report', color: '2f5fdc', description: 'Kept up to date by governance' };
const END = '<!-- /governance-report -->';
/** GitHub's limit is 65,536 characters. */
const LIMIT_BYTES = 65_000;
const REPEATABLE = { idempotent: true };

export interface TrackingIssue {
  repository: RepositoryName;
  /** What it reports on. Each scope has its own issue. */
  scope: string;
  title: string;
  render: (limitBytes: number) => string;
  /** Without anything to do, no issue is opened or reopened; one that exists is still updated. */
  needsAttention: boolean;
}

export interface TrackingResult {
  outcome: 'opened' | 'reopened' | 'updated' | 'unchanged' | 'not needed';
  url?: string;
}

/** Keeps a report in one issue. Its title, and whatever people write around the report, are left alone. */
export async function updateTrackingIssue(client: GitHubClient, wanted: TrackingIssue): Promise<TrackingResult> {
  const issue = await findIssue(client, wanted);
  if (!issue) return wanted.needsAttention ? openIssue(client, wanted) : { outcome: 'not needed' };
  const body = withReport(issue.body ?? '', wanted);
  const reopens = issue.state === 'closed' && wanted.needsAttention;
  const url = issue.html_url;
  if (body === issue.body && !reopens) return { outcome: 'unchanged', url };
  const parameters = {
    ...wanted.repository,
    issue_number: issue.number,
    body,
    ...(reopens && { state: 'open' as const }),
  };
  await client.request('PATCH /repos/{owner}/{repo}/issues/{issue_number}', parameters, REPEATABLE);
  return { outcome: reopens ? 'reopened' : 'updated', url };
}

const startOf = ({ scope }: TrackingIssue): string => `<!-- governance-report ${digestOf('scope', scope)} -->`;

/** Anyone can copy the marker into an issue of their own, but only a maintainer can label it. */
async function findIssue(client: GitHubClient, wanted: TrackingIssue) {
  const query = { ...wanted.repository, labels: LABEL.name, state: 'all', direction: 'asc' } as const;
  const issues = await client.paginate('GET /repos/{owner}/{repo}/issues', query);
  const ours = issues.filter(({ body, pull_request: pull }) => !pull && body?.includes(startOf(wanted)));
  return ours.find(({ state }) => state === 'open') ?? ours.at(-1);
}

function withReport(body: string, wanted: TrackingIssue): string {
  const start = startOf(wanted);
  const at = Math.max(0, body.indexOf(start));
  const end = body.indexOf(END, at);
  // Without the closing marker there is no telling where a person's text begins, so all of it stays.
  const [before, after] = [body.slice(0, at), body.slice(end < 0 ? at + start.length : end + END.length)];
  const room = LIMIT_BYTES - Buffer.byteLength(before + after);
  return `${before}${start}\n\n${wanted.render(room)}\n${END}${after}`;
}

async function openIssue(client: GitHubClient, wanted: TrackingIssue): Promise<TrackingResult> {
  const { repository, title } = wanted;
  await lastingRefusalOf(client.request('POST /repos/{owner}/{repo}/labels', { ...repository, ...LABEL }, REPEATABLE));
  const parameters = { ...repository, title, body: withReport('', wanted), labels: [LABEL.name] };
  const issue = await client.request('POST /repos/{owner}/{repo}/issues', parameters).then(
    ({ data }) => data,
    async (error: unknown) => {
      const created = isGitHubError(error) && error.outcomeUnknown ? await findIssue(client, wanted) : undefined;
      if (!created) throw error;
      return created;
    },
  );
  if (issue.labels.length > 0) return { outcome: 'opened', url: issue.html_url };
  throw new GovernanceError(`${issue.html_url} was opened without its label, so the next run would not find it.`, {
    hint: `Label it ${LABEL.name}, and use a token with write access to ${fullName(repository)}.`,
    exitCode: EXIT.failed,
  });
}
