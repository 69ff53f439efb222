import { runInThisContext } from 'node:vm';
import { getOrCreate } from '../../../src/base/collections.js';

// Jest loads every module anew for each test file. What is kept on the worker's own global is loaded once for all.
const worker: typeof globalThis & { githubServerCache?: Map<string, unknown> } = runInThisContext('globalThis');
const cache = (worker.githubServerCache ??= new worker.Map());

/** What it loads belongs to another realm than the test does, so `instanceof Error` is false across the two. */
export const requireOnce = worker.process.getBuiltinModule('node:module').createRequire(import.meta.url);

/** For values without state that are slow to make. */
export const perWorker = <Value>(key: string, create: () => Value) => getOrCreate(cache, key, create) as Value;
