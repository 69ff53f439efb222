import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, isAbsolute, resolve } from 'node:path';
import type { Env } from './host.js';

/**
 * What to start for a program on PATH, such that a file of that name in the working folder, which the repository
 * controls, is never taken for it. Windows looks there first, and so does a relative entry of PATH anywhere.
 */
export function installedProgram(name: string, env: Env): string | undefined {
  const isWindows = process.platform === 'win32';
  if (!isWindows && foldersOnPath(env).every((folder) => folder.startsWith('/'))) return name;
  return findProgram(name, { ...env, PATHEXT: '.exe' });
}

/** The file of a program on PATH. Relative entries, and a `name` that is a path, count only with a `cwd`. */
export function findProgram(name: string, env: Env, cwd?: string): string | undefined {
  const folders = /[\\/]/.test(name) ? ['.'] : foldersOnPath(env).map((folder) => folder.replaceAll('"', ''));
  const needsExtension = process.platform === 'win32' && !/\.(exe|cmd|bat)$/i.test(name);
  const extensions = needsExtension ? (env.PATHEXT ?? '.EXE;.CMD;.BAT').split(';') : [''];
  return folders
    .filter((folder) => cwd !== undefined || isAbsolute(folder))
    .flatMap((folder) => extensions.map((extension) => resolve(cwd ?? '', folder, name + extension)))
    .find(isExecutable);
}

/** All that a program printed, for one that needs no timeout and reads no input. Undefined if it is not installed. */
export async function capture(
  name: string,
  args: readonly string[],
  { cwd, env }: { cwd?: string; env: Env },
): Promise<{ exitCode: number; stdout: string; stderr: string } | undefined> {
  const program = findProgram(name, env);
  if (program === undefined) return undefined;
  const { getExecOutput } = await import('@actions/exec');
  // It splits its first argument as a command line.
  const options = { cwd, env: env as Record<string, string>, silent: true, ignoreReturnCode: true };
  return getExecOutput(`"${program}"`, [...args], options);
}

const foldersOnPath = (env: Env): string[] => (env.PATH ?? env.Path)?.split(delimiter) ?? [];

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    // PATH may hold files, and folders that we may not enter.
    return false;
  }
}
