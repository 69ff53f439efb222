import { compareText, groupBy } from '../../../../src/base/collections.js';
import { type Area, found, Refusal, Violation } from '../area.js';
import { GitStore } from '../git-store.js';
import type { TreeEntry } from '../object-store.js';
import type { Repository } from '../repository.js';
import { demand } from '../world.js';
import { refuseIfEmpty } from './trees.js';

const MOST_COMPARED = 250;

export function writableStore(repository: Repository) {
  if (!(repository.store instanceof GitStore)) throw new Violation('Writing git data needs addRepository.');
  refuseIfEmpty(repository);
  return repository.store;
}

function commitAt({ store }: Repository, oid: string) {
  const object = store.read(oid);
  return found(object?.type === 'commit' ? object : undefined);
}

/** The commit and its ancestors, parents before children. */
export function historyOf(repository: Repository, oid: string, seen = new Set<string>()) {
  if (seen.has(oid)) return seen;
  for (const parent of commitAt(repository, oid).parents) historyOf(repository, parent, seen);
  return seen.add(oid);
}

function presentCommit(repository: Repository, sha: string, verified = false) {
  const { message, tree, parents } = commitAt(repository, sha);
  const verification = { verified, reason: verified ? 'valid' : 'unsigned' };
  return { sha, message, tree: { sha: tree }, parents: parents.map((parent) => ({ sha: parent })), verification };
}

function presentListed(repository: Repository, sha: string) {
  const { message, tree, parents } = presentCommit(repository, sha);
  return { sha, parents, commit: { message, tree } };
}

/** Undefined for a tree with nothing left in it. */
function editTree(store: GitStore, base: string | undefined, rows: any[]): string | undefined {
  const tree = base === undefined ? undefined : store.read(base);
  const entries = new Map((tree?.type === 'tree' ? tree.entries : []).map((entry) => [entry.name, entry]));
  for (const [name, group] of groupBy(rows, ({ path }) => path.split('/')[0])) {
    const [{ path, mode, type, sha, content }] = group;
    const old = entries.get(name);
    let entry: Omit<TreeEntry, 'oid'> & { oid?: string };
    if (path === name) {
      const isBad = sha === null ? !old : sha !== undefined && type === 'blob' && store.read(sha)?.type !== 'blob';
      if (isBad || group.length > 1) throw new Refusal(422, 'GitRPC::BadObjectState');
      entry = { name, mode, type, oid: content === undefined ? sha : store.write('blob', Buffer.from(content)) };
    } else {
      const inner = group.map((row) => ({ ...row, path: row.path.slice(name.length + 1) }));
      entry = { name, mode: '040000', type: 'tree', oid: editTree(store, old?.oid, inner) };
    }
    if (entry.oid) entries.set(name, entry as TreeEntry);
    else entries.delete(name);
  }
  const key = ({ name, type }: TreeEntry) => Buffer.from(type === 'tree' ? `${name}/` : name).toString('latin1');
  const parts = [...entries.values()]
    .sort((a, b) => compareText(key(a), key(b)))
    .flatMap(({ mode, name, oid }) => [Buffer.from(`${Number(mode)} ${name}\0`), Buffer.from(oid, 'hex')]);
  return parts.length > 0 ? store.write('tree', Buffer.concat(parts)) : undefined;
}

export const gitData: Area = {
  routes: {
    'POST /repos/{owner}/{repo}/git/blobs': {
      needs: 'contents=write',
      handle: ({ repository, body }) => ({
        sha: writableStore(repository).write('blob', Buffer.from(body.content, body.encoding)),
      }),
    },
    'POST /repos/{owner}/{repo}/git/trees': {
      needs: 'contents=write',
      handle({ repository, body, token }) {
        if (body.tree.some(({ path }: { path: string }) => path.startsWith('.github/workflows/')))
          demand(token, 'workflows=write');
        const store = writableStore(repository);
        if (body.base_tree && store.read(body.base_tree)?.type !== 'tree') throw new Refusal(422, 'Invalid base_tree');
        return { sha: editTree(store, body.base_tree, body.tree) ?? store.write('tree', Buffer.alloc(0)) };
      },
    },
    'POST /repos/{owner}/{repo}/git/commits': {
      needs: 'contents=write',
      handle({ repository, body: { tree, parents = [], message, author, committer }, token, world }) {
        const { login } = found(token);
        const who = `${login} <${login}@example.com> ${Math.floor(world.now() / 1000)} +0000`;
        const header = [
          `tree ${tree}`,
          ...parents.map((oid: string) => `parent ${oid}`),
          `author ${who}`,
          `committer ${who}`,
        ];
        const sha = writableStore(repository).write('commit', Buffer.from(`${header.join('\n')}\n\n${message}\n`));
        return presentCommit(repository, sha, login.endsWith('[bot]') && !author && !committer);
      },
    },
    'GET /repos/{owner}/{repo}/git/commits/{commit_sha}': {
      needs: 'contents=read',
      handle: ({ repository, params }) => presentCommit(repository, params.commit_sha),
    },
    'GET /repos/{owner}/{repo}/compare/{basehead}': {
      needs: 'contents=read',
      handle({ repository, params }) {
        const [base = [], head = []] = String(params.basehead)
          .split('...')
          .map((name) => [...historyOf(repository, found(repository.resolve(name)))]);
        const ahead = head.filter((oid) => !base.includes(oid));
        const behind = base.filter((oid) => !head.includes(oid)).length;
        const fork = found(
          head.findLast((oid) => base.includes(oid)),
          'No common ancestor',
        );
        return {
          status: ahead.length > 0 ? (behind > 0 ? 'diverged' : 'ahead') : behind > 0 ? 'behind' : 'identical',
          ...{ ahead_by: ahead.length, behind_by: behind, total_commits: ahead.length },
          base_commit: presentListed(repository, found(base.at(-1))),
          merge_base_commit: presentListed(repository, fork),
          commits: ahead.slice(-MOST_COMPARED).map((oid) => presentListed(repository, oid)),
        };
      },
    },
  },
};
