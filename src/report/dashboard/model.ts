// What a dashboard shows, whatever its rows and columns stand for. All text is untrusted.

export type Tone = 'good' | 'notice' | 'warn' | 'bad' | 'unknown' | 'muted' | 'none';

export interface Tile {
  label: string;
  value: string;
  detail?: string;
  /** The colour of `detail`. */
  tone?: Tone;
  isWide?: true;
}

export interface Bar {
  label: string;
  value: number;
  previous?: number;
  tone: Tone;
  /** Choosing the bar keeps the rows whose field at this index is in the range, both ends included. */
  filter?: { field: number; from: number; to: number };
}

export interface Chart {
  title: string;
  bars: Bar[];
}

export interface LinePoint {
  /** In milliseconds. */
  time: number;
  label: string;
  value: number;
  detail: string;
  /** It cannot be compared with the point before, so no line joins them. */
  isBreak: boolean;
  isHollow: boolean;
}

export interface Line {
  title: string;
  note?: string;
  /** Oldest first, and at least two. */
  points: LinePoint[];
}

/** Totals for each value of a facet. Choosing a row filters the grid by its label. */
export interface FacetTable {
  title: string;
  heading: string;
  /** An index into `Grid.facets`. */
  facet: number;
  fields: Field[];
  rows: Pick<RowHead, 'label' | 'tone' | 'values'>[];
}

export interface List {
  title: string;
  /** Shown when there are no items. */
  empty: string;
  items: { badge: string; tone: Tone; title: string; aside?: string; facts: [label: string, text: string][] }[];
}

/** A sortable column of plain values that stays beside the row's name. */
export interface Field {
  label: string;
  /** A `meter` runs from 0 to 100 in the row's tone; a `change` is signed, and more is better. */
  kind: 'meter' | 'change' | 'plain';
}

export interface Column {
  label: string;
  /** Neighbours with the same group are set apart from the rest. */
  group?: string;
  description?: string;
}

/** What a cell can say. The symbol carries the meaning for those who cannot tell the tones apart. */
export interface CellState {
  label: string;
  symbol: string;
  tone: Tone;
}

export interface Cell {
  /** Indexes into `Grid.columns` and `Grid.states`. */
  column: number;
  state: number;
  detail?: string;
}

export interface RowHead {
  label: string;
  /** Only http and https addresses become links. */
  url?: string;
  tone?: Tone;
  /** One for each of `Grid.fields`. */
  values: (number | string | null)[];
  /** One value, or several, for each of `Grid.facets`. */
  facets: (string | string[])[];
  /** Shown with the row's details. */
  link?: { label: string; url: string };
}

export interface GridRow extends RowHead {
  /** A column without a cell is in the last state. */
  cells: Cell[];
}

export interface Noun {
  one: string;
  many: string;
}

export interface Grid<AnyRow = GridRow> {
  rowNoun: Noun;
  columnNoun: Noun;
  fields: Field[];
  /** The labels of the drop-down filters. */
  facets: string[];
  columns: Column[];
  /** At most 36, the most urgent first: a column sorts in this order. */
  states: CellState[];
  rows: AnyRow[];
}

export interface Dashboard<AnyRow = GridRow> {
  title: string;
  subtitle: string;
  notes: string[];
  tiles: Tile[];
  charts: Chart[];
  lines?: Line[];
  lists: List[];
  tables?: FacetTable[];
  grid: Grid<AnyRow>;
}

/** A row as the page stores it. */
export interface PackedRow extends RowHead {
  /** One base-36 digit for each column: its state. */
  states: string;
  /** By column, an index into `PackedDashboard.texts`. */
  details: Partial<Record<number, number>>;
}

export interface PackedDashboard extends Dashboard<PackedRow> {
  texts: string[];
}

export const STATE_RADIX = 36;
