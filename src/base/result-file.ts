import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Host } from './host.js';

/** Writes a file that the user asked for, and gives its absolute path. */
export function writeResultFile(path: string, content: string, { cwd }: Host): string {
  const absolute = resolve(cwd, path);
  mkdirSync(dirname(absolute), { recursive: true });
  writeFileSync(absolute, content);
  return absolute;
}
