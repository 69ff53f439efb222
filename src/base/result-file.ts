import { closeSync, mkdirSync, openSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { GovernanceError, messageOf, systemCodeOf } from './errors.js';
import type { Host } from './host.js';

/** Node cannot hold a text of 512 MiB. */
const MAX_NAMED_MIB = 500;

export const piecesOf = (content: string | Iterable<string>): Iterable<string> =>
  typeof content === 'string' ? [content] : content;

/** Writes a file that the user asked for, and gives its absolute path. */
export function writeResultFile(path: string, content: string | Iterable<string>, { cwd }: Host): string {
  const absolute = resolve(cwd, path);
  mkdirSync(dirname(absolute), { recursive: true });
  const file = openSync(absolute, 'w');
  try {
    for (const piece of piecesOf(content)) writeFileSync(file, piece);
  } finally {
    closeSync(file);
  }
  return absolute;
}

/** A file that the user named. `noun` says what it is, as in "The plan". */
export function readNamedFile(path: string, cwd: string, { noun, hint }: { noun: string; hint: string }): Buffer {
  try {
    if (statSync(resolve(cwd, path)).size <= MAX_NAMED_MIB * 1024 * 1024) return readFileSync(resolve(cwd, path));
  } catch (error) {
    const fault = { ENOENT: 'does not exist', EISDIR: 'is a folder' }[systemCodeOf(error) ?? ''];
    throw new GovernanceError(`${noun} ${path} ${fault ?? `could not be read (${messageOf(error)})`}.`, { hint });
  }
  throw new GovernanceError(`${noun} ${path} is over ${MAX_NAMED_MIB} MiB.`, { hint });
}
