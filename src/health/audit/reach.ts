import type { GitHubClient } from '../../github/client.js';
import { endsRun, type GitHubError, isGitHubError } from '../../github/errors.js';
import type { ListedRepository } from '../../github/selection.js';

/** What a token is known to see. Without it, GitHub may answer "none" where it means "none of your business". */
export interface Reach {
  administration: boolean;
  alerts: boolean;
}

/** Of a person's token, which has a role in each repository. */
export function reachOfRole(role: string): Reach {
  return { administration: role === 'ADMIN', alerts: ['ADMIN', 'MAINTAIN', 'WRITE'].includes(role) };
}

/** Of an App's token, which has no role. REST refuses openly, so two requests about one repository tell. */
export async function probeReach(
  client: GitHubClient,
  { owner, repo }: ListedRepository,
  branch: string,
): Promise<Reach> {
  const [administration, alerts] = await Promise.all([
    isAllowed(
      client.request('GET /repos/{owner}/{repo}/branches/{branch}/protection', { owner, repo, branch }),
      ({ kind, reason }) => kind === 'plan' || reason === 'branch-not-protected',
    ),
    isAllowed(
      client.request('GET /repos/{owner}/{repo}/dependabot/alerts', { owner, repo, per_page: 1 }),
      ({ reason }) => reason === 'alerts-disabled',
    ),
  ]);
  return { administration, alerts };
}

async function isAllowed(request: Promise<unknown>, isAnAnswer: (error: GitHubError) => boolean): Promise<boolean> {
  try {
    await request;
    return true;
  } catch (error) {
    if (!isGitHubError(error) || endsRun(error)) throw error;
    return isAnAnswer(error);
  }
}
