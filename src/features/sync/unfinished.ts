import { changeBetween } from '../../changes/change.js';
import { encodeLike, withLineEndsOf, withPlainLineEnds } from '../../changes/template/content.js';
import { findMarkers, parseMarkers } from './files/conflict-markers.js';
import { linesOf } from './files/content.js';
import type { ConflictHandling } from './files/decide.js';
import type { FileOutcome } from './files/outcome.js';
import { takeSide } from './files/three-way.js';
import type { LocalFiles } from './local-files.js';
import { mayHoldMarkers, type TemplateTarget } from './target.js';

/** The synced files that still hold an earlier run's markers: each is resolved by `take`, or is still a conflict. */
export async function settleMarkers(
  targets: readonly TemplateTarget[],
  local: LocalFiles,
  take: ConflictHandling['take'],
): Promise<FileOutcome[]> {
  const outcomes = targets.flatMap(({ synced, offer }) => {
    if (!offer) return [];
    const offered = new Map(offer.files.map((file) => [file.path, file.content]));
    const merged = synced?.files.filter(({ mode }) => mode !== 'seed') ?? [];
    return merged.map(async (previous): Promise<FileOutcome[]> => {
      const { path } = previous;
      const before = await local.read(path);
      if (!before || !mayHoldMarkers(before.bytes)) return [];
      const content = withPlainLineEnds(before.bytes);
      const lines = linesOf(content);
      const markers = findMarkers(lines, linesOf(offered.get(path) ?? Buffer.alloc(0)));
      if (!markers) return [];
      const side = take(path);
      const common = { path, previous, locked: previous };
      if (!side) {
        const detail = `conflict markers are still in it, from line ${markers.line}`;
        return [{ ...common, fate: 'conflict', detail, changes: [] }];
      }
      const text = takeSide(parseMarkers(lines, markers.size, path), side).join('\n');
      const after = { kind: before.kind, bytes: withLineEndsOf(before.bytes, encodeLike(content, text)) };
      const changes = changeBetween(path, before, after);
      return [{ ...common, fate: 'resolved', detail: `took the ${side} side`, changes }];
    });
  });
  return (await Promise.all(outcomes)).flat();
}
