import type { Signs } from '../base/signs.js';
import type { FileKind } from '../git/objects.js';

export interface FileEntry {
  path: string;
  kind: FileKind;
  /** False for a file that git neither tracks nor ignores, and for every file of a plain folder. */
  tracked: boolean;
  /** The committed or staged blob. A work tree's file may have been edited since. */
  oid?: string;
}

/** Where a snapshot's content comes from. Each call is one batch. A symlink's content is its target. */
export interface FileReader {
  /** Files that cannot be read are not visited; those over `maxBytes` may be visited with `undefined`. */
  read(
    files: FileEntry[],
    maxBytes: number,
    visit: (file: FileEntry, bytes: Buffer | undefined) => void,
  ): Promise<void>;
  /** For a folder on disk: says which files, sorted by path, will soon be read. */
  readAhead?(files: readonly FileEntry[]): Promise<void>;
  /** Searches files that were read ahead. In the result, 1 comes to stand for each that is found to lack its signs. */
  sift?(files: readonly FileEntry[], signsOf: (path: string) => Signs): Uint8Array | undefined;
  /** Sizes in bytes, for the files whose size can be told. Those under `least` may be left out. */
  sizes(files: FileEntry[], least?: number): Promise<Map<string, number>>;
  /** For a work tree: the sizes of the blobs that git holds, which a filter such as Git LFS makes smaller. */
  storedSizes?(files: FileEntry[]): Promise<Map<string, number>>;
  /** For a work tree: the text files that git holds with CRLF line ends, and would convert. */
  storedWithCrlf?(): Promise<string[]>;
  /** For a source that lists only part of its tree: the entry at `path`, or the link or submodule above it. */
  find?(path: string): Promise<FileEntry | undefined>;
  /** Completes "PATH could not be read: …". */
  unreadableReason: string;
}
