import { GovernanceError } from '../base/errors.js';
import { editText } from '../base/text.js';
import type { FileKind } from '../git/objects.js';
import type { Snapshot } from '../snapshot/snapshot.js';

export interface FileState {
  /** For a symlink, its target. */
  bytes: Buffer;
  kind: Exclude<FileKind, 'submodule'>;
}

export interface FileWrite extends FileState {
  op: 'write';
  path: string;
  /** What the planner saw there; undefined for a new file. */
  before: FileState | undefined;
  /** Pairs this write with the deletion of that path, so that the two are shown and held back as one rename. */
  renamedFrom?: string;
}

export interface FileDelete {
  op: 'delete';
  path: string;
  before: FileState;
}

/** A proposed edit of one path. A list of changes names each path once. */
export type FileChange = FileWrite | FileDelete;

export const stateAfter = (change: FileChange): FileState | undefined => (change.op === 'write' ? change : undefined);

export const isSameState = (a: FileState | undefined, b: FileState | undefined): boolean =>
  a && b ? a.kind === b.kind && a.bytes.equals(b.bytes) : a === b;

/** What turns `before` into `after`: one change, or none if they are the same. */
export function changeBetween(path: string, before: FileState | undefined, after: FileState | undefined): FileChange[] {
  if (isSameState(before, after)) return [];
  if (after) return [{ op: 'write', path, bytes: after.bytes, kind: after.kind, before }];
  return before ? [{ op: 'delete', path, before }] : [];
}

/** The entry at `path` itself: a symlink is not followed. */
export async function readState(snapshot: Snapshot, path: string): Promise<FileState | undefined> {
  const file = snapshot.file(path);
  if (!file) return undefined;
  if (file.kind === 'submodule') {
    throw new GovernanceError(`${path} is a submodule, not a file.`, { hint: 'Leave this path out.' });
  }
  return { kind: file.kind, bytes: await snapshot.content(file) };
}

/** No change if the file is already so. Without `kind`, an executable stays executable. */
export async function planWrite(
  snapshot: Snapshot,
  path: string,
  content: Buffer | string,
  kind?: FileState['kind'],
): Promise<FileChange[]> {
  const before = await readState(snapshot, path);
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  return changeBetween(path, before, { bytes, kind: kind ?? (before?.kind === 'executable' ? 'executable' : 'file') });
}

/** Keeps the file's encoding and line ends. `edit` gets empty text for a file that does not exist. */
export async function planTextEdit(
  snapshot: Snapshot,
  path: string,
  edit: (text: string) => string,
): Promise<FileChange[]> {
  const before = await readState(snapshot, path);
  if (before?.kind === 'symlink') {
    throw new GovernanceError(`${path} is a link, and is not edited.`, { hint: 'Replace it with a file of its own.' });
  }
  return planWrite(snapshot, path, editText(before?.bytes ?? Buffer.alloc(0), edit, path));
}

export async function planDelete(snapshot: Snapshot, path: string): Promise<FileChange[]> {
  return changeBetween(path, await readState(snapshot, path), undefined);
}

/** Moves a file to a free path. */
export async function planMove(snapshot: Snapshot, from: string, to: string): Promise<FileChange[]> {
  const before = await readState(snapshot, from);
  if (!before || snapshot.has(to)) {
    throw new GovernanceError(`${from} cannot move to ${to}: ${before ? 'that exists' : 'it does not exist'}.`, {
      hint: 'Plan the move again from the current files.',
    });
  }
  return [
    { op: 'delete', path: from, before },
    { op: 'write', path: to, kind: before.kind, bytes: before.bytes, before: undefined, renamedFrom: from },
  ];
}

/** The net effect of changes that were planned one after another, and may name a path more than once. */
export function combineChanges(changes: readonly FileChange[]): FileChange[] {
  const net = new Map<string, { first: FileChange; last: FileChange }>();
  for (const change of changes) net.set(change.path, { first: net.get(change.path)?.first ?? change, last: change });
  return [...net].flatMap(([path, { first, last }]) => {
    const renamedFrom = first.op === 'write' ? first.renamedFrom : undefined;
    return changeBetween(path, first.before, stateAfter(last)).map((change) =>
      renamedFrom === undefined ? change : { ...change, renamedFrom },
    );
  });
}
