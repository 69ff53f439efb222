import { joinPath } from '../base/paths.js';
import type { FileIndex } from '../snapshot/file-index.js';
import type { Ecosystem } from './ecosystem.js';
import type { DependencySet } from './package.js';
import type { Sources } from './sources.js';

export interface Lockfile {
  path: string;
  manager: string;
}

export function lockfilesIn(files: FileIndex, folder: string, { managers }: Ecosystem): Lockfile[] {
  return Object.entries(managers)
    .flatMap(([manager, names]) => names.map((name) => ({ manager, path: joinPath(folder, name) })))
    .filter(({ path }) => files.has(path));
}

/** Where its lockfile belongs. */
export const lockFolderOf = ({ ecosystem, folder, root }: DependencySet): string =>
  ecosystem.locks === 'each-package' ? folder : root;

/** The lockfiles beside it or else, for a member of a workspace, at the workspace's root. */
export function lockfilesOf(files: FileIndex, set: DependencySet): Lockfile[] {
  const own = lockfilesIn(files, set.folder, set.ecosystem);
  return own.length > 0 ? own : lockfilesIn(files, lockFolderOf(set), set.ecosystem);
}

/** The tool that installs it, such as `pnpm` or `uv`: by what is declared, then by the lockfile, then the default. */
export async function packageManagerOf(project: Sources, set: DependencySet): Promise<string> {
  const { id, managers, declaredManager, configuredManager } = set.ecosystem;
  return (
    (await declaredManager?.(project, set)) ??
    lockfilesOf(project.snapshot, set)[0]?.manager ??
    (await configuredManager?.(project, set)) ??
    Object.keys(managers)[0] ??
    id
  );
}
