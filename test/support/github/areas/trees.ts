import { baseName, joinPath } from '../../../../src/base/paths.js';
import { isBinary } from '../../../../src/base/text.js';
import { type Area, found, Refusal } from '../area.js';
import type { GitObject, TreeEntry } from '../object-store.js';
import type { Repository } from '../repository.js';
import { demand } from '../world.js';

const MOST_ENTRIES = 100_000;
const MOST_TEXT_BYTES = 512_000;
const MOST_CONTENT_BYTES = 1024 * 1024;
const TYPE_NAMES = { blob: 'Blob', tree: 'Tree', commit: 'Commit' };

export const objectNode = (repository: Repository, object: GitObject | undefined) =>
  object && { ...object, __typename: TYPE_NAMES[object.type], repository };

export function refuseIfEmpty({ store }: Repository) {
  if (store.refs().size === 0) throw new Refusal(409, 'Git Repository is empty.');
}

/** The commit that a `{ref}` parameter names. */
export function commitOf(repository: Repository, ref: string) {
  const oid = repository.resolve(ref);
  if (oid === undefined) throw new Refusal(422, `No commit found for SHA: ${ref}`);
  return oid;
}

const childOf = ({ store }: Repository, { type, oid }: TreeEntry) => (type === 'commit' ? undefined : store.read(oid));
const sizeOf = (object: GitObject | undefined) => (object?.type === 'blob' ? object.bytes.length : undefined);

function listTree(repository: Repository, tree: GitObject | undefined, recursive: boolean, folder = ''): object[] {
  return (tree?.type === 'tree' ? tree.entries : []).flatMap((entry) => {
    const path = joinPath(folder, entry.name);
    const child = childOf(repository, entry);
    const row = { path, mode: entry.mode, type: entry.type, sha: entry.oid, size: sizeOf(child) };
    return [row, ...(recursive ? listTree(repository, child, true, path) : [])];
  });
}

/** Along first parents, newest first. With `path`, only the commits that change it. */
function historyOf(repository: Repository, tip: string, path?: string) {
  const idAt = (oid: string | undefined) => oid && repository.lookUp(`${oid}:${path}`)?.oid;
  const commits = [];
  for (let commit = repository.store.read(tip); commit?.type === 'commit';) {
    const [parent] = commit.parents;
    if (path === undefined || idAt(commit.oid) !== idAt(parent)) commits.push(objectNode(repository, commit));
    commit = parent === undefined ? undefined : repository.store.read(parent);
  }
  return commits;
}

function presentContent(path: string, object: GitObject | undefined) {
  const type = object?.type === 'tree' ? 'dir' : 'file';
  return { type, name: baseName(path), path, sha: object?.oid, size: sizeOf(object) ?? 0 };
}

export const trees: Area = {
  routes: {
    'GET /repos/{owner}/{repo}/git/trees/{tree_sha}': {
      needs: 'contents=read',
      handle({ repository, params }) {
        refuseIfEmpty(repository);
        const tree = found(repository.lookUp(params.tree_sha.includes(':') ? params.tree_sha : `${params.tree_sha}:`));
        const rows = listTree(repository, tree, params.recursive !== undefined);
        return { sha: tree.oid, tree: rows.slice(0, MOST_ENTRIES), truncated: rows.length > MOST_ENTRIES };
      },
    },
    'GET /repos/{owner}/{repo}/git/blobs/{file_sha}': {
      needs: 'contents=read',
      handle({ repository, params }) {
        refuseIfEmpty(repository);
        const blob = repository.store.read(params.file_sha);
        const bytes = found(blob?.type === 'blob' ? blob.bytes : undefined);
        return { sha: params.file_sha, size: bytes.length, encoding: 'base64', content: bytes.toString('base64') };
      },
    },
    'GET /repos/{owner}/{repo}/contents/{path}': {
      needs: 'contents=read',
      handle({ repository, params: { ref = 'HEAD', path } }) {
        const object = found(repository.lookUp(`${ref}:${path}`));
        if (object.type === 'tree') {
          return object.entries.map((entry) => presentContent(joinPath(path, entry.name), childOf(repository, entry)));
        }
        const inline = object.type === 'blob' && object.bytes.length <= MOST_CONTENT_BYTES;
        const content = inline ? object.bytes.toString('base64') : '';
        return { ...presentContent(path, object), encoding: inline ? 'base64' : 'none', content };
      },
    },
  },
  resolvers: {
    Repository: {
      object(repository, { expression, oid }, { token }) {
        demand(token, 'contents=read', repository);
        return objectNode(repository, repository.lookUp(oid ?? expression));
      },
    },
    Ref: { target: ({ repository, prefix, name }) => objectNode(repository, repository.lookUp(prefix + name)) },
    Commit: {
      tree: ({ repository, tree }) => objectNode(repository, repository.store.read(tree)),
      history: ({ repository, oid }, { path }) => historyOf(repository, oid, path),
    },
    Tree: { entries: ({ repository, entries }) => entries.map((entry: TreeEntry) => ({ ...entry, repository })) },
    TreeEntry: {
      mode: ({ mode }) => Number.parseInt(mode, 8),
      size: (entry) => sizeOf(childOf(entry.repository, entry)) ?? 0,
      object: (entry) => objectNode(entry.repository, childOf(entry.repository, entry)),
    },
    Blob: {
      byteSize: ({ bytes }) => bytes.length,
      isTruncated: ({ bytes }) => bytes.length > MOST_TEXT_BYTES,
      text: ({ bytes }) => (isBinary(bytes) ? null : bytes.toString('utf8', 0, MOST_TEXT_BYTES)),
    },
  },
};
