import { diff3Merge } from 'node-diff3';
import { ignoreUnknown } from '../../base/fact.js';
import { folderOf, foldersUpFrom } from '../../base/paths.js';
import { blobId } from '../../git/blob-id.js';
import { remoteReader } from '../../github/content/commit-snapshot.js';
import type { FileEntry } from '../../snapshot/file-reader.js';
import { Snapshot } from '../../snapshot/snapshot.js';
import type { Remote } from './remote.js';
import { diffTrees, isSameEntry } from '../tree-diff.js';

interface Sides<Side> {
  fork: Side;
  base: Side;
  branch: Side;
}

export type TreeMerge = { snapshot: Snapshot; conflicts: [] } | { snapshot?: undefined; conflicts: string[] };

/** Merges in memory, because GitHub's own merge would move the branch before our commit is ready. */
export async function mergeTrees(remote: Remote, trees: Sides<Snapshot>): Promise<TreeMerge> {
  const entries = new Map(trees.base.files.map((file) => [file.path, file]));
  const conflicts: string[] = [];
  const differences = diffTrees(trees.fork, trees.branch);
  const merges = differences.map(async ({ path, before: fork, after: branch }) => {
    const base = trees.base.file(path);
    if (isSameEntry(base, branch)) return;
    if (isSameEntry(base, fork)) {
      if (branch) entries.set(path, branch);
      else entries.delete(path);
      return;
    }
    const merged =
      fork && base && branch && (await mergeFile(remote, trees, { fork, base, branch }).catch(ignoreUnknown));
    if (merged) entries.set(path, merged);
    else conflicts.push(path);
  });
  await Promise.all(merges);
  const snapshot = new Snapshot([...entries.values()], remoteReader(remote));
  for (const { path } of differences.filter((each) => snapshot.has(each.path))) {
    const isBelowFile = foldersUpFrom(folderOf(path)).some((folder) => snapshot.has(folder));
    if (isBelowFile || snapshot.hasFolder(path)) conflicts.push(path);
  }
  return conflicts.length > 0 ? { conflicts: conflicts.sort() } : { snapshot, conflicts: [] };
}

async function mergeFile(
  remote: Remote,
  trees: Sides<Snapshot>,
  files: Sides<FileEntry>,
): Promise<FileEntry | undefined> {
  if (Object.values<FileEntry>({ ...files }).some(({ kind }) => kind === 'symlink' || kind === 'submodule')) {
    return undefined;
  }
  const read = (side: keyof typeof files): Promise<Buffer> => trees[side].content(files[side]);
  const [branch, fork, base] = await Promise.all([read('branch'), read('fork'), read('base')]);
  if ([branch, fork, base].some((bytes) => bytes.includes(0))) return undefined;
  const regions = diff3Merge(linesOf(branch), linesOf(fork), linesOf(base));
  if (regions.some(({ conflict }) => conflict)) return undefined;
  const bytes = Buffer.from(regions.flatMap(({ ok = [] }) => ok).join(''), 'latin1');
  const oid = blobId(bytes);
  remote.blobs.set(oid, bytes);
  const { kind } = files.branch.kind === files.fork.kind ? files.base : files.branch;
  return { path: files.base.path, kind, tracked: true, oid };
}

// Latin-1 keeps every byte, whatever the encoding is.
const linesOf = (bytes: Buffer): string[] => bytes.toString('latin1').split(/(?<=\n)/);
