import { closeSync, constants, fstatSync, lstatSync, openSync, readlinkSync, readSync, type Stats } from 'node:fs';
import { quietly } from '../base/attempt.js';
import { systemCodeOf } from '../base/errors.js';
import type { FileKind } from '../git/objects.js';
import type { FileReader } from './file-reader.js';

// A link must not lead us out of the repository, nor a pipe make us wait.
const OPEN_FLAGS = constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK;

/** Synchronous inside: for thousands of small files that is several times faster than the thread pool. */
export function diskReader(root: string): FileReader {
  return {
    unreadableReason: 'it is not a readable file here',
    read(files, maxBytes, visit) {
      for (const file of files) {
        const content = readEntry(`${root}/${file.path}`, maxBytes);
        if (content) visit(file, content.bytes);
      }
      return Promise.resolve();
    },
    sizes(files) {
      const sizes = new Map<string, number>();
      for (const { path } of files) {
        const stats = statEntry(`${root}/${path}`);
        if (stats) sizes.set(path, stats.size);
      }
      return Promise.resolve(sizes);
    },
  };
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
