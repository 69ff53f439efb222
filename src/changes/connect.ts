import { isDeepStrictEqual } from 'node:util';
import { GovernanceError } from '../base/errors.js';
import type { Host } from '../base/host.js';
import { repositoryNameOfUrl, tryRepositoryName } from '../base/repository-name.js';
import { readCloneRecords } from '../git/clone-records.js';
import { requireOwnServer } from '../git/remote-host.js';
import { createGitHubClient } from '../github/client.js';
import { findToken } from '../github/token.js';
import type { Checkout } from '../snapshot/checkout.js';
import type { DeliveryRequest } from './delivery.js';

/** The client, repository and clone for delivering to where a checkout came from. `token` is an action's input. */
export async function connectCheckout(
  { facts, git }: Pick<Checkout, 'facts' | 'git'>,
  { env, progress }: Host,
  token?: string,
): Promise<Pick<DeliveryRequest, 'client' | 'repository' | 'git' | 'access'>> {
  // A clone goes by the name of its `upstream`, which may be the template that it was made from. Nothing is pushed there.
  const urls = git ? (await readCloneRecords(git)).urls : new Map<string, string>();
  const origin = repositoryNameOfUrl(urls.get('origin') ?? '');
  for (const [name, url] of urls) {
    const isUsed = origin ? name === 'origin' : isDeepStrictEqual(repositoryNameOfUrl(url), facts.name ?? null);
    if (isUsed) requireOwnServer(name, url, env);
  }
  const repository = origin ?? facts.name ?? tryRepositoryName(env.GITHUB_REPOSITORY ?? '');
  if (!repository) {
    throw new GovernanceError('A pull request needs a GitHub repository, and no remote of this folder names one.', {
      hint: 'Add it with `git remote add origin URL`, or set GITHUB_REPOSITORY to OWNER/REPO.',
    });
  }
  const secret = token ?? (await findToken(env));
  if (!secret) {
    throw new GovernanceError('A pull request needs a token.', { hint: 'Set GITHUB_TOKEN, or run `gh auth login`.' });
  }
  return {
    client: createGitHubClient({ env, token: secret, progress }),
    repository,
    git,
    access: { env, token: secret },
  };
}
