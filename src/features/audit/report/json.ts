import { closeSync, openSync, readSync } from 'node:fs';
import { StringDecoder } from 'node:string_decoder';
import { getOrCreate } from '../../../base/collections.js';
import { jsonText } from '../../../report/safe-text.js';
import type { ReviewedAudit } from '../review/audit-review.js';

// A line for each repository, so that a large report is never in memory as text.

const OPENING = '  "repos": [';
const CLOSING = '  ]';
const CHUNK_BYTES = 64 * 1024;

/** In pieces that end with a line. */
export function* auditAsJson({ repos, ...rest }: ReviewedAudit): Generator<string> {
  yield jsonText(rest).replace(/\n}\n$/, `,\n${OPENING}\n`);
  for (const [index, repo] of repos.entries())
    yield `    ${jsonText(repo, 0).trimEnd()}${index < repos.length - 1 ? ',' : ''}\n`;
  yield `${CLOSING}\n}\n`;
}

/** Reads what `auditAsJson` wrote. Any other layout throws, or gives undefined. */
export function readAuditJson(path: string): unknown {
  const parse = sharingParser();
  const frame: string[] = [];
  let repos: unknown[] | undefined;
  let isInside = false;
  for (const line of linesOf(path)) {
    isInside &&= line !== CLOSING;
    if (isInside) repos?.push(parse(line.replace(/,$/, '')));
    else frame.push(line);
    if (line === OPENING) [repos, isInside] = [[], true];
  }
  return repos && { ...(JSON.parse(frame.join('\n')) as object), repos };
}

function* linesOf(path: string): Generator<string> {
  const file = openSync(path, 'r');
  try {
    const [chunk, decoder] = [Buffer.alloc(CHUNK_BYTES), new StringDecoder()];
    let rest = '';
    for (let size = readSync(file, chunk); size > 0; size = readSync(file, chunk)) {
      const [first = '', ...others] = decoder.write(chunk.subarray(0, size)).split('\n');
      const lines = [rest + first, ...others];
      rest = lines.pop() ?? '';
      yield* lines;
    }
    yield rest;
  } finally {
    closeSync(file);
  }
}

/** Parses JSON so that equal strings are kept once. Most of what is said of one repository is said of the next. */
export function sharingParser(): (json: string) => unknown {
  const texts = new Map<string, string>();
  const share = (value: unknown): unknown => {
    if (typeof value === 'string') return getOrCreate(texts, value, () => value);
    if (typeof value !== 'object' || value === null) return value;
    const holder = value as Record<string, unknown>;
    for (const key of Object.keys(holder)) holder[key] = share(holder[key]);
    return holder;
  };
  return (json) => share(JSON.parse(json));
}
