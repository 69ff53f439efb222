import { execFileSync } from 'node:child_process';
import { expect, test } from '@jest/globals';
import { ADD, setUp } from '../features/access/setup.js';
import { governanceInProcess } from '../support/in-process.js';
import { governance } from '../support/process.js';
import { TestFolder } from '../support/repository.js';

const { github, addRepository } = await setUp();
github.addMemoryRepository('acme/web', { 'README.md': '# Web\n' });
addRepository('acme/fork');

function run(line: string, remotes?: Record<string, string>, runner = governanceInProcess) {
  const folder = new TestFolder().write({ 'src/a.txt': '' });
  const git = (...args: string[]) => execFileSync('git', args, { cwd: folder.root });
  if (remotes) {
    git('init', '--quiet');
    git('add', '.');
  }
  for (const [name, url] of Object.entries(remotes ?? {})) git('remote', 'add', name, url);
  const home = new TestFolder().root;
  return runner(line.split(' '), {
    cwd: folder.path('src'),
    env: { ...github.env, XDG_STATE_HOME: home, XDG_CACHE_HOME: home },
  });
}

const API = { origin: 'git@127.0.0.1:acme/api.git' };
const FORK = { origin: 'https://github.com/acme/fork', upstream: 'work:acme/api' };
const grants = () => github.requests.filter(({ route }) => route === ADD).length;

test("health takes the checkout's repository, and says so", async () => {
  const { json, stderr } = await run('health --format json', { origin: 'https://github.com/acme/web.git' }, governance);
  expect(json.repos.map(({ name }) => name)).toEqual(['acme/web']);
  expect(stderr).toContain('Using acme/web, the repository of this checkout.');
});

test('a fork reads its upstream, and --repo wins over any remote', async () => {
  expect((await run('access audit --format json', FORK)).json.repos).toMatchObject([{ name: 'acme/api' }]);
  expect((await run('access audit --format json --repo acme/fork', API)).json.repos).toMatchObject([
    { name: 'acme/fork' },
  ]);
});

test('a write needs --yes, and names its target', async () => {
  const before = grants();
  expect((await run('access grant dev-4', API)).stdout).toContain('acme/api');
  expect(grants()).toBe(before);
  expect(await run('access grant dev-4 --yes', API, governance)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('acme/api'),
  });
  expect(grants()).toBe(before + 1);
});

test.each([
  ['health', undefined, 'is not part of a git checkout'],
  ['access export', {}, 'has no `origin` or `upstream` remote on GitHub'],
  ['health', { origin: 'git@gitlab.example.com:acme/api.git' }, 'remote on GitHub'],
  ['access grant dev-4 --yes', { origin: 'git@github.com:acme/api.git' }, '`origin` is on github.com'],
  ['health --topic service', API, 'No repository was named.'],
  ['access revoke dev-2 --yes', FORK, '--yes could write to acme/api or to acme/fork'],
])('`%s` with the remotes %j is refused before any request', async (line, remotes, message) => {
  const before = github.requests.length;
  expect(await run(line, remotes)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
  expect(github.requests).toHaveLength(before);
});
