import { memoize } from '../../base/collections.js';
import { resolveInside } from '../../base/paths.js';
import { isSameRepository, type RepositoryName, tryRepositoryName } from '../../base/repository-name.js';
import type { DataNode } from '../../formats/data-node.js';
import { frontMatterOf } from '../../formats/front-matter.js';
import { DataSyntaxError } from '../../formats/syntax-error.js';
import { tryYaml } from '../../formats/yaml.js';
import type { RepositoryFacts } from '../../snapshot/facts.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import { CONVENTIONS_FOLDER, DEFAULTS_FOLDER, REGISTRY_PATH, SYSTEM } from './format.js';

/** Another repository, as an entry names it. */
export interface RegistrySource {
  name: RepositoryName;
  host: string | undefined;
  ref: string;
  /** Its key in the facts' `sources`. */
  key: string;
}

export interface RegistryEntry {
  node: DataNode;
  id: string | undefined;
  /** Undefined if it is missing or leaves the repository. */
  path: string | undefined;
  source: RegistrySource | undefined;
  /** It is meant for every repository. */
  isSystem: boolean;
}

export interface Registry {
  root: DataNode | DataSyntaxError;
  entries: RegistryEntry[];
}

/** Undefined if there is none, or if the file of that name is in some other format. */
export const registryOf = memoize((snapshot: Snapshot) => readRegistry(snapshot, REGISTRY_PATH));

/** A hub may keep its registry beside its defaults. */
export const hubRegistryOf = async (hub: Snapshot): Promise<Registry | undefined> =>
  (await readRegistry(hub, `${CONVENTIONS_FOLDER}/conventions.yaml`)) ?? registryOf(hub);

async function readRegistry(snapshot: Snapshot, path: string): Promise<Registry | undefined> {
  const text = snapshot.has(path) ? await snapshot.text(path) : undefined;
  if (text === undefined) return undefined;
  const isAfps =
    snapshot.hasFolder(CONVENTIONS_FOLDER) ||
    /convention_id|docs\/conventions\/|^conventions:\s*(\[\s*\]\s*)?(?![\s\S])/m.test(text) ||
    text.trim() === '';
  if (!isAfps) return undefined;
  const root = tryYaml(text, path);
  return { root, entries: root instanceof DataSyntaxError ? [] : (root.get('conventions')?.items.map(entryOf) ?? []) };
}

function entryOf(node: DataNode): RegistryEntry {
  const written = node.get('path')?.text;
  const path = written ? resolveInside('', written) : undefined;
  return {
    node,
    id: node.get('convention_id')?.text,
    path,
    source: sourceNamed(node.get('repo')?.text ?? '', node.get('ref')?.text),
    isSystem: node.get('component_id')?.text === SYSTEM || (path?.startsWith(`${DEFAULTS_FOLDER}/`) ?? false),
  };
}

/** `owner/repo`, `host/owner/repo` or a URL. */
export function sourceNamed(repo: string, ref = 'HEAD'): RegistrySource | undefined {
  const [, host, rest = ''] = /^(?:https?:\/\/)?(?:([^/]+)\/)?([^/]+\/[^/]+?)(?:\.git)?\/?$/.exec(repo) ?? [];
  const name = tryRepositoryName(rest);
  return name && { name, host, ref, key: `${repo}@${ref}` };
}

/**
 * Where the entry's file is, if not here. A hub's entries name the hub too, and a fork or a checkout without a remote
 * cannot tell that by name, so a file here with the entry's id settles it as well.
 */
export async function foreignSourceOf(
  { id, path, source }: RegistryEntry,
  snapshot: Snapshot,
  { name, remotes }: RepositoryFacts,
): Promise<RegistrySource | undefined> {
  if (!source || (name ? [name] : remotes).some((own) => isSameRepository(own, source.name))) return undefined;
  const text = path === undefined ? undefined : await snapshot.text(path);
  const meta = tryYaml(frontMatterOf(text ?? '') ?? '', path ?? '');
  const isHere = id !== undefined && !(meta instanceof DataSyntaxError) && meta.get('convention_id')?.text === id;
  return isHere ? undefined : source;
}
