import type { RepositoryName } from '../../../base/repository-name.js';
import type { GitHubClient } from '../../../github/client.js';
import { snapshotOfRemoteTree } from '../../../github/content/commit-snapshot.js';
import { ifFound, isGitHubError } from '../../../github/errors.js';
import type { ListedRepository } from '../../../github/selection.js';
import type { RepairPolicy } from '../../../policy/sections/repair.js';
import { COMMUNITY_KINDS, type CommunityKey, STARTER_RULES } from '../../../rules/community/kinds.js';
import { isDefaultsRepository, type StarterFiles } from '../../../rules/community/starter-files.js';
import { OFFLINE_FACTS } from '../../../snapshot/facts.js';
import type { Snapshot } from '../../../snapshot/snapshot.js';
import { BRANCH } from '../read/query.js';
import { MIN_SHARING } from '../review/across.js';
import type { FileNeeds } from './files.js';
import { NO_HISTORY } from './history.js';
import type { RepairNeeds } from './needs.js';

const INHERITABLE = [...STARTER_RULES.values()].filter((key) => COMMUNITY_KINDS[key].inheritable);

export interface SharingContext {
  client: GitHubClient;
  starters: StarterFiles;
  home: RepositoryName;
  /** For the `.github` repository. */
  policy: RepairPolicy;
  notes: Set<string>;
}

/** The needs of one owner's repositories, with each file that many lack moved to its `.github` repository. */
export async function shareFiles(owned: readonly RepairNeeds[], sharing: SharingContext): Promise<RepairNeeds[]> {
  const { client, starters, home, policy, notes } = sharing;
  const audited = owned.find(({ listed }) => isDefaultsRepository(listed));
  // A file in `.github` becomes the default of every repository, so none is added only because `.github` itself lacks
  // it.
  const others = owned.filter((needs) => needs !== audited);
  const withOwn = audited ? [without(INHERITABLE, audited), ...others] : others;
  const lacking = (key: CommunityKey): number => owned.filter(({ files }) => files?.gaps.get(key)).length;
  if (policy.shared === false || policy.files === false || (!audited && !INHERITABLE.some(lacking))) return withOwn;

  const common = INHERITABLE.filter((key) => lacking(key) >= MIN_SHARING);
  const found = await readHome(client, home);
  if (!found) {
    if (common.length > 0)
      notes.add(
        `With a public ${home.owner}/.github repository that has a commit, the files that many lack would be proposed once, there.`,
      );
    return withOwn;
  }
  // Files that are already proposed there are kept, as this run may cover too few of the repositories that lack them.
  const { base, proposed, defaultBranch } = found;
  const has = (files: Snapshot | undefined, key: CommunityKey): boolean =>
    files !== undefined && COMMUNITY_KINDS[key].find(files).length > 0;
  const shared = INHERITABLE.filter(
    (key) =>
      (common.includes(key) || has(proposed, key)) &&
      !has(base, key) &&
      starters.render(key, { name: home, branch: defaultBranch, policy }).lacking === undefined,
  );
  if (shared.length === 0) return withOwn;

  const own = audited ? without(INHERITABLE, audited) : unaudited(found, policy);
  const gaps = new Map([...(own.files?.gaps ?? []), ...shared.map((key) => [key, false] as const)]);
  const files = own.files && { ...own.files, gaps, direct: false };
  return [
    { ...own, files },
    ...others.map((needs) =>
      without(
        shared.filter((key) => needs.files?.gaps.get(key)),
        needs,
      ),
    ),
  ];
}

function without(keys: readonly CommunityKey[], needs: RepairNeeds): RepairNeeds {
  const { files } = needs;
  return {
    ...needs,
    files: files && { ...files, gaps: new Map([...files.gaps].filter(([key]) => !keys.includes(key))) },
  };
}

interface Home {
  listed: ListedRepository;
  defaultBranch: string;
  base: Snapshot;
  proposed: Snapshot | undefined;
}

/** A `.github` repository that the run did not select gets no files for itself, and keeps what was proposed before. */
function unaudited({ listed, defaultBranch }: Home, policy: RepairPolicy): RepairNeeds {
  const files: FileNeeds = { gaps: new Map(), only: [], left: [], direct: false };
  return { listed, defaultBranch, facts: OFFLINE_FACTS, tier: 3, policy, history: NO_HISTORY, files, repairs: [] };
}

/** Undefined unless it can be written to and inherited from. */
async function readHome(client: GitHubClient, repository: RepositoryName): Promise<Home | undefined> {
  const info = (await ifFound(client.request('GET /repos/{owner}/{repo}', { ...repository })))?.data;
  const visibility = info?.visibility === 'internal' ? 'internal' : info?.private === false && 'public';
  if (!info || !visibility || info.archived || info.name.toLowerCase() !== repository.repo) return undefined;
  const base = await readBranchFiles(client, repository, info.default_branch);
  const flags = {
    inOrganization: info.owner.type === 'Organization',
    archived: false,
    fork: info.fork,
    empty: false,
    disabled: false,
  };
  const listed: ListedRepository = { ...repository, ...flags, visibility, topics: [] };
  return (
    base && {
      listed,
      defaultBranch: info.default_branch,
      base,
      proposed: await readBranchFiles(client, repository, BRANCH),
    }
  );
}

/** The files at a branch's tip, unless there is no such branch. */
export async function readBranchFiles(
  client: GitHubClient,
  { owner, repo }: RepositoryName,
  branch: string,
): Promise<Snapshot | undefined> {
  try {
    const { data } = await client.request('GET /repos/{owner}/{repo}/git/ref/{ref}', {
      owner,
      repo,
      ref: `heads/${branch}`,
    });
    return await snapshotOfRemoteTree({ client, repository: { owner, repo } }, data.object.sha);
  } catch (error) {
    if (isGitHubError(error, 'not-found', 'conflict')) return undefined;
    throw error;
  }
}
