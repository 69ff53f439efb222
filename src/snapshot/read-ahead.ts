import type * as Fs from 'node:fs';
import { Worker } from 'node:worker_threads';
import { quietly } from '../base/attempt.js';
import { countLeading } from '../base/collections.js';

const MAX_BYTES = 48 * 1024 * 1024;
/** A larger file costs more to search than to open, and is left to the main thread. */
const MAX_FILE_BYTES = 32 * 1024;

interface Job {
  /** Joined with NUL. */
  paths: string;
  root: string;
  flags: number;
  limit: number;
  store: Uint8Array;
  /** For each file, where it starts in `store` and one more than where it ends. That is 0 until it is there. */
  spans: Int32Array;
}

/**
 * Reads small files on another thread, from the last to the first, while the rules work. Nobody waits for it: the result
 * gives a file's content if it has arrived, and the caller reads any other itself. `paths` are sorted.
 */
export function readAhead(root: string, paths: readonly string[], flags: number): (path: string) => Buffer | undefined {
  const store = Buffer.from(new SharedArrayBuffer(MAX_BYTES));
  const spans = new Int32Array(new SharedArrayBuffer(8 * paths.length));
  const workerData: Job = { paths: paths.join('\0'), root, flags, limit: MAX_FILE_BYTES, store, spans };
  const source = `(${readAll.toString()})(require('node:fs'), require('node:worker_threads').workerData)`;
  // Its failure only leaves more to the caller. It throws at once where the system allows no further thread.
  const worker = quietly(() => new Worker(source, { eval: true, workerData, execArgv: [], env: {} }));
  worker?.on('error', () => undefined).unref();
  let index = -1;
  return (path) => {
    // Most files are asked for in order.
    index = paths[index + 1] === path ? index + 1 : countLeading(paths.length, (at) => (paths[at] ?? '') < path);
    const end = paths[index] === path ? Atomics.load(spans, 2 * index + 1) : 0;
    return end === 0 ? undefined : store.subarray(spans[2 * index], end - 1);
  };
}

/** Runs in the other thread from its source text, so it may use nothing but its arguments. */
function readAll(fs: typeof Fs, { paths, root, flags, limit, store, spans }: Job): void {
  const list = paths.split('\0');
  for (let index = list.length - 1, used = 0; index >= 0 && used + limit <= store.length; index--) {
    let descriptor: number | undefined;
    try {
      descriptor = fs.openSync(`${root}/${list[index] ?? ''}`, flags);
      const length = fs.readSync(descriptor, store, used, limit, 0);
      if (length === limit) continue;
      spans[2 * index] = used;
      used += length;
      Atomics.store(spans, 2 * index + 1, used + 1);
    } catch {
      // The main thread meets the same error, and reports it.
    } finally {
      if (descriptor !== undefined) fs.closeSync(descriptor);
    }
  }
}
