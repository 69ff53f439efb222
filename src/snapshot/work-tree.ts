import { folderOf, foldersUpFrom } from '../base/paths.js';
import type { Git } from '../git/git.js';
import { kindOfMode } from '../git/objects.js';
import { objectReader } from './commit.js';
import { diskReader, kindOnDisk, statEntry } from './disk-reader.js';
import type { FileEntry, FileReader } from './file-reader.js';
import { Snapshot } from './snapshot.js';

const TRACKED = ['--stage', '--deleted'];
const OTHERS = ['--others', '--exclude-standard'];
const LARGE_INDEX_BYTES = 200_000;
/** Stands for bytes that are not UTF-8. Such a name cannot be opened, and may look like another. */
const UNDECODED = '\uFFFD';

interface Listing {
  tracked: FileEntry[];
  /** Tracked, but left off the disk by a sparse checkout, or with a name that cannot be opened. */
  sparse: Set<string>;
  others: string[];
}

/** What `git add --all` would commit: tracked files that still exist, and untracked ones that are not ignored. */
export async function snapshotOfWorkTree(git: Git): Promise<Snapshot> {
  const list = async (...kinds: string[]): Promise<Listing> =>
    parseListing(await git.records(['ls-files', '-z', '-t', ...kinds]));
  // Each listing makes a system call per file or folder. Only in a large tree does that repay a second process.
  const isLarge = (statEntry(`${git.folder}/.git/index`)?.size ?? Infinity) > LARGE_INDEX_BYTES;
  const [index, { others } = index] = await Promise.all(
    isLarge ? [list(...TRACKED), list(...OTHERS)] : [list(...TRACKED, ...OTHERS)],
  );
  const { tracked, sparse } = index;
  const untracked = others.flatMap((path): FileEntry[] => {
    const kind = kindOnDisk(statEntry(`${git.folder}/${path}`)) ?? (path.includes(UNDECODED) ? 'file' : undefined);
    return kind ? [{ path, kind, tracked: false }] : [];
  });
  const reader = sparse.size > 0 ? sparseReader(git, sparse) : diskReader(git.folder);
  return new Snapshot(withoutLinkedFolders(tracked, untracked).concat(untracked), {
    ...reader,
    storedSizes: (files) => objectReader(git).sizes(files),
    storedWithCrlf: async () =>
      (await git.records(['ls-files', '-z', '--eol'])).flatMap(
        (record) => /^i\/(?:crlf|mixed) +\S+ +attr\/(?!-text)[^\t]*\t(.*)/s.exec(record)?.[1] ?? [],
      ),
  });
}

/** A record is `? PATH` or `TAG MODE OID STAGE\tPATH`. A path repeats for each side of a conflict, and when it is deleted. */
function parseListing(records: string[]): Listing {
  const others: string[] = [];
  const tracked: FileEntry[] = [];
  const sparse = new Set<string>();
  const deleted = new Set<string>();
  for (const record of records) {
    const tab = record.indexOf('\t');
    const path = record.slice(tab + 1);
    if (record[0] === '?') others.push(record.slice(2));
    else if (record[0] === 'R') deleted.add(path);
    else if (path.includes(UNDECODED)) {
      const twin = sparse.has(path) ? path.replace(UNDECODED, `${UNDECODED}${tracked.length}`) : path;
      tracked.push(entryOf(record, twin));
      sparse.add(twin);
    } else if (tracked.at(-1)?.path !== path) {
      tracked.push(entryOf(record, path));
      if (record[0] === 'S') sparse.add(path);
    }
  }
  return { tracked: deleted.size > 0 ? tracked.filter(({ path }) => !deleted.has(path)) : tracked, sparse, others };
}

const entryOf = (record: string, path: string): FileEntry => ({
  path,
  kind: kindOfMode(record.slice(2, 8)),
  tracked: true,
  oid: record.slice(9, record.indexOf('\t') - 2),
});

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
