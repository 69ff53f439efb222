import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { GovernanceError, type Place } from '../../../base/errors.js';
import { resolveInside } from '../../../base/paths.js';
import { decodeText, readableText } from '../../../base/text.js';
import type { DataNode } from '../../../formats/data-node.js';
import { validateData } from '../../../formats/validate.js';
import { parseYaml } from '../../../formats/yaml.js';
import type { Checkout } from '../../../snapshot/checkout.js';
import validate from './conventions-file.generated.cjs';
import type { ConventionReference, ConventionsFile } from './conventions-file.schema.js';

export const CONFIG_PATH = '.github/conventions.yml';

/** The options that both a reference and a convention can set. */
export type SharedOptions = Pick<ConventionReference, 'commit' | 'pull-request'>;

/** A repository's conventions.yml, or a convention's convention.yml. */
export interface ConventionsDocument extends ConventionsFile {
  placeOf: (...keys: (string | number)[]) => Place;
}

export function parseDocument(bytes: Buffer, origin: string): ConventionsDocument {
  // Settings end up in files, so a guess at the code page would be committed.
  if (decodeText(bytes).encoding === 'latin1') {
    throw new GovernanceError('The file is not valid UTF-8.', { place: { path: origin }, hint: 'Save it as UTF-8.' });
  }
  const root = parseYaml(readableText(bytes), origin);
  for (const reference of root.get('conventions')?.items ?? []) keepDigits(reference.get('settings'));
  const placeOf = (...keys: (string | number)[]): Place => {
    const { line, column } = (root.get(...keys) ?? root).at;
    return { path: origin, line, column };
  };
  return { ...(validateData(root, origin, validate) as ConventionsFile), placeOf };
}

/** A setting such as `20.10` or an all-digit commit id becomes text, since as a number it would be another value. */
function keepDigits(node: DataNode | undefined): void {
  if (!node) return;
  const { scalar, text = '' } = node;
  if (typeof scalar === 'number' && /^[\d.]+$/.test(text) && String(scalar) !== text) node.scalar = text;
  for (const child of [...node.items, ...node.entries.map(({ value }) => value)]) keepDigits(child);
}

export const commitMessageOf = (wishes: SharedOptions): string | undefined =>
  wishes.commit?.message?.trim() || undefined;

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
