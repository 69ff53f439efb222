import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { GovernanceError } from '../../../base/errors.js';
import { resolveInside } from '../../../base/paths.js';
import type { Checkout } from '../../../snapshot/checkout.js';
import { CONFIG_PATH } from './document.js';

/** The top-level file. */
export interface ConventionsConfig {
  /** From the repository's root, so it starts with `..` if the file is elsewhere. */
  path: string;
  isInside: boolean;
  /** Undefined if there is no such file. */
  bytes: Buffer | undefined;
}

/** `given` is absolute. */
export async function readConfig({ root, snapshot }: Checkout, given: string | undefined): Promise<ConventionsConfig> {
  const file = given === undefined ? join(root, CONFIG_PATH) : withRealFolder(given);
  const path = relative(realpathSync(root), file).replaceAll(sep, '/');
  const isInside = !isAbsolute(path) && resolveInside('', path) !== undefined;
  if (statSync(file, { throwIfNoEntry: false })?.isDirectory()) {
    throw new GovernanceError(`${path || file} is a folder.`, { hint: `Name a file, such as ${CONFIG_PATH}.` });
  }
  if (!snapshot.has(path)) return { path, isInside, bytes: existsSync(file) ? readFileSync(file) : undefined };
  const bytes = await snapshot.bytes(path);
  if (bytes) return { path, isInside, bytes };
  throw new GovernanceError(`${path} is a link that leads to no file in the repository.`, {
    hint: 'Replace it with a file.',
  });
}

function withRealFolder(path: string): string {
  const folder = dirname(path);
  return join(existsSync(folder) ? realpathSync(folder) : withRealFolder(folder), basename(path));
}
