import { type Dirent, readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { quietly } from '../../../base/attempt.js';
import { pathMatcher } from '../../../base/glob.js';
import { joinPath } from '../../../base/paths.js';

const NAMES =
  '{lcov.info,*.lcov,coverage.xml,*cobertura*.xml,clover.xml,jacoco*.xml,coverage.json,.resultset.json,cover*.out,coverage.txt}';
const PLACES = ['coverage', 'reports', 'TestResults', 'target/site', 'build/reports', 'build/logs'];

/** Where tools leave reports, from a package's folder. */
export const USUAL_GLOBS = [NAMES, ...PLACES.map((place) => `${place}/**/${NAMES}`), 'build/reports/kover/*.xml'];

/** The files that each glob matches from its folder, with a stamp that any write to the file changes. */
export function findReports(globs: readonly (readonly [folder: string, glob: string])[]): Map<string, string> {
  const stampOf = (path: string): string => {
    const { ino, size, mtimeNs, ctimeNs } = statSync(path, { bigint: true });
    return [ino, size, mtimeNs, ctimeNs].join();
  };
  return new Map(globs.flatMap(([folder, glob]) => expand(folder, glob)).map((path) => [path, stampOf(path)]));
}

/** Reports are ignored files, which no snapshot holds. @actions/glob would write `::debug::` among the CLI's results. */
function expand(folder: string, glob: string): string[] {
  const parts = glob.split('/');
  const fixed = parts.findIndex((part, index) => /[*?[{]/.test(part) || index === parts.length - 1);
  const start = resolve(folder, parts.slice(0, fixed).join('/'));
  const matches = pathMatcher([parts.slice(fixed).join('/')], { below: false });
  const walk = (below: string, depth: number): string[] =>
    entriesIn(join(start, below)).flatMap((entry) => {
      const path = joinPath(below, entry.name);
      if (entry.isFile()) return matches(path) ? [join(start, path)] : [];
      return entry.isDirectory() && depth > 1 && !/^(node_modules|\.git)$/.test(entry.name)
        ? walk(path, depth - 1)
        : [];
    });
  return walk('', glob.includes('**') ? Infinity : parts.length - fixed);
}

/** Most of the usual places do not exist. */
const entriesIn = (folder: string): Dirent[] => quietly(() => readdirSync(folder, { withFileTypes: true })) ?? [];
