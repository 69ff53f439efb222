import { afterAll, expect, test } from '@jest/globals';
import { createEmulator } from 'emulate';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { planDelete, planWrite } from '../../src/changes/change.js';
import { deliver } from '../../src/changes/deliver.js';
import { createGitHubClient } from '../../src/github/client.js';
import { snapshotOfRemoteTree } from '../../src/github/content/commit-snapshot.js';

// Our own server could share a misreading of the API with the product. This one was written by others.
// It has no GraphQL, so the update here takes the path without a force push, and it cannot assign a pull request.

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

const port = await freePort();
const emulator = await createEmulator({
  ...{ service: 'github', hostname: '127.0.0.1', port },
  seed: {
    tokens: { 'test-token': { login: 'dev-1', scopes: ['repo'] } },
    github: { users: [{ login: 'dev-1' }], repos: [{ owner: 'dev-1', name: 'app', auto_init: true }] },
  },
});
afterAll(() => emulator.close());

const env = {
  GITHUB_API_URL: `http://127.0.0.1:${port}`,
  GOVERNANCE_API_PACING: 'off',
  GOVERNANCE_API_RETRY_DELAY: '0',
};
const client = createGitHubClient({ env, token: 'test-token' });
const repository = { owner: 'dev-1', repo: 'app' };
const LOGO = Buffer.from([0, 255, 1]);

const release = (version) =>
  deliver({
    ...{ client, repository, purpose: 'sync', options: { labels: ['sync'] } },
    async plan({ snapshot }) {
      const wanted = [
        planWrite(snapshot, 'bin/run.sh', version, 'executable'),
        planWrite(snapshot, 'run', 'bin/run.sh', 'symlink'),
        planWrite(snapshot, 'logo', LOGO),
        planDelete(snapshot, 'README.md'),
      ];
      const changes = version ? (await Promise.all(wanted)).flat() : [];
      return { title: `Release ${version}`, body: 'Why.', commits: [{ message: 'Update files', changes }] };
    },
  });

const pulls = () => client.paginate('GET /repos/{owner}/{repo}/pulls', { ...repository, state: 'all' });

test('a request is opened, left alone, updated and closed on an independent emulator', async () => {
  expect(await release('1')).toMatchObject({ outcome: 'created', notes: [], problems: [] });
  expect((await release('1')).outcome).toBe('unchanged');
  const { outcome, commit } = await release('2');
  expect(outcome).toBe('updated');
  expect(await pulls()).toMatchObject([{ state: 'open', title: 'Release 2', labels: [{ name: 'sync' }] }]);

  const route = 'GET /repos/{owner}/{repo}/git/commits/{commit_sha}';
  const { tree } = (await client.request(route, { ...repository, commit_sha: commit.sha })).data;
  const snapshot = await snapshotOfRemoteTree({ client, repository }, tree.sha);
  expect(snapshot.files.map(({ path, kind }) => `${kind} ${path}`)).toEqual([
    'executable bin/run.sh',
    'file logo',
    'symlink run',
  ]);
  expect([await snapshot.text('run'), await snapshot.bytes('logo')]).toEqual(['2', LOGO]);

  expect((await release('')).outcome).toBe('closed');
  expect(await pulls()).toMatchObject([{ state: 'closed' }]);
});
