import { isUtf8 } from 'node:buffer';
import { GovernanceError } from '../../../base/errors.js';
import { resolveInside } from '../../../base/paths.js';
import type { Git } from '../../../git/git.js';
import type { Snapshot } from '../../../snapshot/snapshot.js';

/** A tree that conventions are read from: the repository itself, the suite's own, or another repository at a commit. */
export type ConventionSource = { snapshot: Snapshot } & (
  | { kind: 'local' }
  | { kind: 'builtin'; root: string }
  | { kind: 'remote'; repository: string; ref: string | undefined; commit: string; git: Git }
);

/** A folder of a source. */
export interface ConventionLocation {
  source: ConventionSource;
  folder: string;
}

/** A path of `source`, written as a reference to it would be. */
export function nameIn(source: ConventionSource, path: string): string {
  if (source.kind === 'local') return `/${path}`;
  if (source.kind === 'builtin') return `builtin:${path}`;
  return `${source.repository}${path && `/${path}`}${source.ref === undefined ? '' : `@${source.ref}`}`;
}

/** Where a path that is written in a file in `folder` leads. A leading `/` is the root of that file's repository. */
export function pathFrom({ folder }: ConventionLocation, written: string): string {
  const path = written.startsWith('/')
    ? resolveInside('', written.replace(/^\/+/, ''))
    : resolveInside(folder, written);
  if (path !== undefined) return path;
  throw new GovernanceError(`"${written}" leads out of its repository.`, {
    hint: "A relative path starts at the folder of the file that holds it, and / at that file's repository root.",
  });
}

export async function readText(from: ConventionLocation, written: string): Promise<string> {
  const path = pathFrom(from, written);
  const bytes = await from.source.snapshot.bytes(path);
  if (bytes && isUtf8(bytes)) return bytes.toString().replace(/^\ufeff/, '');
  throw new GovernanceError(`readText cannot read ${nameIn(from.source, path)}.`, {
    hint: bytes ? 'Save it as UTF-8.' : 'Name a file of that repository which git does not ignore.',
  });
}
