import { existsSync, mkdirSync, statSync } from 'node:fs';
import module from 'node:module';
import { dirname, isAbsolute, join } from 'node:path';
import { cacheFolder, type Env } from '../base/host.js';

/** Lets Node 22.8 and later keep the compiled bundle between runs. Compiling takes longer than a small check. */
export function useCompileCache(env: Env): void {
  const { enableCompileCache } = module as { enableCompileCache?: (folder: string) => unknown };
  // A hosted runner's cache is never read again, and another job may have written a shared runner's.
  if (!enableCompileCache || env.GITHUB_ACTIONS) return;
  const folder = cacheFolder(env, 'compiled');
  if (isPrivateFolder(folder)) enableCompileCache(folder);
}

/** The cache holds code, so no other user and no checked-out repository may have put it there. */
function isPrivateFolder(folder: string): boolean {
  if (!isAbsolute(folder)) return false;
  for (let above = folder; dirname(above) !== above; above = dirname(above)) {
    if (existsSync(join(above, '.git'))) return false;
  }
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    const { uid, mode } = statSync(folder);
    return !process.getuid || (uid === process.getuid() && (mode & 0o077) === 0);
  } catch {
    return false;
  }
}
