import type { FileEntry } from './file-reader.js';
import { Snapshot } from './snapshot.js';

/** A snapshot of files that exist only in memory, such as a planned result. */
export function snapshotOfFiles(contents: Iterable<Omit<FileEntry, 'tracked'> & { bytes: Buffer }>): Snapshot {
  const entries = new Map([...contents].map((entry) => [entry.path, entry]));
  return new Snapshot(
    [...entries.values()].map(({ path, kind }) => ({ path, kind, tracked: true })),
    {
      unreadableReason: 'it is not held in memory',
      read(files, maxBytes, visit) {
        for (const file of files) {
          const bytes = entries.get(file.path)?.bytes;
          if (bytes) visit(file, bytes.length > maxBytes ? undefined : bytes);
        }
        return Promise.resolve();
      },
      sizes: (files) => Promise.resolve(new Map(files.map(({ path }) => [path, entries.get(path)?.bytes.length ?? 0]))),
    },
  );
}
