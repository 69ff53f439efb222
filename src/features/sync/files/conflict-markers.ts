import { GovernanceError } from '../../../base/errors.js';
import { type MergeChunk, type Conflict, isConflict, type MergeSide } from './three-way.js';

const GIT_MARKER_SIZE = 7;
const OUR_MARKER = /^(?:(<{7,}) local|(>{7,}) template)$/;

/** The lines of a merge, with git-style markers around each conflict. */
export function withMarkers(chunks: readonly MergeChunk[]): string[] {
  const size = markerSize(chunks);
  return chunks.flatMap((chunk) => (isConflict(chunk) ? markedConflict(chunk, size) : chunk));
}

/** Only the conflicts, each under the line that it starts on in the local file. */
export function conflictHunks(chunks: readonly MergeChunk[]): string {
  const size = markerSize(chunks);
  let line = 1;
  return chunks
    .flatMap((chunk) => {
      const start = line;
      line += (isConflict(chunk) ? chunk.local : chunk).length;
      return isConflict(chunk) ? [`@@ line ${start} @@`, ...markedConflict(chunk, size)] : [];
    })
    .join('\n');
}

const markedConflict = ({ local, template }: Conflict, size: number): string[] => [
  `${'<'.repeat(size)} local`,
  ...local,
  '='.repeat(size),
  ...template,
  `${'>'.repeat(size)} template`,
];

/** Longer than any line that could be taken for a marker, such as a heading's underline or a guide's example. */
function markerSize(chunks: readonly MergeChunk[]): number {
  const taken = new Set<number>();
  for (const chunk of chunks) {
    const lines = isConflict(chunk) ? [...chunk.local, ...chunk.template] : chunk;
    for (const line of lines) taken.add(isConflict(chunk) && /^=+$/.test(line) ? line.length : sizeOf(line));
  }
  let size = GIT_MARKER_SIZE;
  while (taken.has(size)) size++;
  return size;
}

function sizeOf(line: string): number {
  const [, opening, closing] = OUR_MARKER.exec(line) ?? [];
  return (opening ?? closing)?.length ?? 0;
}

/** The size and first line of markers that sync left in `lines`. Those that the template itself holds are content. */
export function findMarkers(
  lines: readonly string[],
  template: readonly string[] = [],
): { size: number; line: number } | undefined {
  const innocent = new Set([0, ...template.map(sizeOf)]);
  const index = lines.findIndex((line) => !innocent.has(sizeOf(line)));
  return index < 0 ? undefined : { size: sizeOf(lines[index] ?? ''), line: index + 1 };
}

/** Reads back what `withMarkers` wrote. Throws if someone has removed only some markers of a conflict. */
export function parseMarkers(lines: readonly string[], size: number, path: string): MergeChunk[] {
  const markers = markedConflict({ local: [], template: [] }, size);
  const chunks: MergeChunk[] = [];
  let open: { conflict: Conflict; side: MergeSide; line: number } | undefined;
  const fail = (line: number): never => {
    throw new GovernanceError('This conflict has lost one of its markers.', {
      place: { path, line },
      hint: 'Finish it by hand: keep the lines that you want, and remove the other markers.',
    });
  };
  for (const [index, line] of lines.entries()) {
    if (line === markers[0]) {
      open = open ? fail(open.line) : { conflict: { local: [], template: [] }, side: 'local', line: index + 1 };
    } else if (line === markers[2]) {
      chunks.push(open?.side === 'template' ? open.conflict : fail(index + 1));
      open = undefined;
    } else if (!open) chunks.push([line]);
    else if (line === markers[1] && open.side === 'local') open.side = 'template';
    else open.conflict[open.side].push(line);
  }
  return open ? fail(open.line) : chunks;
}
