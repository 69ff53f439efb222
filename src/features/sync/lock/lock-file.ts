import { tryJson } from '../../../base/attempt.js';
import { GovernanceError } from '../../../base/errors.js';
import type { FileChange } from '../../../changes/change.js';
import { destinationProblem } from '../../../changes/destinations.js';
import { parseJson } from '../../../formats/json.js';
import { requireKnownVersion, validateData } from '../../../formats/validate.js';
import type { LocalFiles } from '../local-files.js';
import { LOCK_PATH, type LockedFile, type LockedTemplate } from './lock.js';
import validate from './sync-lock.generated.cjs';
import type { LockFile } from './sync-lock.schema.js';

const LOCK_VERSION = 1;

export const repairHint = (path: string): string =>
  `Restore it with \`git checkout -- ${path}\`, or delete it: files that differ from the template then become conflicts.`;

/** Undefined if the repository has no lock. */
export async function readLock(local: LocalFiles): Promise<LockedTemplate[] | undefined> {
  const text = await local.text(LOCK_PATH);
  if (text === undefined) return undefined;
  const { templates } = parseLock(text);
  return templates.map((template) => {
    const { repository, commit, vars, files } = template;
    checkLockedPaths([...files, ...(template.excluded ?? [])], LOCK_PATH);
    const origin = { repository, commit, vars };
    return { ...template, files: files.map((file) => (file.hash && !file.origin ? { ...file, origin } : file)) };
  });
}

export function checkLockedPaths(files: readonly { path: string }[], lockPath: string): void {
  for (const { path } of files) {
    const problem = destinationProblem(path);
    if (!problem) continue;
    throw new GovernanceError(`It lists "${path}", but ${problem}.`, {
      place: { path: lockPath },
      hint: repairHint(lockPath),
    });
  }
}

function parseLock(text: string): LockFile {
  const data = tryJson(text);
  if (validate(data)) return data as LockFile;
  // The slower parser says where the fault is.
  const damaged = <Result>(read: () => Result): Result => {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof GovernanceError)) throw error;
      throw new GovernanceError(error.message, { place: error.place, hint: repairHint(LOCK_PATH), cause: error });
    }
  };
  const root = damaged(() => parseJson(text, LOCK_PATH));
  requireKnownVersion(root, LOCK_PATH, LOCK_VERSION);
  return damaged(() => validateData(root, LOCK_PATH, validate)) as LockFile;
}

/** No change if the lock already says this, however a formatter has laid it out. */
export async function planLock(
  local: LocalFiles,
  before: readonly LockedTemplate[] | undefined,
  after: readonly LockedTemplate[],
): Promise<FileChange[]> {
  const text = lockText(after);
  if (lockText(before ?? []) === text) return [];
  return local.planText(LOCK_PATH, after.length === 0 ? undefined : text);
}

function lockText(templates: readonly LockedTemplate[]): string {
  const stored = templates.map(({ repository, ref, tag, commit, settings, vars, files, excluded }) => ({
    repository,
    ref,
    tag,
    commit,
    settings,
    vars: withKeys(vars),
    files: files.map(storedFile),
    excluded: excluded?.length ? excluded : undefined,
  }));
  return `${JSON.stringify({ version: LOCK_VERSION, templates: stored }, undefined, 2)}\n`;
}

export function storedFile(file: LockedFile): LockedFile {
  const { path, mode, src, hash, executable, regions, tolerated, pending } = file;
  const origin = pending && file.origin ? { ...file.origin, vars: withKeys(file.origin.vars) } : undefined;
  return { path, mode, src, hash, executable, regions, tolerated, pending, origin };
}

const withKeys = <Value extends object>(value: Value | undefined): Value | undefined =>
  value && Object.keys(value).length > 0 ? value : undefined;
