import type { DataFormat } from '../formats/data.js';
import type { DataNode } from '../formats/data-node.js';
import type { FileEntry } from '../snapshot/file-reader.js';
import type { Snapshot } from '../snapshot/snapshot.js';

/** What a file is there for. */
export type Role = 'source' | 'test' | 'docs' | 'test-data' | 'example' | 'vendored' | 'generated' | 'ignored';

export interface OwnFile extends FileEntry {
  role: Role;
}

/** What a stack may read of a repository. `Project` is one. */
export interface Sources {
  readonly snapshot: Snapshot;
  readonly ownFiles: readonly OwnFile[];
  readonly ownCodeAndData: readonly OwnFile[];
  readonly roles: { ofFile: (path: string) => Role; ofFolder: (folder: string) => Role };
  data: (path: string, format?: DataFormat) => Promise<DataNode | undefined>;
}
