import { existsSync, lstatSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, sep } from 'node:path';
import { quietly } from '../../base/attempt.js';
import { unique } from '../../base/collections.js';
import { isRunning, replaceFile } from '../../base/replace-file.js';
import type { Install } from '../../stacks/task.js';

// An install is skipped where its program is found, so one that was cut short or damaged would stay broken for good.
// Beside each tool's folder lies a record: the size of each of its files, or the id of the process that installs it.

const recordOf = (folder: string): string => `${folder}.json`;

/** Removes the tools that `installs` keep in `cache` unless they are whole. Call the result once all have passed. */
export function discardDamagedTools(cache: string, installs: readonly Install[]): () => void {
  const folders = unique(
    installs
      .flatMap(({ run, unlessFound = '' }) => [run, unlessFound].flat())
      .filter((word) => word.startsWith(cache + sep))
      .flatMap((path) => /^(environments[/\\])?\w[^/\\]*/.exec(path.slice(cache.length + 1))?.[0] ?? [])
      .map((name) => join(cache, name)),
  );
  for (const folder of folders) {
    quietly(() => {
      if (isDamaged(folder)) rmSync(folder, { recursive: true, force: true });
      if (!existsSync(folder)) replaceFile(recordOf(folder), String(process.pid));
    });
  }
  return () => {
    for (const folder of folders)
      quietly(() => {
        replaceFile(recordOf(folder), JSON.stringify(Object.fromEntries(sizesIn(folder, ''))));
      });
  };
}

function isDamaged(folder: string): boolean {
  if (!existsSync(recordOf(folder))) return false;
  const record = quietly((): unknown => JSON.parse(readFileSync(recordOf(folder), 'utf8')));
  if (typeof record === 'number') return record === process.pid || !isRunning(record);
  if (typeof record !== 'object' || record === null) return true;
  return Object.entries(record).some(([path, size]) => quietly(() => lstatSync(join(folder, path)).size) !== size);
}

function sizesIn(root: string, folder: string): [path: string, size: number][] {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry): [string, number][] => {
    const path = join(folder, entry.name);
    if (!entry.isDirectory()) return [[path, lstatSync(join(root, path)).size]];
    return entry.name === '__pycache__' ? [] : sizesIn(root, path);
  });
}
