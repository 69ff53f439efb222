import { posix } from 'node:path';

// Repository paths are relative and use `/` on every platform. The root folder is ''.

export const baseName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

export const folderOf = (path: string): string => path.slice(0, Math.max(path.lastIndexOf('/'), 0));

export const joinPath = (folder: string, name: string): string => (folder === '' ? name : `${folder}/${name}`);

export const isInside = (path: string, folder: string): boolean => folder === '' || path.startsWith(`${folder}/`);

/** With its dot, in lower case; empty for `Makefile` and `.env`. */
export function extensionOf(path: string): string {
  const dot = path.lastIndexOf('.');
  return dot > path.lastIndexOf('/') + 1 ? path.slice(dot).toLowerCase() : '';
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
