import type { PolicyLoader } from '../../policy/load.js';
import type { Policy } from '../../policy/policy.js';
import type { RepositoryFacts } from '../../snapshot/facts.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import { REGISTRY_PATH } from './format.js';

// Wrappers that load hubs.ts only for a repository with a registry.

/** The facts, with the other repositories that the trees' registries name. Rules are pure, so this comes first. */
export async function withSources(
  facts: RepositoryFacts,
  snapshots: readonly Snapshot[],
  loader: PolicyLoader,
  { hubsOnly = false } = {},
): Promise<RepositoryFacts> {
  if (!snapshots.some((snapshot) => snapshot.has(REGISTRY_PATH))) return facts;
  return { ...facts, sources: await (await import('./hubs.js')).loadSources(snapshots, facts, loader, hubsOnly) };
}

/** Throws if the tree takes defaults from a hub that could not be read. */
export async function requireDefaults(snapshot: Snapshot, facts: RepositoryFacts): Promise<void> {
  if (facts.sources) await (await import('./hubs.js')).requireHubDefaults(snapshot, facts);
}

/** False if the policy turns the whole family off. */
export function heedsDocuments(policy: Policy): boolean {
  return ['documented/*', ...policy.named.filter((id) => id.startsWith('documented/'))].some(
    (id) => policy.settingFor({ id, levels: { light: 'error', standard: 'error', strict: 'error' } }).level !== 'off',
  );
}
