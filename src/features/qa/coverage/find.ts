import { existsSync, readdirSync, statSync } from 'node:fs';
import { isAbsolute, join, relative, resolve } from 'node:path';
import type { Minimatch } from 'minimatch';
import { unique } from '../../../base/collections.js';
import { joinPath } from '../../../base/paths.js';
import type { Snapshot } from '../../../snapshot/snapshot.js';

const NAMES = ['lcov.info', '*.lcov', 'coverage.xml', '*cobertura*.xml', 'coverage.json', 'cover*.out', 'coverage.txt'];
const PLACES = ['.', 'coverage/**', 'reports/**', 'TestResults/**'];
const GLOB_SYNTAX = { dot: true, nobrace: true, noext: true, nocomment: true, nonegate: true };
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
  // Not @actions/glob, which writes `::debug::` lines to standard output, where the CLI's results go.
  const { Minimatch } = await import('minimatch');
  const found = [...usual, ...globs].flatMap(([folder, glob]) => {
    const [, start = '', rest = ''] = /^((?:[^*?[]*\/)?)(.*)$/s.exec(glob) ?? [];
    const root = join(folder, start);
    return existsSync(`${root}/`) ? filesMatching(root, new Minimatch(rest, GLOB_SYNTAX)) : [];
  });
  return unique(found).filter(
    (path) => (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0) >= since - CLOCK_SLACK_MS,
  );
}

function filesMatching(root: string, glob: Minimatch, below = ''): string[] {
  return readdirSync(join(root, below), { withFileTypes: true }).flatMap((entry) => {
    const path = joinPath(below, entry.name);
    if (!glob.match(path, entry.isDirectory())) return [];
    return entry.isDirectory() ? filesMatching(root, glob, path) : join(root, path);
  });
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
