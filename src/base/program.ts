import { existsSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import type { Env } from './host.js';

/**
 * What to start for a program on PATH, such that a file of that name in the working folder, which the repository
 * controls, is never taken for it. Windows looks there first, and so does a relative entry of PATH anywhere.
 */
export function installedProgram(name: string, env: Env): string | undefined {
  const isWindows = process.platform === 'win32';
  const folders = (env.PATH ?? env.Path)?.split(delimiter) ?? [];
  if (!isWindows && folders.every((folder) => folder.startsWith('/'))) return name;
  return folders
    .map((folder) => folder.replaceAll('"', ''))
    .filter((folder) => isAbsolute(folder))
    .map((folder) => join(folder, isWindows ? `${name}.exe` : name))
    .find((path) => existsSync(path));
}
