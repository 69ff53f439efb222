import { GovernanceError } from '../../base/errors.js';
import { folderOf, foldersUpFrom, isInside, joinPath, resolveInside } from '../../base/paths.js';
import type { FileEntry } from '../../snapshot/file-reader.js';
import type { Snapshot } from '../../snapshot/snapshot.js';

const MAX_LINK_HOPS = 8;
/** Links to folders can multiply a small tree without end. */
const MAX_LINKED_FOLDERS = 1000;
const OUTSIDE = Symbol('outside');

export interface TemplateFile {
  /** As it was reached, which may be through links. */
  path: string;
  /** The regular file that it leads to; undefined for a link that leaves the tree. */
  entry: FileEntry | undefined;
}

/** The file at `path`, or the files below it, with links followed. Submodules, loops and dead links give nothing. */
export function listSources(source: Snapshot, path: string): Promise<TemplateFile[]> {
  let folders = 0;
  const visit = async (shown: string, start: string, entered: readonly string[]): Promise<TemplateFile[]> => {
    const real = await locate(source, start);
    if (real === OUTSIDE) return [{ path: shown, entry: undefined }];
    if (real === undefined) return [];
    const entry = source.file(real);
    if (entry) return [{ path: shown, entry }];
    if (entered.length > 0 && (isInside(start, real) || entered.includes(real))) return [];
    if (++folders > MAX_LINKED_FOLDERS) {
      throw new GovernanceError(`"${path}" holds more than ${MAX_LINKED_FOLDERS} links to folders.`, {
        hint: 'Name the real folders in the manifest.',
      });
    }
    const shownAs = (file: FileEntry): string => joinPath(shown, file.path.slice(real === '' ? 0 : real.length + 1));
    const below = source.filesBelow(real);
    const links = below.filter(({ kind }) => kind === 'symlink');
    const linked = await Promise.all(links.map((link) => visit(shownAs(link), link.path, [...entered, real])));
    return below
      .filter(({ kind }) => kind === 'file' || kind === 'executable')
      .map((file): TemplateFile => ({ path: shownAs(file), entry: file }))
      .concat(linked.flat());
  };
  return visit(path, path, []);
}

async function locate(source: Snapshot, path: string): Promise<string | typeof OUTSIDE | undefined> {
  let current = path;
  for (let hops = 0; hops <= MAX_LINK_HOPS; hops++) {
    const entry = foldersUpFrom(current)
      .map((part) => source.file(part))
      .find(Boolean);
    if (entry?.kind !== 'symlink') return entry?.kind !== 'submodule' && source.exists(current) ? current : undefined;
    const target = (await source.content(entry)).toString();
    const next = resolveInside(folderOf(entry.path), target + current.slice(entry.path.length));
    if (next === undefined) return OUTSIDE;
    current = next;
  }
  return undefined;
}

/** Whether `dest` is, or lies behind, the very link through which `source` has `src`. There is then nothing to deliver. */
export async function isSameLink(
  source: Snapshot,
  target: Snapshot,
  { src, dest }: { src: string; dest: string },
): Promise<boolean> {
  const link = foldersUpFrom(dest)
    .map((part) => target.file(part))
    .find((entry) => entry?.kind === 'symlink');
  if (!link) return false;
  const behind = dest.slice(link.path.length);
  const twin = src.endsWith(behind) ? source.file(src.slice(0, src.length - behind.length)) : undefined;
  return twin?.kind === 'symlink' && (await source.content(twin)).equals(await target.content(link));
}
