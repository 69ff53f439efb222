import type * as Fs from 'node:fs';
import { Worker } from 'node:worker_threads';
import { quietly } from '../base/attempt.js';
import { getOrCreate } from '../base/collections.js';
import { hasSigns, type Signs } from '../base/signs.js';
import { PathSearch } from './path-search.js';

const MAX_BYTES = 48 * 1024 * 1024;
/** A larger file is left to the main thread, so that a few do not fill the store. */
const MAX_FILE_BYTES = 1024 * 1024;
/** Until it is known which files are wanted, only smaller ones are read, and only into part of the store. */
const GUESS = { limit: 32 * 1024, room: MAX_BYTES / 3 };

type Files = readonly { path: string }[];

interface Shelf {
  store: Uint8Array;
  /** For each file, where it starts in `store` and one more than where it ends. That is 0 until it is there. */
  spans: Int32Array;
}

interface Source extends Shelf {
  /** Joined with NUL. */
  paths: string;
  /** What comes before each path. */
  prefix: string;
  flags: number;
  /** For each file, 1 if it is not wanted. */
  unwanted: Uint8Array;
}

/** One pass over the files. It reads those under `limit` that are still missing, until `room` bytes are used. */
type Reading = Record<'limit' | 'room', number>;

interface Sifting extends Shelf {
  signs: Signs[];
  /** For each file to search, its place in `spans` or -1, and then that of its signs. */
  places: Int32Array;
  /** Set to 1 for each that lacks its signs. */
  cleared: Uint8Array;
}

/**
 * Reads files, from the last to the first, and then searches them, while the rules work. Nobody waits for it: what it
 * has not reached, or fails at, the caller does itself.
 */
export class ReadingThread {
  // It throws at once where the system allows no further thread.
  readonly #worker = quietly(() => {
    const source = `let read;
      require('node:worker_threads').parentPort.on('message', (job) => {
        if (job.signs) (${siftAll.toString()})(${hasSigns.toString()}, job);
        else if (job.limit) read(job);
        else read = (${readerOf.toString()})(require('node:fs'), job);
      })`;
    return new Worker(source, { eval: true, execArgv: [], env: {} });
  });
  #search = new PathSearch([]);
  #store = Buffer.alloc(0) as Buffer;
  #spans: Int32Array = new Int32Array();
  #unwanted: Uint8Array = new Uint8Array();

  constructor() {
    this.#worker?.on('error', () => undefined).unref();
  }

  /** Starts on all of `files`, which are sorted, as telling which are wanted takes as long as reading thousands. */
  open(prefix: string, files: Files, flags: number): void {
    this.#search = new PathSearch(files);
    const store = (this.#store = Buffer.from(new SharedArrayBuffer(MAX_BYTES)));
    const spans = (this.#spans = new Int32Array(new SharedArrayBuffer(8 * files.length)));
    const unwanted = (this.#unwanted = new Uint8Array(new SharedArrayBuffer(files.length)));
    const paths = files.map(({ path }) => path).join('\0');
    this.#worker?.postMessage({ paths, prefix, flags, store, spans, unwanted } satisfies Source);
    this.#worker?.postMessage(GUESS satisfies Reading);
  }

  /** Goes on with only these. */
  narrowTo(files: Files): void {
    const unwanted = new Uint8Array(this.#unwanted.length).fill(1);
    for (const { path } of files) {
      const position = this.#search.positionOf(path);
      if (position !== undefined) unwanted[position] = 0;
    }
    this.#unwanted.set(unwanted);
    this.#worker?.postMessage({ limit: MAX_FILE_BYTES, room: MAX_BYTES } satisfies Reading);
  }

  /** A file's content, if it has arrived. */
  content(path: string): Buffer | undefined {
    const index = this.#search.positionOf(path);
    if (index === undefined) return undefined;
    const end = Atomics.load(this.#spans, 2 * index + 1);
    return end === 0 ? undefined : this.#store.subarray(this.#spans[2 * index], end - 1);
  }

  /** In the result, 1 comes to stand at the position of each file that is found to lack its signs. */
  sift(files: Files, signsOf: (path: string) => Signs): Uint8Array {
    const numbers = new Map<Signs, number>();
    const nextNumber = (): number => numbers.size;
    const places = new Int32Array(2 * files.length);
    files.forEach(({ path }, index) => {
      places[2 * index] = this.#search.positionOf(path) ?? -1;
      places[2 * index + 1] = getOrCreate(numbers, signsOf(path), nextNumber);
    });
    const cleared = new Uint8Array(new SharedArrayBuffer(files.length));
    const job: Sifting = { signs: [...numbers.keys()], places, cleared, store: this.#store, spans: this.#spans };
    this.#worker?.postMessage(job, [places.buffer]);
    return cleared;
  }
}

// These run in the other thread from their source text, so they may use nothing but their arguments.

function readerOf(fs: typeof Fs, { paths, prefix, flags, store, spans, unwanted }: Source): (pass: Reading) => void {
  const list = paths.split('\0');
  let used = 0;
  return ({ limit, room }) => {
    for (let index = list.length - 1; index >= 0 && used + limit <= room; index--) {
      if (unwanted[index] === 1 || spans[2 * index + 1] !== 0) continue;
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
  };
}

function siftAll(test: typeof hasSigns, { signs, places, cleared, store, spans }: Sifting): void {
  const bytes = Buffer.from(store.buffer);
  for (let index = 0; index < cleared.length; index++) {
    const place = places[2 * index] ?? -1;
    const end = spans[2 * place + 1] ?? 0;
    const wanted = signs[places[2 * index + 1] ?? 0];
    if (end === 0 || !wanted) continue;
    const text = bytes.toString('latin1', spans[2 * place], end - 1);
    // UTF-16, with a mark or without, has to be decoded first.
    if (!/^[^]?[\0\xff]/.test(text) && !test(text, wanted)) cleared[index] = 1;
  }
}
