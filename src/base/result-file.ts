import * as fs from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { EXIT, GovernanceError, messageOf, systemCodeOf } from './errors.js';
import { workTreeAround } from './folder.js';
import type { Host } from './host.js';
import { replaceFile } from './replace-file.js';

/** Node cannot hold a text of 512 MiB. */
const MAX_NAMED_MIB = 500;

export const piecesOf = (content: string | Iterable<string>): Iterable<string> =>
  typeof content === 'string' ? [content] : content;

/** Writes a file that the user asked for, and gives its absolute path. */
export function writeResultFile(path: string, content: string | Iterable<string>, { cwd }: Host): string {
  const absolute = resolve(cwd, path);
  const real = followLinks(absolute);
  requireSameWorkTree(absolute, real);
  if (isReplaceable(absolute, real)) replaceFile(real, content);
  else writeInPlace(absolute, piecesOf(content));
  return absolute;
}

/** A file that the user named. `noun` says what it is, as in "The plan". */
export function readNamedFile(path: string, cwd: string, { noun, hint }: { noun: string; hint: string }): Buffer {
  try {
    if (fs.statSync(resolve(cwd, path)).size <= MAX_NAMED_MIB * 1024 * 1024) return fs.readFileSync(resolve(cwd, path));
  } catch (error) {
    const fault = { ENOENT: 'does not exist', EISDIR: 'is a folder' }[systemCodeOf(error) ?? ''];
    throw new GovernanceError(`${noun} ${path} ${fault ?? `could not be read (${messageOf(error)})`}.`, { hint });
  }
  throw new GovernanceError(`${noun} ${path} is over ${MAX_NAMED_MIB} MiB.`, { hint });
}

/** Where a write to `path` would arrive, even if nothing is there yet. */
export function followLinks(path: string): string {
  try {
    return fs.realpathSync(path);
  } catch (error) {
    if (systemCodeOf(error) !== 'ENOENT' || dirname(path) === path) throw error;
    const here = join(followLinks(dirname(path)), basename(path));
    const isLink = fs.lstatSync(here, { throwIfNoEntry: false })?.isSymbolicLink();
    return isLink ? followLinks(resolve(dirname(here), fs.readlinkSync(here))) : here;
  }
}

/** A link in a repository is somebody else's content, and must not choose which file is overwritten. */
function requireSameWorkTree(path: string, real: string): void {
  const root = workTreeAround(dirname(path));
  if (root === undefined) return;
  const inside = relative(fs.realpathSync(root), real);
  const names = inside.split(sep);
  if (inside === relative(root, path) || !(isAbsolute(inside) || names[0] === '..' || names.includes('.git'))) return;
  throw new GovernanceError(`Refusing to write ${path}: a symlink leads it to ${real}, out of the work tree.`, {
    hint: 'Remove the link, or name that file itself.',
    exitCode: EXIT.failed,
  });
}

/** A rename cannot serve a pipe, a device, a stream such as /dev/stdout, or a file in a read-only folder. */
function isReplaceable(path: string, real: string): boolean {
  if (!fs.existsSync(path)) return true;
  if (!fs.statSync(path).isFile() || /^\/(dev\/(std|fd\/)|proc\/)/.test(path)) return false;
  try {
    fs.accessSync(dirname(real), fs.constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

function writeInPlace(path: string, pieces: Iterable<string>): void {
  const file = fs.openSync(path, 'w');
  try {
    for (const piece of pieces) fs.writeFileSync(file, piece);
  } finally {
    fs.closeSync(file);
  }
}
