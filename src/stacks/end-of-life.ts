import type { Runtime } from './runtime.js';
import { STACKS } from './stacks.js';
import { compareVersions, numbersOf } from './versions.js';
import type { RuntimeId } from './vocabulary.js';

export type { RuntimeId };

export const RUNTIMES = Object.fromEntries(
  Object.entries(STACKS).flatMap(([id, { runtime }]) => (runtime ? [[id, runtime]] : [])),
) as Record<RuntimeId, Runtime>;

export const RUNTIME_IDS = Object.keys(RUNTIMES) as RuntimeId[];

/** `22` for Node.js `v22.11.0`. Undefined if the version does not name one line, as Python `3` does not. */
export function releaseLineOf(id: RuntimeId, version: string): string | undefined {
  const { precision, plainVersion } = RUNTIMES[id];
  const numbers = numbersOf(plainVersion?.(version) ?? version);
  return numbers.length < precision ? undefined : numbers.slice(0, precision).join('.');
}

/** Every line that has a date, oldest first. */
export function endsOf(id: RuntimeId): Runtime['ends'] {
  const { ends, otherEnds = [] } = RUNTIMES[id];
  return [...ends, ...otherEnds].sort(([a], [b]) => compareVersions(a, b));
}

/** `exact` is false for a line older than the table, which ended some time before `date`. */
export function endOfLife(id: RuntimeId, line: string): { date: string; exact: boolean } | undefined {
  const ends = endsOf(id);
  const listed = ends.find(([candidate]) => candidate === line);
  if (listed) return { date: listed[1], exact: true };
  return ends[0] && compareVersions(line, ends[0][0]) < 0 ? { date: ends[0][1], exact: false } : undefined;
}

/** `18` for Node.js `lts/hydrogen` or `hydrogen-alpine`. */
export const lineOfCodename = (id: RuntimeId, written: string): string | undefined =>
  RUNTIMES[id].codenames?.get(written.toLowerCase().replace(/^lts[/-]|-.*/g, ''));
