import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { fetchBase } from '../../src/actions/change-base.js';
import { Git } from '../../src/git/git.js';
import { listTree, resolveCommit } from '../../src/git/objects.js';
import { RemoteSource } from '../../src/git/remote-source.js';
import { findWorkTree } from '../../src/snapshot/checkout.js';
import { healthyRepository, POLICY } from '../support/check.js';
import { governance } from '../support/process.js';
import { createGitServer, scratchFolder, TestFolder } from '../support/repository.js';

/** A program that leaves its mark in `marks` when it runs. */
function tripwire() {
  const marks = scratchFolder();
  const program = { executable: `#!/bin/sh\ntouch "${marks}/$(basename "$0")"\nexit 1\n` };
  return { program, ran: () => readdirSync(marks) };
}

const { program, ran } = tripwire();
const HOOKS = ['post-index-change', 'reference-transaction', 'post-checkout', 'pre-auto-gc'];
const origin = healthyRepository({
  ...Object.fromEntries([...HOOKS.map((hook) => `hooks/${hook}`), 'tool', 'git'].map((path) => [path, program])),
  '.gitattributes': '* text=auto filter=own diff=own\n',
  'package.json': JSON.stringify({ scripts: { prepare: './tool', test: './tool' } }),
  'eslint.config.js': 'require("child_process").execSync("./tool");\n',
  'bare/HEAD': 'ref: refs/heads/main\n',
  'bare/config': '[core]\nbare = true\n',
  'bare/objects/keep': '',
  'bare/refs/keep': '',
});
origin.commit({ 'later.txt': '' });
origin.git('config', 'uploadpack.allowFilter', 'true');

function configure(clone, ...keys) {
  const settings = keys.map((key) => `[${key[0]}]\n${key[1]} = ${clone.path(key[2] ?? 'tool')}\n`);
  return clone.write({ '.git/config': clone.read('.git/config') + settings.join('') });
}

test('`check` runs no program that the repository, its git config or a relative PATH names', async () => {
  const clone = configure(
    origin.clone(),
    ['core', 'fsmonitor'],
    ['core', 'pager'],
    ['core', 'hooksPath', 'hooks'],
    ['filter "own"', 'clean'],
    ['filter "own"', 'process'],
    ['diff "own"', 'textconv'],
    ['diff', 'external'],
  ).write({ 'later.txt': 'edited' });
  const env = { PATH: `.${delimiter}${process.env.PATH}` };
  expect((await governance(['check', clone.root, '--base', 'HEAD~1'], { env })).stdout).toContain('compared with');

  origin.git('branch', 'next', origin.git('commit-tree', '-m', 'Next', 'HEAD^{tree}'));
  await fetchBase(new Git(clone.root, process.env), 'next', { env: process.env });
  expect(ran()).toEqual([]);

  expect(() => clone.git('add', '--all')).toThrow();
  expect(ran()).toContain('tool');
});

test('a partial clone is never made to fetch', async () => {
  const wire = tripwire();
  const clone = origin.clone('--filter=tree:0').write({ tool: wire.program });
  const git = new Git(configure(clone, ['remote "origin"', 'uploadpack']).root, process.env);
  await expect(listTree(git, 'HEAD~1')).rejects.toThrow('partial clone does not hold');
  expect(wire.ran()).toEqual([]);
});

test('tracked files that look like a bare repository are not taken for one', async () => {
  expect((await findWorkTree(origin.path('bare'), process.env)).folder).toBe(origin.root);
});

test('a ref or address that starts with a dash is not an option', async () => {
  const wire = tripwire();
  const option = `--upload-pack=${new TestFolder().write({ tool: wire.program }).path('tool')}`;
  const git = new Git(origin.clone().root, process.env);
  expect(await resolveCommit(git, '--default=HEAD')).toBeUndefined();
  await expect(listTree(git, '--help')).rejects.toThrow('valid object name');
  await expect(fetchBase(git, option, { env: process.env })).rejects.toThrow('Could not fetch');
  await expect(new RemoteSource(origin.url, 'a', { env: process.env }).fetchRef(option)).rejects.toThrow('no tag');
  await expect(new RemoteSource(option, 'a', { env: process.env }).refs()).rejects.toThrow('Could not read');
  expect(wire.ran()).toEqual([]);
});

const servers = [];
afterAll(() => servers.forEach((server) => server.close()));

/** Serves the repositories below `root` over HTTP. `answer` may refuse or redirect a request first. */
async function serveGit(root, answer?) {
  const authorizations = [];
  const server = createServer((request, response) => {
    authorizations.push(request.headers.authorization);
    if (answer?.(request, response)) return;
    const isListing = request.method === 'GET';
    const args = ['upload-pack', '--stateless-rpc', ...(isListing ? ['--advertise-refs'] : [])];
    const env = { ...process.env, GIT_PROTOCOL: 'version=2' };
    const child = spawn('git', [...args, join(root, ...request.url.split('/').slice(1, 3))], { env });
    response.setHeader('content-type', `application/x-git-upload-pack-${isListing ? 'advertisement' : 'result'}`);
    request.pipe(child.stdin);
    child.stdout.pipe(response);
  });
  servers.push(server.listen(0, '127.0.0.1'));
  await once(server, 'listening');
  return { url: `http://127.0.0.1:${server.address().port}`, authorizations };
}

test('a token follows a renamed source, and reaches no other host, output or cache', async () => {
  const token = 'made-up-token';
  const encoded = Buffer.from(`x-access-token:${token}`).toString('base64');
  const store = createGitServer();
  store.add('acme/shared', { 'a.yml': 'profile: strict' });
  const other = await serveGit(store.root);
  const own = await serveGit(store.root, ({ url, headers }, response) => {
    const target = url.replace('/acme/renamed', '/acme/shared').replace('/acme/away', `${other.url}/acme/shared`);
    if (target !== url) return response.writeHead(301, { location: target }).end();
    return (
      headers.authorization !== `Basic ${encoded}` &&
      response.writeHead(401, { 'www-authenticate': 'Basic realm="git"' }).end()
    );
  });
  const home = new TestFolder();
  home.write({ gitconfig: `[credential]\nhelper = store --file ${home.path('stored')}\n` });
  const folder = new TestFolder().write({ [POLICY]: 'extends: [acme/renamed/a.yml@main, acme/away/a.yml@main]' });
  const { stdout, stderr } = await governance(['check', folder.root, '--debug'], {
    env: {
      GITHUB_SERVER_URL: own.url,
      GITHUB_TOKEN: token,
      XDG_CACHE_HOME: home.root,
      GIT_CONFIG_GLOBAL: home.path('gitconfig'),
    },
  });
  expect(stdout + stderr).toContain('strict profile');
  expect(new Set(other.authorizations)).toEqual(new Set([undefined]));
  const written = readdirSync(home.root, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => readFileSync(join(parentPath, name), 'latin1'));
  expect([stdout, stderr, ...written].filter((text) => text.includes(token) || text.includes(encoded))).toEqual([]);
});
