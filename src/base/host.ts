import { homedir } from 'node:os';
import { join } from 'node:path';
import { GovernanceError } from './errors.js';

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

// One token serves the server and its API. So where only one is named, the other follows it and is never github.com.

const HOSTED_BY_GITHUB = /^(?:api\.|www\.)?(github\.com|.+\.ghe\.com)$/;

export function serverUrl(env: Env): string {
  const given = env.GITHUB_SERVER_URL?.trim();
  if (given) return given.replace(/\/+$/, '');
  const api = apiUrl(env);
  const { protocol, host, origin } = new URL(api);
  const hosted = HOSTED_BY_GITHUB.exec(host)?.[1];
  if (hosted !== undefined) return `${protocol}//${hosted}`;
  return /^(.*)\/api\/v3$/.exec(api)?.[1] ?? origin;
}

export function apiUrl(env: Env): string {
  const server = env.GITHUB_SERVER_URL?.trim() ?? '';
  const { protocol, host } = new URL(/^https?:/i.test(server) && URL.canParse(server) ? server : 'https://github.com');
  const hosted = HOSTED_BY_GITHUB.exec(host)?.[1];
  return readUrl(env, 'GITHUB_API_URL', `${protocol}//${hosted === undefined ? `${host}/api/v3` : `api.${hosted}`}`);
}

export function readUrl(env: Env, name: string, fallback: string): string {
  const text = env[name]?.trim() || fallback;
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^https?:$/.test(url.protocol) && !url.username && !url.password) return url.href.replace(/\/+$/, '');
  throw new GovernanceError(`${name} is not an http(s) URL without credentials.`, {
    hint: 'Unset it for github.com. GitHub Enterprise Server has https://HOST/api/v3 and https://HOST/api/graphql.',
  });
}
