import { apiUrl, type Env } from '../base/host.js';
import { installedProgram } from '../base/program.js';

const GH_TIMEOUT_SECONDS = 10;

/** GITHUB_TOKEN, else GH_TOKEN, else the GitHub CLI's login for the host of the API. */
export async function findToken(env: Env): Promise<string | undefined> {
  return env.GITHUB_TOKEN?.trim() || env.GH_TOKEN?.trim() || (await askGitHubCli(env));
}

async function askGitHubCli(env: Env): Promise<string | undefined> {
  const gh = installedProgram('gh', env);
  if (gh === undefined) return undefined;
  // Naming the host keeps a github.com login from being sent to another server.
  const host = new URL(apiUrl(env)).host.replace(/^api\.(github\.com|.+\.ghe\.com)$/, '$1');
  const { launch } = await import('../base/process.js');
  let token = '';
  const onLine = (line: string, stream: string): void => {
    if (stream === 'stdout') token += line.trim();
  };
  const args = ['auth', 'token', '--hostname', host];
  const ending = await launch({ program: gh, args }, { env, onLine, timeoutSeconds: GH_TIMEOUT_SECONDS });
  return (ending.kind === 'exited' && ending.code === 0 && token) || undefined;
}
