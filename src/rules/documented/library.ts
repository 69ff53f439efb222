import { getOrCreate, isDefined, memoize, unique } from '../../base/collections.js';
import { unknown } from '../../base/fact.js';
import { fullName, isSameRepository } from '../../base/repository-name.js';
import type { Project } from '../../project/project.js';
import type { RepositoryFacts } from '../../snapshot/facts.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import { type Convention, readConvention } from './convention.js';
import { REGISTRY_PATH } from './format.js';
import {
  type RegistryEntry,
  foreignSourceOf,
  hubRegistryOf,
  type Registry,
  registryOf,
  type RegistrySource,
} from './registry.js';

/** An entry, and what it leads to. */
export interface ListedConvention {
  entry: RegistryEntry;
  /** Set if the file is in another repository. */
  source?: RegistrySource;
  convention?: Convention;
  /** Why that repository could not be read. */
  unreadable?: string;
}

/** All the conventions that one tree's registry leads to. */
export interface ConventionLibrary {
  registry: Registry;
  listings: ListedConvention[];
  /** The files of this repository. */
  own: Convention[];
  /** The system-wide conventions of each hub that the registry takes one from. */
  inherited: Convention[];
  /** The entries of those hubs' registries. */
  hubEntries: RegistryEntry[];
  /** Why defaults may be missing. */
  gaps: string[];
}

const NO_SOURCES = {};
const conventionsIn = memoize<Snapshot, Map<string, Promise<Convention | undefined>>>(() => new Map());
const librariesOf = memoize<Snapshot, Map<object, Promise<ConventionLibrary | undefined>>>(() => new Map());

export function libraryOf(snapshot: Snapshot, facts: RepositoryFacts): Promise<ConventionLibrary | undefined> {
  return getOrCreate(librariesOf(snapshot), facts.sources ?? NO_SOURCES, () => readLibrary(snapshot, facts));
}

/** The documents that judge a project: the base's, or a change's own where the base has none yet. */
export function judgingLibraryOf({ snapshot, facts }: Project): Promise<ConventionLibrary | undefined> {
  const { base = snapshot, head = snapshot } = facts.change ?? {};
  return libraryOf(base.has(REGISTRY_PATH) ? base : head, facts);
}

async function readLibrary(snapshot: Snapshot, facts: RepositoryFacts): Promise<ConventionLibrary | undefined> {
  const registry = await registryOf(snapshot);
  if (!registry) return undefined;
  const listings = await Promise.all(registry.entries.map((entry) => listingOf(entry, snapshot, facts)));
  const taken = listings.filter(({ source, entry }) => source && entry.isSystem);
  const hubs = await Promise.all(taken.map(({ source }) => readHub(source, facts)));
  const conventionsOf = (from: ListedConvention[]): Convention[] =>
    from.map(({ convention }) => convention).filter(isDefined);
  return {
    registry,
    listings,
    own: unique(conventionsOf(listings.filter(({ source }) => !source))),
    inherited: unique([...conventionsOf(taken), ...hubs.flatMap(({ defaults }) => defaults)]),
    hubEntries: hubs.flatMap(({ entries }) => entries),
    gaps: unique(taken.map(({ unreadable }) => unreadable).filter(isDefined)),
  };
}

async function listingOf(entry: RegistryEntry, snapshot: Snapshot, facts: RepositoryFacts): Promise<ListedConvention> {
  const source = await foreignSourceOf(entry, snapshot, facts);
  if (!source) return { entry, convention: await conventionAt(snapshot, entry) };
  const tree = facts.sources?.get(source.key) ?? unknown('it was not fetched');
  if (!tree.known) return { entry, source, unreadable: `${source.key} could not be read: ${tree.reason}` };
  return { entry, source, convention: await conventionAt(tree.value, entry, source) };
}

async function readHub(hub: RegistrySource | undefined, facts: RepositoryFacts) {
  const tree = hub && facts.sources?.get(hub.key);
  if (!hub || !tree?.known) return { entries: [], defaults: [] };
  const entries = (await hubRegistryOf(tree.value))?.entries ?? [];
  const reads = entries
    .filter(({ isSystem, source }) => isSystem && (!source || isSameRepository(source.name, hub.name)))
    .map((entry) => conventionAt(tree.value, entry, hub));
  return { entries, defaults: (await Promise.all(reads)).filter(isDefined) };
}

async function conventionAt(
  snapshot: Snapshot,
  { path }: RegistryEntry,
  source?: RegistrySource,
): Promise<Convention | undefined> {
  if (path === undefined) return undefined;
  const origin = source ? `${fullName(source.name)}/${path}@${source.ref}` : path;
  return getOrCreate(conventionsIn(snapshot), origin, () => readConvention(snapshot, path, origin));
}
