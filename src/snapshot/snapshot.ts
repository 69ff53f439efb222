import { batched, nextTurn } from '../base/batch.js';
import { getOrCreate } from '../base/collections.js';
import { UnknownFact } from '../base/fact.js';
import { folderOf, foldersUpFrom, resolveInside } from '../base/paths.js';
import { isBinary, readableText, roughText } from '../base/text.js';
import { count } from '../base/words.js';
import { FileIndex } from './file-index.js';
import type { FileEntry, FileReader } from './file-reader.js';

const MIB = 1024 * 1024;
export const MAX_READ_BYTES = 64 * MIB;
/** Larger files are data, not something that a person wrote. */
export const MAX_SCAN_BYTES = 4 * MIB;
const MAX_LINK_HOPS = 8;

export type ScanVisitor = (path: string, text: string) => void;
/** Tells from a file's `roughText` whether it is worth decoding and visiting. */
export type ScanFilter = (rough: string, path: string) => boolean;

interface Scan {
  files: readonly FileEntry[];
  visit: ScanVisitor;
  filter: ScanFilter | undefined;
  failure?: { error: unknown };
}

/**
 * One repository's files, read-only, whether they come from a work tree, a commit or the API.
 * Reads that start together, from any number of rules, reach the source as one batch: prefer `Promise.all` to a loop.
 * A file that exists but cannot be read throws `UnknownFact`.
 */
export class Snapshot extends FileIndex {
  /** For building another snapshot on this one. Rules read through the methods below. */
  readonly reader: FileReader;
  readonly #contents = new Map<string, Promise<Buffer>>();
  readonly #texts = new Map<string, Promise<string | undefined>>();
  #latestRead: Promise<unknown> | undefined;

  constructor(files: FileEntry[], reader: FileReader) {
    super(files);
    this.reader = reader;
  }

  /** Decoded, with `\n` line ends. Undefined for an absent or binary file. Symlinks are followed inside the repository. */
  text(path: string): Promise<string | undefined> {
    return getOrCreate(this.#texts, path, async () => {
      const bytes = await this.bytes(path);
      return bytes && !isBinary(bytes) ? readableText(bytes) : undefined;
    });
  }

  async bytes(path: string): Promise<Buffer | undefined> {
    const file = await this.resolve(path);
    return file && this.content(file);
  }

  /** The regular file that `path` leads to; undefined if it is absent, a folder, a loop or outside the repository. */
  async resolve(path: string): Promise<FileEntry | undefined> {
    let current: string | undefined = path;
    for (let hops = 0; current !== undefined && hops <= MAX_LINK_HOPS; hops++) {
      const link: FileEntry | undefined =
        this.file(current) ?? this.#entryAbove(current) ?? (await this.reader.find?.(current));
      if (!link || link.kind === 'submodule') return undefined;
      if (link.kind !== 'symlink') return link.path === current ? link : undefined;
      const target = (await this.content(link)).toString();
      current = resolveInside(folderOf(link.path), target + current.slice(link.path.length));
    }
    return undefined;
  }

  /** The entry's own bytes; for a symlink, its target. */
  content(file: FileEntry): Promise<Buffer> {
    return getOrCreate(this.#contents, file.path, async () => {
      const batch = await (this.#latestRead = this.#read(file));
      const bytes = batch.get(file.path);
      if (bytes) return bytes;
      const reason = batch.has(file.path) ? `it is over ${MAX_READ_BYTES / MIB} MiB` : this.reader.unreadableReason;
      throw new UnknownFact(`${file.path} could not be read: ${reason}`);
    });
  }

  /**
   * Visits each text file once without keeping it, so that searching a large tree takes little memory.
   * Binary files, links and files over `MAX_SCAN_BYTES` are passed over.
   */
  async scan(files: readonly FileEntry[], visit: ScanVisitor, filter?: ScanFilter): Promise<void> {
    const scan: Scan = { files: files.filter(({ kind }) => kind === 'file' || kind === 'executable'), visit, filter };
    if (scan.files.length === 0) return;
    const unread = await this.#scan(scan);
    if (scan.failure) throw scan.failure.error;
    const missed = scan.files.filter(({ path }) => unread.has(path));
    if (missed[0]) {
      const others = missed.length > 1 ? ` and ${count(missed.length - 1, 'other file')}` : '';
      throw new UnknownFact(`${missed[0].path}${others} could not be read: ${this.reader.unreadableReason}`);
    }
  }

  /** Sizes in bytes, for the files whose size can be told. */
  sizes(files: readonly FileEntry[]): Promise<Map<string, number>> {
    return this.reader.sizes(files.filter(({ kind }) => kind !== 'submodule'));
  }

  #entryAbove(path: string): FileEntry | undefined {
    return foldersUpFrom(folderOf(path))
      .map((folder) => this.file(folder))
      .find(Boolean);
  }

  readonly #read = batched(async (files: FileEntry[]) => {
    const batch = new Map<string, Buffer | undefined>();
    await this.reader.read(files, MAX_READ_BYTES, ({ path }, bytes) => batch.set(path, bytes));
    return batch;
  });

  /** Resolves to the paths that were not read. */
  readonly #scan = batched(
    async (scans: Scan[]) => {
      const waiting = new Map<string, { file: FileEntry; scans: Scan[] }>();
      for (const scan of scans) {
        for (const file of scan.files) getOrCreate(waiting, file.path, () => ({ file, scans: [] })).scans.push(scan);
      }
      const files = [...waiting.values()].map(({ file }) => file);
      await this.reader.read(files, MAX_SCAN_BYTES, ({ path }, bytes) => {
        const interested = waiting.get(path)?.scans ?? [];
        waiting.delete(path);
        if (!bytes || isBinary(bytes)) return;
        let rough: string | undefined;
        let text: string | undefined;
        for (const scan of interested) {
          try {
            if (scan.filter && !scan.filter((rough ??= roughText(bytes)), path)) continue;
            scan.visit(path, (text ??= readableText(bytes)));
          } catch (error) {
            scan.failure ??= { error };
          }
        }
      });
      return waiting;
    },
    () => this.#readsEnded(),
  );

  /** Rules read a few files to learn what to scan. Waiting for them all lets every scan share one pass. */
  async #readsEnded(): Promise<void> {
    let awaited: Promise<unknown> | undefined;
    do {
      awaited = this.#latestRead;
      await Promise.allSettled([awaited]);
      await nextTurn();
    } while (awaited !== this.#latestRead);
  }
}
