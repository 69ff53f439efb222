import type { PackedRow } from '../model.js';
import { fieldValue, mark } from './cells.js';
import { element, number, proseNodes } from './dom.js';
import type { CellPosition } from './keys.js';
import { stateIndex, type View } from './view.js';

const MAX_ENTRIES = 100;

/** What the panel beside the grid says about the active cell. */
export function detailsOf(view: View, texts: string[], position: CellPosition): HTMLElement[] {
  const row = view.rows[position.row];
  const track = view.tracks[position.track];
  const column = track?.kind === 'cell' ? track.index : undefined;
  if (!row) return column === undefined ? [hint(view)] : columnDetails(view, column);

  const entry = (index: number): HTMLElement => {
    const state = view.stateAt(row, index);
    const text = texts[row.details[index] ?? -1] ?? view.grid.columns[index]?.description;
    return element(
      'li',
      {},
      element('h3', {}, mark(state), view.grid.columns[index]?.label, element('small', {}, state.label)),
      text !== undefined && element('p', {}, ...proseNodes(text)),
    );
  };
  const columns =
    column === undefined
      ? view.tracks
          .filter(({ kind, index }) => kind === 'cell' && index in row.details)
          .map(({ index }) => index)
          .sort((a, b) => stateIndex(row, a) - stateIndex(row, b))
      : [column];
  const hidden = columns.length - MAX_ENTRIES;
  return [
    ...rowHeading(view, row),
    element('ul', {}, ...columns.slice(0, MAX_ENTRIES).map(entry)),
    ...(hidden > 0 ? [element('p', {}, `And ${number(hidden)} more; filter the columns to see them.`)] : []),
  ];
}

function hint({ rows, grid }: View): HTMLElement {
  const text = rows.length === 0 ? `No ${grid.rowNoun.one} matches.` : 'Press Enter to sort by this column.';
  return element('p', { class: 'faint' }, text);
}

const linked = ({ label, url = '' }: Pick<PackedRow, 'label' | 'url'>): HTMLElement | string =>
  /^https?:\/\//.test(url) ? element('a', { href: url, rel: 'noreferrer' }, label) : label;

function rowHeading({ grid }: View, row: PackedRow): HTMLElement[] {
  const facts = [
    ...grid.fields.map((field, index) => element('span', {}, `${field.label} `, fieldValue(field, row, index))),
    ...row.facets
      .flat()
      .filter((facet) => facet && !row.values.includes(facet))
      .map((facet) => element('span', {}, facet)),
    row.link && element('span', {}, linked(row.link)),
  ];
  return [element('h2', {}, linked(row)), element('div', { class: 'facts' }, ...facts)];
}

function columnDetails({ grid, rows }: View, column: number): HTMLElement[] {
  const { label, description = '' } = grid.columns[column] ?? {};
  const totals = grid.states.flatMap((state, index) => {
    const total = rows.filter((row) => stateIndex(row, column) === index).length;
    if (total === 0) return [];
    return element('li', {}, element('h3', {}, mark(state), state.label, element('small', {}, number(total))));
  });
  return [element('h2', {}, label), element('p', {}, ...proseNodes(description)), element('ul', {}, ...totals)];
}
