import { lazy } from '../../base/collections.js';
import type { RepositoryName } from '../../base/repository-name.js';
import type { GitHubClient } from '../../github/client.js';
import { isGitHubError, refusalOf } from '../../github/errors.js';
import * as md from '../../report/markdown.js';
import type { Analysis } from './languages.js';

export const SCANS = {
  codeql: 'CodeQL',
  gitleaks: 'Gitleaks',
  trufflehog: 'TruffleHog',
  'dependency-review': 'Dependency review',
  sarif: 'Policy findings in code scanning',
} as const;

export type Scan = keyof typeof SCANS;

export interface ScanContext {
  repository: RepositoryName;
  event: string;
  /** Of a pull request or merge group. */
  range?: { base: string; head: string };
  /** Set when the run is of a fork or of Dependabot, and so gets no secrets and a read-only token. */
  outsider?: 'a fork' | 'Dependabot';
  analyses: Analysis[];
}

export interface ScanDecision {
  scan: Scan;
  /** `ruled-out` is a scan that is wanted and applies, but cannot run here. */
  status: 'runs' | 'off' | 'not-applicable' | 'ruled-out';
  reason: string;
}

type Obstacle = Omit<ScanDecision, 'scan'> | undefined;

/** Those whose checkout holds the commits in question. */
const GITLEAKS_EVENTS = ['push', 'pull_request', 'merge_group', 'schedule', 'workflow_dispatch'];
const ruledOut = (reason: string): Obstacle => ({ status: 'ruled-out', reason });
const notApplicable = (reason: string): Obstacle => ({ status: 'not-applicable', reason });

/** Which scans run, and why the others do not. Only a clear refusal rules one out: in doubt it runs, and may fail. */
export async function planScans(
  wanted: Record<Scan, boolean>,
  situation: ScanContext,
  client: GitHubClient,
): Promise<ScanDecision[]> {
  const upload = lazy(() => uploadObstacle(situation, client));
  const obstacles: Record<Scan, () => Obstacle | Promise<Obstacle>> = {
    codeql: () => (situation.analyses.length > 0 ? upload() : notApplicable('No file is in a language of CodeQL.')),
    gitleaks: () =>
      GITLEAKS_EVENTS.includes(situation.event)
        ? undefined
        : notApplicable(`It does not run on \`${situation.event}\`.`),
    trufflehog: () => undefined,
    'dependency-review': () => reviewObstacle(situation, client),
    sarif: upload,
  };
  const decide = async (scan: Scan): Promise<ScanDecision> =>
    wanted[scan]
      ? { scan, ...((await obstacles[scan]()) ?? { status: 'runs', reason: '' }) }
      : { scan, status: 'off', reason: `The input \`${scan}\` is false.` };
  return Promise.all((Object.keys(SCANS) as Scan[]).map(decide));
}

async function uploadObstacle({ repository, event, outsider }: ScanContext, client: GitHubClient): Promise<Obstacle> {
  // Code scanning takes the results of a `pull_request` run even from a read-only token.
  if (outsider && event !== 'pull_request') return ruledOut(`The token of ${outsider} cannot upload results.`);
  const refusal = await refusalOf(
    client.request('GET /repos/{owner}/{repo}/code-scanning/analyses', { ...repository, per_page: 1 }),
  );
  if (refusal?.reason === 'code-scanning-off' || refusal?.kind === 'plan')
    return ruledOut('Code scanning is off. A repository that is not public needs GitHub Code Security for it.');
  return outsider && refusal?.kind === 'forbidden'
    ? ruledOut(`The token of ${outsider} cannot use code scanning here.`)
    : undefined;
}

async function reviewObstacle({ repository, range }: ScanContext, client: GitHubClient): Promise<Obstacle> {
  if (!range) return notApplicable('It compares a pull request or merge group with its base.');
  const basehead = `${range.base}...${range.head}`;
  const refusal = await refusalOf(
    client.request('GET /repos/{owner}/{repo}/dependency-graph/compare/{basehead}', { ...repository, basehead }),
  );
  return isGitHubError(refusal, 'forbidden', 'plan')
    ? ruledOut('It needs the dependency graph and, in a repository that is not public, GitHub Code Security.')
    : undefined;
}

const STATUS = { runs: 'runs', off: 'switched off', 'not-applicable': 'does not apply', 'ruled-out': '⚠️ cannot run' };

export function scansSummary(decisions: readonly ScanDecision[], analyses: readonly Analysis[]): string {
  const languages = analyses.map(({ language }) => language).join(', ');
  const rows = decisions.map(({ scan, status, reason }) => [
    SCANS[scan],
    STATUS[status],
    md.prose(reason || (scan === 'codeql' ? languages : '')),
  ]);
  return md.blocks('## Security scans', md.table(['Scan', 'Status', 'Detail'], rows));
}
