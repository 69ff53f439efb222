import { readableText } from '../../base/text.js';
import { changeBetween, type FileChange, type FileState, readState } from '../../changes/change.js';
import { refusal } from '../../changes/destinations.js';
import { snapshotAfter } from '../../changes/overlay.js';
import { withLineEndsOf } from '../../changes/template/content.js';
import type { Snapshot } from '../../snapshot/snapshot.js';

/** The repository's files, with those that a work tree's snapshot leaves out because git ignores them. */
export class LocalFiles {
  constructor(
    readonly snapshot: Snapshot,
    private readonly readIgnored: (path: string) => FileState | undefined = () => undefined,
  ) {}

  async read(path: string): Promise<FileState | undefined> {
    return this.snapshot.has(path) ? readState(this.snapshot, path) : this.readIgnored(path);
  }

  async text(path: string): Promise<string | undefined> {
    const state = await this.read(path);
    return state && readableText(state.bytes);
  }

  /** The files as they would be once `changes`, which edit files in place, were written. */
  after(changes: readonly FileChange[]): LocalFiles {
    return new LocalFiles(snapshotAfter(this.snapshot, changes), this.readIgnored);
  }

  /** Writes one of our own files, or without `text` deletes it. */
  async planText(path: string, text: string | undefined): Promise<FileChange[]> {
    const before = await this.read(path);
    if (before?.kind === 'symlink') throw refusal(path, 'it is a symlink');
    const bytes = text === undefined ? undefined : withLineEndsOf(before?.bytes, Buffer.from(text));
    return changeBetween(path, before, bytes && { bytes, kind: before?.kind ?? 'file' });
  }
}
