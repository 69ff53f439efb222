import { groupBy } from '../base/collections.js';
import type { Git } from '../git/git.js';
import { blobSizes, listTree, streamBlobs } from '../git/objects.js';
import type { FileReader } from './file-reader.js';
import { Snapshot } from './snapshot.js';

export async function snapshotOfCommit(git: Git, commit: string): Promise<Snapshot> {
  const entries = await listTree(git, commit);
  return new Snapshot(
    entries.map((entry) => ({ ...entry, tracked: true })),
    objectReader(git),
  );
}

/** Reads from git's object store, and never from the network. */
export function objectReader(git: Git): FileReader {
  return {
    unreadableReason: 'this partial clone does not hold its content',
    async read(files, maxBytes, visit) {
      const byOid = groupBy(files, ({ oid }) => oid ?? '');
      const visitAll = (oid: string, bytes: Buffer | undefined): void => {
        for (const file of byOid.get(oid) ?? []) visit(file, bytes);
      };
      await streamBlobs(git, [...byOid.keys()], visitAll, maxBytes);
    },
    async sizes(files) {
      const sizes = await blobSizes(
        git,
        files.flatMap(({ oid }) => oid ?? []),
      );
      return new Map(files.flatMap(({ path, oid = '' }) => (sizes.has(oid) ? [[path, sizes.get(oid) ?? 0]] : [])));
    },
  };
}
