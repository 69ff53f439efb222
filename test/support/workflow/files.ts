import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { pathMatcher } from '../../../src/base/glob.js';
import type { TestFolder } from '../repository.js';

/** The files below a folder, relative to it and sorted. */
export function filesIn(folder: string) {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll('\\', '/'))
    .sort();
}

/** The expression function of the same name. */
export function hashFiles(workspace: TestFolder, globs: string[]) {
  const digests = filesIn(workspace.root)
    .filter(pathMatcher(globs))
    .map((path) =>
      createHash('sha256')
        .update(readFileSync(workspace.path(path)))
        .digest(),
    );
  return digests.length === 0 ? '' : createHash('sha256').update(Buffer.concat(digests)).digest('hex');
}
