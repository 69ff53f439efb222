import { homedir } from 'node:os';
import { join } from 'node:path';

export type Env = Readonly<Record<string, string | undefined>>;

/** What a feature may know of the process that runs it, whether that is the CLI or an action. */
export interface Host {
  cwd: string;
  env: Env;
  /** The copy of the suite that is running: it holds policy.yml, action-templates/ and workflows/. */
  suiteRoot: string;
  now: Date;
  /** One line of progress, kept apart from results. The CLI or the action makes it safe to print. */
  progress: (message: string) => void;
}

export function cacheFolder(env: Env, ...parts: string[]): string {
  return join(env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'governance', ...parts);
}

export function serverUrl(env: Env): string {
  return (env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/+$/, '');
}
