import type * as Fs from 'node:fs';
import { Worker } from 'node:worker_threads';
import { quietly } from '../base/attempt.js';
import { PathSearch } from './path-search.js';

const MAX_BYTES = 48 * 1024 * 1024;
/** A larger file costs more to search than to open, and is left to the main thread. */
const MAX_FILE_BYTES = 32 * 1024;

interface Job {
  /** Joined with NUL. */
  paths: string;
  /** What comes before each path. */
  prefix: string;
  flags: number;
  limit: number;
  store: Uint8Array;
  /** For each file, where it starts in `store` and one more than where it ends. That is 0 until it is there. */
  spans: Int32Array;
}

/** Reads small files, from the last to the first, while the rules work. Its failure only leaves more to the caller. */
export class ReadingThread {
  // It throws at once where the system allows no further thread.
  readonly #worker = quietly(() => {
    const source = `require('node:worker_threads').parentPort.once('message', (job) => (${readAll.toString()})(require('node:fs'), job))`;
    return new Worker(source, { eval: true, execArgv: [], env: {} });
  });

  constructor() {
    this.#worker?.on('error', () => undefined).unref();
  }

  /**
   * Nobody waits for it: the result gives a file's content if it has arrived, and the caller reads any other itself.
   * `files` are sorted.
   */
  read(prefix: string, files: readonly { path: string }[], flags: number): (path: string) => Buffer | undefined {
    const store = Buffer.from(new SharedArrayBuffer(MAX_BYTES));
    const spans = new Int32Array(new SharedArrayBuffer(8 * files.length));
    const paths = files.map(({ path }) => path).join('\0');
    this.#worker?.postMessage({ paths, prefix, flags, limit: MAX_FILE_BYTES, store, spans } satisfies Job);
    const search = new PathSearch(files);
    return (path) => {
      const index = search.positionOf(path);
      if (index === undefined) return undefined;
      const end = Atomics.load(spans, 2 * index + 1);
      return end === 0 ? undefined : store.subarray(spans[2 * index], end - 1);
    };
  }
}

/** Runs in the other thread from its source text, so it may use nothing but its arguments. */
function readAll(fs: typeof Fs, { paths, prefix, flags, limit, store, spans }: Job): void {
  const list = paths.split('\0');
  for (let index = list.length - 1, used = 0; index >= 0 && used + limit <= store.length; index--) {
    let descriptor: number | undefined;
    try {
      descriptor = fs.openSync(prefix + (list[index] ?? ''), flags);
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
