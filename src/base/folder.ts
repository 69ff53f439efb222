import { existsSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { GovernanceError } from './errors.js';

/** The absolute path of a folder that the user named. */
export function existingFolder(cwd: string, directory: string): string {
  const path = resolve(cwd, directory);
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isDirectory()) return path;
  throw new GovernanceError(`${directory} ${stats ? 'is not a folder' : 'does not exist'}.`, {
    hint: "Name the repository's folder, or leave it out for the current one.",
  });
}

/** The nearest folder, from `folder` upwards, that holds a `.git`. */
export function workTreeAround(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? undefined : workTreeAround(dirname(folder));
}
