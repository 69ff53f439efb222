import { createHash } from 'node:crypto';
import { isBinary } from '../../../base/text.js';
import { templateTextOf, withPlainLineEnds } from '../../../changes/template/content.js';
import { findRegions } from '../../../changes/template/regions.js';
import { withoutHeader } from './header.js';

/** What counts when versions of a file are compared: neither its line ends nor our header. */
export const comparable = (bytes: Buffer, path: string): Buffer => withoutHeader(withPlainLineEnds(bytes), path);

export const hashOf = (content: Buffer | string): string =>
  createHash('sha256').update(content).digest('hex').slice(0, 20);

export const linesOf = (content: Buffer): string[] => templateTextOf(content).split('\n');

/** Each marker region's name, with the hash of its body. */
export function regionHashes(content: Buffer, path: string): Map<string, string> {
  const regions = isBinary(content) ? [] : findRegions(linesOf(content), path);
  return new Map(regions.map(({ name, body }) => [name, hashOf(body.map((line) => `${line}\n`).join(''))]));
}
