import { statSync } from 'node:fs';
import { resolve } from 'node:path';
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
