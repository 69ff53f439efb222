import { type Bar, type CellState, type Grid, type PackedRow, STATE_RADIX } from '../model.js';

/** A column on screen: the row's name, a field or a column of cells, the last two by their index in the grid. */
export interface Track {
  kind: 'name' | 'field' | 'cell';
  index: number;
}

export interface Filters {
  rowText: string;
  columnText: string;
  /** By facet; empty text keeps every row. */
  facets: string[];
  /** Keeps the rows that have a shown cell in this state. */
  state?: number;
  range?: Bar['filter'];
}

const NO_FILTERS: Filters = { rowText: '', columnText: '', facets: [] };
const NO_STATE: CellState = { label: '', symbol: '', tone: 'none' };
const collator = new Intl.Collator('en', { numeric: true });

/** The rows and columns that pass the filters, in the chosen order. */
export class View {
  rows: PackedRow[] = [];
  tracks: Track[] = [];
  filters = NO_FILTERS;
  sort: { track: Track; descending: boolean } | undefined;
  readonly #frozen: Track[];
  readonly #cells: Track[];
  readonly #listeners: (() => void)[] = [];
  #sorted: PackedRow[];

  constructor(readonly grid: Grid<PackedRow>) {
    this.#frozen = [{ kind: 'name', index: 0 }, ...grid.fields.map((_, index): Track => ({ kind: 'field', index }))];
    this.#cells = grid.columns.map((_, index) => ({ kind: 'cell', index }));
    this.#sorted = grid.rows;
    this.#refresh();
  }

  get frozenCount(): number {
    return this.#frozen.length;
  }

  /** Calls the listener now and after every change. */
  watch(listener: () => void): void {
    this.#listeners.push(listener);
    listener();
  }

  filter(change: Partial<Filters> = { ...NO_FILTERS, state: undefined, range: undefined }): void {
    this.filters = { ...this.filters, ...change };
    this.#refresh();
  }

  /** Empty text keeps every row. */
  choose(facet: number, value: string): void {
    this.filter({ facets: Object.assign([...this.filters.facets], { [facet]: value }) });
  }

  /** A second call for one track reverses it. Rows without a value stay last. */
  sortBy(track: Track): void {
    const descending = this.sort?.track === track && !this.sort.descending;
    this.sort = { track, descending };
    const keyed = this.grid.rows.map((row) => ({ row, key: sortKey(row, track) }));
    keyed.sort(({ key: a }, { key: b }) => {
      if (a === null || b === null) return Number(a === null) - Number(b === null);
      const order = typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(String(a), String(b));
      return descending ? -order : order;
    });
    this.#sorted = keyed.map(({ row }) => row);
    this.#refresh();
  }

  stateAt(row: PackedRow, column: number): CellState {
    return this.grid.states[stateIndex(row, column)] ?? NO_STATE;
  }

  groupAt(position: number): string | undefined {
    const track = this.tracks[position];
    return track?.kind === 'cell' ? this.grid.columns[track.index]?.group : undefined;
  }

  groupSizeFrom(start: number): number {
    let end = start;
    while (end < this.tracks.length && this.groupAt(end) === this.groupAt(start)) end++;
    return end - start;
  }

  #refresh(): void {
    const { rowText, columnText, facets, state, range } = this.filters;
    const [matchesRow, matchesColumn] = [wordMatcher(rowText), wordMatcher(columnText)];
    const cells = this.#cells.filter(({ index }) => matchesColumn(this.grid.columns[index]?.label ?? ''));
    const digit = state?.toString(STATE_RADIX);
    this.tracks = [...this.#frozen, ...cells];
    this.rows = this.#sorted.filter(
      (row) =>
        matchesRow(row.label) &&
        facets.every((wanted, facet) => !wanted || [row.facets[facet]].flat().includes(wanted)) &&
        (!range || isWithin(row.values[range.field], range)) &&
        (digit === undefined || cells.some(({ index }) => row.states[index] === digit)),
    );
    for (const listener of this.#listeners) listener();
  }
}

export const stateIndex = (row: PackedRow, column: number): number => parseInt(row.states.charAt(column), STATE_RADIX);

function sortKey(row: PackedRow, { kind, index }: Track): string | number | null {
  if (kind === 'name') return row.label;
  return kind === 'field' ? (row.values[index] ?? null) : stateIndex(row, index);
}

const isWithin = (value: unknown, { from, to }: { from: number; to: number }): boolean =>
  typeof value === 'number' && value >= from && value <= to;

function wordMatcher(query: string): (text: string) => boolean {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  return (text) => words.every((word) => text.toLowerCase().includes(word));
}
