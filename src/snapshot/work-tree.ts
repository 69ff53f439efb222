import { folderOf, foldersUpFrom } from '../base/paths.js';
import type { Git } from '../git/git.js';
import { kindOfMode } from '../git/objects.js';
import { objectReader } from './commit.js';
import { diskReader, kindOnDisk, startThread, statEntry } from './disk-reader.js';
import type { FileEntry, FileReader } from './file-reader.js';
import { sortByPath } from './path-search.js';
import { Snapshot } from './snapshot.js';

const OTHERS = ['--others', '--exclude-standard'];
const LARGE_INDEX_BYTES = 200_000;
/** Stands for bytes that are not UTF-8. Such a name cannot be opened, and may look like another. */
const UNDECODED = '\uFFFD';

interface Listing {
  tracked: FileEntry[];
  /** Tracked, but left off the disk by a sparse checkout, or with a name that cannot be opened. */
  sparse: Set<string>;
  deleted: Set<string>;
  others: string[];
}

export interface IntendedUse {
  /** `readAhead` will be called, so its thread may as well start while git lists the files. */
  readsAll?: boolean;
}

/** What `git add --all` would commit: tracked files that still exist, and untracked ones that are not ignored. */
export async function snapshotOfWorkTree(git: Git, { readsAll }: IntendedUse = {}): Promise<Snapshot> {
  const list = async (...kinds: string[]): Promise<Listing> =>
    parseListing(await git.bytes(['ls-files', '-z', '-t', ...kinds]), kinds.includes('--stage'));
  // Two of them make a system call per file or folder. In a large tree each gets its own process, as one that also
  // printed the index would wait at a full pipe while the rules load.
  const isLarge = (statEntry(`${git.folder}/.git/index`)?.size ?? Infinity) > LARGE_INDEX_BYTES;
  const listings = Promise.all(
    isLarge ? [list(...OTHERS), list('--deleted'), list('--stage')] : [list(...OTHERS, '--deleted', '--stage')],
  );
  const [[all, { deleted } = all, index = all], thread] = await Promise.all([
    listings,
    isLarge && readsAll ? startThread() : undefined,
  ]);
  const { others } = all;
  const { sparse } = index;
  const tracked = deleted.size > 0 ? index.tracked.filter(({ path }) => !deleted.has(path)) : index.tracked;
  const untracked = others.flatMap((path): FileEntry[] => {
    const kind = kindOnDisk(statEntry(`${git.folder}/${path}`)) ?? (path.includes(UNDECODED) ? 'file' : undefined);
    return kind ? [{ path, kind, tracked: false }] : [];
  });
  const files = sortByPath(withoutLinkedFolders(tracked, untracked).concat(untracked));
  const reader = sparse.size > 0 ? sparseReader(git, sparse) : diskReader(git.folder, thread && { thread, files });
  return new Snapshot(files, {
    ...reader,
    storedSizes: (files) => objectReader(git).sizes(files),
    storedWithCrlf: async () =>
      (await git.records(['ls-files', '-z', '--eol'])).flatMap(
        (record) => /^i\/(?:crlf|mixed) +\S+ +attr\/(?!-text)[^\t]*\t(.*)/s.exec(record)?.[1] ?? [],
      ),
  });
}

/**
 * A record is `TAG PATH` or, for a tracked file with `--stage`, `TAG MODE OID STAGE\tPATH`.
 * A path repeats for each side of a conflict, and when it is deleted.
 */
function parseListing(output: Buffer, isStaged: boolean): Listing {
  const others: string[] = [];
  const tracked: FileEntry[] = [];
  const sparse = new Set<string>();
  const deleted = new Set<string>();
  const records = output.toString('latin1');
  for (let start = 0, end; (end = records.indexOf('\0', start)) >= 0; start = end + 1) {
    const tag = records[start];
    const tab = isStaged && tag !== '?' ? records.indexOf('\t', start) : start + 1;
    // Decoded by itself, as a slice of the whole listing is several times slower to compare and to search.
    const path = output.toString('utf8', tab + 1, end);
    const isUndecoded = path.includes(UNDECODED);
    if (tag === '?') others.push(path);
    else if (tag === 'R') deleted.add(path);
    else if (isUndecoded || tracked.at(-1)?.path !== path) {
      const name = isUndecoded && sparse.has(path) ? path.replace(UNDECODED, `${UNDECODED}${tracked.length}`) : path;
      const kind = kindOfMode(records.slice(start + 2, start + 8));
      tracked.push({ path: name, kind, tracked: true, oid: records.slice(start + 9, tab - 2) });
      if (isUndecoded || tag === 'S') sparse.add(name);
    }
  }
  return { tracked, sparse, deleted, others };
}

/** A tracked folder that was replaced by a link is gone, whatever the link leads to. */
function withoutLinkedFolders(tracked: FileEntry[], untracked: FileEntry[]): FileEntry[] {
  const links = new Set(untracked.filter(({ kind }) => kind === 'symlink').map(({ path }) => path));
  if (links.size === 0) return tracked;
  return tracked.filter(({ path }) => !foldersUpFrom(folderOf(path)).some((folder) => links.has(folder)));
}

/** A sparse checkout leaves files off the disk; their content comes from the index. */
function sparseReader(git: Git, sparse: Set<string>): FileReader {
  const [disk, objects] = [diskReader(git.folder), objectReader(git)];
  const split = (files: FileEntry[]): [FileEntry[], FileEntry[]] => [
    files.filter(({ path }) => !sparse.has(path)),
    files.filter(({ path }) => sparse.has(path)),
  ];
  return {
    unreadableReason: 'this sparse checkout does not hold its content',
    async read(files, maxBytes, visit) {
      const [present, absent] = split(files);
      await Promise.all([disk.read(present, maxBytes, visit), objects.read(absent, maxBytes, visit)]);
    },
    async sizes(files) {
      const [present, absent] = split(files);
      return new Map([...(await disk.sizes(present)), ...(await objects.sizes(absent))]);
    },
  };
}
