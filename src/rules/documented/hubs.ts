import { isDefined } from '../../base/collections.js';
import { GovernanceError } from '../../base/errors.js';
import { type Fact, ignoreUnknown, known, unknown } from '../../base/fact.js';
import type { PolicyLoader } from '../../policy/load.js';
import type { RepositoryFacts } from '../../snapshot/facts.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import { REGISTRY_PATH } from './format.js';
import { type RegistryEntry, foreignSourceOf, registryOf, type RegistrySource } from './registry.js';

const PARALLEL_FETCHES = 4;

async function foreignEntries(snapshot: Snapshot, facts: RepositoryFacts): Promise<[RegistryEntry, RegistrySource][]> {
  const entries = (await registryOf(snapshot).catch(ignoreUnknown))?.entries ?? [];
  const found = entries.map(async (entry): Promise<[RegistryEntry, RegistrySource] | undefined> => {
    const source = await foreignSourceOf(entry, snapshot, facts).catch(ignoreUnknown);
    return source && [entry, source];
  });
  return (await Promise.all(found)).filter(isDefined);
}

/** Fetches the other repositories that the trees' registries name. One that cannot be read becomes unknown. */
export async function loadSources(
  snapshots: readonly Snapshot[],
  facts: RepositoryFacts,
  loader: PolicyLoader,
  hubsOnly: boolean,
): Promise<Map<string, Fact<Snapshot>>> {
  const named = (await Promise.all(snapshots.map((snapshot) => foreignEntries(snapshot, facts)))).flat();
  const wanted = named.filter(([{ isSystem }]) => isSystem || !hubsOnly);
  const queue = new Map(wanted.map(([, source]) => [source.key, source])).values();
  const sources = new Map<string, Fact<Snapshot>>();
  const work = async (): Promise<void> => {
    for (const source of queue) sources.set(source.key, await fetchSource(source, loader));
  };
  await Promise.all(Array.from({ length: PARALLEL_FETCHES }, work));
  return sources;
}

async function fetchSource({ name, host, ref }: RegistrySource, loader: PolicyLoader): Promise<Fact<Snapshot>> {
  // The same owner and name on our own server may belong to someone else.
  if (host !== undefined && !['github.com', loader.serverHost].includes(host.toLowerCase()))
    return unknown(`${host} is not the GitHub server in use; only its repositories are read`);
  try {
    return known(await loader.snapshotOf(name, ref));
  } catch (error) {
    if (error instanceof GovernanceError) return unknown(`${error.message} ${error.hint ?? ''}`.trim());
    throw error;
  }
}

/** Throws if a hub's defaults could not be read, as the check would then pass without their rules. */
export async function requireHubDefaults(snapshot: Snapshot, facts: RepositoryFacts): Promise<void> {
  for (const [{ node, isSystem }, { key }] of await foreignEntries(snapshot, facts)) {
    const source = facts.sources?.get(key);
    if (!isSystem || source?.known !== false) continue;
    const { line, column } = (node.get('repo') ?? node).at;
    throw new GovernanceError(`The hub ${key} could not be read.`, {
      place: { path: REGISTRY_PATH, line, column },
      hint: source.reason,
    });
  }
}
