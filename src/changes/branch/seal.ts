import { createHash } from 'node:crypto';
import { compareText } from '../../base/collections.js';
import { blobId } from '../../git/blob-id.js';
import type { FileEntry } from '../../snapshot/file-reader.js';
import { type FileChange, type FileState, stateAfter } from '../change.js';
import type { TreeDifference } from '../tree-diff.js';

// Names and logins cannot tell our commits from a person's: one token may make both, and an amended commit keeps its
// author. So each of ours ends in a trailer that only fits its own tree and message.

const TRAILER = /^([^]*)\n\nGovernance-Change: (\w+)-(\w+)\s*$/;

export const digestOf = (...parts: unknown[]): string =>
  createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 12);

/** The same for the same change, whichever base commit it sits on. */
export const digestOfChange = (differences: readonly TreeDifference[]): string =>
  digestOf(differences.map(({ path, before, after }) => [path, before?.oid, before?.kind, after?.oid, after?.kind]));

/** What `digestOfChange` gives for a request that holds just these. */
export function digestOfChanges(changes: readonly FileChange[]): string {
  const entryOf = (path: string, state: FileState | undefined): FileEntry | undefined =>
    state && { path, kind: state.kind, tracked: true, oid: blobId(state.bytes) };
  return digestOfChange(
    changes
      .map((change) => ({
        path: change.path,
        before: entryOf(change.path, change.before),
        after: entryOf(change.path, stateAfter(change)),
      }))
      .sort((a, b) => compareText(a.path, b.path)),
  );
}

const sealOf = (message: string, tree: string, change: string): string =>
  digestOf(message.replace(/\s+/g, ''), tree, change);

export const sealed = (message: string, tree: string, change: string): string =>
  `${message.trim()}\n\nGovernance-Change: ${change}-${sealOf(message, tree, change)}`;

/** The digest of the change that an untouched commit of ours carries; undefined for anybody else's commit. */
export function changeSealedIn(commit: { message: string; tree: { sha: string } }): string | undefined {
  const [, message = '', change = '', seal] = TRAILER.exec(commit.message) ?? [];
  return seal === sealOf(message, commit.tree.sha, change) ? change : undefined;
}
