import { createHash } from 'node:crypto';
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unique } from '../../base/collections.js';
import type { Env } from '../../base/host.js';
import { findProgram } from '../../base/program.js';
import { Git } from '../../git/git.js';

const STATUS = ['status', '--porcelain', '-z', '--untracked-files=no', '--no-renames', '--ignore-submodules'];

/** Notes the work tree as it is. The function that it returns names the tracked files that have changed since. */
export async function watchTrackedFiles(root: string, env: Env): Promise<() => Promise<string[]>> {
  const git = existsSync(join(root, '.git')) && findProgram('git', env) ? new Git(root, env) : undefined;
  const dirtyFiles = async (): Promise<Map<string, string>> => {
    const paths = ((await git?.records(STATUS)) ?? []).map((record) => record.slice('XY '.length));
    return new Map(paths.map((path) => [path, digestOf(join(root, path))]));
  };
  const before = await dirtyFiles();
  return async () => {
    const after = await dirtyFiles();
    return unique([...before.keys(), ...after.keys()])
      .filter((path) => before.get(path) !== (after.get(path) ?? digestOf(join(root, path))))
      .sort();
  };
}

const digestOf = (path: string): string =>
  existsSync(path) && lstatSync(path).isFile() ? createHash('sha256').update(readFileSync(path)).digest('hex') : '';
