import { statSync } from 'node:fs';
import { isAbsolute, join, relative, resolve } from 'node:path';
import { joinPath } from '../../../base/paths.js';
import type { Snapshot } from '../../../snapshot/snapshot.js';

const NAMES = ['lcov.info', '*.lcov', 'coverage.xml', '*cobertura*.xml', 'coverage.json', 'cover*.out', 'coverage.txt'];
const PLACES = ['.', 'coverage/**', 'reports/**', 'TestResults/**'];
/** File systems round the times that they keep. */
const CLOCK_SLACK_MS = 20;

export interface Search {
  /** Absolute folders of packages, searched in the usual places. */
  folders: readonly string[];
  /** Each absolute folder with globs below it. */
  globs: readonly [folder: string, glob: string][];
  /** An older report is of another run. */
  since: number;
}

export async function findReports({ folders, globs, since }: Search): Promise<string[]> {
  const usual = folders.flatMap((folder) =>
    PLACES.flatMap((place) => NAMES.map((name) => [folder, `${place}/${name}`] as const)),
  );
  const literal = (folder: string): string => folder.replace(/[[*?]/g, '[$&]');
  const patterns = [...usual, ...globs].map(([folder, glob]) => join(literal(folder), glob));
  const { create } = await import('@actions/glob');
  const options = { followSymbolicLinks: false, implicitDescendants: false, matchDirectories: false };
  const found = await withoutDebugLines(async () => (await create(patterns.join('\n'), options)).glob());
  return found.filter((path) => (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0) >= since - CLOCK_SLACK_MS);
}

/** @actions/glob writes `::debug::` lines to standard output, which is where the CLI's results go. */
async function withoutDebugLines<Result>(work: () => Promise<Result>): Promise<Result> {
  const write = process.stdout.write.bind(process.stdout);
  process.stdout.write = (chunk: string | Uint8Array) => String(chunk).startsWith('::debug::') || write(chunk);
  try {
    return await work();
  } finally {
    process.stdout.write = write;
  }
}

export interface Origin {
  root: string;
  snapshot: Snapshot;
  /** Absolute folders that a report's paths may start from, the likeliest first. */
  bases: readonly string[];
  /** The folder of each Go module by its import path, the longest first. */
  modules: readonly [name: string, folder: string][];
}

/** The repository's path for a file that a report names; undefined for one that is no part of it. */
export function locate(written: string, { root, snapshot, bases, modules }: Origin): string | undefined {
  const path = written.replaceAll('\\', '/');
  const inModules = modules.flatMap(([name, folder]) =>
    path.startsWith(`${name}/`) ? joinPath(folder, path.slice(name.length + 1)) : [],
  );
  const onDisk = (isAbsolute(path) ? [path] : bases.map((base) => resolve(base, path))).map((each) =>
    relative(root, each).replaceAll('\\', '/'),
  );
  return [...inModules, ...onDisk].find((candidate) => snapshot.has(candidate));
}
