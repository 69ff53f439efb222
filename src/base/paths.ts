import { posix } from 'node:path';

// Repository paths are relative and use `/` on every platform. The root folder is ''.

const SLASH = 0x2f;
const DOT = 0x2e;
const SMALL_A = 0x61;
const SMALL_Z = 0x7a;

/** A loop, as `lastIndexOf` is several times slower, and this is asked of every file many times. */
function lastSlashIn(path: string): number {
  let at = path.length - 1;
  while (at >= 0 && path.charCodeAt(at) !== SLASH) at--;
  return at;
}

export const baseName = (path: string): string => path.slice(lastSlashIn(path) + 1);

export const folderOf = (path: string): string => path.slice(0, Math.max(lastSlashIn(path), 0));

export const joinPath = (folder: string, name: string): string => (folder === '' ? name : `${folder}/${name}`);

export const isInside = (path: string, folder: string): boolean => folder === '' || path.startsWith(`${folder}/`);

/** With its dot, in lower case; empty for `Makefile` and `.env`. */
export function extensionOf(path: string): string {
  let mayHaveCapital = false;
  for (let at = path.length - 1; at > 0; at--) {
    const code = path.charCodeAt(at);
    if (code === SLASH || (code === DOT && path.charCodeAt(at - 1) === SLASH)) break;
    if (code === DOT) return mayHaveCapital ? path.slice(at).toLowerCase() : path.slice(at);
    mayHaveCapital ||= code < SMALL_A || code > SMALL_Z;
  }
  return '';
}

/** `folder`, then each folder above it, ending with the root. */
export function foldersUpFrom(folder: string): string[] {
  return folder === '' ? [''] : [folder, ...foldersUpFrom(folderOf(folder))];
}

/** Where `target` leads from `folder`, or undefined if it is absolute or leaves the repository. */
export function resolveInside(folder: string, target: string): string | undefined {
  if (/^([/\\]|[A-Za-z]:)/.test(target)) return undefined;
  const path = posix.join(folder, target).replace(/\/$/, '');
  if (path === '..' || path.startsWith('../')) return undefined;
  return path === '.' ? '' : path;
}
