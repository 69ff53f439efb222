import { blobId } from '../git/blob-id.js';
import type { FileEntry } from '../snapshot/file-reader.js';
import { snapshotOfFiles } from '../snapshot/memory.js';
import { Snapshot } from '../snapshot/snapshot.js';
import type { FileChange } from './change.js';

/** `snapshot` as it would be after `changes`, for planning one step on top of another. */
export function snapshotAfter(snapshot: Snapshot, changes: readonly FileChange[]): Snapshot {
  if (changes.length === 0) return snapshot;
  const changed = new Map(changes.map((change) => [change.path, change]));
  const writes = [...changed.values()].filter((change) => change.op === 'write');
  const written = snapshotOfFiles(writes);
  const entries: FileEntry[] = [
    ...snapshot.files.filter(({ path }) => !changed.has(path)),
    ...writes.map(({ path, kind, bytes }) => ({ path, kind, tracked: true, oid: blobId(bytes) })),
  ];
  return new Snapshot(entries, {
    unreadableReason: snapshot.reader.unreadableReason,
    async read(files, maxBytes, visit) {
      const untouched = files.filter(({ path }) => !written.has(path));
      await written.reader.read(files, maxBytes, visit);
      await snapshot.reader.read(untouched, maxBytes, visit);
    },
    async sizes(files) {
      const sizes = await snapshot.sizes(files.filter(({ path }) => !written.has(path)));
      return new Map([...sizes, ...(await written.sizes(files.filter(({ path }) => written.has(path))))]);
    },
  });
}
