import { memoize } from '../base/collections.js';
import { baseName, folderOf, foldersUpFrom, joinPath, resolveInside } from '../base/paths.js';
import type { Project } from './project.js';

/** The paths, from the root and as yet without an ending, that a specifier in `from` may stand for. */
export type AliasExpander = (from: string, specifier: string) => string[];

interface Aliases {
  baseUrl?: string;
  paths?: { folder: string; entries: { pattern: string; targets: string[] }[] };
}

const CONFIGS = ['tsconfig.json', 'tsconfig.app.json', 'jsconfig.json'];

/** By `paths` and `baseUrl` of the nearest tsconfig.json or jsconfig.json that has either. */
export const aliasExpanderOf = memoize(async (project: Project): Promise<AliasExpander> => {
  const configs = project.ownFiles.filter(({ path }) => CONFIGS.includes(baseName(path)));
  const read = await Promise.all(
    configs.map(async ({ path }) => [folderOf(path), await readAliases(project, [path])] as const),
  );
  const byFolder = new Map(read.filter(([, { baseUrl, paths }]) => baseUrl !== undefined || paths));
  return (from, specifier) => {
    const nearest = foldersUpFrom(folderOf(from)).find((folder) => byFolder.has(folder));
    return nearest === undefined ? [] : expand(byFolder.get(nearest) ?? {}, specifier);
  };
});

/** `chain` is the file to read, then those that extend it. */
async function readAliases(project: Project, chain: [string, ...string[]]): Promise<Aliases> {
  const [root, folder] = [await project.data(chain[0]), folderOf(chain[0])];
  const parents = (root?.get('extends')?.texts ?? [])
    .filter((name) => name.startsWith('.'))
    .flatMap((name) => resolveInside(folder, name.endsWith('.json') ? name : `${name}.json`) ?? [])
    .filter((path) => !chain.includes(path));
  const inherited = await Promise.all(parents.map((path) => readAliases(project, [path, ...chain])));
  const baseUrl = root?.get('compilerOptions', 'baseUrl')?.text;
  const entries = root
    ?.get('compilerOptions', 'paths')
    ?.entries.map(({ name, value }) => ({ pattern: name, targets: value.texts }));
  return {
    ...inherited.reduce((merged, each) => ({ ...merged, ...each }), {}),
    ...(baseUrl !== undefined && { baseUrl: resolveInside(folder, baseUrl) }),
    ...(entries && { paths: { folder, entries } }),
  };
}

function expand({ baseUrl, paths }: Aliases, specifier: string): string[] {
  const mapped = (paths?.entries ?? []).flatMap(({ pattern, targets }) => {
    if (pattern === specifier) return targets;
    const [before = '', after] = pattern.split('*');
    if (after === undefined || !specifier.startsWith(before) || !specifier.endsWith(after)) return [];
    const rest = specifier.slice(before.length, specifier.length - after.length);
    return targets.map((target) => target.replace('*', () => rest));
  });
  return [
    ...mapped.flatMap((target) => resolveInside(baseUrl ?? paths?.folder ?? '', target) ?? []),
    ...(baseUrl === undefined ? [] : [joinPath(baseUrl, specifier)]),
  ];
}
