import { EXIT, GovernanceError } from '../base/errors.js';
import { fullName, type RepositoryName } from '../base/repository-name.js';
import type { DataOf, GitHubClient } from '../github/client.js';
import { isGitHubError } from '../github/errors.js';
import { REPEATABLE } from '../github/http/call.js';
import type { ReportIssue } from '../snapshot/settings.js';
import { digestOf } from './branch/seal.js';
import { lastingRefusalOf } from './request/triage.js';

export const REPORT_LABEL = 'governance-report';
const LABEL = { name: REPORT_LABEL, color: '2f5fdc', description: 'Kept up to date by governance' };
const END = '<!-- /governance-report -->';
/** GitHub's limit is 65,536 characters. */
const LIMIT_BYTES = 65_000;
const INSIDERS = ['OWNER', 'MEMBER', 'COLLABORATOR'];

export interface TrackingIssue {
  repository: RepositoryName;
  /** What it reports on. Each scope has its own issue. */
  scope: string;
  title: string;
  render: (limitBytes: number) => string;
  /** Without anything to do, no issue is opened or reopened; one that exists is still updated. */
  needsAttention: boolean;
  /** Closes it when there is nothing to do. */
  closes?: boolean;
  /** Whether there is cause to reopen an issue that was closed with this report. The default is always. */
  isNewsAfter?: (report: string) => boolean;
}

export interface TrackingResult {
  outcome: 'opened' | 'reopened' | 'updated' | 'closed' | 'unchanged' | 'not needed';
  url?: string;
}

/** The one of a repository's labelled issues, oldest first, that reports on `scope`. */
export function issueOf<Issue extends ReportIssue>(issues: readonly Issue[], scope: string): Issue | undefined {
  const ours = issues.filter(({ body }) => body.includes(startOf(scope)));
  return ours.find(({ isOpen }) => isOpen) ?? ours.at(-1);
}

/** Our part of an issue's text. */
export const reportIn = ({ body }: ReportIssue, scope: string): string => partsOf(body, scope).report;

/** What an update would do to `issue`. */
export function outcomeFor(issue: ReportIssue | undefined, wanted: TrackingIssue): TrackingResult['outcome'] {
  const { needsAttention, closes, isNewsAfter = () => true, scope } = wanted;
  if (!issue) return needsAttention ? 'opened' : 'not needed';
  if (!issue.isOpen && needsAttention && isNewsAfter(reportIn(issue, scope))) return 'reopened';
  if (issue.isOpen && !needsAttention && closes) return 'closed';
  // GitHub's editor saves the whole text with CRLF.
  const plain = (text: string): string => text.replaceAll('\r\n', '\n');
  return plain(withReport(issue.body, wanted)) === plain(issue.body) ? 'unchanged' : 'updated';
}

/** Keeps a report in one issue. Its title, and whatever people write around the report, are left alone. */
export async function updateTrackingIssue(client: GitHubClient, wanted: TrackingIssue): Promise<TrackingResult> {
  const issue =
    (await findIssue(client, wanted)) ?? (wanted.needsAttention ? await findUnlabelled(client, wanted) : undefined);
  const outcome = outcomeFor(issue, wanted);
  if (!issue) return outcome === 'opened' ? openIssue(client, wanted) : { outcome };
  const { url, labels } = issue;
  const isLabelled = labels.some((name) => name.toLowerCase() === REPORT_LABEL);
  if (outcome === 'unchanged' && isLabelled) return { outcome, url };
  if (!isLabelled) await ensureLabel(client, wanted);
  const parameters = {
    ...wanted.repository,
    issue_number: issue.number,
    body: withReport(issue.body, wanted),
    ...(!isLabelled && { labels: [...labels, REPORT_LABEL] }),
    ...(outcome === 'reopened' && { state: 'open' as const }),
    ...(outcome === 'closed' && { state: 'closed' as const, state_reason: 'completed' as const }),
  };
  const { data } = await client.request('PATCH /repos/{owner}/{repo}/issues/{issue_number}', parameters, REPEATABLE);
  requireLabel(toIssue(data), wanted);
  return { outcome: outcome === 'unchanged' ? 'updated' : outcome, url };
}

const startOf = (scope: string): string => `<!-- governance-report ${digestOf('scope', scope)} -->`;

type FoundIssue = ReportIssue & { labels: string[] };

const toIssue = (issue: DataOf<'GET /repos/{owner}/{repo}/issues'>[number]): FoundIssue => ({
  number: issue.number,
  url: issue.html_url,
  isOpen: issue.state === 'open',
  body: issue.body ?? '',
  labels: issue.labels.map((label) => (typeof label === 'string' ? label : (label.name ?? ''))),
});

/** Anyone can copy the marker into an issue of their own, but only a maintainer can label it. */
async function findIssue(client: GitHubClient, { repository, scope }: TrackingIssue): Promise<FoundIssue | undefined> {
  const query = { ...repository, labels: REPORT_LABEL, state: 'all', direction: 'asc' } as const;
  const issues = await client.paginate('GET /repos/{owner}/{repo}/issues', query);
  return issueOf(issues.filter(({ pull_request: pull }) => !pull).map(toIssue), scope);
}

/** One that lost its label or never got it, among the newest open issues. An outsider's does not count. */
async function findUnlabelled(client: GitHubClient, wanted: TrackingIssue): Promise<FoundIssue | undefined> {
  const query = { ...wanted.repository, state: 'open', per_page: 100 } as const;
  const { data } = await client.request('GET /repos/{owner}/{repo}/issues', query);
  const trusted = data.filter(
    ({ pull_request: pull, user, author_association: role = '' }) =>
      !pull && (user?.type === 'Bot' || INSIDERS.includes(role)),
  );
  return issueOf(trusted.map(toIssue).reverse(), wanted.scope);
}

function partsOf(body: string, scope: string): Record<'before' | 'report' | 'after', string> {
  const start = startOf(scope);
  const at = Math.max(0, body.indexOf(start));
  const end = body.indexOf(END, at);
  // Without the closing marker there is no telling where a person's text begins, so all of it stays.
  const after = body.slice(end < 0 ? at + start.length : end + END.length);
  return { before: body.slice(0, at), report: end < 0 ? '' : body.slice(at + start.length, end), after };
}

function withReport(body: string, { scope, render }: TrackingIssue): string {
  const { before, after } = partsOf(body, scope);
  const room = LIMIT_BYTES - Buffer.byteLength(before + after);
  // A code span could quote the closing marker from a repository's file.
  return `${before}${startOf(scope)}\n\n${render(room).replaceAll(END, '')}\n${END}${after}`;
}

const ensureLabel = (client: GitHubClient, { repository }: TrackingIssue): Promise<unknown> =>
  lastingRefusalOf(client.request('POST /repos/{owner}/{repo}/labels', { ...repository, ...LABEL }, REPEATABLE));

async function openIssue(client: GitHubClient, wanted: TrackingIssue): Promise<TrackingResult> {
  const { repository, title } = wanted;
  await ensureLabel(client, wanted);
  const parameters = { ...repository, title, body: withReport('', wanted), labels: [REPORT_LABEL] };
  const issue = await client.request('POST /repos/{owner}/{repo}/issues', parameters).then(
    ({ data }) => toIssue(data),
    async (error: unknown) => {
      const created = isGitHubError(error) && error.outcomeUnknown ? await findIssue(client, wanted) : undefined;
      if (!created) throw error;
      return created;
    },
  );
  requireLabel(issue, wanted);
  return { outcome: 'opened', url: issue.url };
}

function requireLabel({ url, labels }: FoundIssue, { repository }: TrackingIssue): void {
  if (labels.some((name) => name.toLowerCase() === REPORT_LABEL)) return;
  throw new GovernanceError(`${url} is without its label, so the next run may not find it.`, {
    hint: `Label it ${REPORT_LABEL}, and use a token with write access to ${fullName(repository)}.`,
    exitCode: EXIT.failed,
  });
}
