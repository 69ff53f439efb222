import { changeBetween, type FileChange, type FileState } from '../../../changes/change.js';
import { refusal } from '../../../changes/destinations.js';
import { encodeLike, hasMixedLineEnds, withLineEndsOf } from '../../../changes/template/content.js';
import type { LockedFile, TemplateOrigin } from '../lock/lock.js';
import { lockedFileOf, type OfferedFile } from '../template/offer.js';
import { conflictHunks, withMarkers } from './conflict-markers.js';
import { comparable, hashOf } from './content.js';
import { type HeaderFacts, withHeader } from './header.js';
import { type FileOutcome, type FileReport, postponed } from './outcome.js';
import { reconcile, type ReconciledFile } from './reconcile.js';
import { type MergeSide, takeSide } from './three-way.js';

export interface ConflictHandling {
  /** Write git-style markers. Without them a conflicting file stays as it is, and pending. */
  markers: boolean;
  /** On a pull request's branch that people have committed to, nothing is replaced or restored, in any mode. */
  keepsEdits?: boolean;
  /** The side that the user chose for this path. */
  take: (path: string) => MergeSide | undefined;
}

export interface FileCase {
  offered: OfferedFile;
  origin: TemplateOrigin;
  header: HeaderFacts;
  /** At another path, if the template renamed the file. */
  previous: LockedFile | undefined;
  /** The file here, and where it is. */
  local: (FileState & { path: string }) | undefined;
  base: () => Promise<Buffer | undefined>;
}

/** What becomes of a file that the template offers. */
export async function decideOffered(file: FileCase, handling: ConflictHandling): Promise<FileOutcome> {
  const { offered, previous, local } = file;
  const { path } = offered;
  const { keepsEdits = false } = handling;
  const from = previous && previous.path !== path ? previous.path : undefined;
  const outcome: FileOutcome = {
    path,
    from,
    fate: 'unchanged',
    changes: [],
    previous,
    locked: lockedFileOf(offered, file.origin),
  };
  const wasDelivered = previous !== undefined && (!previous.pending || previous.hash !== undefined);
  if (offered.mode === 'seed' && (local ?? (wasDelivered || offered.hasStandIn))) return outcome;
  if (!local && wasDelivered && keepsEdits) return { ...outcome, fate: 'kept', detail: `it stays deleted ${FOR_NOW}` };
  if (!local) {
    const changes = changeBetween(path, undefined, { bytes: headed(file, offered.bytes), kind: kindOf(offered) });
    const detail = `it was deleted here; to be rid of it, add \`${path}\` to \`exclude\``;
    return { ...outcome, changes, ...(wasDelivered ? { fate: 'restored', detail } : { fate: 'added' }) };
  }
  if (local.kind === 'symlink') throw refusal(local.path, 'it is a symlink here, and the template has a file');

  const own = comparable(local.bytes, local.path);
  const result = await reconcile({ offered, local: own, previous, base: file.base, keepsEdits });
  const write = (content: Buffer, report: Omit<FileReport, 'path'>, tolerated: boolean): FileOutcome => {
    const changes = changesFor(file, local, content.equals(own) ? undefined : content, keepsEdits);
    const differs = tolerated && offered.mode !== 'merge' && !content.equals(offered.content);
    const locked = outcome.locked && differs ? { ...outcome.locked, tolerated: true } : outcome.locked;
    return { ...outcome, ...named(report, changes, content.equals(own)), changes, locked };
  };
  if (result.fate !== 'conflict') {
    const staysTolerated = previous?.tolerated === true && previous.hash === offered.hash;
    return write(result.content, reportOn(result), staysTolerated || result.fate === 'merged');
  }

  const { cause, chunks } = result;
  const side = handling.take(path) ?? handling.take(local.path);
  if (side) {
    const whole = side === 'local' ? own : offered.content;
    const content = chunks ? encodeLike(whole, takeSide(chunks, side).join('\n')) : whole;
    return write(content, { fate: 'resolved', detail: `took the ${side} side` }, true);
  }
  const report = { fate: 'conflict', detail: cause, hunks: chunks && conflictHunks(chunks) } as const;
  if (!chunks || !handling.markers) return postponed(outcome, report);
  return write(encodeLike(own, withMarkers(chunks).join('\n')), report, true);
}

const FOR_NOW = 'on this branch; unless it is excluded, the next sync after the merge will undo that';

function reportOn(result: Exclude<ReconciledFile, { fate: 'conflict' }>): Omit<FileReport, 'path'> {
  if (result.fate === 'updated') return { fate: 'updated' };
  if (result.fate === 'kept') return { fate: 'kept', detail: `it stays edited ${FOR_NOW}` };
  if (result.fate !== 'replaced') return { fate: 'merged', detail: 'local edits are kept' };
  const detail = 'the template owns this content, so local edits are replaced; to keep them, exclude the file';
  return { fate: 'replaced', detail, hunks: result.lostLines.map((line) => `-${line}`).join('\n') || undefined };
}

/** Refines the status of a plain update by what actually changes. */
function named(report: Omit<FileReport, 'path'>, changes: FileChange[], sameContent: boolean): typeof report {
  if (report.fate !== 'updated' && report.fate !== 'merged') return report;
  const [first] = changes;
  if (!first) return { fate: 'unchanged' };
  if (first.op === 'delete') return { ...report, fate: 'renamed' };
  if (!sameContent) return report;
  return { fate: 'updated', detail: first.kind === 'executable' ? 'now executable' : 'no longer executable' };
}

/** Without new `content` the bytes stay exactly, so that neither a header nor line ends are ever the only change. */
function changesFor(
  file: FileCase,
  local: FileState & { path: string },
  content: Buffer | undefined,
  keepsEdits: boolean,
): FileChange[] {
  const { offered, previous } = file;
  const ownsMode = offered.mode === 'overwrite' && !keepsEdits;
  const isExact = content?.equals(offered.content) && hasMixedLineEnds(offered.bytes);
  const bytes = content && (isExact ? headed(file, offered.bytes) : withLineEndsOf(local.bytes, headed(file, content)));
  const before = { bytes: local.bytes, kind: local.kind };
  const after = {
    bytes: bytes ?? local.bytes,
    kind: ownsMode || (previous?.executable ?? false) !== offered.executable ? kindOf(offered) : local.kind,
  };
  if (local.path === offered.path) return changeBetween(offered.path, before, after);
  return [
    { op: 'delete', path: local.path, before },
    { op: 'write', path: offered.path, ...after, before: undefined, renamedFrom: local.path },
  ];
}

const kindOf = ({ executable }: OfferedFile): FileState['kind'] => (executable ? 'executable' : 'file');

const headed = ({ offered, header }: FileCase, bytes: Buffer): Buffer =>
  offered.header ? withHeader(bytes, offered.path, header) : bytes;

/** What becomes of a file that was synced and is not offered now. `released` says why it is the repository's own. */
export function decideDropped(previous: LockedFile, local: FileState | undefined, released?: string): FileOutcome {
  const { path } = previous;
  const outcome: FileOutcome = { path, fate: 'unchanged', changes: [], previous, locked: undefined };
  if (!local || previous.mode === 'seed' || (previous.pending && previous.hash === undefined)) return outcome;
  if (released !== undefined) return { ...outcome, fate: 'released', detail: `${released}, so it is no longer synced` };
  if (local.kind !== 'symlink' && hashOf(comparable(local.bytes, path)) === previous.hash) {
    return { ...outcome, fate: 'deleted', changes: changeBetween(path, local, undefined) };
  }
  const why = previous.hash === undefined ? 'it may have local edits' : 'it has local edits';
  return { ...outcome, fate: 'kept', detail: `the template dropped it, but ${why}; it is no longer synced` };
}
