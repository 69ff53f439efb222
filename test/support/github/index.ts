import { afterAll, afterEach } from '@jest/globals';
import { GitHubServer, type ServerOptions } from './server.js';

export { secondaryLimit, slowQueries, TIMEOUTS, TOO_QUICK } from './faults.js';
export type { GitHubServer };

const servers: GitHubServer[] = [];

// The product may well survive a 400, so a violation has to fail the test from outside.
afterEach(() => servers.forEach((server) => server.verify()));
afterAll(() => Promise.all(servers.splice(0).map((server) => server.close())));

/** A GitHub on loopback that lasts until the test file ends. See README.md in this folder. */
export async function startGitHub(options?: ServerOptions) {
  const server = await new GitHubServer(options).listen();
  servers.push(server);
  return server;
}

/** A clock for both client and server, on which sleeping takes no time. */
export function createFakeClock(start = Date.UTC(2026, 0, 1)) {
  const clock = {
    elapsed: 0,
    now: () => start + clock.elapsed,
    async sleep(milliseconds: number) {
      const wake = clock.elapsed + milliseconds;
      await new Promise((resolve) => setImmediate(resolve));
      clock.elapsed = Math.max(clock.elapsed, wake);
    },
  };
  return clock;
}
