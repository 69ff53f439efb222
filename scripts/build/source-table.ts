import { decodedMappings, TraceMap } from '@jridgewell/trace-mapping';
import type { SourceTable } from '../../src/base/error-source.js';

/** Where the code of one source line starts in a minified chunk. All count from 0. */
export interface SourcePosition {
  row: number;
  column: number;
  file: string;
  line: number;
}

/** Joins ncc's source map of a chunk with the minifier's. */
export function sourcePositions(bundlerMap: string, minifierMap: string): SourcePosition[] {
  const bundled = new TraceMap(bundlerMap);
  const files = bundled.sources.map((source) => fileOf(source ?? ''));
  const origins = decodedMappings(bundled);
  const positions: SourcePosition[] = [];
  decodedMappings(new TraceMap(minifierMap)).forEach((segments, row) => {
    for (const [column, , bundledLine = -1] of segments) {
      const [, source = -1, line = 0] = origins[bundledLine]?.[0] ?? [];
      const [file, last] = [files[source], positions.at(-1)];
      if (file && (file !== last?.file || line !== last.line)) positions.push({ row, column, file, line });
    }
  });
  return positions;
}

/** Only where each file starts, as whole source maps would be several times the size of the bundle. */
export const fileStarts = (positions: SourcePosition[]): SourceTable[string] =>
  positions
    .filter(({ file }, at) => file !== positions[at - 1]?.file)
    .map(({ row, column, file }) => [row + 1, column + 1, file]);

/** A library is named as a whole. The bundler's own code has no name. */
const fileOf = (source: string): string | undefined =>
  /.*\b(node_modules\/(?:@[^/]+\/)?[^/]+)|\b(src\/[\w./-]+)/.exec(source)?.slice(1).join('');
