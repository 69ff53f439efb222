import { existsSync } from 'node:fs';
import { isAbsolute, relative, resolve } from 'node:path';
import { unique } from '../../base/collections.js';
import { baseName, isInside, joinPath } from '../../base/paths.js';
import type { Snapshot } from '../../snapshot/snapshot.js';

export interface Origin {
  root: string;
  snapshot: Snapshot;
  /** Absolute folders that the path may start from, none likelier than another. */
  sources?: readonly string[];
  /** Further such folders, the likeliest first. */
  bases: readonly string[];
  /** The folder of each Go module by its import path, the longest first. */
  modules?: readonly [name: string, folder: string][];
}

/** The repository's files that a tool may mean by a path: one, none, or several if it does not tell them apart. */
export function locate(written: string, { root, snapshot, sources = [], bases, modules = [] }: Origin): string[] {
  const path = written.replaceAll('\\', '/');
  const inRepository = (base: string, name = path): string => relative(root, resolve(base, name)).replaceAll('\\', '/');
  const isKnown = (candidate: string): boolean => snapshot.has(candidate);
  const inSources = unique(sources.map((source) => inRepository(source)).filter(isKnown));
  if (inSources.length > 0) return inSources;
  const exact = [
    ...modules.flatMap(([name, folder]) => (isInside(path, name) ? joinPath(folder, path.slice(name.length + 1)) : [])),
    ...bases.map((base) => inRepository(base)),
  ].find(isKnown);
  if (exact !== undefined) return [exact];
  // It is then a generated or ignored file, and not its namesake elsewhere.
  if (isAbsolute(path) || [...sources, ...bases].some((base) => existsSync(resolve(base, path)))) return [];

  // Java's tools name a file from its source folder, and `go test` by its name alone.
  const ending = `/${path.replace(/^\.\//, '')}`;
  const matches = snapshot.named(baseName(path)).flatMap((file) => (file.path.endsWith(ending) ? file.path : []));
  const below = bases.map((base) => matches.filter((match) => isInside(match, inRepository(base, '.'))));
  return below.find((files) => files.length > 0) ?? matches;
}
