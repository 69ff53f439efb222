import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { quietly } from './attempt.js';
import { getOrCreate } from './collections.js';

/** Written beside the minified chunks: for each, the line and column at which each source file's code starts. */
export type SourceTable = Record<string, [line: number, column: number, file: string][]>;
export const SOURCE_TABLE = 'sources.json';

/** The innermost file of ours in an error's stack, such as `src/git/git.ts`, or else the library that threw. */
export function sourceFileOf(error: unknown): string | undefined {
  const { stack, message = '' } = Object(error) as Partial<Error>;
  if (typeof stack !== 'string') return undefined;
  // The message may quote a repository's text, which must not pass for a frame.
  const frames = stack.replace(message, '').matchAll(/^ +at (?:async )?(?:.*? \()?(.+):(\d+):(\d+)\)?$/gm);
  const tables = new Map<string, SourceTable | undefined>();
  const files = [...frames].flatMap(([, path = '', line, column]) => {
    const bundled = getOrCreate(tables, dirname(path), () => tableIn(dirname(path)))?.[basename(path)];
    if (!bundled) return /.*\b(node_modules\/.+)|.*\/(src\/.+\.ts)$/.exec(path)?.slice(1).join('') ?? [];
    return bundled.findLast(([row, start]) => (row - Number(line) || start - Number(column)) <= 0)?.[2] ?? [];
  });
  return files.find((file) => file.startsWith('src/')) ?? files[0];
}

const tableIn = (folder: string): SourceTable | undefined =>
  quietly(() => JSON.parse(readFileSync(join(folder, SOURCE_TABLE), 'utf8')) as SourceTable);
