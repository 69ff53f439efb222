import { execFile } from 'node:child_process';
import type { Env } from '../base/host.js';
import { installedProgram } from '../base/program.js';
import { apiUrl } from './settings.js';

const GH_TIMEOUT_MS = 10_000;

/** GITHUB_TOKEN, else GH_TOKEN, else the GitHub CLI's login for the host of the API. */
export async function findToken(env: Env): Promise<string | undefined> {
  return env.GITHUB_TOKEN?.trim() || env.GH_TOKEN?.trim() || (await askGitHubCli(env));
}

function askGitHubCli(env: Env): Promise<string | undefined> {
  const gh = installedProgram('gh', env);
  if (gh === undefined) return Promise.resolve(undefined);
  // Naming the host keeps a github.com login from being sent to another server.
  const host = new URL(apiUrl(env)).host.replace(/^api\.(github\.com|.+\.ghe\.com)$/, '$1');
  return new Promise((resolve) => {
    execFile(gh, ['auth', 'token', '--hostname', host], { env, timeout: GH_TIMEOUT_MS }, (error, stdout) => {
      resolve(error ? undefined : stdout.trim() || undefined);
    });
  });
}
