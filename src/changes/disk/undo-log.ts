import * as fs from 'node:fs';
import { join } from 'node:path';
import { quietly } from '../../base/attempt.js';
import { messageOf } from '../../base/errors.js';
import { folderOf, foldersUpFrom } from '../../base/paths.js';
import { listOf } from '../../base/words.js';
import { blobId } from '../../git/blob-id.js';
import { statEntry } from '../../snapshot/disk-reader.js';
import { destinationProblem } from '../destinations.js';

// A transaction works from a holding folder in the root. That has `new-N` and `old-N` for step N, and a log to which
// each step is added before it is taken. Which of those files exist tells whether a step was taken, or was undone.

export const HOLDING_PREFIX = '.governance-write-';
export const LOG = 'steps.jsonl';
/** The log of a transaction that could not be undone whole. Its folder is the user's to delete. */
const KEPT_LOG = 'kept.jsonl';

export interface LoggedStep {
  op: 'add' | 'replace' | 'remove' | 'folder';
  path: string;
  /** Of what it writes. */
  blob?: string;
}

export const heldFile = (holding: string, age: 'new' | 'old', step: number): string => join(holding, `${age}-${step}`);

const foldersNamed = (root: string, prefix: string): string[] =>
  fs
    .readdirSync(root, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name.slice(0, -6) === prefix)
    .map(({ name }) => name);

/** The holding folders that killed runs of earlier releases left in `root`. They have numbered files, and no log. */
export function unloggedFolders(root: string): string[] {
  return foldersNamed(root, '.governance-').filter((name) => {
    const files = (quietly(() => fs.readdirSync(join(root, name))) ?? []).filter((file) => file !== '.gitignore');
    return files.length > 0 && files.every((file) => /^\d+$/.test(file));
  });
}

/** Undoes the steps that were taken, and removes `holding`. Throws, and keeps it, if a file has changed since. */
export function undoLogged(root: string, holding: string): void {
  const log = join(holding, LOG);
  // A last line without its end was never acted on.
  const lines = statEntry(log)?.isFile() ? fs.readFileSync(log, 'utf8').split('\n').slice(0, -1) : [];
  const steps = lines.map((line) => JSON.parse(line) as LoggedStep);
  const left = [...steps.entries()].reverse().flatMap(([index, step]) => {
    const old = heldFile(holding, 'old', index);
    if (undoStep(root, step, { old, fresh: heldFile(holding, 'new', index) })) return [];
    return statEntry(old) ? `${step.path} (earlier version: old-${index})` : step.path;
  });
  if (left.length === 0) {
    closeHolding(holding);
    return;
  }
  fs.renameSync(log, join(holding, KEPT_LOG));
  throw new Error(`${listOf(left, { limit: 10 })} changed meanwhile`);
}

/** Without its log, a transaction is no longer undone. */
export function closeHolding(holding: string): void {
  fs.rmSync(join(holding, LOG), { force: true });
  // The ignore file goes last, so that git never sees the others.
  for (const name of fs.readdirSync(holding).sort().reverse()) fs.rmSync(join(holding, name), { recursive: true });
  fs.rmdirSync(holding);
}

/** False if somebody else's work is in the way. */
function undoStep(
  root: string,
  { op, path, blob }: LoggedStep,
  { old, fresh }: Record<'old' | 'fresh', string>,
): boolean {
  const target = join(root, path);
  const wasTaken = op === 'folder' || (!statEntry(fresh) && (op === 'add' || statEntry(old) !== undefined));
  if (!wasTaken) return true;
  // The log may have come with the repository.
  if (destinationProblem(path)) return false;
  const isReachable = foldersUpFrom(folderOf(path)).every(
    (each) => !each || statEntry(join(root, each))?.isDirectory(),
  );
  const found = isReachable ? statEntry(target) : undefined;
  if (op === 'folder') {
    if (found?.isDirectory() && fs.readdirSync(target).length === 0) fs.rmdirSync(target);
  } else if (op === 'remove') {
    if (found || !isReachable) return found?.isDirectory() === true && fs.lstatSync(old).isDirectory();
    fs.renameSync(old, target);
  } else {
    if (!found) return op === 'add';
    const bytes = found.isSymbolicLink()
      ? fs.readlinkSync(target, 'buffer')
      : found.isFile() && fs.readFileSync(target);
    if (!bytes || blobId(bytes) !== blob) return false;
    if (op === 'add') fs.renameSync(target, fresh);
    else fs.renameSync(old, target);
  }
  return true;
}

/** Undoes what killed runs left half written in `root`, and names what it cannot. True if there was such a write. */
export function recoverWrites(root: string, tell: (message: string) => void): boolean {
  const kept = (name: string): string =>
    `Earlier versions of files are kept in ${join(root, name)}. Take what you need, and delete it.`;
  for (const name of unloggedFolders(root)) tell(`A write was once cut short. ${kept(name)}`);
  let wasCutShort = false;
  for (const name of foldersNamed(root, HOLDING_PREFIX)) {
    const has = (file: string): boolean => statEntry(join(root, name, file)) !== undefined;
    const wasWriting = has(LOG);
    wasCutShort ||= wasWriting;
    try {
      if (has(KEPT_LOG)) tell(`A write was once cut short. ${kept(name)}`);
      else undoLogged(root, join(root, name));
      if (wasWriting) tell('An earlier write was cut short, and has been undone.');
    } catch (error) {
      tell(`An earlier write was cut short, and could not be undone whole: ${messageOf(error)}. ${kept(name)}`);
    }
  }
  return wasCutShort;
}
