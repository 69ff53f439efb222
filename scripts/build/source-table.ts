import { decodedMappings, TraceMap } from '@jridgewell/trace-mapping';
import type { SourceTable } from '../../src/base/error-source.js';

/**
 * Where each source file's code starts in a minified chunk, from ncc's source map and the minifier's. Whole source
 * maps would be several times the size of the bundle.
 */
export function sourceStarts(bundlerMap: string, minifierMap: string): SourceTable[string] {
  const bundled = new TraceMap(bundlerMap);
  const files = bundled.sources.map((source) => fileOf(source ?? ''));
  const fileOfLine = decodedMappings(bundled).map(([first]) => files[first?.[1] ?? -1]);
  const starts: SourceTable[string] = [];
  decodedMappings(new TraceMap(minifierMap)).forEach((segments, line) => {
    for (const [column, , bundledLine] of segments) {
      const file = fileOfLine[bundledLine ?? -1];
      if (file !== undefined && file !== starts.at(-1)?.[2]) starts.push([line + 1, column + 1, file]);
    }
  });
  return starts;
}

/** A library is named as a whole. The bundler's own code has no name. */
const fileOf = (source: string): string | undefined =>
  /.*\b(node_modules\/(?:@[^/]+\/)?[^/]+)|\b(src\/[\w./-]+)/.exec(source)?.slice(1).join('');
