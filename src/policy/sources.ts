import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { systemCodeOf } from '../base/errors.js';
import { readableText } from '../base/text.js';
import type { Snapshot } from '../snapshot/snapshot.js';

/** A tree that holds policy files: the suite, the repository, or another repository at one commit. */
export interface PolicySource {
  /** It is the repository that is being judged. */
  local: boolean;
  originOf(path: string): string;
  read(path: string): Promise<string | undefined>;
}

export function suiteSource(suiteRoot: string): PolicySource {
  return {
    local: false,
    originOf: (path) => `governance:${path}`,
    read(path) {
      try {
        return Promise.resolve(readableText(readFileSync(join(suiteRoot, path))));
      } catch (error) {
        if (!['ENOENT', 'EISDIR', 'ENOTDIR'].includes(systemCodeOf(error) ?? '')) throw error;
        return Promise.resolve(undefined);
      }
    },
  };
}

export function snapshotSource(snapshot: Snapshot, originOf?: (path: string) => string): PolicySource {
  return {
    local: !originOf,
    originOf: originOf ?? ((path) => path),
    async read(path) {
      const bytes = await snapshot.bytes(path);
      return bytes && readableText(bytes);
    },
  };
}
