import { memoize } from '../base/collections.js';
import { GovernanceError } from '../base/errors.js';
import { type Matcher, pathMatcher } from '../base/glob.js';
import type { FileReader } from '../snapshot/file-reader.js';
import type { Snapshot } from '../snapshot/snapshot.js';

/** Each file of a tree in which a glob was past a limit, with that limit, of those that were read so far. */
export const oversizedGlobsIn = memoize<FileReader, Map<string, string>>(() => new Map());

/** For globs in one of the repository's files. One that is too large matches nothing, and `artifacts/unparsable` names it. */
export function writtenGlobs(
  { reader }: Snapshot,
  path: string,
  globs: readonly string[],
  { below = true } = {},
): Matcher {
  const usable = globs.filter((glob) => {
    try {
      pathMatcher([glob]);
      return true;
    } catch (error) {
      if (!(error instanceof GovernanceError)) throw error;
      oversizedGlobsIn(reader).set(path, error.message);
      return false;
    }
  });
  return pathMatcher(usable, { below });
}
