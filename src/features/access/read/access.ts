import { compareText, groupBy } from '../../../base/collections.js';
import { daysSince } from '../../../base/days.js';
import { fullName } from '../../../base/repository-name.js';
import { ResumableResults } from '../../../base/resumable-results.js';
import { isInShard } from '../../../base/shard.js';
import type { GitHubClient } from '../../../github/client.js';
import { endsRun, isGitHubError } from '../../../github/errors.js';
import { listRepositories } from '../../../github/list-repositories.js';
import {
  type ListedRepository,
  type RepositorySelection,
  skipReasonOf,
  type UnreadRepo,
  unreadRepo,
} from '../../../github/selection.js';
import {
  loginKey,
  type Owner,
  type RepositoryAccess,
  sameName,
  type RepositoryWithOwner,
} from '../../../rules/access/model/model.js';
import { DirectGrantReader } from './direct-grants.js';
import { personalOwner, readOrganization, type ReadOwner } from './owner.js';
import { readRepository } from './repository.js';

export interface ReadOptions {
  now: Date;
  /** Also reads what only the rules need: deploy keys and two-factor status. */
  forAudit?: boolean;
  /** Narrows the selection. */
  wanted?: (repository: ListedRepository) => boolean;
  exactTeams?: (repository: ListedRepository) => boolean;
  onProgress?: (done: number, total: number) => void;
  /** Holds what an unfinished run read, and gets what this one reads. */
  results?: ResumableResults<RepositoryAccess>;
}

export interface AccessReading {
  owners: Owner[];
  /** Sorted by name. */
  targets: RepositoryWithOwner[];
  notRead: UnreadRepo[];
  notes: string[];
  /** Every repository that GitHub listed, selected or not. */
  listed: ListedRepository[];
  /** Set when the run could not go on. */
  stopped?: true;
}

/** Who can reach the selected repositories. Forks and archived or empty ones count too: people can read them. */
export async function readAccess(
  client: GitHubClient,
  selection: RepositorySelection,
  options: ReadOptions,
): Promise<AccessReading> {
  const { all, notRead, notes } = await listRepositories(client, selection);
  const chosen = all.filter(
    (listed) =>
      skipReasonOf(listed, selection, isNamed(selection, fullName(listed))) !== 'filtered' &&
      isInShard(fullName(listed), selection.shard) &&
      (options.wanted?.(listed) ?? true),
  );
  const reading: AccessReading = { owners: [], targets: [], notRead, notes, listed: all };
  const { results = new ResumableResults<RepositoryAccess>(undefined, ''), now } = options;
  try {
    for (const [login, repositories] of groupBy(chosen, ({ owner }) => owner)) {
      const owner = repositories[0].inOrganization
        ? await readOrganization(client, login, options.forAudit ?? false)
        : personalOwner(login);
      reading.owners.push(owner.owner);
      const earlier = repositories.flatMap((listed) => results.byName.get(fullName(listed)) ?? []);
      reading.targets.push(...earlier.map((repo) => ({ repo: aged(repo, now), owner: owner.owner })));
      const batch = { ...options, owner, selection, results, total: chosen.length };
      for (const group of results.pending(repositories, fullName))
        await readRepositories(client, { ...batch, repositories: group }, reading);
    }
  } catch (error) {
    if (!isGitHubError(error) || !endsRun(error)) throw error;
    reading.stopped = true;
    const settled = new Set([...reading.targets.map(({ repo }) => repo), ...notRead].map(({ name }) => name));
    const left = chosen.filter((listed) => !settled.has(fullName(listed)));
    notRead.push(...left.map((listed) => unreadRepo(listed, error.message)));
  }
  reading.targets.sort((a, b) => compareText(a.repo.name, b.repo.name));
  notRead.sort((a, b) => compareText(a.name, b.name));
  return reading;
}

/** Asked for by name, or by a name that it had before, and not as part of its owner. */
export const isNamed = ({ repos, owners }: RepositorySelection, name: string): boolean =>
  repos.some((repo) => sameName(fullName(repo), name)) ||
  !owners.some((owner) => loginKey(name).startsWith(`${loginKey(owner)}/`));

const aged = (repo: RepositoryAccess, now: Date): RepositoryAccess => ({
  ...repo,
  invitations: repo.invitations.map((each) => ({ ...each, ageDays: daysSince(each.createdAt, now) })),
});

interface Batch extends ReadOptions {
  owner: ReadOwner;
  repositories: ListedRepository[];
  selection: RepositorySelection;
  total: number;
  results: ResumableResults<RepositoryAccess>;
}

async function readRepositories(
  client: GitHubClient,
  batch: Batch,
  { targets, notRead }: AccessReading,
): Promise<void> {
  const { owner, selection, now, results, forAudit = false } = batch;
  const reads: Promise<void>[] = [];
  const failures: unknown[] = [];
  const fail = (error: unknown): void => void failures.push(error);
  // Each repository's REST reads start while the next GraphQL batch is on its way.
  await new DirectGrantReader(client, owner.owner.owners)
    .read(batch.repositories, {
      fail: (listed, reason) => notRead.push(unreadRepo(listed, `Its collaborators could not be listed: ${reason}`)),
      unanswered: (listed) => results.unanswered.add(fullName(listed)),
      receive(listed, direct) {
        const crossCheck = isNamed(selection, fullName(listed));
        const exactTeams = crossCheck || (batch.exactTeams?.(listed) ?? false);
        const request = { ...owner, listed, direct, now, withKeys: forAudit, exactTeams, crossCheck };
        const keep = (target: RepositoryWithOwner): void => {
          targets.push(target);
          results.byName.set(target.repo.name, target.repo);
          batch.onProgress?.(targets.length, batch.total);
        };
        reads.push(readRepository(client, request).then(keep, fail));
      },
    })
    .catch(fail);
  await Promise.all(reads);
  if (failures.length > 0) throw failures[0];
}
