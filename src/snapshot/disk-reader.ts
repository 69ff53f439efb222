import { closeSync, constants, fstatSync, lstatSync, openSync, readlinkSync, readSync, type Stats } from 'node:fs';
import { availableParallelism } from 'node:os';
import { quietly } from '../base/attempt.js';
import { systemCodeOf } from '../base/errors.js';
import type { FileKind } from '../git/objects.js';
import type { FileEntry, FileReader } from './file-reader.js';
import type { ReadingThread } from './read-ahead.js';

// A link must not lead us out of the repository, nor a pipe make us wait.
const OPEN_FLAGS = constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK;

/** Most files fit in what is left of one such buffer, and are read without first asking for their size. */
const POOL_BYTES = 256 * 1024;
const LEAST_ROOM = 32 * 1024;
/** Fewer are read before another thread has started. */
const MANY_FILES = 3000;
/** With more, the rules are done before the thread has read them all, and so before it would start to search. */
const MOST_SIFTED = 20_000;
let pool = Buffer.alloc(0);

/** Synchronous inside: for thousands of small files that is several times faster than the thread pool. */
export function diskReader(root: string, started?: { thread: ReadingThread; files: readonly FileEntry[] }): FileReader {
  // The system looks up each folder of a path again for every file.
  const prefix = root === quietly(() => process.cwd()) ? '' : `${root}/`;
  const sizesRead = new Map<string, number>();
  let early = started?.thread;
  started?.thread.open(prefix, started.files, OPEN_FLAGS);
  return {
    unreadableReason: 'it is not a readable file here',
    read(files, maxBytes, visit) {
      for (const file of files) {
        const bytes = early?.content(file.path);
        const content = bytes && bytes.length <= maxBytes ? { bytes } : readEntry(prefix + file.path, maxBytes);
        if (!bytes && content?.bytes) sizesRead.set(file.path, content.bytes.length);
        if (content) visit(file, content.bytes);
      }
      return Promise.resolve();
    },
    async readAhead(files) {
      if (!early && files.length >= MANY_FILES) (early = await startThread())?.open(prefix, files, OPEN_FLAGS);
      early?.narrowTo(files);
    },
    sift: (files, signsOf) => (files.length > MOST_SIFTED ? undefined : early?.sift(files, signsOf)),
    sizes(files, least = 0) {
      const sizes = new Map<string, number>();
      for (const { path } of files) {
        const size = sizesRead.get(path) ?? early?.content(path)?.length ?? statEntry(prefix + path)?.size;
        if (size !== undefined && size >= least) sizes.set(path, size);
      }
      return Promise.resolve(sizes);
    },
  };
}

/** Undefined where a second thread is of no use. */
export async function startThread(): Promise<ReadingThread | undefined> {
  // Windows has no O_NOFOLLOW.
  if (process.platform === 'win32' || availableParallelism() < 2) return undefined;
  return new (await import('./read-ahead.js')).ReadingThread();
}

export function statEntry(path: string): Stats | undefined {
  return quietly(() => lstatSync(path));
}

/** Undefined for a folder, socket or device. */
export function kindOnDisk(stats: Stats | undefined): FileKind | undefined {
  if (stats?.isSymbolicLink()) return 'symlink';
  if (!stats?.isFile()) return undefined;
  return stats.mode & constants.S_IXUSR ? 'executable' : 'file';
}

function readEntry(path: string, maxBytes: number): { bytes: Buffer | undefined } | undefined {
  let descriptor: number | undefined;
  try {
    // Windows has no O_NOFOLLOW.
    if (process.platform === 'win32' && lstatSync(path).isSymbolicLink()) return linkTarget(path);
    descriptor = openSync(path, OPEN_FLAGS);
    if (pool.length < LEAST_ROOM) pool = Buffer.allocUnsafe(POOL_BYTES);
    const length = readSync(descriptor, pool, 0, pool.length, 0);
    if (length < pool.length) {
      const bytes = pool.subarray(0, length);
      pool = pool.subarray(length);
      return { bytes: length > maxBytes ? undefined : bytes };
    }
    const { size } = fstatSync(descriptor);
    if (size > maxBytes) return { bytes: undefined };
    const bytes = Buffer.allocUnsafe(size);
    return { bytes: bytes.subarray(0, readSync(descriptor, bytes, 0, size, 0)) };
  } catch (error) {
    return systemCodeOf(error) === 'ELOOP' ? linkTarget(path) : undefined;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function linkTarget(path: string): { bytes: Buffer } | undefined {
  const target = quietly(() => readlinkSync(path));
  return target === undefined
    ? undefined
    : { bytes: Buffer.from(process.platform === 'win32' ? target.replaceAll('\\', '/') : target) };
}
