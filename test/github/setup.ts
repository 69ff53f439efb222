import { type ClientOptions, createGitHubClient } from '../../src/github/client.js';
import { createFakeClock, startGitHub } from '../support/github/index.js';
import type { ServerOptions } from '../support/github/server.js';

export const APP = { owner: 'acme', repo: 'app' };
export const GET_REPOSITORY = 'GET /repos/{owner}/{repo}';
export const LIST_STATUSES = 'GET /repos/{owner}/{repo}/commits/{ref}/statuses';
export const CREATE_STATUS = 'POST /repos/{owner}/{repo}/statuses/{sha}';

/** A server with acme/app, and a client with the default delays, both on one fake clock. */
export async function setUp(options: ServerOptions = {}) {
  const clock = createFakeClock();
  const github = await startGitHub({ clock, ...options });
  const repository = github.addMemoryRepository('acme/app', { 'README.md': '# App\n' });
  const progress: string[] = [];
  const connect = ({ env, ...rest }: Partial<ClientOptions> = {}) =>
    createGitHubClient({
      env: { GITHUB_API_URL: github.url, ...env },
      token: github.token,
      progress: (line) => progress.push(line),
      clock,
      ...rest,
    });
  const client = connect();
  const read = (through = client, options = {}) => through.request(GET_REPOSITORY, APP, options);
  const create = (through = client, options = {}) =>
    through.request(CREATE_STATUS, { ...APP, sha: repository.head, state: 'success' }, options);
  return { github, repository, clock, progress, connect, client, read, create };
}

export const failureOf = (call: Promise<unknown>) =>
  call.then(
    () => Promise.reject(new Error('The call succeeded.')),
    (error) => error,
  );
