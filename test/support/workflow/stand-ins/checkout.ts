import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { type Files, TestFolder, TestRepository } from '../../repository.js';
import { filesIn } from '../files.js';
import type { StandIn, Texts } from '../types.js';

const EVERYTHING = ['+refs/heads/*:refs/remotes/origin/*', '+refs/tags/*:refs/tags/*'];

/** As actions/checkout: one commit, no tags, no other branch and no identity, unless inputs ask for more. */
export const checkout: StandIn = ({ inputs, github, permissions, workspace }) => {
  const name = inputs.repository || github.repository;
  const token = inputs.token ?? github.token;
  const isOwn = name === github.repository;
  if (token === '') return { failure: 'Input required and not supplied: token' };
  if (isOwn && token === github.token && !permissions.contents && github.event.repository.private) {
    return { failure: 'Repository not found: the token lacks "contents: read".' };
  }
  const root = resolve(workspace.root, inputs.path || '.');
  rmSync(root, { recursive: true, force: true });
  const clone = initialize(root, `${github.server_url}/${name}`);
  if (inputs['persist-credentials'] !== 'false') persistCredentials(clone, github.server_url, token);
  try {
    const target = isOwn && !inputs.ref ? github : findRef(clone, inputs.ref || 'HEAD');
    fetchAndSwitch(clone, target, inputs);
    return { outputs: { ref: target.ref ?? '', commit: target.sha } };
  } catch (error) {
    return { failure: (error as Error).message };
  }
};

/** What `git init` and `git remote add` write, without their two processes. */
function initialize(root: string, url: string) {
  for (const folder of ['objects', 'refs']) mkdirSync(join(root, '.git', folder), { recursive: true });
  return new TestRepository(root).write({
    '.git/HEAD': 'ref: refs/heads/unborn\n',
    '.git/config': `[core]\nrepositoryformatversion = 0\nfilemode = true\n[remote "origin"]\nurl = "${url}"\nfetch = ${EVERYTHING[0]}\n`,
  });
}

function findRef(clone: TestRepository, wanted: string) {
  if (/^[0-9a-f]{40,64}$/.test(wanted)) return { sha: wanted };
  const listing = clone.git('ls-remote', '--symref', 'origin');
  const names =
    wanted === 'HEAD' ? [/^ref: (\S+)/.exec(listing)?.[1]] : [wanted, `refs/heads/${wanted}`, `refs/tags/${wanted}`];
  const [sha, ref] =
    listing
      .split('\n')
      .map((line) => line.split('\t'))
      .find(([, name]) => names.includes(name)) ?? [];
  if (!ref) throw new Error(`A branch or tag with the name '${wanted}' could not be found`);
  return { sha, ref };
}

function fetchAndSwitch(clone: TestRepository, { sha = '', ref }: { sha?: string; ref?: string }, inputs: Texts) {
  const local = ref?.replace(/^refs\/heads/, 'refs/remotes/origin').replace(/^refs\/pull/, 'refs/remotes/pull');
  const depth = Number(inputs['fetch-depth'] || 1);
  const branch = /^refs\/heads\/(.+)/.exec(ref ?? '')?.[1];
  const sparse = inputs['sparse-checkout']?.split('\n').filter(Boolean) ?? [];
  const filter = inputs.filter || (sparse.length > 0 && 'blob:none');
  const fetch = ['fetch', '--quiet', '--no-tags', '--keep', ...(filter ? [`--filter=${filter}`] : []), 'origin'];
  const wanted = local ? `+${sha}:${local}` : sha;
  const tags = inputs['fetch-tags'] === 'true' ? EVERYTHING.slice(1) : [];
  if (depth === 0) clone.git(...fetch, ...EVERYTHING, ...(local?.match(/\/origin\/|^refs\/tags/) ? [] : [wanted]));
  else if (filter || tags.length > 0) clone.git(...fetch, `--depth=${depth}`, wanted, ...tags);
  else fetchOnce(clone, [...fetch, `--depth=${depth}`, wanted]);
  if (sparse.length > 0) clone.git('sparse-checkout', 'set', ...sparse);
  clone.git('checkout', '--quiet', '--force', ...(branch ? ['-B', branch, local!] : ['--detach', sha]));
}

const fetched = new Map<string, Files>();

/** Fetching one commit gives the same files each time, and a fetch is five processes. */
function fetchOnce(clone: TestRepository, args: string[]) {
  const key = [clone.read('.git/config'), ...args].join(' ');
  if (fetched.has(key)) return void clone.write(fetched.get(key)!);
  clone.git(...args);
  const paths = filesIn(clone.path('.git')).map((path) => `.git/${path}`);
  fetched.set(key, Object.fromEntries(paths.map((path) => [path, readFileSync(clone.path(path))])));
}

function persistCredentials(clone: TestRepository, serverUrl: string, token: string) {
  const file = new TestFolder().path('git-credentials.config');
  const header = `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`;
  clone.git('config', '--file', file, `http.${serverUrl}/.extraheader`, header);
  clone.git('config', `includeIf.gitdir:${clone.path('.git')}.path`, file);
}
