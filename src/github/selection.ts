import { groupBy } from '../base/collections.js';
import { GovernanceError } from '../base/errors.js';
import { repositoryMatcher } from '../base/glob.js';
import { type Option, option, type OptionValues } from '../base/options.js';
import { fullName, parseRepositoryName, type RepositoryName } from '../base/repository-name.js';
import { parseShard, type Shard } from '../base/shard.js';
import { choiceHint } from '../base/words.js';
import { meets, TEAM_PATTERN, type TraitCondition, type Traits } from './traits.js';

export const VISIBILITIES = ['public', 'internal', 'private'] as const;
export type Visibility = (typeof VISIBILITIES)[number];

export const SKIP_REASONS = ['fork', 'archived', 'empty', 'disabled', 'filtered'] as const;
/** `filtered` is by name, topic, visibility, property or team. */
export type SkipReason = (typeof SKIP_REASONS)[number];

/** Which repositories a run is about. The filters narrow `owners`; what `repos` names is always taken. */
export interface RepositorySelection extends TraitCondition {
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
  /** Absent in a user's account, and when the run asks about none. */
  traits?: Traits;
}

export interface UnreadRepo {
  /** `OWNER/REPO`, or `OWNER/*` for what is left of an owner that could not be listed to the end. */
  name: string;
  /** Absent when it is not known: treat it as private. */
  visibility?: Visibility;
  reason: string;
}

export const unreadRepo = (listed: ListedRepository, reason: string): UnreadRepo => ({
  name: fullName(listed),
  visibility: listed.visibility,
  reason,
});

// An unset shell variable must not widen the selection to every repository.
const filter = (placeholder: string, description: string): Option<string[]> => ({
  ...option.list(placeholder, description),
  nonEmpty: true,
});

export const REPOSITORY_OPTIONS = {
  repo: filter('OWNER/REPO', 'Repositories, as `OWNER/REPO`'),
  owner: filter('OWNER', 'Users or organizations whose repositories are all taken'),
  include: filter('GLOB', "Only an owner's repositories whose name matches one of these globs"),
  exclude: filter('GLOB', "Not an owner's repositories whose name matches one of these globs"),
  topic: filter('TOPIC', "Only an owner's repositories with one of these topics"),
  visibility: filter('VISIBILITY', "Only an owner's `public`, `internal` or `private` repositories"),
  property: filter(
    'NAME=VALUE',
    "Only an owner's repositories with these custom properties, as `NAME=VALUE`. A name that is given twice may have either value",
  ),
  team: filter('SLUG', "Only an owner's repositories that one of these teams has access to, as `SLUG` or `ORG/SLUG`"),
};

export const SELECTION_OPTIONS = {
  ...REPOSITORY_OPTIONS,
  forks: option.flag("Take an owner's forks too"),
  shard: option.text('I/N', 'Split the repositories into N parts, the same on every run, and take part I, as `I/N`'),
};

export function parseSelection(options: OptionValues<typeof SELECTION_OPTIONS>): RepositorySelection {
  const { repo, owner, include, exclude, topic, visibility, property, team, forks, shard } = options;
  if (repo.length + owner.length === 0) {
    throw new GovernanceError('No repository was named.', { hint: 'Give --repo OWNER/REPO or --owner OWNER.' });
  }
  return {
    owners: owner,
    repos: repo.map(parseRepositoryName),
    include,
    exclude,
    topics: topic,
    visibility: visibility.map(parseVisibility),
    properties: property.length > 0 ? parseProperties(property) : undefined,
    teams: team.length > 0 ? team.map(parseTeam) : undefined,
    forks,
    shard: shard === undefined ? undefined : parseShard(shard),
  };
}

/** The flags that give these filters again; undefined without any. */
export function filterFlags(selection: RepositorySelection): string[] | undefined {
  const { include, exclude, topics: topic, visibility, properties = {}, teams: team, forks } = selection;
  const property = Object.entries(properties).flatMap(([name, values]) => values.map((value) => `${name}=${value}`));
  const flags = Object.entries({ include, exclude, topic, visibility, property, team }).flatMap(
    ([flag, values = []]) => (values.length > 0 ? [`--${flag}`, values.join()] : []),
  );
  if (forks) flags.push('--forks');
  return flags.length > 0 ? flags : undefined;
}

function parseVisibility(text: string): Visibility {
  const visibility = VISIBILITIES.find((candidate) => candidate === text.toLowerCase());
  if (!visibility)
    throw new GovernanceError(`"${text}" is not a visibility.`, { hint: choiceHint(text, VISIBILITIES) });
  return visibility;
}

function parseProperties(pairs: readonly string[]): TraitCondition['properties'] {
  const parsed = pairs.map((pair) => {
    const [, name, value] = /^([^=]*[^=\s])\s*=\s*(\S.*)$/.exec(pair) ?? [];
    if (name !== undefined && value !== undefined) return { name: name.toLowerCase(), value };
    throw new GovernanceError(`"${pair}" is not a property with its value.`, {
      hint: 'Write NAME=VALUE. For either of two values, repeat the name: tier=gold,tier=silver.',
    });
  });
  return Object.fromEntries(
    [...groupBy(parsed, ({ name }) => name)].map(([name, same]) => [name, same.map(({ value }) => value)]),
  );
}

function parseTeam(text: string): string {
  if (new RegExp(TEAM_PATTERN).test(text)) return text;
  throw new GovernanceError(`"${text}" is not the slug of a team.`, {
    hint: "Use the end of the team's address, such as site-reliability.",
  });
}

/** Why it cannot be told whether the filters take a repository. It is then `filtered`, and must be reported as not read. */
export function doubtAbout(repository: ListedRepository, selection: RepositorySelection): string | undefined {
  const answer = meets(repository.traits, selection);
  return !answer.known && passesFilters(repository, selection) ? answer.reason : undefined;
}

export function skipReasonOf(
  repository: ListedRepository,
  selection: RepositorySelection,
  named: boolean,
): SkipReason | undefined {
  const answer = meets(repository.traits, selection);
  if (!named && !(passesFilters(repository, selection) && answer.known && answer.value)) return 'filtered';
  if (!named && repository.fork && !selection.forks) return 'fork';
  return (['archived', 'disabled', 'empty'] as const).find((reason) => repository[reason]);
}

function passesFilters(repository: ListedRepository, selection: RepositorySelection): boolean {
  const { include = [], exclude = [], topics = [], visibility = [] } = selection;
  return (
    (include.length === 0 || repositoryMatcher(include)(repository)) &&
    !repositoryMatcher(exclude)(repository) &&
    (topics.length === 0 || topics.some((topic) => repository.topics.includes(topic.toLowerCase()))) &&
    (visibility.length === 0 || visibility.includes(repository.visibility))
  );
}
