import { groupBy } from '../base/collections.js';
import { EXIT, GovernanceError } from '../base/errors.js';
import { folderOf, foldersUpFrom, resolveInside } from '../base/paths.js';
import type { FileIndex } from '../snapshot/file-index.js';
import type { FileChange } from './change.js';

/** Code points that HFS+ leaves out when it compares names. */
const IGNORED_ON_MACOS = /[\u200c-\u200f\u202a-\u202e\u206a-\u206f\ufeff]/g;
/** NTFS drops trailing dots and spaces, reads `:` as a stream, and knows `.git` as `git~1` too. */
const GIT_FOLDER = /^(\.git|git~\d+)[. ]*(:.*)?$/i;

/** Why nothing may be written at `path` in any repository, or undefined if the spelling is safe. */
export function destinationProblem(path: string): string | undefined {
  if (/^([/\\]|[A-Za-z]:)/.test(path)) return 'it is an absolute path';
  // eslint-disable-next-line no-control-regex -- these are the characters to refuse
  if (/[\u0000-\u001f\u007f]/.test(path)) return 'it holds a control character';
  const names = path.split(/[/\\]/);
  if (names.some((name) => /^\.\.[. ]*$/.test(name))) return 'it leads out of its folder with ".."';
  if (names.some((name) => GIT_FOLDER.test(name.replace(IGNORED_ON_MACOS, '')))) return "it is in git's own folder";
  if (path.includes('\\')) return 'it holds a backslash, which Windows reads as a separator';
  return names.some((name) => name === '' || name === '.') ? 'it has an empty or "." part' : undefined;
}

export const refusal = (path: string, problem: string): GovernanceError =>
  new GovernanceError(`Refusing to change "${path}": ${problem}.`, {
    hint: 'Nothing was written. Correct the destination, or leave the file out.',
    exitCode: EXIT.failed,
  });

/** Throws unless each change is safe by itself and beside the others, and, given the `existing` files, among those. */
export function checkDestinations(changes: readonly FileChange[], existing?: FileIndex): void {
  const byPath = new Map<string, FileChange>();
  for (const change of changes) {
    const problem = byPath.has(change.path) ? 'two changes name it' : ownProblem(change);
    if (problem) throw refusal(change.path, problem);
    byPath.set(change.path, change);
  }
  const writes = changes.filter((change) => change.op === 'write');
  const folded = new Map(writes.map((write) => [fold(write.path), write]));
  const stays = (path: string): boolean => byPath.get(path)?.op !== 'delete';
  for (const { path, before } of writes) {
    const twin = folded.get(fold(path));
    if (twin && twin.path !== path && !(before && twin.before)) throw refusal(path, sameFileAs(twin.path));
    const present = existing && !before ? otherSpellings(existing, path).find(stays) : undefined;
    if (present !== undefined) throw refusal(path, sameFileAs(present));
    for (const folder of foldersUpFrom(folderOf(path))) {
      const blocker = folded.get(fold(folder)) ?? (stays(folder) ? existing?.file(folder) : undefined);
      if (blocker) throw refusal(path, notAFolder(blocker.path, blocker.kind));
    }
    if (existing?.file(path)?.kind === 'submodule') throw refusal(path, 'it is a submodule');
    if (existing?.filesBelow(path).some((file) => stays(file.path))) throw refusal(path, 'it is a folder');
  }
}

export const notAFolder = (path: string, kind: string): string =>
  `${path} is a ${kind === 'executable' ? 'file' : kind}, not a folder of this repository`;

export const sameFileAs = (twin: string): string => `it is the same file as ${twin} on macOS and Windows`;

const spellings = new WeakMap<FileIndex, Map<string, { path: string }[]>>();

/** The files whose paths differ from `path` only in case or in Unicode form. */
export function otherSpellings(existing: FileIndex, path: string): string[] {
  const byFolded = spellings.get(existing) ?? groupBy(existing.files, (file) => fold(file.path));
  spellings.set(existing, byFolded);
  return (byFolded.get(fold(path)) ?? []).flatMap((file) => (file.path === path ? [] : file.path));
}

const fold = (path: string): string => path.normalize().toLowerCase();

function ownProblem(change: FileChange): string | undefined {
  const problem = destinationProblem(change.path);
  if (problem || change.op === 'delete' || change.kind !== 'symlink') return problem;
  const target = change.bytes.toString();
  // A ".." after a folder name is unsafe, because that folder may itself be a link.
  const climbsLate = target
    .replace(/^(\.\.?(\/+|$))*/, '')
    .split('/')
    .includes('..');
  const resolved = target === '' || climbsLate ? undefined : resolveInside(folderOf(change.path), target);
  const isSafe = resolved === '' || (resolved !== undefined && !destinationProblem(resolved));
  return isSafe ? undefined : `it would link to "${target}", outside the repository's files`;
}
