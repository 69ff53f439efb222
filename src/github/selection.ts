import { GovernanceError } from '../base/errors.js';
import { repositoryMatcher } from '../base/glob.js';
import { parseList } from '../base/list-input.js';
import { parseRepositoryName, type RepositoryName } from '../base/repository-name.js';
import { parseShard, type Shard } from '../base/shard.js';
import { choiceHint } from '../base/words.js';

export const VISIBILITIES = ['public', 'internal', 'private'] as const;
export type Visibility = (typeof VISIBILITIES)[number];

export const SKIP_REASONS = ['fork', 'archived', 'empty', 'disabled', 'filtered'] as const;
/** `filtered` is by name, topic or visibility. */
export type SkipReason = (typeof SKIP_REASONS)[number];

/** Which repositories a run is about. The filters narrow `owners`; what `repos` names is always taken. */
export interface Selection {
  owners: readonly string[];
  repos: readonly RepositoryName[];
  /** Globs of `REPO` or `OWNER/REPO`. */
  include?: readonly string[];
  exclude?: readonly string[];
  /** Any one of them is enough. */
  topics?: readonly string[];
  visibility?: readonly Visibility[];
  forks?: boolean;
  shard?: Shard;
}

export interface ListedRepository extends RepositoryName {
  visibility: Visibility;
  inOrganization: boolean;
  archived: boolean;
  fork: boolean;
  empty: boolean;
  disabled: boolean;
  topics: string[];
  /** `ADMIN`, `WRITE` and so on; undefined for the token of an App. */
  viewerPermission?: string;
}

export interface UnreadRepo {
  /** `OWNER/REPO`, or `OWNER/*` for what is left of an owner that could not be listed to the end. */
  name: string;
  /** Absent when it is not known: treat it as private. */
  visibility?: Visibility;
  reason: string;
}

/** A selection as flags and inputs give it. */
export interface SelectionText extends Record<
  'repo' | 'owner' | 'include' | 'exclude' | 'topic' | 'visibility',
  string[]
> {
  forks: boolean;
  shard: string | undefined;
}

export function parseSelection({
  repo,
  owner,
  include,
  exclude,
  topic,
  visibility,
  forks,
  shard,
}: SelectionText): Selection {
  if (repo.length + owner.length === 0) {
    throw new GovernanceError('No repository was named.', { hint: 'Give --repo OWNER/REPO or --owner OWNER.' });
  }
  return {
    owners: owner.flatMap(parseList),
    repos: repo.flatMap(parseList).map(parseRepositoryName),
    include,
    exclude,
    topics: topic.flatMap(parseList),
    visibility: visibility.flatMap(parseList).map(parseVisibility),
    forks,
    shard: shard === undefined ? undefined : parseShard(shard),
  };
}

function parseVisibility(text: string): Visibility {
  const visibility = VISIBILITIES.find((candidate) => candidate === text.toLowerCase());
  if (!visibility)
    throw new GovernanceError(`"${text}" is not a visibility.`, { hint: choiceHint(text, VISIBILITIES) });
  return visibility;
}

export function skipReasonOf(
  repository: ListedRepository,
  selection: Selection,
  named: boolean,
): SkipReason | undefined {
  if (!named && !passesFilters(repository, selection)) return 'filtered';
  if (!named && repository.fork && !selection.forks) return 'fork';
  return (['archived', 'disabled', 'empty'] as const).find((reason) => repository[reason]);
}

function passesFilters(repository: ListedRepository, selection: Selection): boolean {
  const { include = [], exclude = [], topics = [], visibility = [] } = selection;
  return (
    (include.length === 0 || repositoryMatcher(include)(repository)) &&
    !repositoryMatcher(exclude)(repository) &&
    (topics.length === 0 || topics.some((topic) => repository.topics.includes(topic.toLowerCase()))) &&
    (visibility.length === 0 || visibility.includes(repository.visibility))
  );
}
