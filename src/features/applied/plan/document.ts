import { GovernanceError, type Place } from '../../../base/errors.js';
import { decodeText, readableText } from '../../../base/text.js';
import type { DataNode } from '../../../formats/data-node.js';
import { validateData } from '../../../formats/validate.js';
import { parseYaml } from '../../../formats/yaml.js';
import validate from './conventions-file.generated.cjs';
import type { ConventionsFile, ConventionReference } from './conventions-file.schema.js';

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
