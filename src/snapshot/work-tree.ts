import { folderOf, foldersUpFrom } from '../base/paths.js';
import type { Git } from '../git/git.js';
import { kindOfMode } from '../git/objects.js';
import { objectReader } from './commit.js';
import { diskReader, kindOnDisk, statEntry } from './disk-reader.js';
import type { FileEntry, FileReader } from './file-reader.js';
import { Snapshot } from './snapshot.js';

/** What `git add --all` would commit: tracked files that still exist, and untracked ones that are not ignored. */
export async function snapshotOfWorkTree(git: Git): Promise<Snapshot> {
  // Two processes, because each makes a system call per file or folder.
  const [staged, others] = await Promise.all([
    git.records(['ls-files', '-z', '-t', '--stage', '--deleted']),
    git.records(['ls-files', '-z', '--others', '--exclude-standard']),
  ]);
  const untracked = others.flatMap((path): FileEntry[] => {
    const kind = kindOnDisk(statEntry(`${git.folder}/${path}`));
    return kind ? [{ path, kind, tracked: false }] : [];
  });
  const { tracked, sparse } = parseIndex(staged);
  const reader = sparse.size > 0 ? sparseReader(git, sparse) : diskReader(git.folder);
  return new Snapshot(withoutLinkedFolders(tracked, untracked).concat(untracked), reader);
}

/** Each record is `TAG MODE OID STAGE\tPATH`. A path repeats for each side of a conflict, and when it is deleted. */
function parseIndex(records: string[]): { tracked: FileEntry[]; sparse: Set<string> } {
  const tracked: FileEntry[] = [];
  const sparse = new Set<string>();
  const deleted = new Set<string>();
  for (const record of records) {
    const tab = record.indexOf('\t');
    const path = record.slice(tab + 1);
    if (record[0] === 'R') deleted.add(path);
    else if (tracked.at(-1)?.path !== path) {
      tracked.push({ path, kind: kindOfMode(record.slice(2, 8)), tracked: true, oid: record.slice(9, tab - 2) });
      if (record[0] === 'S') sparse.add(path);
    }
  }
  return { tracked: deleted.size > 0 ? tracked.filter(({ path }) => !deleted.has(path)) : tracked, sparse };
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
