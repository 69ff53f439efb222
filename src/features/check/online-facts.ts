import { unknown } from '../../base/fact.js';
import type { Host } from '../../base/host.js';
import { createGitHubClient } from '../../github/client.js';
import { readDefaultBranch, readOwnerDefaults } from '../../github/owner-defaults.js';
import { findToken } from '../../github/token.js';
import type { RepositoryFacts } from '../../snapshot/facts.js';

/** Adds what only GitHub knows. What it will not tell becomes unknown, and the check goes on. */
export async function withOnlineFacts(facts: RepositoryFacts, host: Host, token?: string): Promise<RepositoryFacts> {
  const { name } = facts;
  if (!name)
    return {
      ...facts,
      ownerDefaults: unknown(
        'this checkout has no remote that names its owner; add one with `git remote add origin URL`',
      ),
    };
  const client = createGitHubClient({
    env: host.env,
    token: token ?? (await findToken(host.env)),
    progress: host.progress,
  });
  const [ownerDefaults, defaultBranch] = await Promise.all([
    readOwnerDefaults(client, name.owner),
    facts.defaultBranch.known ? facts.defaultBranch : readDefaultBranch(client, name),
  ]);
  const failedAlike = !ownerDefaults.known && !defaultBranch.known && causeOf(ownerDefaults) === causeOf(defaultBranch);
  return { ...facts, ownerDefaults, defaultBranch: failedAlike ? ownerDefaults : defaultBranch };
}

/** The reason without the request, so that one lost connection is told once. */
const causeOf = ({ reason }: { reason: string }): string => reason.replace(/^.*? failed: /, '');
