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

/** Undefined if the answer tells nothing about the token. */
type Probe = Promise<boolean | undefined>;

/** REST answers with an error where access is missing, so two requests show what the token sees. Its user's role does not. */
export class TokenReach {
  readonly #probes = new Map<string, Probe>();

  constructor(private readonly client: GitHubClient) {}

  /** Repositories of one `kind` share a clear answer. After an unclear one, the next is asked for itself. */
  async of(listed: ListedRepository, branch: string, kind: string): Promise<TokenAccess> {
    const { client } = this;
    const { owner, repo, viewerPermission: role = 'ADMIN' } = listed;
    const [administration, alerts] = await Promise.all([
      role === 'ADMIN' &&
        this.#shared(`administration ${kind}`, () =>
          isAllowed(
            client.request('GET /repos/{owner}/{repo}/branches/{branch}/protection', { owner, repo, branch }),
            (error) => error.kind === 'plan' || error.reason === 'branch-not-protected',
          ),
        ),
      ['ADMIN', 'MAINTAIN', 'WRITE'].includes(role) &&
        this.#shared(`alerts ${kind}`, () =>
          isAllowed(
            client.request('GET /repos/{owner}/{repo}/dependabot/alerts', { owner, repo, per_page: 1 }),
            ({ reason }) => reason === 'alerts-disabled',
          ),
        ),
    ]);
    return { administration, alerts };
  }

  async #shared(key: string, probe: () => Probe): Promise<boolean> {
    const answer = Promise.resolve(this.#probes.get(key)).then((earlier) => earlier ?? probe());
    this.#probes.set(key, answer);
    return (await answer) ?? false;
  }
}

async function isAllowed(request: Promise<unknown>, isAnAnswer: (error: GitHubError) => boolean): Probe {
  const refusal = await refusalOf(request);
  if (refusal && endsRun(refusal)) throw refusal;
  if (!refusal || isAnAnswer(refusal)) return true;
  return refusal.kind === 'forbidden' ? false : undefined;
}
