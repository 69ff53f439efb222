/** A cell on screen. The header is row -1. */
export interface CellPosition {
  row: number;
  track: number;
}

/** Where a key leads, as the ARIA grid pattern has it; the caller keeps the result inside the grid. */
export function positionAfter(
  event: KeyboardEvent,
  { row, track }: CellPosition,
  pageRows: number,
): CellPosition | undefined {
  const far = event.ctrlKey || event.metaKey;
  const step = far ? Infinity : 1;
  if (event.altKey) return undefined;
  switch (event.key) {
    case 'ArrowUp':
      return { row: row - step, track };
    case 'ArrowDown':
      return { row: row + step, track };
    case 'ArrowLeft':
      return { row, track: track - step };
    case 'ArrowRight':
      return { row, track: track + step };
    case 'PageUp':
      return far ? undefined : { row: row - pageRows, track };
    case 'PageDown':
      return far ? undefined : { row: row + pageRows, track };
    case 'Home':
      return { row: far ? -1 : row, track: 0 };
    case 'End':
      return { row: far ? Infinity : row, track: Infinity };
    default:
      return undefined;
  }
}
