import { closeSync, mkdirSync, openSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Host } from './host.js';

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
