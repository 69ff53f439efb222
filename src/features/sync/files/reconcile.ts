import { isBinary } from '../../../base/text.js';
import { lfsContentId } from '../../../changes/lfs.js';
import { encodeLike } from '../../../changes/template/content.js';
import { withRegionsOf } from '../../../changes/template/plan-files.js';
import { findRegions } from '../../../changes/template/regions.js';
import type { LockedFile } from '../lock/lock.js';
import type { OfferedFile } from '../template/offer.js';
import { hashOf, linesOf, regionHashes } from './content.js';
import { type MergeChunk, compareLines, isConflict, mergeLines, takeSide } from './three-way.js';

/** The three versions of a file that exists here. All content is in comparable form. */
export interface FileVersions {
  offered: OfferedFile;
  local: Buffer;
  previous: LockedFile | undefined;
  /** The last synced version, which may cost a fetch. Undefined if it can no longer be had. */
  base: () => Promise<Buffer | undefined>;
  keepsEdits: boolean;
}

export type ReconciledFile =
  | { fate: 'updated' | 'merged'; content: Buffer }
  /** Edits of content that the template owns, which `keepsEdits` has spared. */
  | { fate: 'kept'; content: Buffer }
  | { fate: 'replaced'; content: Buffer; lostLines: string[] }
  /** A binary file has no `chunks`. */
  | { fate: 'conflict'; cause: string; chunks: MergeChunk[] | undefined };

/** What the file's content should become under its mode. */
export async function reconcile(versions: FileVersions): Promise<ReconciledFile> {
  const { offered, local, previous } = versions;
  const stays = { fate: 'updated', content: local } as const;
  if (local.equals(offered.content)) return stays;
  if (previous?.hash === offered.hash && (offered.mode === 'merge' || previous.tolerated)) return stays;
  const inLfs = lfsContentId(local);
  if (inLfs) return inLfs.startsWith(offered.hash) ? stays : { fate: 'conflict', cause: IN_LFS, chunks: undefined };
  const hadRegions = previous?.mode === 'marker-preserve' && previous.hash !== undefined;
  // A file that was synced whole gets its first markers as any other change, or their content would be there twice.
  const getsMarkers =
    previous?.hash !== undefined &&
    !hadRegions &&
    offered.mode === 'marker-preserve' &&
    regionHashes(local, offered.path).size === 0;
  if (offered.mode === 'marker-preserve' && !getsMarkers && (hadRegions || canTakeRegions(versions))) {
    return replaceRegions(versions);
  }
  if (previous?.hash === undefined) {
    const wasSynced = previous && !previous.pending;
    return conflict(versions, wasSynced ? UNKNOWN_BASE : 'the template has this path too, with other content');
  }
  if (hashOf(local) === previous.hash) return { fate: 'updated', content: offered.content };
  return offered.mode === 'overwrite' ? replaceEdits(versions, offered.content) : merge(versions);
}

const IN_LFS = 'it is in Git LFS here, so it can be synced only in a checkout that has its content';
const UNKNOWN_BASE = 'it differs from the template, and the last synced version is not to be had';

async function merge(versions: FileVersions): Promise<ReconciledFile> {
  const { offered, local } = versions;
  if (isBinary(local) || isBinary(offered.content)) return conflict(versions, 'both sides changed this binary file');
  const base = await versions.base();
  if (!base || isBinary(base)) return conflict(versions, UNKNOWN_BASE);
  const chunks = mergeLines(linesOf(base), linesOf(local), linesOf(offered.content));
  if (chunks.some(isConflict)) return { fate: 'conflict', cause: 'both sides changed the same lines', chunks };
  return { fate: 'merged', content: encodeLike(local, takeSide(chunks, 'local').join('\n')) };
}

function conflict({ offered, local }: FileVersions, cause: string): ReconciledFile {
  if (isBinary(local) || isBinary(offered.content)) return { fate: 'conflict', cause, chunks: undefined };
  const chunks = compareLines(linesOf(local), linesOf(offered.content));
  // The same text in another encoding is no conflict.
  return chunks.some(isConflict) ? { fate: 'conflict', cause, chunks } : { fate: 'updated', content: local };
}

/** A file that was never synced has opted in by its markers, or the template's is nothing but regions and comments. */
function canTakeRegions({ offered, local }: FileVersions): boolean {
  if (isBinary(local) || isBinary(offered.content)) return false;
  if (regionHashes(local, offered.path).size > 0) return true;
  const lines = linesOf(offered.content);
  const regions = findRegions(lines, offered.path);
  const isOwned = (index: number): boolean => regions.some(({ start, end }) => start <= index && index <= end);
  return regions.length > 0 && lines.every((line, index) => isOwned(index) || /^\s*($|#|\/\/|<!--|;)/.test(line));
}

async function replaceRegions(versions: FileVersions): Promise<ReconciledFile> {
  const { offered, local, previous } = versions;
  const content = withRegionsOf(offered.content, local, offered.path);
  const wanted = regionHashes(offered.content, offered.path);
  const synced = new Map(Object.entries(previous?.regions ?? {}));
  const wasEdited = [...regionHashes(local, offered.path)].some(
    ([name, hash]) => wanted.has(name) && ![wanted.get(name), synced.get(name), hashOf('')].includes(hash),
  );
  const putsBack = previous?.hash === offered.hash && !content.equals(local);
  if (!wasEdited && !(versions.keepsEdits && putsBack)) return { fate: 'updated', content };
  const base = async (): Promise<Buffer | undefined> => {
    const synced = await versions.base();
    return synced && !isBinary(synced) ? withRegionsOf(synced, local, offered.path) : undefined;
  };
  return replaceEdits({ ...versions, base }, content);
}

/** `content` in place of local edits, unless those are to be kept, or wait in a conflict for someone to settle. */
async function replaceEdits(versions: FileVersions, content: Buffer): Promise<ReconciledFile> {
  const { offered, local, previous, keepsEdits } = versions;
  if (keepsEdits && previous?.hash === offered.hash) return { fate: 'kept', content: local };
  if (keepsEdits || previous?.pending) {
    const merged = await merge({ ...versions, offered: { ...offered, content } });
    if (merged.fate === 'conflict') return merged;
    if (keepsEdits) return { fate: 'kept', content: merged.content };
  }
  return { fate: 'replaced', content, lostLines: await lostLines(versions, content) };
}

async function lostLines({ local, base }: FileVersions, result: Buffer): Promise<string[]> {
  if (isBinary(local)) return [];
  const known = new Set([result, await base()].flatMap((content) => (content ? linesOf(content) : [])));
  return linesOf(local).filter((line) => !known.has(line));
}
