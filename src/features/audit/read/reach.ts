import { groupBy, unique } from '../../../base/collections.js';
import type { GitHubClient } from '../../../github/client.js';
import { endsRun, type GitHubError, refusalOf } from '../../../github/errors.js';
import type { ListedRepository } from '../../../github/selection.js';

/** What a token is known to see. GitHub may answer "none" for data that it hides from the token. */
export interface TokenAccess {
  administration: boolean;
  alerts: boolean;
}

/** What decides how much a token sees of a repository. An App's token has no role. */
export const kindOf = ({ owner, visibility, viewerPermission }: ListedRepository): string =>
  `${owner} ${visibility === 'public'} ${viewerPermission}`;

/** One of each kind first, so that the first answer shows all that the token cannot see. */
export function samplesFirst(repositories: readonly ListedRepository[]): ListedRepository[] {
  return unique([...[...groupBy(repositories, kindOf).values()].map(([first]) => first), ...repositories]);
}

/**
 * REST answers with an error where access is missing, so two requests show what the token sees. Its user's role does
 * not.
 */
export async function probeReach(
  client: GitHubClient,
  { owner, repo, viewerPermission: role = 'ADMIN' }: ListedRepository,
  branch: string,
): Promise<TokenAccess> {
  const [administration, alerts] = await Promise.all([
    role === 'ADMIN' &&
      isAllowed(
        client.request('GET /repos/{owner}/{repo}/branches/{branch}/protection', { owner, repo, branch }),
        ({ kind, reason }) => kind === 'plan' || reason === 'branch-not-protected',
      ),
    ['ADMIN', 'MAINTAIN', 'WRITE'].includes(role) &&
      isAllowed(
        client.request('GET /repos/{owner}/{repo}/dependabot/alerts', { owner, repo, per_page: 1 }),
        ({ reason }) => reason === 'alerts-disabled',
      ),
  ]);
  return { administration, alerts };
}

async function isAllowed(request: Promise<unknown>, isAnAnswer: (error: GitHubError) => boolean): Promise<boolean> {
  const refusal = await refusalOf(request);
  if (refusal && endsRun(refusal)) throw refusal;
  return !refusal || isAnAnswer(refusal);
}
