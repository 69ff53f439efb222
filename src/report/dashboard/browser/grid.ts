import { bodyCell, headerCell } from './cells.js';
import { capitalized, clamp, element, styled } from './dom.js';
import { type CellPosition, positionAfter } from './keys.js';
import type { View } from './view.js';

const ROW = 30;
const CELL = 30;
const HEADER = 156;
/** Room for the last slanted label. */
const OVERHANG = 90;
/** Columns are drawn in blocks, so that most sideways scrolling redraws nothing. */
const BLOCK = 8;
const SPARE_ROWS = 6;

const span = (from: number, to: number): number[] =>
  Array.from({ length: Math.max(0, to - from) }, (_, offset) => from + offset);

/** `indexes` in order, with the active one, which must exist wherever the grid has scrolled to. */
const including = (indexes: number[], active: number): number[] =>
  [...new Set([...indexes, active])].sort((a, b) => a - b);

/** An ARIA grid that holds only the rows and columns in sight. */
export class VirtualGrid {
  readonly root: HTMLElement;
  readonly #canvas = element('div', { role: 'rowgroup', class: 'canvas' });
  readonly #drawn = new Map<number, HTMLElement>();
  #drawnTracks: number[] = [];
  #active: CellPosition = { row: 0, track: 0 };

  constructor(
    private readonly view: View,
    private readonly events: { select: (position: CellPosition) => void; open: () => void },
  ) {
    const { rowNoun, columnNoun } = view.grid;
    const label = `${capitalized(rowNoun.many)} by ${columnNoun.one}`;
    this.root = element(
      'div',
      { role: 'grid', tabindex: 0, 'aria-label': label, 'aria-readonly': true, 'aria-describedby': 'keys' },
      this.#canvas,
    );
    styled(this.root, { '--row': `${ROW}px`, '--cell': `${CELL}px`, '--header': `${HEADER}px` });
    this.root.addEventListener('scroll', this.#draw, { passive: true });
    this.root.addEventListener('keydown', this.#onKey);
    this.root.addEventListener('click', this.#onClick);
    new ResizeObserver(this.#draw).observe(this.root);
    view.watch(this.#reset);
  }

  readonly #reset = (): void => {
    const { rows, tracks, frozenCount } = this.view;
    this.root.setAttribute('aria-rowcount', String(rows.length + 1));
    this.root.setAttribute('aria-colcount', String(tracks.length));
    styled(this.#canvas, {
      height: `${HEADER + rows.length * ROW}px`,
      '--fields': frozenCount - 1,
      '--cells': `${(tracks.length - frozenCount) * CELL + OVERHANG}px`,
    });
    this.#drawnTracks = [];
    this.root.scrollTop = 0;
    const sorting = this.#active.row < 0 && document.activeElement === this.root;
    this.#moveTo({ row: sorting ? -1 : 0, track: this.#active.track });
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    const next = positionAfter(event, this.#active, Math.max(1, Math.floor((this.root.clientHeight - HEADER) / ROW)));
    if (next) this.#moveTo(next);
    else if (event.key !== 'Enter' && event.key !== ' ') return;
    else if (this.#active.row < 0) this.#sortByActive();
    else this.events.open();
    event.preventDefault();
  };

  readonly #onClick = ({ target }: MouseEvent): void => {
    const cell = target instanceof Element ? target.closest('[aria-colindex]') : null;
    if (!cell) return;
    this.#moveTo({ row: Number(cell.closest('[role=row]')?.ariaRowIndex) - 2, track: Number(cell.ariaColIndex) - 1 });
    if (this.#active.row < 0) this.#sortByActive();
  };

  #sortByActive(): void {
    const track = this.view.tracks[this.#active.track];
    if (track) this.view.sortBy(track);
  }

  #moveTo(wanted: CellPosition): void {
    const { root, view } = this;
    const row = clamp(wanted.row, -1, view.rows.length - 1);
    const track = clamp(wanted.track, 0, view.tracks.length - 1);
    this.#active = { row, track };
    const top = Math.max(0, row) * ROW;
    root.scrollTop = Math.min(top, Math.max(root.scrollTop, top + HEADER + ROW - root.clientHeight));
    const left = Math.max(0, track - view.frozenCount) * CELL;
    const room = root.clientWidth - this.#frozenWidth();
    root.scrollLeft = Math.min(left, Math.max(root.scrollLeft, left + CELL - room));
    this.#draw();
    this.events.select(this.#active);
  }

  #frozenWidth(): number {
    return this.#canvas.querySelector('.frozen')?.clientWidth ?? 0;
  }

  readonly #draw = (): void => {
    const { root, view } = this;
    const { scrollTop, scrollLeft, clientHeight, clientWidth } = root;
    const first = view.frozenCount + Math.max(0, Math.floor(scrollLeft / CELL / BLOCK) - 1) * BLOCK;
    const last = Math.min(
      view.tracks.length,
      first + Math.ceil((clientWidth - this.#frozenWidth()) / CELL) + 2 * BLOCK,
    );
    const tracks = including([...span(0, view.frozenCount), ...span(first, last)], this.#active.track);
    const top = Math.max(0, Math.floor(scrollTop / ROW) - SPARE_ROWS);
    const bottom = Math.min(view.rows.length, Math.ceil((scrollTop + clientHeight - HEADER) / ROW) + SPARE_ROWS);
    const rows = including([-1, ...span(top, bottom)], this.#active.row);

    const sameTracks = tracks.join() === this.#drawnTracks.join();
    this.#drawnTracks = tracks;
    for (const [row, node] of this.#drawn) {
      if (sameTracks && rows.includes(row)) continue;
      node.remove();
      this.#drawn.delete(row);
    }
    // From the bottom up, so that the document's order is the order on screen.
    let below: HTMLElement | null = null;
    for (const row of rows.reverse()) {
      below = this.#drawn.get(row) ?? this.#canvas.insertBefore<HTMLElement>(this.#rowAt(row), below);
      this.#drawn.set(row, below);
    }
    this.#markActive();
  };

  #rowAt(position: number): HTMLElement {
    const { view } = this;
    const row = view.rows[position];
    const frozen = element('div', { class: 'frozen', role: 'none' });
    const node = element('div', { role: 'row', 'aria-rowindex': position + 2, class: row ? 'body' : 'head' }, frozen);
    for (const at of this.#drawnTracks) {
      const track = view.tracks[at];
      if (!track) continue;
      const cell = row ? bodyCell(view, row, track) : headerCell(view, track);
      cell.id = idOf({ row: position, track: at });
      cell.ariaColIndex = String(at + 1);
      const group = view.groupAt(at);
      if (group && (group !== view.groupAt(at - 1) || !this.#drawnTracks.includes(at - 1))) cell.dataset.group = group;
      if (!row && cell.dataset.group) styled(cell, { '--members': view.groupSizeFrom(at) });
      if (track.kind === 'cell') node.append(styled(cell, { '--left': `${(at - view.frozenCount) * CELL}px` }));
      else frozen.append(cell);
    }
    return row ? styled(node, { top: `${HEADER + position * ROW}px` }) : node;
  }

  #markActive(): void {
    const id = idOf(this.#active);
    const cell = this.#canvas.querySelector(`#${id}`);
    if (cell?.classList.contains('active')) return;
    for (const node of this.#canvas.querySelectorAll('.active')) node.classList.remove('active');
    cell?.classList.add('active');
    this.#drawn.get(this.#active.row)?.classList.add('active');
    this.root.setAttribute('aria-activedescendant', id);
  }
}

const idOf = ({ row, track }: CellPosition): string => `cell-${row + 2}-${track + 1}`;
