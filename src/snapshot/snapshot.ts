import { batched, nextTurn } from '../base/batch.js';
import { getOrCreate } from '../base/collections.js';
import { folderOf, foldersUpFrom, resolveInside } from '../base/paths.js';
import { hasSigns, type Signs } from '../base/signs.js';
import { isUtf16, readableText, roughText } from '../base/text.js';
import { hasBinaryName, isText } from '../formats/file-kinds.js';
import { FileIndex } from './file-index.js';
import type { FileEntry, FileReader } from './file-reader.js';
import { ScanQueue } from './scan-queue.js';
import { throwIfAny, type UnreadFile, UnreadFiles } from './unread.js';

const MIB = 1024 * 1024;
export const MAX_READ_BYTES = 64 * MIB;
/** Larger files are data, not something that a person wrote. */
export const MAX_SCAN_BYTES = 4 * MIB;
const MAX_LINK_HOPS = 8;
const SMALL_BYTES = 2048;

export type ScanVisitor = (path: string, text: string) => void;
/** Tells from a file's `roughText` whether it is worth decoding and visiting. With signs, another thread can. */
export type ScanFilter = ((rough: string, path: string) => boolean) | { signsOf: (path: string) => Signs };

interface Scan {
  files: readonly FileEntry[];
  visit: ScanVisitor;
  filter: ScanFilter | undefined;
  thorough: boolean;
  /** From the reader's `sift`. */
  cleared: Uint8Array | undefined;
  unread: UnreadFile[];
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
      return bytes && isText(path, bytes) ? readableText(bytes) : undefined;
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
      const cause = batch.has(file.path) ? overLimit(MAX_READ_BYTES) : this.reader.unreadableReason;
      throw new UnreadFiles([{ path: file.path, cause }]);
    });
  }

  /**
   * Visits each text file once without keeping it, so that searching a large tree takes little memory.
   * Binary files, links and files over `MAX_SCAN_BYTES` are passed over.
   */
  async scan(files: readonly FileEntry[], visit: ScanVisitor, filter?: ScanFilter): Promise<void> {
    const unread = await this.search(files, visit, { filter });
    throwIfAny(unread.filter(({ cause }) => cause === this.reader.unreadableReason));
  }

  /** The text files that have the signs, sorted. */
  async pathsWith(files: readonly FileEntry[], signs: Signs): Promise<string[]> {
    const paths: string[] = [];
    await this.scan(files, (path) => paths.push(path), { signsOf: () => signs });
    return paths.sort();
  }

  /**
   * As `scan`, but gives the files that may be text and were not visited. A `thorough` search also follows links,
   * reads up to `MAX_READ_BYTES`, and takes for text all that has no binary file's name.
   */
  async search(
    files: readonly FileEntry[],
    visit: ScanVisitor,
    { filter, thorough = false }: { filter?: ScanFilter; thorough?: boolean },
  ): Promise<UnreadFile[]> {
    const entries = thorough ? files.map((file) => this.file(file.path) ?? file) : files;
    const regular = entries.filter(({ kind }) => kind === 'file' || kind === 'executable');
    const cleared = typeof filter === 'object' ? this.reader.sift?.(regular, filter.signsOf) : undefined;
    const scan: Scan = { files: regular, visit, filter, thorough, cleared, unread: [] };
    if (regular.length > 0) await this.#scan(scan);
    if (thorough) await this.#scanTheRest(scan, entries);
    if (scan.failure) throw scan.failure.error;
    return scan.unread;
  }

  /** Large files, and links to files that the scan does not have anyway. They go one by one, to bound the memory. */
  async #scanTheRest(scan: Scan, entries: readonly FileEntry[]): Promise<void> {
    const large = new Set(scan.unread.flatMap(({ path, cause }) => (cause === overLimit(MAX_SCAN_BYTES) ? path : [])));
    const rest = entries.filter(({ path, kind }) => kind === 'symlink' || large.has(path));
    if (rest.length === 0) return;
    scan.unread = scan.unread.filter(({ path }) => !large.has(path));
    const scanned = new Set(scan.files.map(({ path }) => path));
    for (const { path, kind } of rest) {
      const target = await this.resolve(path);
      if (!target || (kind === 'symlink' && scanned.has(target.path))) continue;
      let cause: string | undefined = this.reader.unreadableReason;
      await this.reader.read([target], MAX_READ_BYTES, (_, bytes) => {
        cause = bytes ? undefined : overLimit(MAX_READ_BYTES);
        if (bytes) offer(path, bytes, [scan]);
      });
      if (typeof cause === 'string') scan.unread.push({ path, cause });
    }
  }

  /** Sizes in bytes, for the files whose size can be told. Those under `least` may be left out. */
  sizes(files: readonly FileEntry[], least?: number): Promise<Map<string, number>> {
    return this.reader.sizes(
      files.filter(({ kind }) => kind !== 'submodule'),
      least,
    );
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

  readonly #scan = batched(
    async (scans: Scan[]) => {
      const queue = new ScanQueue(scans, ({ files, cleared }) =>
        cleared ? files.filter((_, index) => cleared[index] === 0) : files,
      );
      await this.reader.read(queue.files, MAX_SCAN_BYTES, ({ path }, bytes) => {
        if (bytes) offer(path, bytes, queue.take(path));
        else miss(path, overLimit(MAX_SCAN_BYTES), queue.take(path));
      });
      for (const { path } of queue.left()) miss(path, this.reader.unreadableReason, queue.take(path));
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

const overLimit = (bytes: number): string => `it is over ${bytes / MIB} MiB`;

function miss(path: string, cause: string, scans: readonly Scan[]): void {
  if (!hasBinaryName(path)) for (const { unread } of scans) unread.push({ path, cause });
}

function offer(path: string, bytes: Buffer, scans: readonly Scan[]): void {
  // A small file is quicker to search than to tell from a binary one, and few pass a filter.
  let isPlainly = bytes.length < SMALL_BYTES ? undefined : isText(path, bytes);
  let rough: string | undefined;
  let text: string | undefined;
  for (const scan of scans) {
    const takesBinary = scan.thorough && !hasBinaryName(path);
    if (isPlainly === false && !takesBinary) continue;
    try {
      const mixed = scan.thorough ? mixedText(bytes) : undefined;
      if (scan.filter && !passes(scan.filter, mixed ?? (rough ??= roughText(bytes)), path)) continue;
      if (takesBinary || (isPlainly ??= isText(path, bytes))) scan.visit(path, mixed ?? (text ??= readableText(bytes)));
    } catch (error) {
      scan.failure ??= { error };
    }
  }
}

const passes = (filter: ScanFilter, rough: string, path: string): boolean =>
  typeof filter === 'function' ? filter(rough, path) : hasSigns(rough, filter.signsOf(path));

/** For a file that starts as UTF-16 and also has words of one byte to a letter, which decoding would garble. */
function mixedText(bytes: Buffer): string | undefined {
  const raw = isUtf16(bytes) ? bytes.toString('latin1') : '';
  return /[a-z]{4}|[A-Z_]{5}|([ -~])\1{6}/.test(raw) ? raw.replaceAll('\0', '').replace(/\r\n?/g, '\n') : undefined;
}
