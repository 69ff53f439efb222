import type { FileEntry } from './file-reader.js';
import { Snapshot } from './snapshot.js';
import { type UnreadFile, UnreadFiles } from './unread.js';

/** The same files, for one reader who goes on without those that cannot be read. They count as absent, and are listed. */
export class ForgivingSnapshot extends Snapshot {
  readonly unread: UnreadFile[] = [];

  constructor(readonly origin: Snapshot) {
    super([...origin.files], origin.reader);
  }

  override content(file: FileEntry): Promise<Buffer> {
    return this.origin.content(file);
  }

  override bytes(path: string): Promise<Buffer | undefined> {
    return this.origin.bytes(path).catch((error: unknown) => {
      if (!(error instanceof UnreadFiles)) throw error;
      this.unread.push(...error.files);
      return undefined;
    });
  }

  override search(...request: Parameters<Snapshot['search']>): ReturnType<Snapshot['search']> {
    return this.origin.search(...request);
  }
}
