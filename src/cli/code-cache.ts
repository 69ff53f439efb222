import { existsSync, mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { Script } from 'node:vm';
import { crc32 } from 'node:zlib';

// Compiling the bundle takes longer than checking a small repository, and Node 20 has no compile cache of its own.

const CHUNK = /^\.\/\d+\.index\.js$/;
const WRAPPER = '(function (exports, require, __filename, __dirname) {';

type ChunkFunction = (exports: object, require: (id: string) => unknown, filename: string, folder: string) => void;

/** Makes the bundle's `entry` load its chunks with the V8 bytecode that an earlier run left in `folder`. */
export function cacheCompiledChunks(entry: NodeJS.Module, folder: string): void {
  if (!isPrivateFolder(folder)) return;
  const load = entry.require.bind(entry) as (id: string) => unknown;
  const unsaved: (() => void)[] = [];
  entry.require = (id: string): unknown => {
    if (!CHUNK.test(id)) return load(id);
    const filename = join(entry.path, id);
    const source = readFileSync(filename);
    const cachedData = attempt(() => bytecodeIn(readFileSync(join(folder, id)), source));
    const script = new Script(`${WRAPPER}${source.toString()}\n})`, { filename, cachedData });
    if (!cachedData || script.cachedDataRejected) {
      unsaved.push(() => {
        save(join(folder, id), entryOf(script.createCachedData(), source));
      });
    }
    const exports = {};
    (script.runInThisContext() as ChunkFunction)(exports, load, filename, entry.path);
    return exports;
  };
  // By then the functions that ran are compiled too.
  process.once('exit', () => {
    unsaved.forEach(attempt);
  });
}

// V8 compares only the source's length, and crashes on damaged bytecode, so an entry starts with a checksum of both.
// It is padded, as V8 copies bytecode that is not aligned.
const CHECKSUM_BYTES = 8;

function entryOf(bytecode: Buffer, source: Buffer): Buffer {
  const checksum = Buffer.alloc(CHECKSUM_BYTES);
  checksum.writeUInt32LE(crc32(bytecode, crc32(source)));
  return Buffer.concat([checksum, bytecode]);
}

function bytecodeIn(entry: Buffer, source: Buffer): Buffer | undefined {
  const bytecode = entry.subarray(CHECKSUM_BYTES);
  return entry.readUInt32LE() === crc32(bytecode, crc32(source)) ? bytecode : undefined;
}

/** The cache holds code, so no other user and no checked-out repository may have put it there. */
function isPrivateFolder(folder: string): boolean {
  if (!isAbsolute(folder)) return false;
  for (let above = folder; dirname(above) !== above; above = dirname(above)) {
    if (existsSync(join(above, '.git'))) return false;
  }
  const stats = attempt(() => {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    return statSync(folder);
  });
  return stats !== undefined && (!process.getuid || (stats.uid === process.getuid() && (stats.mode & 0o077) === 0));
}

function save(path: string, bytes: Buffer): void {
  writeFileSync(`${path}.${process.pid}`, bytes);
  renameSync(`${path}.${process.pid}`, path);
}

/** A cache that fails only costs time. */
function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
